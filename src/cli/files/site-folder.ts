import { lstat, mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { refuse } from '../../products/messages/fault';

/** Writes all the files beside their places, then moves them in. A failure moves back what they replaced. */
async function swapIn(folder: string, files: ReadonlyMap<string, Buffer>): Promise<void> {
  const staging = await mkdtemp(path.join(folder, '.mmr-'));
  const moves: [from: string, to: string][] = [];
  const move = async (from: string, to: string): Promise<void> => {
    await rename(from, to);
    moves.push([from, to]);
  };
  try {
    for (const [name, content] of files) await writeFile(path.join(staging, name), content);
    for (const name of files.keys()) {
      const target = path.join(folder, name);
      const existing = await lstat(target).catch(() => null);
      if (existing?.isDirectory()) throw new Error(`${name} is a folder there`);
      if (existing) await move(target, path.join(staging, `${name}.old`));
      await move(path.join(staging, name), target);
    }
  } catch (error) {
    // If moving back fails too, the staging folder stays, as it holds the earlier files.
    for (const [from, to] of moves.reverse()) await rename(to, from);
    await rm(staging, { recursive: true });
    throw error;
  }
  await rm(staging, { recursive: true });
}

/** Puts every file into the folder, which is made if need be, or else none. Its other files are left alone. */
export async function writeFolder(folder: string, files: ReadonlyMap<string, Buffer>): Promise<void> {
  let firstMade: string | undefined;
  try {
    firstMade = await mkdir(path.resolve(folder), { recursive: true });
    await swapIn(folder, files);
  } catch (error) {
    if (firstMade !== undefined) await rm(firstMade, { recursive: true, force: true });
    refuse(`Could not write to ${folder}: ${(error as Error).message}. Choose another folder.`);
  }
}
