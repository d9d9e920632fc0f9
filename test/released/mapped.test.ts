// A mapped export with its sheets, as the pane of commit 113196f wrote it. It is a record: never edit or regenerate it.
import { PROFILES } from '../../sandbox/profiles';
import { columnLetters } from '../../src/sheets/address';
import { RECORD_ROOM } from '../../taskpane/excel/self-test/trials';
import { restoreMapping, saveMapping } from '../../taskpane/matching/mapping-sheet';
import { updateSheets } from '../../taskpane/writing';
import { readCsv } from '../support/tables';
import { cellsShown, control, useFreshWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { EXPORT, textbookPlan } from '../taskpane/matching/exports';
import { open, stored } from './stored';

const BOOK = stored('mapped.jsonl');

/** The workbook with only some of its studies. */
function withOnly(...names) {
  return {
    ...BOOK,
    sheets: BOOK.sheets.filter(({ name }) => ['Export', 'Mapping', ...names].includes(name)),
  };
}

const costOf = (rows, machine) => expect.closeTo(textbookPlan(rows, machine).cost, 2);
const isBroken = (name) =>
  user
    .values(name)
    .flat()
    .some((value) => /^(#(?!N\/A)|No plan|No finding)/.test(String(value)));
const update = () => updateSheets(workbook, control());
const versionOf = (name) => JSON.parse(user.properties(name)['MMR.sheet']).version;

describe.each(Object.keys(PROFILES))('%s', (profile) => {
  useFreshWorkbook(PROFILES[profile]);

  test('it opens unchanged, follows a longer export, and is updated with what was typed', async () => {
    const book = profile === 'desktop' ? BOOK : withOnly('Summary', 'Stock', 'Machines', 'Summary (2)');
    const studies = book.sheets.slice(2).map(({ name }) => name);
    await open(book);
    expect(await workbook.loadSource()).toMatchObject({
      cells: EXPORT,
      reference: 'MMR_Table',
      machine: 'Line 1',
    });
    expect(user.settings()).toEqual(BOOK.settings);
    expect(studies.filter(isBroken)).toEqual([]);
    for (const name of ['Summary', 'Machines'])
      expect(await cellsShown(name)).toContainEqual(costOf(EXPORT, 'Line 1'));

    const longer = [...EXPORT, ['A-400', 'Line 1', 9000, 70, 30, 8, 1000]];
    user.type('Export', 'A1', longer);
    user.type('Stock', 'B4', [['A-300']]);
    expect(await cellsShown('Summary')).toContainEqual(costOf(longer, 'Line 1'));

    expect(studies.map(versionOf)).toEqual(studies.map(() => 1));
    expect(await update()).toEqual({
      intent: 'success',
      title: `Updated ${studies.length} sheets.`,
      lines: [],
    });
    expect(studies.map(versionOf)).toEqual(studies.map(() => 2));
    expect(await cellsShown('Summary (2)')).toContainEqual(costOf(longer, 'Line 1'));
    expect(await cellsShown('Stock')).toContain('A-300');
    expect(studies.filter(isBroken)).toEqual([]);
    expect((await workbook.examineSheets(() => true)).filter(({ obstacle }) => obstacle)).toEqual([]);
    const lengths = studies.map((name) => user.properties(name)['MMR.sheet'].length);
    expect(Math.max(...lengths)).toBeLessThan(RECORD_ROOM);
  });
});

describe('a formula that points into one of its sheets', () => {
  useFreshWorkbook();

  /** The address and the value of every `step`th figure on a sheet. */
  const figuresOn = (name, step) =>
    user
      .values(name)
      .flatMap((cells, row) => cells.map((value, column) => [`${columnLetters(column)}${row + 1}`, value]))
      .filter(([, value]) => typeof value === 'number')
      .filter((_, i) => i % step === 0);

  test('shows the same figure after an update, whatever the new layouts', async () => {
    await open(BOOK);
    const studies = BOOK.sheets.slice(2).map(({ name }) => name);
    const read = studies.flatMap((name) =>
      figuresOn(name, 7).map(([cell, value]) => [`='${name}'!${cell}`, value]),
    );
    user.addSheet('Mine');
    user.type(
      'Mine',
      'A1',
      read.map(([formula]) => [formula]),
    );
    const { title, lines } = await update();
    expect(title).toBe(`Updated ${studies.length} sheets.`);
    expect(lines).toContainEqual(expect.stringMatching(/^Left .* as it was, as Mine!A\d+ reads a figure/));
    expect(await cellsShown('Mine')).toEqual(read.map(([, value]) => expect.closeTo(value as number, 3)));
    expect(await update()).toEqual({ intent: 'success', title, lines: [] });
  });
});

describe('with Summary alone', () => {
  useFreshWorkbook();
  beforeEach(() => open(withOnly('Summary')));

  test('its own formula finds the end of an export of 700 cells', async () => {
    const longer = [
      ...EXPORT,
      ...Array.from({ length: 94 }, (_, i) => [`A-${400 + i}`, 'Line 1', 500, 60, 5, 9, 100]),
    ];
    user.type('Export', 'A1', longer);
    expect(await cellsShown('Summary')).toContainEqual(costOf(longer, 'Line 1'));
  });

  test('a change of format is still told', async () => {
    user.format('Summary', 'B7', { numberFormat: '0.000' });
    expect(await update()).toMatchObject({ title: 'No sheet was updated.', offersUpdateAnyway: true });
  });

  test('a deleted mapping, of which there is no copy, is matched again and reconnects the sheet', async () => {
    user.deleteSheet('Mapping');
    const { range, notice } = await restoreMapping(workbook);
    expect(notice).toMatchObject({
      intent: 'warning',
      lines: [expect.stringContaining('Match your columns')],
    });
    await saveMapping(workbook, range, readCsv('examples/plant-map.csv').slice(1), 'Line 2');
    expect(await cellsShown('Summary')).toContainEqual(costOf(EXPORT, 'Line 2'));
  });
});
