// The sheets of many kinds of table, with their figures and sentences held against each other.
import { keepAnswersFor } from '../../src/analysis/memory';
import { gridOf } from '../../src/cli/xlsx/grid';
import { Fault } from '../../src/products/messages/fault';
import { readCells, readPlant } from '../../src/reader/read';
import type { SheetDescription } from '../../src/sheets/description';
import { findingsSheet } from '../../src/sheets/findings';
import { machinesSheet } from '../../src/sheets/plant/machines';
import { checkTable } from '../../src/results/reading/check';
import { buildStudy, studiesFor } from '../../src/sheets/studies';
import { mmr } from '../support/addin';
import { expectNear } from '../support/expect';
import { sum } from '../support/oracle';
import { edited, labelled, paper, randomSource, toRange, toRecords } from '../support/tables';

const STUDIES = ['Wheel', 'Summary', 'Scenarios', 'Best mix', 'Speed or buy', 'Tornado', 'Workings'];
/** Set it to look further than the suite does. */
const SEEDS = Number(process.env.MMR_SEEDS ?? 1);

/** Three products by the year, of the given kinds. */
function plantOf(kinds: readonly string[], seed) {
  const between = randomSource(seed);
  const is = (kind) => kinds.includes(kind);
  const load = is('overloaded') ? 1.05 : is('full') ? 0.96 : between(0.4, 0.8);
  return toRange(
    [0.6, 0.3, 0.1].map((share, i) => {
      const [demand, cost] = [Math.round(between(0.5, 2) * 1e5 * share ** 2), between(2, 9)];
      const weeksOf = (low, high) => Math.round((demand * between(low, high)) / 52);
      return {
        Product: `P${i + 1}`,
        Machine: 'L1',
        'Demand (per year)': demand,
        'Production rate (per year)': demand / (share * load),
        'Setup cost': between(100, 400),
        'Setup time (hours)': between(2, 9),
        'Unit cost': cost,
        'Holding cost (per year)': cost / 4,
        'Hours per year': 4000,
        ...(is('lots') && { 'Current lot size': is('full') ? weeksOf(1, 3) : weeksOf(4, 16) }),
        ...(is('limited') && {
          'Min lot': i === 2 ? weeksOf(10, 30) : 0,
          'Max cycle (weeks)': i ? 0 : between(4, 9),
        }),
        ...(is('supplier') && { 'Supplier unit cost': cost * between(0.99, 1.2), 'Supplier order cost': 80 }),
        ...(is('retailer') && { 'Retailer holding cost (per year)': cost, 'Shipment cost': between(20, 90) }),
        ...(is('families') && {
          Family: i % 2 ? 'Dark' : 'Light',
          'Family changeover (hours)': 6,
          'Machine cost (per hour)': 50,
        }),
      };
    }),
  );
}

