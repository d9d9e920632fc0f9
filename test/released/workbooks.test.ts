// Workbooks as the pane of version 1.0.0 (commit 888c112) wrote them. They are a record: never edit or regenerate them.
import { parseCellRef, parseRange } from 'hucre';
import { INPUTS } from '../../src/products/catalogue';
import { address } from '../../src/sheets/address';
import { area } from '../../src/sheets/layout/areas';
import { useFreshWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { stored, typeConstants, typeFormulas } from './stored';

useFreshWorkbook();

/** Returns the setting. The stand-in numbers its own tables, so a table's id is the one thing that is replaced. */
function restoreSource({ names, settings, sheets: [first] }) {
  const [[name, reference]] = Object.entries<string>(names);
  const cells = reference.split('!')[1];
  const setting = settings['MMR.source'];
  return Excel.run(async (context) => {
    if (JSON.parse(setting).kind === 'block') {
      const { startRow, startCol, endRow, endCol } = parseRange(cells);
      const sheet = context.workbook.worksheets.getItem(first.name);
      const block = sheet.getRangeByIndexes(startRow, startCol, endRow - startRow + 1, endCol - startCol + 1);
      context.workbook.names.add(name, block, 'A product table that MMR formulas read.');
      return setting;
    }
    user.addTable(first.name, cells, name);
    const table = context.workbook.tables.getItem(name).load('id');
    await context.sync();
    return setting.replace(JSON.parse(setting).id, table.id);
  });
}

async function open(book) {
  typeConstants(book);
  const setting = await restoreSource(book);
  user.setSetting('MMR.source', setting);
  await typeFormulas(book);
  return setting;
}

const SUBJECTS = [...INPUTS.map(({ header }) => header.toLowerCase()), 'item 5', '007'];
const subjectsOf = (sentence) => SUBJECTS.filter((subject) => sentence.toLowerCase().includes(subject));
const figuresIn = (sentence) => sentence.match(/\d+[,.][\d,.]*\d/g) ?? [];
/** What the two lines of a headline on these sheets can show. */
const LONGEST_FINDING = 300;

/** A finding may be reworded. It must fit its cell, and quote a figure that it did or speak of all the same things. */
function isSameFinding(was, now) {
  if (typeof now !== 'string' || now.startsWith('No plan') || now.length > LONGEST_FINDING) return false;
  const subjects = subjectsOf(was);
  return (
    figuresIn(was).some((figure) => figuresIn(now).includes(figure)) ||
    (subjects.length > 0 && subjects.every((subject) => subjectsOf(now).includes(subject)))
  );
}

function agrees(formula, was, now) {
  if (typeof was === 'number')
    return typeof now === 'number' && Math.abs(now - was) <= 1e-9 * Math.abs(was) + 1e-12;
  return now === was || (formula.startsWith('=MMR.EXPLAIN') && isSameFinding(was, now));
}

/** A holding cost that is a percentage now follows Unit cost, and is listed by its rate. test/analysis/links.test.ts has the right figures. A column of codes now gets a warning. */
const isCorrected = ({ name, cell, was, now }) =>
  (name === 'Tornado' && (/^[A-Z]38$/.test(cell) || (was === 'Holding cost' && now === 'Carrying rate'))) ||
  (was === 'No warnings.' && /^1 warning: "Planner" is not read/.test(now));

/** Each formula's cells that have changed. */
function changes({ name, formulas }, sheetCells) {
  return Object.entries<any>(formulas).flatMap(([cell, [formula, rows]]) => {
    const { row, col } = parseCellRef(cell);
    return rows.flatMap((line, i) =>
      line.flatMap((was, j) => {
        const now = sheetCells[row + i]?.[col + j] ?? '';
        return agrees(formula, was, now)
          ? []
          : [{ name, cell: address(area(row + i, col + j)), formula, was, now }];
      }),
    );
  });
}

const filled = (cells) => cells.flat(Infinity).filter((cell) => cell !== '').length;

test.each([
  ['table.jsonl', 'Products[#All]'],
  ['block.jsonl', 'MMR_Products'],
])('%s opens on its table, and every cell has the value it had', async (file, reference) => {
  const book = stored(file);
  const setting = await open(book);

  const [[, cells]] = Object.values<string>(book.names).map((name) => name.split('!'));
  expect(await workbook.loadSource()).toMatchObject({
    reference,
    cells: user.values(book.sheets[0].name, cells),
  });
  expect([user.names(), user.settings()]).toEqual([book.names, { 'MMR.source': setting }]);

  const changed = book.sheets.flatMap((sheet) => changes(sheet, user.values(sheet.name)));
  expect(changed.filter((change) => file !== 'block.jsonl' || !isCorrected(change))).toEqual([]);
  // No result spills further than it did, where it could meet a user's cells.
  for (const { name, typed, formulas } of book.sheets) {
    const results = Object.values<any>(formulas).map(([, rows]) => rows);
    expect([name, filled(user.values(name))]).toEqual([name, filled([Object.values(typed), results])]);
  }
});
