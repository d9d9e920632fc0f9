// One edit under 13 live sheets: their 65 formulas, in this build and in an older one.
import { CellError, loadAddin, mmr } from '../test/support/addin.js';
import { column, randomTable, steps } from '../test/support/tables.js';
import { ms, race, requireEqual, result, touched } from './measure.mjs';

const names = (text) => column(text.split(/,\s+/));
const values = (low, high, count) => column(steps(low, high, count));

const [COST, CYCLE, SHARE, SCRAP] = ['Total cost', 'Cycle time', 'Outsourced share', 'Overall scrap share'];
const HEADLINES = 'Cycle time, Shipments, Total cost, Utilization';
const PARTS = `Setup total, Production total, Manufacturer holding total, Outsourcing total, Quality total,
  Delivery total, Retailer holding total`;
const PRODUCT_COSTS = [31, 157, 251, 533, 795, 896].map((i) => `Cost of Item ${i}`).join(', ');
const OUTSOURCING = `${HEADLINES}, Outsourcing total, Quality total, Delivery total, Retailer holding total,
  Other in-house total, Uptime, Rework time, Idle time, Uptime utilization, Rework utilization, ${PRODUCT_COSTS}`;
const SUPPLIER = `${HEADLINES}, Outsourcing total, ${PRODUCT_COSTS}`;

// A formula is a function's name, then its arguments after the table.
const current = (text) => ['CURRENT', names(text)];
const oneWay = (input, points, outputs, mode) => [
  current(outputs),
  ['SWEEP', input, points, names(outputs), mode],
];
const explained = (input, points, outputs, mode) => [
  ...oneWay(input, points, outputs, mode),
  ['EXPLAINSWEEP', input, points, COST, mode],
];

function twoWay(rowInput, rows, rowMode, columnInput, columns) {
  const call = (name, across) => [name, rowInput, rows, columnInput, across, COST, rowMode, 'scale'];
  return [
    call('GRID', columns),
    current(COST),
    call('GRID', columns.slice(0, 5)),
    call('EXPLAINGRID', columns),
  ];
}

const FORMULAS = [
  ['EXPLAIN'],
  ['EXPLAIN', 'Warnings'],
  ...[HEADLINES, PARTS, 'Uptime, Rework time, Idle time, Minimum cycle, Machine load'].map(current),
  ['SCHEDULE', 12],
  ['PLAN'],

  ['BESTMIX', 1],
  ...[COST, CYCLE, 'Shipments', 'Machine load'].map(current),
  ['BESTMIX', 1],
  ['INPUTS', SHARE],
  ['MIXCURVE', values(0, 0.7, 9)],
  ['EXPLAIN', 'Best mix', 1],

  ['COST'],
  ['TORNADO', 0.1],
  ['SPIDER', values(0.8, 1.2, 5), column(randomTable(1, 1)[0].slice(1))],
  ['EXPLAIN', 'Tornado', 0.1],

  current(CYCLE),
  ...oneWay(CYCLE, values(0.2, 1.25, 23), `${COST}, Shipments, ${PARTS}`),
  ['EXPLAIN', CYCLE],

  current(SHARE),
  ...explained(SHARE, values(0, 1, 22), OUTSOURCING),

  ...[SHARE, SCRAP].flatMap((input) => [
    current(input),
    ...oneWay(input, values(0, 1, 23), COST),
    ['WHATIF', SHARE, 1],
    ['BREAKEVEN', input],
  ]),
  ['EXPLAIN', 'Make or buy'],

  ...explained('Supplier unit cost', values(0.7, 1.3, 13), SUPPLIER, 'scale'),
  ...explained('Supplier order cost', values(0, 3, 13), SUPPLIER, 'scale'),

  ...twoWay('Max defect rate', values(0, 2, 9), 'scale', SCRAP, values(0, 1.75, 8)),
  current(CYCLE),
  ...twoWay(CYCLE, values(0.2, 1.2, 11), 'set', 'Supplier unit cost', values(0.8, 1.2, 9)),
  current(SHARE),
  ...twoWay(SHARE, values(0, 1, 12), 'set', SCRAP, values(0, 1.75, 8)),

  ['PROFILE', 'Item 251'],
  ['EXPLAIN', 'Stock', 'Item 251'],

  ['RISK'],
  ['COST'],
  ['RISKBINS'],
  ['EXPLAIN', 'Risk'],
];

/** Every formula's answer. The sheets wrap each WHATIF in a COST. */
function recalculate(functions, range) {
  return FORMULAS.map(([name, ...given]) => {
    const answer = functions[name](range, ...given);
    if (answer instanceof CellError && name !== 'BREAKEVEN') throw new Error(`${name}: ${answer.message}`);
    return name === 'WHATIF' ? functions.COST(answer) : answer;
  });
}

export function againstOlderBuild(root) {
  if (!root) {
    console.log('  edit is skipped: name an older build with --against FOLDER.');
    return [];
  }
  const builds = [mmr, loadAddin(root).mmr];
  // Through JSON, as Excel sends it.
  const range = JSON.parse(JSON.stringify(randomTable(1000, 1)));
  const figures = builds.map((functions) => recalculate(functions, range).flat(2).filter(Number.isFinite));
  requireEqual('The two builds', ...figures);

  const [ours, theirs] = race(
    builds.map((functions) => () => recalculate(functions, touched(range))),
    9,
  );
  const ratio = ours / theirs;
  const name = `${FORMULAS.length} formulas on 1,000 products / older build`;
  return result(name, `${ratio.toFixed(2)}×`, '≤ 1.1×', ratio <= 1.1, `${ms(ours)} / ${ms(theirs)}`);
}
