// The Wheel sheet: its figures against WHEEL and RUNS, and the live sheet in the stand-in for Excel as it is edited.
import { PROFILES } from '../../sandbox/profiles';
import { keepAnswersFor } from '../../src/analysis/memory';
import { readTable } from '../../src/reader/read';
import { address } from '../../src/sheets/address';
import { findingsSheet } from '../../src/sheets/findings';
import { area } from '../../src/sheets/layout/areas';
import { openingWheel } from '../../src/results/wheel/opening';
import { studySheet } from '../support/sheets';
import { wheelStudy } from '../../src/results/wheel/study';
import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { edited, labelled, paper, toRange, toRecords } from '../support/tables';
import { notAsDescribed, useFreshWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { bomberger, familyPlant, longTail } from './plants';

const perDay = (range) => range.with(0, range[0].with(1, 'Demand (per day)'));
/** Bomberger's plant, with a working week of 5 days of 8 hours. */
const PLANT = edited(perDay(toRange(bomberger())), {
  'Days per year': 260,
  'Hours per year': 2080,
  'Current lot size': (_, __, p) => 60 * p['Demand (per day)'],
  'Demand deviation': (_, i) => 10 * (i + 1),
  'Lead time': 2,
});
const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 5) : value);
const described = (range, rest = {}) =>
  studySheet('Wheel', { table: readTable(range), findings: [], reference: null, ...rest });
const cellsOf = ({ blocks }) => blocks.flatMap(({ values }) => values.flat());

describe('views', () => {
  test('Costs sets both wheels beside today, the common cycle and the bound', () => {
    const [equal, varied] = [5, null].map((period) => labelled(mmr.WHEEL(PLANT, null, period)));
    const plans = toRecords(mmr.WHEELVIEW(PLANT, 'Costs', null, 5));
    const costs = [
      equal['Current cost'],
      equal['Common cycle cost'],
      equal['Total cost'],
      varied['Total cost'],
      varied['Lower bound'],
    ];
    expect(plans.map((plan) => plan['Total cost'])).toEqual(costs);
    expect(plans.map((plan) => plan['Saving vs today'])).toEqual(costs.map((cost) => costs[0] - cost));
    expect(plans[1]['Cost a plan can change']).toBeCloseTo(41.166, 3);
    expect(plans[1]['Above the bound']).toBeCloseTo(0.3, 2);
  });

  test('safety stock is for the longest cover and the lead time', () => {
    const runs = toRecords(mmr.RUNS(PLANT));
    toRecords(mmr.WHEELVIEW(PLANT, 'Products', null, null, 0.99)).forEach((row, i) => {
      const longest = Math.max(
        ...runs.filter(({ Product }) => Product === row.Product).map(({ Cover }) => Cover),
      );
      expectNear(row['Safety stock'], 2.326348 * 10 * (i + 1) * Math.sqrt(longest + 2), 1e-5);
      expectNear(row['Today every'], 60);
    });
  });

  test("a run's period and its start in it give back its start in the wheel", () => {
    const listed = toRecords(mmr.WHEELVIEW(PLANT, 'Runs', null, 5));
    expect(Math.max(...listed.map((run) => run['Setup starts']))).toBeLessThan(5);
    expect(listed.map((run) => [run.Product, 5 * (run.Period - 1) + run['Setup starts']])).toEqual(
      toRecords(mmr.RUNS(PLANT, null, 5)).map(({ Product, Start }) => [Product, near(Start)]),
    );
  });

  test("the chart's bars are the runs, and all stop where one has no more room", () => {
    const range = toRange(longTail(70, 0.7, 1));
    const runs = toRecords(mmr.RUNS(range));
    const [, ...bars] = mmr.WHEELVIEW(range, 'Gantt');
    const end = runs.filter(({ Product }) => Product === bars[0][0])[24].Start;
    expect(bars).toHaveLength(60);
    for (const [name, ...steps] of bars) {
      let time = 0;
      const edges = steps.map((step) => (time += step));
      const own = runs.filter(({ Product, Start }) => Product === name && Start < end);
      expect(own.map((_, i) => [edges[3 * i], edges[3 * i + 2]])).toEqual(
        own.map(({ Start, End }) => [near(Start), near(End)]),
      );
      expectNear(time, own.at(-1)?.End ?? 0);
    }
    expect(cellsOf(described(range))).toContainEqual(
      expect.stringMatching(/^The chart shows the 60 products/),
    );
  });

  test('a wrong view or number of bars is refused', () => {
    expectError(mmr.WHEELVIEW(PLANT, 'Gant'), '#VALUE!', /Did you mean Gantt/);
    expectError(mmr.WHEELVIEW(PLANT, 'Gantt', 1, 5, 2.5), '#VALUE!', /^Bars: 2\.5 is not a whole number/);
  });
});

