// `npm run docs`: writes docs/reference.md from the built function metadata and the catalogues.
import { readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const [bundle] = buildSync({
  entryPoints: ['taskpane/help/markdown.ts'],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const { referenceMarkdown } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);

const metadata = JSON.parse(readFileSync('dist/addin/functions.json', 'utf8'));
writeFileSync('docs/reference.md', referenceMarkdown(metadata));
console.log('Wrote docs/reference.md');
