import { randomUUID } from 'node:crypto';
import { lstat, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { refuse } from '../../products/messages/fault';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist. Create the folder first',
  EISDIR: 'it is a folder. Choose another name',
  EACCES: 'permission is denied. Choose another folder',
  EPERM: 'it is open in another program, or read-only. Close it',
  EBUSY: 'it is open in another program. Close it',
  ENOSPC: 'the disk is full. Free some space',
};

export async function requireAbsent(file: string): Promise<void> {
  if (await lstat(file).catch(() => undefined))
    refuse(`${file} already exists. Choose another name, or add --force.`);
}

/** Writes beside the file and then renames, so that the file is either whole or as it was. */
export async function writeWhole(file: string, bytes: Uint8Array, replace: boolean): Promise<void> {
  const draft = path.join(path.dirname(file), `.mmr-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, bytes, { flag: 'wx' });
    if (!replace) await requireAbsent(file);
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    refuse(`${file} cannot be written: ${CAUSES[code] ?? `${code}. Choose another place`}.`);
  }
}