test('the finding compares with today where it can, and owns up to a dearer wheel', () => {
  expect(mmr.EXPLAIN(PLANT, 'Wheel', 1, 5)).toMatch(
    /^Change to the wheel's lot sizes to save .* Lots that vary in size would cost 0\.\d+ per day less/,
  );
  expect(
    mmr.EXPLAIN(
      edited(PLANT, { 'Current lot size': undefined, 'Min lot': (_, i) => (i === 7 ? 60_000 : 0) }),
      'Wheel',
    ),
  ).toMatch(/costs .* more than the common cycle\..* breaks the lot limits of P8\.$/);
  expect(mmr.EXPLAIN(PLANT, 'Wheel', 1, 5, 95)).toMatch(
    /No safety stock\. Service: 95 .* Did you mean 95%\?$/,
  );
});

test("the chart's title names no colour for setups that cannot be seen", () => {
  expect(described(paper()).charts[1].title).toBe("The machine's schedule");
  expect(described(edited(paper(), { 'Setup time': 0.03 })).charts[1].title).toMatch(/setups in green/);
});

test('a sheet opens with no period where the usual one has no wheel', () => {
  const range = edited(PLANT, {
    'Min lot': (_, i) => (i === 6 ? 24 * 101 : 0),
    'Max cycle': (_, i) => (i === 6 ? 104 : 0),
  });
  expect(cellsOf(described(range))).toContain('no period');
});

test.each([1, 2, 3])(
  'the sheet opens with a short wheel within 1% of the best, which WHEEL gives too, seed %i',
  (seed) => {
    const range = edited(perDay(toRange(longTail(7, 0.6, seed))), { 'Days per year': 260 });
    const { wheel, options } = openingWheel(readTable(range));
    const best = labelled(mmr.WHEEL(range, null, 5));
    expect(options.period).toBe(5);
    expectNear(wheel.cost, labelled(mmr.WHEEL(range, null, 5, options.maxLength))['Total cost']);
    expect(wheel.cost - best['Total cost']).toBeLessThanOrEqual(
      0.01 * (best['Total cost'] - wheel.unchangingCost),
    );
    const half = mmr.WHEEL(range, null, 5, wheel.length / 2);
    expect(labelled(half)['Total cost'] - best['Total cost']).toBeGreaterThan(
      0.01 * (best['Total cost'] - wheel.unchangingCost),
    );
  },
);

test.each([
  [{ 'Days per year': 250 }, 1 / 250],
  [{ 'Hours per year': 4000 }, 1 / 260],
])('where the cycle is short, it opens with a working day: %j', (calendar, day) => {
  const range = edited(paper().with(0, paper()[0].with(1, 'Demand (per year)')), {
    ...calendar,
    'Setup cost': 30,
    'Supplier order cost': 10,
    'Shipment cost': 5,
  });
  expectNear(openingWheel(readTable(range)).options.period, day);
});

