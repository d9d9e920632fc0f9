import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { main } from '../../src/cli/main';

let folder: string;
beforeEach(() => (folder = fs.mkdtempSync(path.join(tmpdir(), 'mmr-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

/** A path in a folder that is empty when each test starts. */
export const scratch = (name = '') => path.join(folder, name);

export function saved(name: string, content: string | Uint8Array) {
  fs.writeFileSync(scratch(name), content);
  return scratch(name);
}

export const csv = (rows: unknown[][], separator = ',', ending = '\n') =>
  rows.map((row) => row.join(separator) + ending).join('');

export async function run(...args: string[]) {
  const [out, error]: string[][] = [[], []];
  const code = await main(args, { out: (text) => out.push(text), error: (text) => error.push(text) });
  return { code, out: out.join('\n'), error: error.join('\n') };
}

export async function solved(...args: string[]) {
  const { code, out, error } = await run('solve', ...args, '--json');
  expect({ code, error }).toEqual({ code: 0, error: '' });
  return JSON.parse(out);
}

export async function expectRefused(args: string[], message: RegExp, code = 1) {
  expect(await run(...args)).toEqual({ code, out: '', error: expect.stringMatching(message) });
}
