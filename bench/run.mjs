// Measures the built bundle against its targets: `npm run bench`, or `npm run bench -- grid mix` for some parts.
// `--against FOLDER` names the root of an older build for the part `edit`, and `--sets FOLDER` the sets for `public`.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { mixGaps } from './best-mix.mjs';
import { growth, largestCalls, ordinaryCalls, size } from './limits.mjs';
import { orderLines } from './lines.mjs';
import { mondays } from './mondays.mjs';
import { orderFigures } from './orders.mjs';
import { againstBareLoop, againstParsing } from './overhead.mjs';
import { plantFigures } from './plant.mjs';
import { publicSets } from './public-sets.mjs';
import { againstOlderBuild } from './recalculation.mjs';
import { againstFormulas } from './spreadsheet.mjs';
import { wheelGaps } from './wheel.mjs';

const { values: flags, positionals } = parseArgs({
  options: { against: { type: 'string' }, sets: { type: 'string' } },
  allowPositionals: true,
});

const PARTS = {
  edit: () => againstOlderBuild(flags.against),
  parse: againstParsing,
  grid: againstBareLoop,
  growth,
  lines: orderLines,
  size,
  ordinary: ordinaryCalls,
  limits: largestCalls,
  mix: mixGaps,
  wheel: wheelGaps,
  orders: orderFigures,
  mondays,
  plant: plantFigures,
  public: () => publicSets(flags.sets),
  formulas: againstFormulas,
};

const chosen = positionals.length > 0 ? positionals : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Use: ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
const results = [];
for (const name of chosen) results.push(...[await PARTS[name]()].flat());
for (const { name, figure, target, met, detail } of results) {
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${name.padEnd(44)} ${figure.padStart(8)}  ${target.padEnd(10)} ${detail}`,
  );
}
process.exitCode = results.every(({ met }) => met) ? 0 : 1;
