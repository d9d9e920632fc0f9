import { connectWorkbook } from '../../../taskpane/excel/connect';
import { BLOCK, chooseBlock, sheet, useFreshWorkbook, user, workbook } from '../excel/fixtures';

useFreshWorkbook();

const WASHER = ['Washer', 30, 3.5];
const reopened = () => connectWorkbook().loadSource();

test('a new workbook has no source', async () => {
  expect(await workbook.loadSource()).toBeNull();
});

describe.each([
  ['a table', true],
  ['a plain block', false],
])('%s', (_, table) => {
  const totalOf = ({ reference }) =>
    sheet('Total', {
      blocks: [{ row: 0, column: 0, values: [[0]], formula: `=SUM(INDEX(${reference},0,2))` }],
    });

  test('survives renaming its sheet, and rows inserted above, inside and typed below', async () => {
    await workbook.writeSheets([totalOf(await chooseBlock({ table }))]);
    const name = "Bob's plan (2)";
    user.renameSheet('Sheet1', name);
    user.insertRows(name, 4);
    user.type(name, 'B4', [['Pin', 5, 0.5]]);
    user.insertRows(name, 1, 2);
    user.type(name, 'B8', [WASHER]);
    const { label, cells } = await reopened();
    expect(label).toBe(`${table ? 'Parts' : 'B4:D8'} on ${name}`);
    expect(cells).toEqual([BLOCK[0], BLOCK[1], ['Pin', 5, 0.5], BLOCK[2], WASHER]);
    // A plain block's name takes in the last row only on a click.
    expect((await workbook.readState([])).outgrown).toBe(!table);
    await workbook.writeSheets([]);
    await user.calculated();
    expect(user.values('Total')).toEqual([[10 + 5 + 20 + 30]]);
  });

  test('takes in a column typed beside it', async () => {
    await chooseBlock({ table });
    user.type('Sheet1', 'E2', [['Setup time'], [0.1], [0.2]]);
    expect((await reopened()).cells[2]).toEqual([...BLOCK[2], 0.2]);
  });

  test('stays the source of its live sheets after another is kept apart from it', async () => {
    await workbook.writeSheets([totalOf(await chooseBlock({ table }))]);
    user.type('Sheet1', 'H2', [BLOCK[0], WASHER]);
    user.select('Sheet1', 'H2');
    await workbook.useSelection();
    await workbook.writeSheets([totalOf(await workbook.keepApart())]);
    user.type('Sheet1', 'C3', [[1000]]);
    await user.calculated();
    expect([user.values('Total'), user.values('Total (2)')]).toEqual([[[1020]], [[30]]]);
  });

  test.each([
    ['sheet', () => user.deleteSheet('Sheet1')],
    ['rows', () => user.deleteRows('Sheet1', 1, 6)],
  ])('is reported as deleted with its %s', async (_, remove) => {
    await chooseBlock({ table });
    user.addSheet('Other');
    remove();
    await expect(reopened()).rejects.toMatchObject({ problem: 'sourceDeleted' });
  });

  test("has a finding's cell selected from another sheet", async () => {
    await chooseBlock({ table });
    await workbook.writeSheets([sheet('Other')]);
    await workbook.selectCell({ row: 2, column: 1 });
    expect(user.selection()).toBe('Sheet1!C4');
  });
});

test('a table is followed through renaming, and must show its headers', async () => {
  await chooseBlock({ table: true });
  user.changeTable('Parts', { Name: 'Fasteners' });
  expect((await reopened()).reference).toBe('Fasteners[#All]');
  user.changeTable('Fasteners', { ShowHeaders: false });
  await expect(reopened()).rejects.toThrow('Header Row');
});

test('rows that were left out on purpose stay out', async () => {
  user.type('Sheet1', 'A1', [...BLOCK, WASHER]);
  user.select('Sheet1', 'A1:C3');
  await workbook.useSelection();
  expect((await reopened()).cells).toEqual(BLOCK);
});

test('a table too large for one answer is read whole', async () => {
  const rows = Array.from({ length: 20_001 }, (_, row) => Array.from({ length: 16 }, (_, n) => row + n / 7));
  expect(JSON.stringify(rows).length).toBeGreaterThan(5e6);
  user.type('Sheet1', 'A1', rows);
  expect(JSON.stringify((await workbook.useSelection()).cells)).toBe(JSON.stringify(rows));
});

describe('the setting', () => {
  test('is versioned JSON', async () => {
    await chooseBlock();
    expect(JSON.parse(user.settings()['MMR.source'])).toMatchObject({
      version: 4,
      sources: [{ kind: 'block', name: 'MMR_Products', grows: ['below', 'left', 'right'] }],
    });
  });

  test("of version 1 is read as it is, and gains the table's name at the next write", async () => {
    await chooseBlock({ table: true });
    const stored = () => JSON.parse(String(user.settings()['MMR.source']));
    const released = { version: 1, kind: 'table', id: stored().sources[0].id };
    user.setSetting('MMR.source', JSON.stringify(released));
    expect((await reopened()).cells).toEqual(BLOCK);
    expect(stored()).toEqual(released);
    await workbook.writeSheets([sheet('Other')]);
    expect(stored()).toMatchObject({ version: 4, sources: [{ id: released.id, name: 'Parts' }] });
    user.changeIds();
    expect((await reopened()).cells).toEqual(BLOCK);
  });

  test('of version 1 still finds a plain block', async () => {
    await chooseBlock();
    user.setSetting('MMR.source', '{"version":1,"kind":"block","name":"MMR_Products","grows":["below"]}');
    user.type('Sheet1', 'B5', [WASHER]);
    expect((await reopened()).cells).toEqual([...BLOCK, WASHER]);
  });

  test('of a later version is reported and kept, while another table can be used', async () => {
    const later = JSON.stringify({ version: 5, sources: [] });
    user.setSetting('MMR.source', later);
    await expect(workbook.loadSource()).rejects.toThrow('newer version');
    await chooseBlock();
    expect((await workbook.loadSource()).cells).toEqual(BLOCK);
    expect(user.settings()).toEqual({ 'MMR.source': later });
  });

  test.each(['{', 'null', 7, '{"version":1,"kind":"table"}'])(
    '%s is reported, and replaced',
    async (damaged) => {
      user.setSetting('MMR.source', damaged);
      await expect(workbook.loadSource()).rejects.toMatchObject({ problem: 'unknownSetting' });
      await chooseBlock();
      expect((await reopened()).cells).toEqual(BLOCK);
    },
  );
});
