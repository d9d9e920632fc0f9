// An export read through a mapping sheet.
import { area } from '../../../src/sheets/layout/areas';
import { saveMapping } from '../../../taskpane/matching/mapping-sheet';
import { sheet, useFreshWorkbook, user, workbook } from '../excel/fixtures';

useFreshWorkbook();

const EXPORT = [
  ['Product', 'Machine', 'Menge', 'Production rate', 'Setup cost', 'Holding cost'],
  ['Bolt', 'Press', 100, 1000, 50, 1],
  ['Nut', 'Press', 200, 1000, 50, 1],
  ['Pin', 'Lathe', 400, 1000, 50, 1],
];

async function map({ table = false } = {}) {
  user.type('Sheet1', 'A1', EXPORT);
  if (table) user.addTable('Sheet1', 'A1:F4', 'Export');
  return saveMapping(workbook, await workbook.useSelection(), [['Demand', 'Menge']], 'Press');
}

test.each([true, false])('formulas follow the export and the machine (as a table: %s)', async (table) => {
  const { reference } = await map({ table });
  const formula = `=ROWS(${reference})-1`;
  await workbook.writeSheets([sheet('Count', { blocks: [{ row: 0, column: 0, values: [[0]], formula }] })]);
  const count = () => user.calculated().then(() => user.values('Count')[0][0]);
  expect(await count()).toBe(2);
  user.type('Sheet1', 'A5', [['Rivet', 'Press', 50, 1000, 50, 1]]);
  expect([await count(), (await workbook.loadSource()).cells.length]).toEqual([3, 5]);
  expect((await workbook.changeMapping({ machine: 'Lathe' })).machine).toBe('Lathe');
  expect(await count()).toBe(1);
  expect(user.values('Sheet1', 'A1:F4')).toEqual(EXPORT);
});

test('a deleted mapping is reported, and the export can be chosen again', async () => {
  await map();
  user.deleteSheet('Mapping');
  await expect(workbook.loadSource()).rejects.toThrow('mapping of the chosen table has been deleted');
  user.select('Sheet1', 'A1');
  expect((await workbook.useSelection()).cells).toEqual(EXPORT);
});

test('merged cells and number formats are read from the top left of the table', async () => {
  user.type('Sheet1', 'B2', EXPORT);
  user.select('Sheet1', 'B2');
  await workbook.useSelection();
  user.merge('Sheet1', 'C3:C4');
  user.format('Sheet1', 'D3', { numberFormat: 'h:mm' });
  const { merges, numberFormats } = await workbook.inspectSource();
  expect([merges, numberFormats[1].slice(1, 3)]).toEqual([[area(1, 1, 2)], ['General', 'h:mm']]);
});

test('more than 512 merged areas are read too', async () => {
  const rows = Array.from({ length: 600 }, (_, i) => [`P${i}`, 1, 1, 1]);
  user.type('Sheet1', 'A1', rows);
  await workbook.useSelection();
  for (let row = 1; row <= rows.length; row++) user.merge('Sheet1', `C${row}:D${row}`);
  expect((await workbook.inspectSource()).merges).toEqual(rows.map((_, row) => area(row, 2, 1, 2)));
});
