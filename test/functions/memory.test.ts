// What is remembered between calls must never show. A build that has just loaded remembers nothing.
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { tableFrom } from '../../functions/tables';
import { keepAnswersFor, remembered } from '../../src/analysis/memory';
import { readTable } from '../../src/reader/read';
import { CellError, loadAddin, mmr } from '../support/addin';
import { SEEDED } from '../support/arbitrary';
import { expectError, expectNear } from '../support/expect';
import { itemsOf, optimumOf } from '../support/oracle';
import { edited, labelled, MONTHS, paper, randomTable, toRange, toRecords } from '../support/tables';
import { familyPlant } from '../wheel/plants';

/** By the file that remembers: questions that differ in each thing that its answers depend on. */
const QUESTIONS = {
  'analysis/lines/capacity.ts': [
    ['VIEW', 'Capacity', 0.3],
    ['VIEW', 'Capacity', 0.35],
    ['VIEW', 'Capacity', 0.3, 1.1],
  ],
  'analysis/mix/best-mix.ts': [['BESTMIX'], ['BESTMIX', 0.3], ['MIXCURVE', 0.3], ['MIXCURVE', 0.35]],
  'analysis/recommendation.ts': [
    ['VIEW', 'Recommended steps', [[0.2, 0, 'periods']]],
    ['VIEW', 'Recommended lots', [[0.1, 0, 'periods']]],
  ],
  'analysis/risk/risk.ts': [
    ['RISK', 50],
    ['RISK', 50, 2],
    ['RISKBINS', 60],
  ],
  'analysis/uncertainty/safety.ts': [
    ['SAFETY', 0.9],
    ['SAFETY', 0.95],
    ['SAFETY', 0.9, 'fill'],
    ['SAFETY', 0.9, null, 0.5],
  ],
  'analysis/uncertainty/speed-or-buy.ts': [
    ['SPEEDORBUY', 0.3, 0.1, 0.1],
    ['SPEEDORBUY', 0.3, 0.2, 0.1],
    ['SPEEDORBUY', 0.3, 0.1, 0.2],
    ['SPEEDORBUY', 0.35, 0.1, 0.1],
  ],
  'analysis/what-if/break-even.ts': [
    ['BREAKEVEN', 'Outsourced share'],
    ['BREAKEVEN', 'Outsourced share', 2_400_000],
    ['BREAKEVEN', 'Outsourced share', null, null, null, 'scale'],
  ],
  'analysis/wheel/wheel.ts': [
    ['WHEEL', 1, 0.1],
    ['WHEEL', 1, 0.2],
    ['WHEEL', 0.45, 0.1],
    ['RUNS', 1, 0.1, 0.3],
  ],
};
const OF_THE_TABLE = [['COST'], ['CHECK'], ['SOLVE'], ['SWEEP', 'Overall scrap share', 0.5]];