/** The records under the header row that starts with `first` and has `other`, down to the next blank row. */
function tableIn(sheet, first, other) {
  const rows = Array.from(gridOf(sheet).values, (row) => row ?? []);
  const named = (row) =>
    row.map((cell) =>
      String(cell)
        .replace(/\s*\(.*/s, '')
        .replace('\n', ' '),
    );
  const top = rows.findIndex((row) => row[0] === first && named(row).includes(other));
  const end = rows.findIndex((row, i) => i > top && (row[1] ?? '') === '' && (row[2] ?? '') === '');
  return top < 0 ? [] : toRecords([named(rows[top]), ...rows.slice(top + 1, end < 0 ? undefined : end)]);
}
const textsOf = (sheet) =>
  gridOf(sheet)
    .values.flat()
    .filter((cell) => typeof cell === 'string');
const sentenceOf = (sheet) => String(gridOf(sheet).values[1][0]);
const figureIn = (text, pattern) => Number(pattern.exec(text)?.[1].replaceAll(',', ''));
/** Sentences round to whole numbers. */
const expectSaid = (said, figure) => expect(Math.abs(said - figure)).toBeLessThanOrEqual(0.5);

function sheetsOf(range) {
  const reading = readCells(range);
  keepAnswersFor(reading.table);
  const source = { table: reading.table, findings: checkTable(reading), reference: null };
  const built = studiesFor(source.table)
    .filter(({ name }) => STUDIES.includes(name))
    .map((study) => buildStudy(study, source))
    .filter((sheet) => !(sheet instanceof Fault)) as SheetDescription[];
  const machines = machinesSheet({ ...readPlant(range), read: () => reading }, null);
  return Object.fromEntries(
    [findingsSheet(built, source), machines, ...built].map((sheet) => [sheet.name, sheet]),
  );
}

function expectSoundSteps(rows, said) {
  const steps = rows.filter((row) => row['Saving so far'] !== 'under 2%');
  const best = steps.at(-1);
  expect(best['Machine load']).toBeLessThanOrEqual(1 + 1e-9);
  expect(figureIn(said, /Machine load is ([\d.]+)%/)).toBeCloseTo(100 * best['Machine load'], 0);
  for (const row of rows) {
    expect([row.Step, row.Saving === 'does not fit']).toEqual([row.Step, row['Machine load'] > 1 + 1e-9]);
    expect([row.Saving, row['Saving so far']].filter((saving) => saving < 0)).toEqual([]);
  }
  expect(/Keep the current lots/.test(said)).toBe(best.Step === 'Current lots');
  const gap = steps[0]['Total cost'] - best['Total cost'];
  if (steps.length > 1)
    expectSaid(figureIn(said, gap < 0 ? /costs ([\d,.]+) per year more/ : /saves ([\d,.]+)/), Math.abs(gap));
  return best;
}

/** Each product's runs add up to its lots, and do not overlap. */
function expectRunList(findings, best) {
  const runs = tableIn(findings, 'Product', 'Setup starts');
  if (best.Step === 'Current lots') return expect(runs).toEqual([]);
  for (const lot of tableIn(findings, 'Product', 'Lot size')) {
    const own = runs.filter(({ Product }) => Product === lot.Product);
    expectNear(sum(own.map((run) => run.Make + (run.Buy ?? 0))) / own.length, lot['Lot size']);
  }
}

function expectSoundWheel(wheel, rows, best) {
  const plans = Object.fromEntries(tableIn(wheel, 'Plan', 'Total cost').map((row) => [row.Plan, row]));
  const said = sentenceOf(wheel);
  const isBelowBound = (name) => plans[name]['Total cost'] < plans['Lower bound']['Total cost'] - 1e-6;
  if (isBelowBound('Common cycle')) expect(said).toMatch(/common cycle breaks the lot limits/);
  if (isBelowBound('Current lots')) expect(said).toMatch(/current lots (do not fit|break)/);
  expect(said).not.toMatch(/Max length/);
  const own = [plans['Wheel, equal lots'], plans['Wheel, varied lots']].find((plan) => plan.Runs);
  for (const row of rows) {
    const plan = row.Step === 'Wheel' ? own : plans[row.Step];
    if (plan) expectNear(row['Total cost'], plan['Total cost']);
  }
  const step = rows.findIndex((row) => row.Step === 'Wheel' && row['Saving so far'] !== 'under 2%');
  if (/(change to|run) the wheel/i.test(said)) expect(step).toBeGreaterThanOrEqual(0);
  if (best.Step === 'Wheel') expect(said).not.toMatch(/hardly worth|is simpler/);
  // A step that is taken for its saving saves 2% of what the one before it controls.
  rows.forEach(({ Saving, ...row }, i) => {
    const before = plans[rows[i - 1]?.Step];
    if (!before || typeof Saving !== 'number' || /fit|limit/.test(rows[i - 1].Saving)) return;
    if (rows[i - 1]['Saving so far'] !== 'under 2%')
      expect(Saving >= 0.02 * before['Controllable cost']).toBe(row['Saving so far'] !== 'under 2%');
  });
}

const CASES = [
  ['lots'],
  ['overloaded'],
  ['overloaded', 'supplier', 'lots'],
  ['overloaded', 'supplier', 'retailer'],
  ['full', 'lots'],
  ['full', 'supplier'],
  ['limited', 'lots'],
  ['limited', 'retailer'],
  ['supplier', 'retailer', 'lots'],
  ['families', 'lots'],
  ['families', 'limited', 'supplier', 'full'],
].flatMap((kinds, i) => Array.from({ length: SEEDS }, (_, seed) => [kinds, 100 * seed + i] as const));

test.each(CASES)('%j, seed %i', (kinds, seed) => {
  const range = plantOf(kinds, seed);
  const sheets = sheetsOf(range);
  const { Findings: findings, Machines: machines, Wheel: wheel } = sheets;
  const texts = Object.values(sheets).flatMap(textsOf);
  expect(
    texts.filter((text) => /NaN|Infinity|undefined|(saves?|costs|adds|by|of) -\d(?![\d.]*%)/.test(text)),
  ).toEqual([]);
  expect(sheets['Speed or buy']?.finding.stake).toBeUndefined();

  const said = sentenceOf(findings);
  const rows = tableIn(findings, 'Step', 'Total cost');
  const [line] = tableIn(machines, 'Machine', 'Recommended plan');
  if (!rows.length) {
    expect([said, line['Total cost']]).toEqual([expect.stringMatching(/^No plan/), expect.any(Fault)]);
    return expect(sentenceOf(sheets.Scenarios)).toMatch(/has no plan\. Of the 2 scenarios that have one/);
  }
  const best = expectSoundSteps(rows, said);
  expectRunList(findings, best);
  if (wheel) expectSoundWheel(wheel, rows, best);
  expect([line['Total cost'], line['Recommended plan']]).toEqual([best['Total cost'], best.Step]);
  expect([...textsOf(findings), ...textsOf(machines)].join()).not.toMatch(
    /to get a plan|There is no plan for L1/,
  );
  if (/best mix/i.test(best.Step))
    for (const text of textsOf(findings).filter((one) =>
      /best common cycle is .*T =|its minimum of|the wheel costs/.test(one),
    ))
      expect(text).toMatch(/with the current shares/i);
  if (kinds.includes('retailer') && !kinds.includes('overloaded')) {
    const [, cycle, shipments] = /^[^.]*best common cycle is .*? T = ([\d.]+) years, with n = (\d+)/.exec(
      said,
    );
    expect([Number(cycle), Number(shipments)]).toEqual([
      expect.closeTo(mmr.TSTAR(range), 3),
      mmr.NSTAR(range),
    ]);
  }
});

test('Speed or buy is ranked once its markups are typed', () => {
  const range = plantOf(['overloaded', 'supplier'], 1);
  const { table } = readCells(range);
  const typed = { 'Setup markup at twice the speed': [[0.1]], 'Unit markup at twice the speed': [[0.3]] };
  const study = studiesFor(table).find(({ name }) => name === 'Speed or buy');
  const { finding } = buildStudy(study, {
    table,
    findings: [],
    reference: 'Parts',
    typed,
  }) as SheetDescription;
  const [, [, , faster, mix]] = mmr.SPEEDORBUY(range, 0.9, 0.1, 0.3);
  expectNear(finding.stake, Math.abs(faster - mix));
});

test('the tornado says so where the shipments jump', () => {
  const range = edited(paper(), { 'Setup cost': (cost) => 0.65 * cost });
  const said = mmr.EXPLAIN(range, 'Tornado');
  const [, input, way, from, to] = /most on (.+): 10% (more|less) .* jumps from (\d) to (\d)\.$/.exec(said);
  const moved = mmr.WHATIF(range, input, way === 'more' ? 1.1 : 0.9, 'scale');
  expect([from, to].map(Number)).toEqual([mmr.NSTAR(range), mmr.NSTAR(moved)]);
  expect(mmr.EXPLAIN(paper(), 'Tornado')).not.toMatch(/jump/);
});

test('a wheel that is held shorter than the common cycle says why it is dearer', () => {
  const range = paper().with(0, paper()[0].with(1, 'Demand (per year)'));
  const costs = labelled(mmr.WHEELVIEW(range, 'Costs', 1, '1 week', null, '12 weeks'));
  expect(costs['Lower bound']).toBeLessThan(costs['Common cycle']);
  expect(mmr.EXPLAIN(range, 'Wheel', 1, '1 week', null, '12 weeks')).toMatch(
    /more than the common cycle.* longer than Max length/,
  );
});
