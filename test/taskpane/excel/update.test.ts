// Update sheets, on a small study of the test's own: a list of products, and below it a total times a shaded factor.
import { fail } from '../../../sandbox/office/batch';
import { EXAMPLE } from '../../../src/products/example';
import { tableCells } from '../../../src/reader/write';
import { area } from '../../../src/sheets/layout/areas';
import { STYLES } from '../../../src/sheets/layout/theme';
import { connectWorkbook } from '../../../taskpane/excel/connect';
import { updateSheets, writeStudies } from '../../../taskpane/writing';
import { cautioned, chart, control, sheet, shown, useFreshWorkbook, user, workbook } from './fixtures';

useFreshWorkbook();

const [HEADER, ...PRODUCTS] = tableCells(EXAMPLE);
let hasInput: boolean;
let totalColumn: number;

const job = (name) => ({
  id: name,
  name,
  build({ table: { names, columns } }) {
    const { length } = names;
    const x = area(0, 0, length);
    return sheet(name, {
      blocks: [
        { row: 0, column: 0, values: names.map((product, i) => [product, columns.demand[i]]) },
        { row: length + 1, column: 0, values: [['Factor', 1]] },
        { row: length + 2, column: 0, values: [['Total']] },
        {
          row: length + 2,
          column: totalColumn,
          values: [[0]],
          formula: `=SUM(B1:B${length})*B${length + 2}`,
        },
      ],
      columnWidths: [20, 10, 10],
      formats: [{ area: area(length + 1, 1), ...STYLES.editable }],
      inputs: hasInput ? [{ name: 'Factor', area: area(length + 1, 1) }] : [],
      charts: [
        chart({ area: area(0, 3, 8, 5), series: [{ ...chart().series[0], x, y: { ...x, column: 1 } }] }),
      ],
    });
  },
});
const JOBS = [job('One'), job('Two')];
const update = (anyway = false) => updateSheets(connectWorkbook(), control(), anyway, JOBS);
const addProduct = () => user.type('Sheet1', 'A4', [PRODUCTS[2]]);

// The demands are 3,000, 3,200 and, once added, 3,400.
const BEFORE = [
  ['Item 1', 3000],
  ['Item 2', 3200],
  ['', ''],
  ['Factor', 2],
  ['Total', 12_400],
];
const AFTER = [...BEFORE.slice(0, 2), ['Item 3', 3400], ['', ''], ['Factor', 2], ['Total', 19_200]];

beforeEach(async () => {
  hasInput = true;
  totalColumn = 1;
  user.type('Sheet1', 'A1', [HEADER, ...PRODUCTS.slice(0, 2)]);
  await workbook.useSelection();
  await writeStudies(workbook, JOBS, true, control());
  user.type('One', 'B4', [[2]]);
  user.addSheet('Mine');
  user.type('Mine', 'A1', [['=One!B5']]);
});

test('what was typed, and a reference from another sheet, last through a longer and a shorter table', async () => {
  addProduct();
  const steps = user.undoSteps();
  expect(await update()).toEqual({ intent: 'success', title: 'Updated 2 sheets.', lines: [] });
  expect([await shown('One'), await shown('Mine')]).toEqual([AFTER, [[19_200]]]);
  expect(user.charts('One')).toMatchObject([{ series: [{ y: [3000, 3200, 3400] }] }]);
  expect(user.undoSteps()).toBe(steps + 1);

  user.deleteRows('Sheet1', 4);
  await update();
  expect([await shown('One'), await shown('Mine')]).toEqual([BEFORE, [[12_400]]]);
  expect(user.sheetNames()).toEqual(['Sheet1', 'One', 'Two', 'Mine']);
});

test.each(['=One!B5', "=SUM('One'!$B:$B)-6202", '=INDEX(One!A5:B5,1,2)'])(
  'where %s would get another figure, the sheet stays, and its update goes beside it',
  async (formula) => {
    user.type('Mine', 'A1', [[formula]]);
    totalColumn = 2;
    expect((await update()).lines).toEqual([
      expect.stringMatching(/^Left One as it was, as Mine!A1 .* is on One \(2\)/),
    ]);
    expect([await shown('One'), await shown('Mine')]).toEqual([BEFORE, [[12_400]]]);
    expect(await update()).toEqual({ intent: 'success', title: 'Updated 2 sheets.', lines: [] });
  },
);

test('formulas are found on a protected sheet, and where Excel will not list them', async () => {
  user.type('Mine', 'B2', [['Checked']]);
  user.protectSheet('Mine');
  totalColumn = 2;
  expect((await update()).lines).toEqual([expect.stringMatching(/^Left One as it was, as Mine!A1/)]);
  user.setSwitches({ failure: { member: 'GetSpecialCellsOrNullObject', lasts: true } });
  expect(await update()).toMatchObject({ title: 'Updated 2 sheets.', lines: [] });
});

