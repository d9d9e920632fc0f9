import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

/** Desktop Excel exists, and takes a sideloaded add-in, only on Windows and macOS. */
export const CAN_SIDELOAD = ['win32', 'darwin'].includes(process.platform);

/** Runs a command, and ends this process if it fails. On Windows, npm needs the shell. */
export function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Microsoft's tools. Their command lines exit with 0 after a failure, so their functions are called, which throw. */
export const tool = createRequire(import.meta.url);

/** Does a step. If it fails, says what went wrong and why, and ends this process. */
export async function orStop(problem, step) {
  try {
    await step();
  } catch (error) {
    console.error(`${problem}: ${error?.message ?? error}`);
    process.exit(1);
  }
}
