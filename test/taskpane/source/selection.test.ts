import { BLOCK, useFreshWorkbook, user, workbook } from '../excel/fixtures';

useFreshWorkbook();
beforeEach(() => user.type('Sheet1', 'B3', BLOCK));

function choose(cells) {
  user.select('Sheet1', cells);
  return workbook.useSelection();
}

test.each(['C4', 'B3:D5', 'A1:H20', 'B:D', 'C:C', '4:4', 'C4:C5'])('%s means the block', async (cells) => {
  expect(await choose(cells)).toMatchObject({
    label: 'B3:D5 on Sheet1',
    reference: 'MMR_Products',
    cells: BLOCK,
  });
  expect(user.values('Sheet1', 'B3:D5')).toEqual(BLOCK);
  expect(user.names()).toEqual({ MMR_Products: 'Sheet1!B3:D5' });
});

test.each(['C4', 'B3:C4', 'B3:D5', 'A:F'])('%s means the table', async (cells) => {
  user.addTable('Sheet1', 'B3:D5', 'Parts');
  user.type('Sheet1', 'B1', [['A title']]);
  expect(await choose(cells)).toEqual({ label: 'Parts on Sheet1', reference: 'Parts[#All]', cells: BLOCK });
});

test('a rectangle around a table means the table, unless it holds other cells too', async () => {
  user.addTable('Sheet1', 'B3:D5', 'Parts');
  expect((await choose('A2:F9')).reference).toBe('Parts[#All]');
  user.type('Sheet1', 'F3', [['Setup time']]);
  expect((await choose('A2:F9')).label).toBe('B3:F5 on Sheet1');
});

test('a rectangle is taken as it is, blank rows and all', async () => {
  user.type('Sheet1', 'B7', [['Washer', 30, 3.5]]);
  expect((await choose('B3:D7')).cells).toEqual([...BLOCK, ['', '', ''], ['Washer', 30, 3.5]]);
  expect((await choose('B3:D4')).cells).toEqual(BLOCK.slice(0, 2));
});

test('choosing a block again uses its name again', async () => {
  user.renameSheet('Sheet1', "Bob's $ plan (2)");
  for (const cell of ['B3', 'D5']) {
    user.select("Bob's $ plan (2)", cell);
    await workbook.useSelection();
  }
  expect(Object.keys(user.names())).toEqual(['MMR_Products']);
});

test.each([
  ['B3:C4,D5', 'severalAreas'],
  ['H20', 'emptySelection'],
  ['H:J', 'emptySelection'],
])('%s is refused as %s, and nothing is remembered', async (cells, problem) => {
  await expect(choose(cells)).rejects.toMatchObject({ problem, message: expect.stringContaining('Select') });
  expect([user.settings(), user.names()]).toEqual([{}, {}]);
});

test('a selection across two tables is refused', async () => {
  user.type('Sheet1', 'B8', BLOCK);
  user.addTable('Sheet1', 'B3:D5', 'Parts');
  user.addTable('Sheet1', 'B8:D10', 'Spares');
  await expect(choose('B:D')).rejects.toThrow('several tables');
});

test('a selection of millions of cells is refused before it is read', async () => {
  user.type('Sheet1', 'CZ25000', [['stray']]);
  await expect(choose('A:CZ')).rejects.toMatchObject({ problem: 'tooLarge' });
  expect(user.names()).toEqual({});
});

test('edit mode is refused', async () => {
  user.setSwitches({ editing: true });
  await expect(choose('C4')).rejects.toMatchObject({ problem: 'editing' });
});