test('a sheet that Excel will not read fails alone, and is named', async () => {
  Reflect.get(user, 'excel').workbook.Worksheets.GetItem('Mine').GetRange = () =>
    fail('GeneralException', 'No.');
  expect(await update()).toMatchObject({
    title: 'Updated 2 sheets.',
    lines: [expect.stringContaining('formulas on Mine')],
  });
});

test('a sum takes in a new product, and a cell stays with its own', async () => {
  user.type('Mine', 'A1', [['=SUM(One!B1:B2)'], ['=One!B1']]);
  addProduct();
  expect((await update()).lines).toEqual([]);
  expect(await shown('Mine')).toEqual([[9600], [3000]]);
});

test('a typed formula stays a formula', async () => {
  user.type('Mine', 'A2', [[2]]);
  user.type('One', 'B4', [['=Mine!A2']]);
  addProduct();
  await update();
  expect([await shown('One'), user.formulas('One', 'B5')]).toEqual([AFTER, [['=Mine!A2']]]);
});

test('sheets are found under new names, and then under new ids', async () => {
  user.renameSheet('One', "Bob's");
  await update();
  user.changeIds();
  addProduct();
  expect((await update()).title).toBe('Updated 2 sheets.');
  expect(await shown("Bob's")).toEqual(AFTER);
});

test.each([
  ['a note', () => user.type('One', 'H20', [['Ask Bob']]), 'changed'],
  ['a number over a formula', () => user.type('One', 'B5', [[12_400]]), 'changed'],
  ['a colour', () => user.format('One', 'A1', { style: { bg: { rgb: '#FF0000' } } }), 'changed'],
  [
    'a border',
    () => user.format('One', 'A1', { style: { bd: { b: { s: 1, cl: { rgb: '#000000' } } } } }),
    'changed',
  ],
  ['another font', () => user.format('One', 'A1', { style: { ff: 'Georgia' } }), 'changed'],
  ['wrapped text', () => user.format('One', 'A1', { style: { tb: 3 } }), 'changed'],
  ['more decimals', () => user.format('One', 'B1', { numberFormat: '0.00' }), 'changed'],
  ['a wider column', () => user.format('One', 'A1', { width: 300 }), 'changed'],
  ['another kind of chart', () => user.changeChart('One', 0, { ChartType: 'Pie' }), 'changed'],
  ['protection', () => user.protectSheet('One'), 'protected'],
  ['a typed value that has no place any more', () => (hasInput = false), 'the new layout has no place'],
])('a sheet with %s is left alone and named', async (_, edit, why) => {
  edit();
  const before = [await shown('One'), user.charts('One')];
  addProduct();
  expect(await update()).toMatchObject({
    title: 'Updated the sheet Two.',
    lines: [expect.stringContaining(`Left One alone: ${why}`)],
  });
  expect([await shown('One'), user.charts('One')]).toEqual(before);
});

test('a sheet whose update was undone, but for its record, is still MMR’s own', async () => {
  addProduct();
  await update();
  const record = user.properties('One')['MMR.sheet'];
  user.deleteRows('Sheet1', 4);
  await update();
  user.setProperty('One', 'MMR.sheet', record);
  addProduct();
  expect(await update()).toMatchObject({ title: 'Updated 2 sheets.', lines: [] });
  expect([await shown('One'), await shown('Mine')]).toEqual([AFTER, [[19_200]]]);
});

