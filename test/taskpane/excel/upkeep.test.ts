// Real studies of a mapped export, through what Excel and people do to a workbook. Each test carries on from the last.
import { PROFILES } from '../../../sandbox/profiles';
import { connectWorkbook } from '../../../taskpane/excel/connect';
import { restoreMapping, saveMapping } from '../../../taskpane/matching/mapping-sheet';
import { updateSheets, writeStudies } from '../../../taskpane/writing';
import { readCsv } from '../../support/tables';
import { EXPORT, textbookPlan } from '../matching/exports';
import { control, shown, studies, useOneWorkbook, user, workbook } from './fixtures';

const MAPPING = readCsv('examples/plant-map.csv').slice(1);
const UPDATED = { intent: 'success', title: 'Updated 3 sheets.', lines: [] };

const update = (anyway = false) => updateSheets(workbook, control(), anyway);
const costOf = (machine, figures?) => expect.closeTo(textbookPlan(EXPORT, machine, figures).cost, 2);
const summary = async () => (await shown('Summary')).flat();

describe.each(Object.keys(PROFILES))('%s', (profile) => {
  useOneWorkbook(PROFILES[profile]);
  beforeAll(async () => {
    user.type('Sheet1', 'A1', EXPORT);
    user.addTable('Sheet1', 'A1:G6', 'Export');
    await saveMapping(workbook, await workbook.useSelection(), MAPPING, 'Line 1');
    await writeStudies(workbook, studies('Summary', 'Stock'), true, control());
    for (const name of ['Findings', 'Summary', 'Stock']) user.renameSheet(`Line 1 ${name}`, name);
  });

  test('prefixes, another account’s number formats and a renamed export are no changes', async () => {
    user.changeTable('Export', { Name: 'March' });
    user.setSwitches({ prefixed: true, otherAccount: true });
    expect(await update()).toEqual(UPDATED);
    user.setSwitches({ prefixed: false, otherAccount: false });
    expect((await workbook.examineSheets(() => true)).filter(({ obstacle }) => obstacle)).toEqual([]);
  });

  test('Stock shows another product while the one that was picked is on another machine', async () => {
    const said = async () => [(await shown('Stock', 'A2'))[0][0], ...user.values('Stock', 'B4:C4')[0]];
    const other = [
      expect.stringMatching(/^Make room for .* of A-100/),
      'A-300',
      expect.stringMatching(/^Not in/),
    ];
    user.type('Stock', 'B4', [['A-300']]);
    user.type('Sheet1', 'B4', [['Line 2']]);
    expect(await said()).toEqual(other);
    expect(await update()).toEqual(UPDATED);
    expect(await said()).toEqual(other);
    user.type('Sheet1', 'B4', [['Line 1']]);
    expect(await said()).toEqual([expect.stringMatching(/^Make room for .* of A-300/), 'A-300', '']);
  });

  test('Findings keeps the row of a sheet that is left alone, where its finding now stands', async () => {
    user.insertRows('Stock', 1);
    expect(await update()).toMatchObject({ title: 'Updated 2 sheets.', offersUpdateAnyway: true });
    const findings = Object.fromEntries((await shown('Findings')).map((row) => [row[0], row[3]]));
    expect(findings).toMatchObject({
      Summary: user.values('Summary', 'A2')[0][0],
      Stock: expect.stringMatching(/^Make room for .* of A-300/),
    });
  });

  test('Update anyway takes nothing for an input where the shaded cells have moved', async () => {
    expect(await update(true)).toMatchObject({ intent: 'success', title: 'Updated 3 sheets.' });
    expect([await shown('Stock', 'A4:B4'), await shown('Your Stock', 'A5:B5')]).toEqual([
      [['Product', 'A-100']],
      [['Product', 'A-300']],
    ]);
  });

  test('a deleted mapping comes back as the pane last saw it, and the sheets read it again', async () => {
    const row = 1 + user.values('Mapping').findIndex(([left]) => /^Holding cost/.test(String(left)));
    user.type('Mapping', `B${row}`, [[10]]);
    await workbook.loadSource();
    user.deleteSheet('Mapping');
    await expect(workbook.loadSource()).rejects.toMatchObject({ problem: 'mappingDeleted' });
    expect(await summary()).not.toContainEqual(costOf('Line 1', { rate: 0.1 }));

    expect((await restoreMapping(workbook)).notice.intent).toBe('success');
    expect(await summary()).toContainEqual(costOf('Line 1', { rate: 0.1 }));
    expect(await update()).toEqual(UPDATED);
  });

  test('it comes back in a workbook that is opened again, where its names were deleted too', async () => {
    user.deleteSheet('Mapping');
    for (const name of ['MMR_Mapping', 'MMR_Machine', 'MMR_Table']) user.deleteName(name);
    await restoreMapping(connectWorkbook());
    expect(await summary()).toContainEqual(costOf('Line 1', { rate: 0.1 }));
  });

  test('matching the same export afresh reconnects the sheets, and matching another does not', async () => {
    const match = async (sheet) => {
      user.select(sheet, 'A1');
      return saveMapping(workbook, await workbook.useSelection(), MAPPING, 'Line 2');
    };
    user.deleteSheet('Mapping');
    user.addSheet('Other');
    user.type('Other', 'A1', EXPORT);
    expect((await match('Other')).reference).toBe('MMR_Table_2');
    expect((await match('Sheet1')).reference).toBe('MMR_Table');
    expect(await summary()).toContainEqual(costOf('Line 1'));
  });
});
