// What must hold in every function that takes a table. A new function has to be added to CALLS.
import { TOPICS } from '../../functions/explanations';
import { CellError, metadata, mmr } from '../support/addin';
import { edited, paper, withoutRetailer } from '../support/tables';

const ONE_ORDER = [
  ['Product', 'Setup starts', 'Made'],
  ['Item 1', '2027-01-11', 900],
];

/** A function's name, then its arguments after the table. */
const CALLS: [string, ...unknown[]][] = [
  ...`TSTAR NSTAR COST TMIN UTILIZATION SOLVE PLAN SCHEDULE CHECK TORNADO BESTMIX TABLE READTABLE MACHINES WHEEL RUNS`
    .split(' ')
    .map((name): [string] => [name]),
  ...TOPICS.map((topic): [string, string] => ['EXPLAIN', topic]),
  ...['Costs', 'Products', 'Runs', 'Gantt'].map((view): [string, string] => ['WHEELVIEW', view]),
  ['PROFILE', 1],
  ['WITHBESTMIX'],
  ['WITHBESTLINES'],
  ['VIEW', 'Capacity', 0.1],
  [
    'SCENARIO',
    [
      ['Scenario', 'Input', 'Value'],
      ['A', 'Demand', 3000],
    ],
    'A',
  ],
  ['WHATIF', 'Demand', 3000],
  ['SWEEP', 'Demand', [[3000, 1e6]]],
  ['GRID', 'Demand', 3000, 'Cycle time', 0.5],
  ['SPIDER', 1],
  ['BREAKEVEN', 'Cycle time', 2e6],
  ['CURRENT', 'Demand'],
  ['INPUTS', 'Demand'],
  ['MIXCURVE', 0.5],
  ['RISK', 50],
  ['RISKBINS', 50],
  ['EXPLAINSWEEP', 'Cycle time', [[0.2, 0.5, 1]]],
  ['EXPLAINGRID', 'Demand', [[2000, 3000]], 'Cycle time', [[0.3, 0.5]]],
  ['PERIODLENGTH', 'weeks'],
  ['SAFETY', 0.95],
  ['SAFETYCURVE', 0.95],
  ['EXPEDITE', 0.5],
  ['SPEEDORBUY', 0.1],
  ['ORDERS', '2027-01-04', 1],
  ['PROJECTION', ONE_ORDER, '2027-01-04'],
  ['VIEW', 'Order load', ONE_ORDER, '2027-01-04'],
];

const BASE = edited(paper().slice(0, 3), {
  'Demand deviation': 100,
  'Setup time': 0.01,
  'Stock on hand': 500,
  'Hours per year': 4000,
});
BASE[0][1] = 'Demand (per year)';

const answersFor = (range) => CALLS.map(([name, ...given]) => ({ name, answer: mmr[name](range, ...given) }));
const namesOf = (answers) => [...new Set(answers.map(({ name }) => name))].sort();
const says =
  (pattern) =>
  ({ answer }) =>
    pattern.test(JSON.stringify(answer));

test('every function is called', () => {
  expect([...namesOf(answersFor(BASE)), 'EXAMPLE'].sort()).toEqual(metadata.map(({ name }) => name).sort());
});

test('with no retailer all have an answer, and only the Shipments output of 0 is left of it', () => {
  const answers = answersFor(edited(withoutRetailer(BASE), { 'Unit shipping cost': undefined }));
  expect(namesOf(answers.filter(({ answer }) => answer instanceof CellError))).toEqual(['NSTAR']);
  expect(namesOf(answers.filter(says(/No plan/)))).toEqual([]);
  expect(namesOf(answers.filter(says(/retailer|ship(?!ments")/i)))).toEqual(['NSTAR']);
});

describe.each([
  ['Min lot', ['ORDERS', 'RUNS', 'WHEEL', 'WHEELVIEW']],
  ['Max cycle', ['ORDERS', 'RUNS', 'WHEEL', 'WHEELVIEW']],
  ['Current lot size', ['RUNS', 'WHEEL', 'WHEELVIEW']],
  ['Demand deviation', ['SAFETY', 'SAFETYCURVE']],
  ['Lead time', ['SAFETY', 'SAFETYCURVE']],
])('a %s that could not be read', (header, users) => {
  const range = edited(BASE, { [header]: (_, i) => (i ? 1 : 'a pallet') });
  const copy = mmr.EXPEDITE(mmr.WHATIF(mmr.TABLE(range), 'Demand', 3000), 0.1);
  const refusal = new CellError('#VALUE!', expect.stringMatching(/Item 1.*a pallet/));

  test('stops just the functions that need it, also in a copy of the table', () => {
    const stopped = answersFor(copy).filter(({ answer }) => answer instanceof CellError);
    expect(namesOf(stopped.filter(says(/a pallet/)))).toEqual(users);
  });

  test.each([range, copy].map((table) => [table]))('is neither shown nor scaled, case %#', (table) => {
    const answers = [
      mmr.INPUTS(table, header),
      mmr.CURRENT(table, header)[0][0],
      mmr.WHATIF(table, header, 2, 'scale'),
      mmr.WHATIF(table, header, 2, 'set', 'Item 2'),
      mmr.SWEEP(table, header, 1, null, 'average'),
      mmr.SPIDER(table, 1, header),
      mmr.GRID(table, 'Demand', 1, header, 1, null, 'set', 'scale'),
      mmr.BREAKEVEN(table, header, 1, null, null, 'scale'),
    ];
    expect(answers).toEqual(answers.map(() => refusal));
  });

  test('is fixed by setting it for all', () => {
    expect(mmr.INPUTS(mmr.WHATIF(copy, header, 0.5), header)).toEqual([[0.5], [0.5]]);
  });
});
