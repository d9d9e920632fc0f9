// Runs once, before all tests. Univer needs packages that are ES modules only, which jest cannot load, so it is bundled.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { bundle } from '../../sandbox/bundle';
import { ROOT } from '../support/cache';

export default async function bundleStandIn() {
  const [[file, text]] = await bundle({
    entryPoints: [path.join(ROOT, 'sandbox/headless.ts')],
    outdir: path.join(ROOT, 'dist/sandbox'),
    globalName: 'headless',
  });
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}
