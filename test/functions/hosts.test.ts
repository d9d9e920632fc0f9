// What Excel's hosts do to a call: blanks that arrive as 0, a limit on a reply, and messages that are cut.
import { CellError, loadAddin, mmr } from '../support/addin';
import { expectError } from '../support/expect';
import { column, edited, paper, randomTable, steps, withoutRetailer } from '../support/tables';

const BLANK = Symbol('blank');
const _ = BLANK;

test.each([
  ['TSTAR', _],
  ['NSTAR', _],
  ['COST', _, _],
  ['SOLVE', _, _],
  ['PLAN', _, _],
  ['PROFILE', 'Item 1', _, _],
  ['SCHEDULE', _],
  ['WHATIF', 'Demand', 100, _, _],
  ['SWEEP', 'Demand', 3000, _, _, _],
  ['GRID', 'Demand', 3000, 'Unit cost', 90, _, _, _],
  ['TORNADO', _, _],
  ['SPIDER', 1.1, _, _],
  ['BREAKEVEN', 'Outsourced share', _, _, _, _],
  ['BREAKEVEN', 'Outsourced share', _, 0.5, _, _],
  ['BREAKEVEN', 'Supplier order factor', 2_380_000, _, _, _],
  ['CURRENT', 'Demand', _],
  ['RISK', _],
  ['RISKBINS', _],
  ['EXPLAIN', _, _],
  ['EXPLAIN', 'Tornado', _],
  ['EXPLAIN', 'Stock', _],
])('%s takes a 0 that cannot be meant as left out, case %#', (name: string, ...given) => {
  const withBlanksAs = (blank) =>
    mmr[name](paper(), ...given.map((value) => (value === BLANK ? blank : value)));
  expect(withBlanksAs(null)).not.toBeInstanceOf(CellError);
  expect(withBlanksAs(0)).toEqual(withBlanksAs(null));
  expect(withBlanksAs('')).toEqual(withBlanksAs(null));
});

test('a 0 that can be meant is kept', () => {
  expect(mmr.BESTMIX(paper(), 0)[4]).toEqual(['Machine load', 0, '']);
  expect(mmr.RISK(paper(), 100, 0)).not.toEqual(mmr.RISK(paper(), 100));
  // Cost reaches this target only at a factor above 0.
  expectError(mmr.BREAKEVEN(paper(), 'β1', 2_600_000, -1, 0), '#N/A', /from -1 to 0/);
});

test('zeros that end a range of values are spare room, where the input cannot be 0', () => {
  const tried = (input, values) =>
    mmr
      .SWEEP(paper(), input, column(values))
      .slice(1)
      .map(([value]) => value);
  expect(tried('Demand', [3000, 0, 4000, 0, 0])).toEqual([3000, 0, 4000]);
  expect(tried('Cycle time', [0.5, 0])).toEqual([0.5]);
  expect(tried('Outsourced share', [0.5, 0])).toEqual([0.5, 0]);
});

test('a blank where a name is needed is called blank', () => {
  expectError(mmr.PROFILE(paper(), 0), '#VALUE!', /product is blank.*Item 1/);
  expectError(mmr.SWEEP(paper(), 0, 1), '#VALUE!', /input is blank.*Demand/);
});

describe('a reply', () => {
  /** As office.js writes an error. */
  class OfficeError extends CellError {
    toJSON() {
      const { code, message } = this as any;
      const kind = {
        valueType: 'CustomFunctionError',
        type: 'Error',
        basicType: 'Error',
        errorType: 'NotAvailable',
      };
      return { ...kind, code, basicValue: code, message: message || undefined };
    }
  }
  const office = loadAddin(undefined, OfficeError).mmr;
  const named = edited(paper(), { Product: (name) => `${'製品'.repeat(20)} ${name}` });
  const overloaded = (count) =>
    office.GRID(
      named,
      'Demand',
      column(steps(1, 40, count)),
      'Unit cost',
      [steps(0.5, 2, count)],
      null,
      'scale',
      'scale',
    );

  test('keeps every error, and as many messages as fit', () => {
    const grid = overloaded(150);
    expect(Buffer.byteLength(JSON.stringify(grid))).toBeLessThanOrEqual(4e6);
    const errors = grid.flat().filter((cell) => cell instanceof CellError);
    expect(errors[0].message).toMatch(/over capacity/);
    expect(grid.at(-1).slice(1)).toEqual(Array(150).fill(new OfficeError('#N/A', '')));
    expect(overloaded(30).at(-1).at(-1).message).toMatch(/over capacity/);
  });

  test('that cannot fit is refused', () => {
    expect(overloaded(200).message).toMatch(/5\.\d MB; the limit is 4 MB.*no answer.*narrower range/);
    const values = column(steps(0.5, 1, 480));
    expectError(
      mmr.GRID(paper(), 'Cycle time', values, 'Unit cost', values),
      '#VALUE!',
      /limit is 4 MB. Use fewer/,
    );
  });
});

describe('with the longest names, a message fits 255 characters', () => {
  const long = (range, changes = {}) =>
    edited(range, { Product: (name) => `${'x'.repeat(200)} ${name}`, ...changes });
  const plant = withoutRetailer(paper());

  test.each([
    [() => mmr.TSTAR(long(paper(), { Demand: 1.234567e14 })), /such as machines\.$/],
    [
      () => mmr.TSTAR(long(plant, { Demand: 1.234567e14, 'Production rate': 1.234567e13 })),
      /such as machines\.$/,
    ],
    [() => mmr.BESTMIX(long(paper(), { Demand: 1e9, 'Max outsourced share': 0.1 })), /or lower Demand\.$/],
    [
      () => mmr.BREAKEVEN(long(paper(), { 'Outsourced share': 0, 'Supplier unit cost': 0 }), 'Demand'),
      /or buy none\.$/,
    ],
    [() => mmr.SWEEP(long(paper()), 'Demand', 1, null, null, 'y'.repeat(300)), /such as x+…\.$/],
  ])('whole, case %#', (call, ending) => {
    const { message } = call();
    expect(message.length).toBeLessThanOrEqual(255);
    expect(message).toMatch(ending);
    expect(message).not.toMatch(/[^xy]…/);
  });

  test('or is cut before its fix', () => {
    const machines = edited(randomTable(30, 1), { Machine: (_, i) => `${i} ${'z'.repeat(200)}` });
    const { message } = mmr.TSTAR(machines);
    expect(message.length).toBeLessThanOrEqual(255);
    expect(message).toMatch(/machines.*MMR\.\w+[^…]*\.$/);
  });
});
