import path from 'node:path';

/** This file is in src/cli in a checkout, and in dist/lib/cli once built. */
export function packageRoot(): string {
  const parent = path.dirname(__dirname);
  return path.resolve(parent, path.basename(parent) === 'src' ? '..' : '../..');
}
