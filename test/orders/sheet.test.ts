// The live Orders and Calendar sheets, drawn in the stand-in and calculated through the built functions.
import { PROFILES } from '../../sandbox/profiles';
import { readTable } from '../../src/reader/read';
import { orderList } from '../../src/results/orders/list';

import type { SheetDescription } from '../../src/sheets/description';
import { calendarSheet, usualRows } from '../../src/sheets/orders/calendar-sheet';
import { ordersSheet, rowsOfList } from '../../src/sheets/orders/sheet';
import { shownOn } from '../../taskpane/excel/sheets/contents';
import { edited } from '../support/tables';
import { notAsDescribed, useOneWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { rangeOf, START, stockedPlant } from './plants';

// Excel 2021 lacks the most, and passes a blank cell as 0.
useOneWorkbook(PROFILES.excel2021);

const NAMES = ['0042', '=1+1', 'Bob\'s "best"'];
const CELLS = edited(rangeOf(stockedPlant({ seed: 1, count: 3, load: 0.6, stock: 1, forecastWeeks: 0 })), {
  Product: (_, i) => NAMES[i],
  Description: (_, i) => ['-Red', 'Green', 'Blue'][i],
  'Safety stock': undefined,
  'Demand deviation (per week)': 20,
  'Stock on hand': 400,
  Machine: 'A/B & C',
});
const NAME = 'Orders';
let sheet: SheetDescription;

const shown = (where) => user.values(NAME, where);
const finding = () => shown('A2')[0][0];
const rowStarting = (label) => user.values(NAME).find(([first]) => first === label);
async function type(where, value, onSheet = NAME) {
  user.type(onSheet, where, [[value]]);
  await user.calculated();
}

test('the formulas give what was described, and the orders are plain values', async () => {
  user.type(
    'Sheet1',
    'A1',
    CELLS.map((row) => row.map((cell) => (typeof cell === 'string' ? `'${cell}` : cell))),
  );
  const { cells, reference } = await workbook.useSelection();
  const table = readTable(cells);
  const calendar = calendarSheet(usualRows([table], true));
  const options = {
    start: START,
    weeks: 4,
    running: NAMES[1],
    service: 0.9,
    calendar: shownOn(calendar),
  };
  const list = orderList([table], options);
  sheet = ordersSheet(
    { tables: [table], options, list, planner: { rows: rowsOfList(list), ownColumns: new Map(), open: '' } },
    { table: reference, calendar: 'Calendar!$A$1:$F$40' },
  );
  const written = await workbook.writeSheets([calendar, sheet]);
  await user.calculated();

  expect(written.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(notAsDescribed(sheet)).toEqual([]);
  expect(user.charts(NAME)).toHaveLength(2);
  expect(finding()).toMatch(/orders, nothing runs short up to Sun 31 Jan 2027/);
  expect(shown('A5:M5')[0].join()).toBe(
    'Setup starts,Order,Product,Description,Made,Status,Done,Multiples,Run starts,End,Check,Notes,Runs out without it',
  );
  expect(sheet.blocks.filter(({ formula }) => formula?.includes('MMR.ORDERS'))).toEqual([]);
  expect(sheet.inputs.map(({ name }) => name)).toEqual(['Product']);
  expect(sheet.print).toMatchObject({
    footer: 'A/B & C: Orders',
    repeatedRows: { row: 4, rows: 1 },
  });
});

test('a smaller quantity ends sooner, lowers the stock, and shows as a shortage', async () => {
  const [[, , name, , made, , , , , end]] = shown('A6:J6');
  const closing = () => Number(user.values(NAME).findLast(([, , product]) => product === name)[8]);
  const before = closing();
  await type('E6', 1);
  expect(Number(shown('J6')[0][0])).toBeLessThan(Number(end));
  expect(closing()).toBeCloseTo(before - Number(made) + 1, 6);
  expect(finding()).toMatch(/is (out of|under safety) stock from .* has free hours\. Add or move orders/);
  await type('E6', made);
});

test('an order in a spare row shows its description and its overlap', async () => {
  const row = user.values(NAME).findIndex(([start], i) => i > 4 && start === '') + 1;
  user.type(NAME, `A${row}`, [[Number(shown('A6')[0][0]) + 1 / 1440, '', "'0042"]]);
  await type(`E${row}`, 48);
  expect(shown(`D${row}:K${row}`)[0]).toMatchObject({ 0: '-Red', 7: expect.stringMatching(/^Overlaps /) });
  expect(finding()).toMatch(/^Move the /);
  await type(`C${row}`, 'nails');
  expect(finding()).toMatch(/^Fix the list\. Order \d+: there is no product "nails"/);
  user.clear(NAME, `A${row}:C${row}`);
  user.clear(NAME, `E${row}`);
});

test('the title follows the start', async () => {
  const start = `B${user.values(NAME).findIndex(([label]) => label === 'Start') + 1}`;
  await type(start, START + 7);
  expect(shown('A1')).toEqual([['A/B & C: Orders from Mon 11 Jan 2027']]);
  await type(start, START);
});

test('a holiday takes its hours from the week, and a fault in the table is named', async () => {
  await type('A13', START + 8, 'Calendar');
  expect(rowStarting('Working hours').slice(5, 8)).toEqual(
    [80, 64, 80].map((hours) => expect.closeTo(hours, 6)),
  );
  expect(shown('K6:K40').flat().join()).toMatch(/Closed Tue 12 Jan/);
  await type('B2', 'many', 'Sheet1');
  expect(finding()).toMatch(/^No plan\. 0042, Demand/);
});

test('a deleted calendar is named as the fault', async () => {
  user.deleteSheet('Calendar');
  await user.calculated();
  expect(finding()).toMatch(/^The Calendar sheet has been deleted/);
});