describe('the live sheet', () => {
  useFreshWorkbook(PROFILES.excel2021);

  test('of a plant with families shows what was described', async () => {
    const range = edited(perDay(toRange(familyPlant(6, 3, 0.6, 1))), {
      'Days per year': 260,
      'Machine cost': undefined,
      'Machine cost (per day)': 400,
      Description: '=Paint',
    });
    user.type('Sheet1', 'A1', edited(range, { Description: "'=Paint" }));
    user.addTable('Sheet1', address(area(0, 0, range.length, range[0].length)), 'Parts');
    const sheet = described(range, await workbook.useSelection());
    await workbook.writeSheets([sheet]);
    await user.calculated();
    expect(notAsDescribed(sheet)).toEqual([]);
    expect(sheet.rules.filter(({ formula }) => /="F\d"$/.test(formula))).toHaveLength(2 * 3);
  });

  test('chooses its period and length again as the table changes, and Findings lists the same runs', async () => {
    const range = edited(PLANT.slice(0, 5), { 'Current lot size': undefined, 'Demand deviation': undefined });
    user.type('Sheet1', 'A1', range);
    user.addTable('Sheet1', address(area(0, 0, range.length, range[0].length)), 'Parts');
    const source = { table: readTable(range), findings: [], ...(await workbook.useSelection()) };
    const sheet = studySheet('Wheel', source);
    await workbook.writeSheets([findingsSheet([sheet, sheet], source), sheet]);

    const slow = edited(range, { 'Demand (per day)': (demand, i) => demand / (i === 1 ? 200 : 20) });
    user.type('Sheet1', 'A1', slow);
    await user.calculated();
    const fresh = described(slow);
    expect(fresh.finding.value).not.toBe(sheet.finding.value);
    expect(user.values('Wheel', 'A2')).toEqual([[fresh.finding.value]]);
    const [listed, own] = ['Findings', 'Wheel'].map((name) => {
      const rows = user.values(name).filter(([first]) => first !== '');
      return rows
        .slice(rows.findIndex(([first]) => /^Run list/.test(String(first))) + 3)
        .map((row) => row.slice(0, 5));
    });
    expect(listed.length).toBeGreaterThan(4);
    expect(listed).toEqual(own);
  });

  test('follows its period, its load and its table', async () => {
    user.type('Sheet1', 'A1', PLANT);
    user.addTable('Sheet1', address(area(0, 0, PLANT.length, PLANT[0].length)), 'Parts');
    const { reference } = await workbook.useSelection();
    const sheet = described(PLANT, { reference });
    await workbook.writeSheets([sheet]);
    await user.calculated();
    expect(notAsDescribed(sheet)).toEqual([]);

    const input = (name) => address(sheet.inputs.find((cells) => cells.name === name).area);
    const finding = () => user.values('Wheel', 'A2')[0][0];
    const expectRuns = (maxLoad, period, maxLength?) => {
      const rows = user.values('Wheel').filter(([first]) => first !== '');
      const listed = rows.slice(rows.findIndex(([first]) => first === 'Run list') + 3);
      expect(listed.map(([name, , , hours, made]) => [name, hours, made])).toEqual(
        toRecords(mmr.RUNS(PLANT, maxLoad, period, maxLength)).map((run) => [
          run.Product,
          near(8 * (run.End - run.Start)),
          near(run.Made),
        ]),
      );
    };
    expectRuns(1, 5, openingWheel(readTable(PLANT)).options.maxLength);
    expect(cellsOf(sheet)).toContainEqual(
      expect.stringMatching(/period, which is 40 working hours\. The wheel repeats after \d+ periods/),
    );

    user.type('Wheel', input('Period (weeks)'), [[2]]);
    user.type('Wheel', input('Machine load allowed'), [[0.92]]);
    user.type('Wheel', input('Max length (weeks)'), [[30]]);
    await user.calculated();
    expectRuns(0.92, 10, 150);

    user.type('Wheel', input('Machine load allowed'), [[0.5]]);
    await user.calculated();
    expect(finding()).toMatch(/^No plan\. Max load: 50% is too low/);

    for (const { name } of sheet.inputs) user.clear('Wheel', input(name));
    await user.calculated();
    expectRuns(1, null);
    expect(finding()).toBe(mmr.EXPLAIN(PLANT, 'Wheel'));

    user.type('Wheel', input('Period (weeks)'), [[1]]);
    user.type('Sheet1', 'B2', [['lots']]);
    await user.calculated();
    expect(finding()).toMatch(/P1, Demand/);

    user.type('Sheet1', 'B2', [[400]]);
    const more = Array.from({ length: 6 }, (_, i) => PLANT[7].with(0, `New ${i}`));
    user.type('Sheet1', `A${PLANT.length + 1}`, more);
    await user.calculated();
    expect(user.values('Wheel').map(([first]) => first)).toContainEqual(
      expect.stringMatching(/more products than fit/),
    );
  });
});

test('a sheet that is written again keeps the unit that its period was typed in', () => {
  const sheet = described(PLANT, {
    reference: 'Parts[#All]',
    typed: { 'Period (days)': [[10]], 'Max length (weeks)': [['']] },
  });
  expect(sheet.inputs[0].name).toBe('Period (days)');
  expect(sheet.finding.value).toBe(mmr.EXPLAIN(PLANT, 'Wheel', 1, 10));
});

test('all that asks about a table shares one search', () => {
  const table = readTable(PLANT);
  keepAnswersFor(table);
  const [first, second] = [{ period: 5 }, { period: 5, maxLoad: 1, service: 0.9 }].map((options) =>
    wheelStudy(table, options),
  );
  expect(second.wheel).toBe(first.wheel);
  expect(second.varied).toBe(first.varied);
});

test('with over 100 families, varied lots are left to a cleared Period, and the bound still holds for them', () => {
  const range = toRange(familyPlant(101, 101, 0.5, 1));
  const study = wheelStudy(readTable(range), { period: 5 });
  expect(study.varied).toBeUndefined();
  const bounds = [5, undefined].map((period) => labelled(mmr.WHEEL(range, 1, period))['Lower bound']);
  expectNear(study.lowerBound, Math.min(...bounds));
});
