// Part of `npm run build`: writes the site's sample workbooks from examples/.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { writeXlsx } from 'hucre/xlsx';
import { main } from '../dist/lib/cli/main.js';

const sample = (name) => `dist/addin/mmr-${name}.xlsx`;

async function writeReport(name, ...args) {
  const said = [];
  const terminal = { out() {}, error: (text) => said.push(text) };
  if ((await main(['report', ...args, '--out', sample(name), '--force'], terminal)) !== 0)
    throw new Error(said.join('\n'));
}

// The figures that an export lacks go above its header. With no blank row between, a click in the table takes them in.
const figures = parse(readFileSync('examples/paint-map.csv'), { cast: true }).filter(
  ([, from]) => typeof from === 'number',
);
const table = parse(readFileSync('examples/paint.csv'), { cast: true });
const rows = [...figures, ...table];
const columns = table[0].map((_, i) => ({
  width: 2 + Math.max(...rows.map((row) => String(row[i] ?? '').length)),
}));
writeFileSync(sample('paint-export'), await writeXlsx({ sheets: [{ name: 'Export', columns, rows }] }));

await writeReport(
  'paint-report',
  'examples/paint.csv',
  '--map',
  'examples/paint-map.csv',
  '--machine',
  'Line 1',
  '--scenarios',
  'examples/paint-scenarios.csv',
  '--start',
  '2027-01-04',
  '--calendar',
  'examples/paint-calendar.csv',
);
await writeReport('paper-report', 'examples/paper.csv');