describe('Update anyway', () => {
  const addNote = () => user.type('One', 'A7', [['Ask Bob']]);

  test.each([
    null,
    { member: 'Worksheet.Name' },
    { member: 'Range.Insert' },
    { member: 'GetColumnProperties', nth: 2 },
  ])('keeps one copy of the user’s version, and updates the sheet in place (failing %j)', async (failure) => {
    addNote();
    addProduct();
    expect(await update()).toMatchObject({ offersUpdateAnyway: true });
    user.setSwitches({ failure });
    expect(await update(true)).toEqual({
      intent: 'success',
      title: 'Updated 2 sheets.',
      lines: [expect.stringContaining('Your version of One is on the sheet Your One')],
    });
    expect(user.sheetNames()).toEqual(['Sheet1', 'One', 'Your One', 'Two', 'Mine']);
    expect([await shown('One'), await shown('Mine')]).toEqual([AFTER, [[19_200]]]);
    expect(await shown('Your One')).toEqual([...BEFORE, ['', ''], ['Ask Bob', '']]);
    expect(await update()).toEqual({ intent: 'success', title: 'Updated 2 sheets.', lines: [] });
  });

  test('leaves a typed value that has no place on the copy', async () => {
    hasInput = false;
    expect(await update()).toMatchObject({ offersUpdateAnyway: true });
    await update(true);
    expect([await shown('One', 'B4'), await shown('Your One', 'B4')]).toEqual([[[1]], [[2]]]);
  });

  test.each([
    ['is protected', () => user.protectSheet('One')],
    ['holds a table', () => user.addTable('One', 'A7:A8', 'Notes')],
  ])('is not offered for a sheet that %s, and leaves it alone', async (_, edit) => {
    addNote();
    edit();
    expect(await update()).not.toHaveProperty('offersUpdateAnyway');
    expect((await update(true)).title).toBe('Updated the sheet Two.');
    expect(user.values('One', 'A7')).toEqual([['Ask Bob']]);
  });

  test('changes nothing where no copy can be made', async () => {
    addNote();
    user.setSwitches({ failure: { member: 'Worksheet.Copy', lasts: true } });
    await expect(update(true)).rejects.toThrow('Excel could not finish');
    expect([user.sheetNames().length, user.values('One', 'A7')]).toEqual([4, [['Ask Bob']]]);
  });
});

test('writing a changed study again puts one new sheet beside it, which is the one to update', async () => {
  user.type('One', 'H20', [['Ask Bob']]);
  await writeStudies(workbook, JOBS, true, control());
  await writeStudies(workbook, JOBS, true, control());
  expect(user.sheetNames()).toEqual(['Sheet1', 'One', 'Two', 'Mine', 'One (2)']);
  expect(await update()).toMatchObject({ title: 'Updated 2 sheets.', lines: [] });
});

test('sheets of the released build, of a later one, and copies are left alone and named', async () => {
  const names = ['Summary', 'Risk', 'Stock (2)'];
  await workbook.writeSheets(names.map((name) => sheet(name)));
  const record = user.properties('One')['MMR.sheet'];
  expect(JSON.parse(record).version).toBe(2);
  user.setProperty(
    'Risk',
    'MMR.sheet',
    JSON.stringify({ ...JSON.parse(record), version: 3, sheet: ['Risk'] }),
  );
  user.setProperty('Stock (2)', 'MMR.sheet', record);
  const before = names.map((name) => user.values(name));
  expect(await update()).toMatchObject({
    title: 'Updated 2 sheets.',
    lines: [expect.stringContaining('Left Summary, Risk, Stock (2) alone')],
  });
  expect(names.map((name) => user.values(name))).toEqual(before);
});

test.each([
  { member: 'CustomProperties.Add', nth: 2 },
  { member: 'Range.Formulas', nth: 2 },
  ...['Range.Insert', 'Range.Clear', 'Charts.Add', 'GetCellProperties'].map((member) => ({ member })),
])('where %j fails for good, nothing is lost, and a later update finishes', async (failure) => {
  addProduct();
  user.setSwitches({ failure: { ...failure, lasts: true } });
  await update().catch(() => undefined);
  user.setSwitches({ failure: null });
  expect(await update()).toMatchObject({ title: 'Updated 2 sheets.' });
  expect([await shown('One'), await shown('Mine'), user.charts('One').length]).toEqual([
    AFTER,
    [[19_200]],
    1,
  ]);
});

test('a cancel leaves each sheet whole, old or new', async () => {
  addProduct();
  const cancel = new AbortController();
  const onProgress = ({ label }) => label.startsWith('Writing Two') && cancel.abort();
  await expect(updateSheets(workbook, { signal: cancel.signal, onProgress }, false, JOBS)).rejects.toThrow(
    'Cancelled. 1 sheet of 2 had been written. Nothing is lost',
  );
  expect([await shown('One'), await shown('Two', 'A5:B5')]).toEqual([AFTER, [['Total', 6200]]]);
});

test('the pane says when sheets no longer fit, and when calculation is manual', async () => {
  user.type('Sheet1', 'B2', [[3001]]);
  expect(await cautioned()).toEqual([]);
  await writeStudies(workbook, [JOBS[0]], false, control());
  user.type('Sheet1', 'B2', [[3002]]);
  expect(await cautioned()).toEqual(['The sheet One (2) no longer fits the table.']);
  user.type('Sheet1', 'B2', [[6000]]);
  expect(await cautioned()).toEqual(['3 sheets no longer fit the table.']);
  addProduct();
  expect(await cautioned()).toEqual(['The table has grown.']);
  await update();
  user.setSwitches({ manual: true });
  expect(await cautioned()).toEqual(['Calculation is manual.']);
});