test('every file that remembers an answer has its questions', () => {
  const remembers = (file) =>
    file.endsWith('.ts') && /\bremembered\(/.test(readFileSync(`src/${file}`, 'utf8'));
  const files = readdirSync('src', { recursive: true }).map((file) => String(file).replaceAll('\\', '/'));
  expect(files.filter(remembers).sort()).toEqual(Object.keys(QUESTIONS));
});

test.each(Object.entries(QUESTIONS))(
  'every answer of %s is that of a fresh start, as one array is edited in place',
  (_, questions) => {
    const range = edited(paper(), { 'Demand deviation': 200, 'Setup time': 0.005 });
    const edit = fc.tuple(fc.nat(5), fc.nat(20), fc.constantFrom(0.9, 1.1, 1));
    for (const [name, ...given] of questions)
      expect(mmr[name](range, ...given)).not.toBeInstanceOf(CellError);
    fc.assert(
      fc.property(edit, fc.constantFrom(...OF_THE_TABLE), ([row, column, factor], other) => {
        const cell = range[row][column];
        range[row][column] = row === 0 ? cell.toUpperCase() : column === 0 ? `${cell}a` : cell * factor;
        for (const [name, ...given] of [other, ...questions])
          expect(mmr[name](range, ...given)).toEqual(loadAddin().mmr[name](range, ...given));
      }),
      { ...SEEDED, numRuns: 3 },
    );
  },
);

// Over 12 families, so that the round is searched for, and kept.
test('no answer about changeovers depends on the questions or the edits before it', () => {
  const range = toRange(familyPlant(16, 13, 0.6, 1));
  const questions = [
    ['SCHEDULE'],
    ['SWEEP', 'Setup time', [[0.3, 0.7, 0]], null, 'scale'],
    ['SWEEP', 'Setup time', [[0.3, 0.7, 1.9, 40]], null, 'scale', 'Item 3'],
    ['GRID', 'Setup time', [[0.9, 0.7]], 'Demand', [[0.9, 1.1]], null, 'scale', 'scale'],
    ['VIEW', 'Changeover cuts', [[0.3, 0.7]]],
  ] as const;
  const edit = fc.tuple(fc.integer({ min: 1, max: 16 }), fc.integer({ min: 9, max: 21 }));
  fc.assert(
    fc.property(edit, fc.shuffledSubarray([...questions], { minLength: 5 }), ([row, column], asked) => {
      range[row][column] *= 30;
      for (const [name, ...given] of asked) {
        const fresh = loadAddin().mmr[name](range, ...given);
        expect(fresh).not.toBeInstanceOf(CellError);
        expect(mmr[name](range, ...given)).toEqual(fresh);
      }
    }),
    // A grid finds the order for scaled times first, and those must leave no trace in the last digit.
    { ...SEEDED, numRuns: 3, examples: [[[1, 9], questions.slice(3)]] },
  );
});

test('a sweep that needs too many searches is refused again, though their orders are now known', () => {
  const range = toRange(familyPlant(90, 90, 0.6, 1));
  const sweep = () => mmr.SWEEP(range, 'Setup time', [[2, 3, 4, 5]], null, 'scale', 'Item 1');
  for (let call = 0; call < 2; call++) expectError(sweep(), '#VALUE!', /^Setup time: .* fewer values/);
});

test('dated headers that are changed in place are read again', () => {
  const range = [
    ['Product', 'Production rate (per year)', 'Setup cost', 'Holding cost (per year)', ...MONTHS],
    ['Pump', 9000, 100, 2, ...MONTHS.map(() => 300)],
  ];
  const yearly = () => 9000 * mmr.UTILIZATION(range);
  expectNear(yearly(), 300 * 12);
  range[0].splice(-12, 12, ...MONTHS.map((_, i) => `Q${(i % 4) + 1} ${2027 + Math.floor(i / 4)}`));
  expectNear(yearly(), 300 * 4);
});

test('a formatted cell that is changed in place, and a row that is added, are seen', () => {
  const range = paper();
  const cell = (range[1][1] = { type: 'FormattedNumber', basicValue: 3000, numberFormat: '0' });
  const cost = () => labelled(mmr.SOLVE(range))['Total cost'];
  expect(Math.round(cost())).toBe(2_390_389);
  cell.basicValue = 1000;
  const expected = edited(paper(), { Demand: (demand, i) => (i ? demand : 1000) });
  expectNear(cost(), optimumOf(itemsOf(expected)).cost);
  for (const rows of [range, expected]) rows.push(paper()[2].with(0, 'Item 6'));
  expectNear(cost(), optimumOf(itemsOf(expected)).cost);
});

test('a quick function leaves nothing of one table in the next, nor in one that is kept', () => {
  const fresh = loadAddin().mmr;
  const small = paper()
    .slice(0, 3)
    .map((row) => row.slice(0, 8));
  const [alone, kept] = [loadAddin().mmr.COST(small), fresh.SOLVE(paper())];
  expect(fresh.COST(paper().toSpliced(1, 1))).toBeLessThan(2_390_389);
  expect([fresh.COST(small), fresh.SOLVE(paper())]).toEqual([alone, kept]);
});

test('warnings are those of the cells as they were passed', () => {
  const withNote = () => edited(randomTable(3, 77), { Colour: 'red' });
  const range = withNote();
  mmr.SOLVE(range);
  for (const row of range) row.fill('gone');
  expect(toRecords(mmr.CHECK(withNote()))).toEqual(toRecords(loadAddin().mmr.CHECK(withNote())));
});

test('equal cells share a table, until enough others have been read', () => {
  const first = tableFrom(paper());
  expect(tableFrom(paper())).toBe(first);
  for (let seed = 0; seed < 8; seed++) tableFrom(randomTable(2, seed));
  expect(tableFrom(paper())).not.toBe(first);
});

test('answers are kept only for a table that is promised not to change, and only so many', () => {
  const table = readTable(paper());
  const timesWorked = (question, figures = 1) => {
    const work = jest.fn();
    for (let ask = 0; ask < 2; ask++) remembered(table, [question], work, figures);
    return work.mock.calls.length;
  };
  expect(timesWorked('first')).toBe(2);
  keepAnswersFor(table);
  expect([timesWorked('first'), timesWorked('first'), timesWorked('huge', 1e6)]).toEqual([1, 0, 2]);
  for (let question = 0; question < 64; question++) timesWorked(question);
  expect(timesWorked('first')).toBe(1);
});
