// Finds the header: under any titles, and along a row or down a column.
import { REQUIRED, USUAL } from '../../products/catalogue';
import { LIMITS } from '../../products/limits';
import { largestBy } from '../../products/lists';
import { grouped } from '../../products/messages/wording';
import { ERROR_TEXT, isBlank, isErrorCell, isNumberLike, textOf, valueOf, type Cells } from '../cell';
import type { Field } from '../headers/fields';
import { nameRank, plannedInput, readOwnHeader } from '../headers/headers';
import { Log } from '../log';
import { labelledNumbersIn } from '../mapping/labelled-numbers';
import { headerKey } from '../mapping/mapping';
import { holdsDates } from '../values/dates';
import { asItStands, isBlankRow, sideBySide, turned, type Layout } from './grid';

/** A header lies within so many cells of text from the start, or the range holds no table. */
const MOST_TEXTS_SEARCHED = 40_000;
const MOST_TEXTS_IN_A_ROW = 1000;

export const MOST_ROWS_SEARCHED = 200;
const MOST_CELLS_SEARCHED = 300;
/** A row that names so many inputs is a header, and no line of a table that runs across. */
const SURE_COUNT = 3;

export function inputIn(cell: unknown): Field | undefined {
  const value = valueOf(cell);
  return typeof value === 'string' ? plannedInput(value) : undefined;
}

/** An input, or a header that the mapping names. */
type Name = Field | string;

interface Line {
  readonly index: number;
  readonly inputs: Set<Name>;
  /** Single letters alone are more likely codes, such as H for hours, than the paper's symbols. */
  hasWords: boolean;
}

const isWord = (cell: unknown): boolean => !/^[a-z]$/i.test(textOf(cell));

const startsAsFigure = (cell: unknown): boolean =>
  typeof cell === 'string' ? cell.charCodeAt(0) >= 48 && cell.charCodeAt(0) <= 57 : Boolean(cell);

/** The rows that name any input, and where, up to the first that names all the usual ones. */
function rowsOfHeaders(cells: Cells, mapped: ReadonlySet<string>): (Line & { found: [number, Name][] })[] {
  const rows = [];
  let [searched, figureColumn] = [0, -1];
  for (let index = 0; index < cells.length && searched < MOST_TEXTS_SEARCHED; index++) {
    const row = cells[index];
    // Under a header, the products' names need not be read as headers: that would take longer than all the rest.
    if (figureColumn >= 0 && startsAsFigure(row[figureColumn])) continue;
    const found: [number, Name][] = [];
    const limit = searched + MOST_TEXTS_IN_A_ROW;
    for (let column = 0; column < row.length && searched < limit; column++) {
      if (!row[column] || typeof row[column] === 'number') continue;
      searched++;
      const key = mapped.size ? headerKey(textOf(row[column])) : '';
      const name = mapped.has(key) ? key : inputIn(row[column]);
      if (name) found.push([column, name]);
    }
    if (!found.length) continue;
    const hasWords = found.some(([column]) => isWord(row[column]));
    const line = { index, inputs: new Set(found.map(([, name]) => name)), hasWords, found };
    if (USUAL.every((input) => line.inputs.has(input))) return [line];
    if (line.inputs.size >= SURE_COUNT) figureColumn = found[1][0];
    rows.push(line);
  }
  return rows;
}

function linesOfHeaders(cells: Cells, mapped: ReadonlySet<string>): { rows: Line[]; columns: Line[] } {
  const named = rowsOfHeaders(cells, mapped);
  const isLabelled = ({ index, found }: (typeof named)[number]): boolean =>
    labelledNumbersIn(cells[index]).length >= found.length;
  // Labelled numbers over a header are neither a header nor a table that runs across.
  const header = named.findIndex((line) => line.inputs.size > 1 && !isLabelled(line));
  const rows = named.filter((line, i) => i >= header || !isLabelled(line));
  const columns = new Map<number, Line>();
  for (const { index, found } of rows) {
    for (const [column, name] of found) {
      const line = columns.get(column) ?? { index: column, inputs: new Set(), hasWords: false };
      line.inputs.add(name);
      line.hasWords ||= isWord(cells[index][column]);
      columns.set(column, line);
    }
  }
  return { rows, columns: [...columns.values()] };
}

