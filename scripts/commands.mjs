import { spawnSync } from 'node:child_process';

/** Desktop Excel exists, and takes a sideloaded add-in, only on Windows and macOS. */
export const CAN_SIDELOAD = ['win32', 'darwin'].includes(process.platform);

// Microsoft's tools are fetched when first needed: they are large, and one of their dependencies does not install
// on a plain Linux. These versions use office-addin-usage-data 3, in which usage reporting is always off.
export const SIDELOADER = 'npx --yes office-addin-debugging@7.0.0';
export const CERTIFICATES = 'npx --yes office-addin-dev-certs@3.0.0';

/** Runs a command, and ends this process if it fails. On Windows, npm and npx need the shell. */
export function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
