// Each way out is carried out on the table, and must then give the load and the cost that its row says.
import { saveMapping } from '../../taskpane/matching/mapping-sheet';
import { STUDY_JOBS, plantJobs } from '../../taskpane/writing/jobs';
import { updateSheets, writeStudies } from '../../taskpane/writing';
import { Subject } from '../../taskpane/writing/subject';
import { mmr } from '../support/addin';
import { expectNear } from '../support/expect';
import { edited, toRange } from '../support/tables';
import { control, useOneWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { costOf, DEMAND, enumerated, HOURS, lineOf, on, plantOf, SETUP } from './plants';

/** Line 2 has a product of its own. */
function plantAt(load) {
  const own = { ...plantOf(12, 1, 2, 0.3)[0][1], Product: 'Own', Preference: 1 };
  const products = [...plantOf(11, 6, 2, load), [own]];
  return { products, table: toRange(products.flat()), usual: products.map(([row]) => row) };
}

function wayOut(table, name, ...terms) {
  const [, action, hours, extra, total, ...loads] = mmr
    .VIEW(table, 'Capacity', ...terms)
    .find(([first]) => first === name);
  return { action, hours, extra, total, loads };
}

const { products, table, usual } = plantAt(1.03);

test('a line that does not fit has its load, and moving products costs no more than any whole choice', () => {
  const today = lineOf(on(usual, 'Line 1')).load;
  expect(today).toBeGreaterThan(1);
  const { loads } = wayOut(table, 'As it stands');
  expect(loads[0]).toBeCloseTo(today, 2);
  const move = wayOut(table, 'Move products');
  expect(move.action).toMatch(/^Move .* to Line 2\./);
  expect(move.total).toBeLessThanOrEqual(enumerated(products, 0.9) + 1e-6);
  expect(Math.max(...move.loads)).toBeLessThanOrEqual(0.9 + 1e-9);
  expectNear(move.hours, (loads[0] - move.loads[0]) * HOURS);
});

test('the overtime that it names makes the line fit, at Overtime cost an hour', () => {
  const priced = edited(table, { 'Overtime cost (per hour)': 50 });
  const { action, total } = wayOut(priced, 'Work overtime');
  const hours = Number(
    /^Work ([\d,]+) hours per year of overtime on Line 1/.exec(action)![1].replace(',', ''),
  );
  const longer = usual.map((row) =>
    row.Machine === 'Line 1' ? { ...row, 'Hours per year': HOURS + hours } : row,
  );
  expectNear(total, costOf(longer, 0.9) + 50 * hours, 1e-3);
  const others = [total, wayOut(priced, 'Move products').total];
  expect(wayOut(priced, 'Cheapest mix').total).toBeLessThanOrEqual(Math.min(...others));
});

test('the cut in changeovers that it names makes the line fit, at the cost that is entered', () => {
  const near = plantAt(0.8);
  const today = lineOf(on(near.usual, 'Line 1')).load;
  const { action, total } = wayOut(near.table, 'Shorten changeovers', today - 0.01, 1, 7000);
  const left = 1 - Number(/by (\d+)%/.exec(action)![1]) / 100;
  const quicker = on(near.usual, 'Line 1').map((row) => ({ ...row, [SETUP]: row[SETUP] * left }));
  expect(lineOf(quicker).load).toBeLessThanOrEqual(today - 0.01);
  expectNear(total, costOf([...quicker, near.usual.at(-1)]) + 7000);
});

test.each([
  ['Work overtime', /add Overtime cost/, { 'Overtime cost (per hour)': 50 }],
  [
    'Buy from the supplier',
    /Enter a Supplier unit cost and a Supplier order cost/,
    { 'Supplier unit cost': 25, 'Supplier order cost': 300 },
  ],
])('%s has no price until its data is entered', (name, advice, columns) => {
  expect(wayOut(table, name)).toMatchObject({ action: expect.stringMatching(advice), extra: 'not priced' });
  const { extra, loads } = wayOut(edited(table, columns), name);
  expect(extra).toBeGreaterThan(0);
  expect(loads[0]).toBeLessThanOrEqual(0.9 + 1e-9);
});

test('each line fills at the growth that it says', () =>
  wayOut(table, 'Room to grow').loads.forEach((growth, i) => {
    const grown = usual.map((row) => ({ ...row, [DEMAND]: row[DEMAND] * (1 + growth) }));
    expect(lineOf(on(grown, `Line ${i + 1}`)).load).toBeCloseTo(0.9, 4);
  }));

describe('in the pane', () => {
  useOneWorkbook();
  const opening = (name) => user.values(name, 'A2')[0][0];

  test('Findings opens with Capacity for as long as a line is over, and an update keeps the typed load', async () => {
    user.type('Sheet1', 'A1', table);
    await saveMapping(workbook, await workbook.useSelection(), [], 'Line 2');
    const jobs = [...STUDY_JOBS, ...plantJobs(new Subject(await workbook.loadSource()))];
    await writeStudies(
      workbook,
      jobs.filter(({ name }) => /^(Stock|Capacity)$/.test(name)),
      true,
      control(),
    );
    await user.calculated();
    expect(opening('Capacity')).toMatch(/^Over capacity.*Line 1 needs 1\d\d%.* Move /);
    expect(opening('Line 2 Findings')).toContain(opening('Capacity'));

    const row = 1 + user.values('Capacity').findIndex(([first]) => first === 'Load allowed');
    user.type('Capacity', `C${row}`, [[0.95], [0.7]]);
    await user.calculated();
    expect(opening('Line 2 Findings')).not.toMatch(/^Over capacity/);
    await updateSheets(workbook, control());
    await user.calculated();
    expect(opening('Capacity')).toMatch(/no line is over the 95% allowed at 70% of demand/);
  });
});