/** Where no header is known: the row with most texts over a row of figures, or else one of dates. */
function likelyHeaderRow(cells: Cells): number | undefined {
  const rows = cells.slice(0, MOST_ROWS_SEARCHED).map((row) => row.slice(0, MOST_TEXTS_IN_A_ROW));
  const counts = rows.map((row, index) => {
    const below = rows.slice(index + 1, index + 4).find((next) => next.filter(isNumberLike).length > 1);
    return row.filter(
      (cell, column) => /\p{L}/u.test(textOf(cell)) && !isNumberLike(cell) && isNumberLike(below?.[column]),
    ).length;
  });
  const most = Math.max(...counts);
  if (most > 1) return counts.indexOf(most);
  const dated = rows.findIndex(
    (row) => row.some((cell) => /\p{L}/u.test(textOf(cell))) && row.length > 3 && holdsDates(row.slice(-3)),
  );
  return dated < 0 ? undefined : dated;
}

function fullest(lines: readonly Line[]): Line | undefined {
  const headers = lines.filter(({ hasWords, inputs }) => hasWords && inputs.size > 1);
  return headers.length ? largestBy(headers, ({ inputs }) => inputs.size) : undefined;
}

/** A table printed in two blocks, as the paper's is: other columns for the same products, lower down. */
function joinBlocks(cells: Cells, lines: readonly Line[]): Layout | undefined {
  const [upper, lower, third] = lines.filter(({ inputs }) => inputs.size > 1);
  if (!lower || third || [...lower.inputs].some((input) => upper.inputs.has(input))) return undefined;
  let height = lower.index - upper.index;
  while (isBlankRow(cells[upper.index + height - 1])) height--;
  if (height < 2 || height * cells[upper.index].length > 20 * LIMITS.products) return undefined;
  const labels = cells[upper.index].findIndex((cell) => textOf(cell) !== '');
  for (let i = 0; i < height; i++) {
    const label = textOf(cells[upper.index + i][labels]);
    if (!label || label !== textOf(cells[lower.index + i]?.[labels])) return undefined;
  }
  return { grid: sideBySide(cells, upper.index, lower.index, height), headerRow: upper.index };
}

function describeNoHeader(cells: Cells): string {
  const first = cells[0]?.[0];
  if (isErrorCell(first) || ERROR_TEXT.test(textOf(first)))
    return `The table is the error ${textOf(first)}. To see why, give MMR.CHECK the export and its mapping, or read the first lines of the Findings sheet.`;
  const problem = cells.every(isBlankRow)
    ? 'The table is empty. It needs a header row'
    : 'No header row was found. Include one';
  return `${problem} with ${REQUIRED.map(({ header }) => header).join(', ')}, and then a row for each product.`;
}

/** `mapped` holds the headers that a mapping names. */
export function findLayout(cells: Cells, mapped: ReadonlySet<string>, log: Log): Layout | undefined {
  const { rows, columns } = linesOfHeaders(cells, mapped);
  const [row, column] = [rows, columns].map(fullest);
  if (column && column.inputs.size > (row?.inputs.size ?? 0)) {
    const grid = turned(cells);
    const advice = `Keep only the table, of at most ${grouped(LIMITS.products)} products.`;
    if (grid) log.note('The products run across the columns, and the headers down the side.');
    else log.error(`The range is too large. ${advice}`);
    return grid && { grid, headerRow: column.index };
  }
  if (row) {
    const joined = joinBlocks(cells, rows);
    if (joined) log.note('The table is in two blocks with the same products. They were read as one.');
    return joined ?? { grid: asItStands(cells), headerRow: row.index };
  }
  const headerRow = likelyHeaderRow(cells);
  if (headerRow !== undefined) return { grid: asItStands(cells), headerRow };
  log.error(describeNoHeader(cells), { cell: { row: 0, column: 0 } });
  return undefined;
}

/** A joined table may have no more than its key and one other column, so any known or mapped name marks its header. */
export function findJoinedLayout(cells: Cells, mapped: ReadonlySet<string>): Layout | undefined {
  const isName = (text: string): unknown =>
    text.length > 1 && (mapped.has(headerKey(text)) || nameRank(text) !== undefined || readOwnHeader(text));
  const isText = (cell: unknown): boolean => typeof cell === 'string' && !isNumberLike(cell);
  const top = cells.slice(0, MOST_ROWS_SEARCHED).map((row) => row.slice(0, MOST_CELLS_SEARCHED));
  const counts = top.map((row) => new Set(row.filter(isText).map(textOf).filter(isName)).size);
  const most = Math.max(...counts);
  if (most > 1) return { grid: asItStands(cells), headerRow: counts.indexOf(most) };
  const found = findLayout(cells, mapped, new Log());
  if (found?.grid.isTurned) return found;
  const filled = [...top.keys()].filter((row) => top[row].filter((cell) => !isBlank(cell)).length > 1);
  const headerRow = filled.find((row) => counts[row]) ?? found?.headerRow ?? filled.at(0);
  return headerRow === undefined ? undefined : { grid: asItStands(cells), headerRow };
}
