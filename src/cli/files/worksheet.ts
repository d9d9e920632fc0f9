// One sheet's cells, in the shapes that Excel gives them to a function.
import { formatOf, UNCALCULATED, type Cells } from '../../reader/cell';
import { columnIndex } from '../../sheets/address';
import type { Area } from '../../sheets/description';
import type { Attributes } from './archive';
import { MOST } from './file-reading';
import { finishedText, isTrue, withText, type SheetEntry, type WorkbookFile } from './workbook';

export interface Worksheet {
  readonly cells: Cells;
  readonly hiddenRows: ReadonlySet<number>;
  /** The first and the last of each run. */
  readonly hiddenColumns: readonly (readonly [number, number])[];
  readonly merges: Area[];
  /** Whether it was past the limits, so that only its start was read. */
  readonly isCut: boolean;
}

const [LAST_ROW, LAST_COLUMN] = [1_048_575, 16_383];
const BLANK_ROW: unknown[] = [];
const DAY_MS = 86_400_000;
/** A cell that is an object takes about this many times the memory of one that is not. */
const OBJECT_WEIGHT = 4;

/** A cell as Excel and most libraries write it. These patterns read it ten times faster than the XML parser. */
const PLAIN_CELL =
  /<c(?: r="([A-Z]{1,3})\d+")?(?: s="(\d+)")?(?: t="(\w+)")?(?: ?\/>|>(?:<v>([^<&\r]{0,999})<\/v>|<is><t>([^<&\r]{0,999})<\/t><\/is>)?<\/c>)/y;
const BARE_CELLS = /(?:<c\/>){2,4096}/y;

const isUnseen = ({ hidden, width }: Attributes): boolean => isTrue(hidden) || width === '0';

function areaOf(reference: string): Area {
  const [first, last = first] = reference
    .split(':')
    .map((corner) => [Number(corner.replace(/\D/g, '')) - 1, columnIndex(corner)]);
  return { row: first[0], column: first[1], rows: last[0] - first[0] + 1, columns: last[1] - first[1] + 1 };
}

function numberCell(value: number, numberFormat: string | undefined, countsFrom1904: boolean): unknown {
  if (!numberFormat) return value;
  // A code such as 007 is often a number that its format pads.
  if (/^0+$/.test(numberFormat) && Number.isSafeInteger(value) && value > 0)
    return String(value).padStart(numberFormat.length, '0');
  const cell = { type: 'FormattedNumber', basicValue: value, numberFormat };
  const { isDate, isDuration, isPercent, isLiteralPercent, isShortened, currency } = formatOf(cell)!;
  if (isDuration) return cell;
  if (!isDate) return isPercent || isLiteralPercent || isShortened || currency ? cell : value;
  const date = new Date((countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + value * DAY_MS);
  return { type: cell.type, basicValue: value, numberFormat, text: date.toJSON()?.slice(0, 10) };
}

interface RawCell {
  readonly attributes: Attributes;
  text: string;
  hasFormula: boolean;
}

function cellOf({ attributes, text, hasFormula }: RawCell, workbook: WorkbookFile): unknown {
  const { t: type = 'n', s: style = '0' } = attributes;
  const isUncalculated =
    text === '' ? type !== 'str' : text === '0' && type === 'n' && workbook.awaitsCalculation;
  if (hasFormula && isUncalculated) return UNCALCULATED;
  if (type === 'str' || type === 'inlineStr') return finishedText(text);
  if (text.trim() === '') return '';
  if (type === 'b') return isTrue(text);
  if (type === 'e') return { type: 'Error', basicValue: finishedText(text) };
  if (type === 'd') return finishedText(text.replace(/T00:00.*/, ''));
  const value = type === 's' ? workbook.texts[Number(text)] : Number(text);
  if (value === undefined) throw new Error('No such text');
  if (typeof value === 'string') return value;
  if (Number.isNaN(value)) return finishedText(text);
  return numberCell(value, workbook.formats[Number(style)], workbook.countsFrom1904);
}

/** The size that a sheet declares is ignored: only cells that hold something take memory. */
export async function readWorksheet(workbook: WorkbookFile, { path }: SheetEntry): Promise<Worksheet> {
  const cells: unknown[][] = [];
  const hiddenRows = new Set<number>();
  const hiddenColumns: [number, number][] = [];
  const merges: Area[] = [];
  const used = { rows: 0, cells: 0, characters: 0 };
  const isDone = (): boolean =>
    used.rows > MOST.rows || used.cells > MOST.cells || used.characters > MOST.characters;
  let [row, column, isHidden] = [-1, -1, false];
  let raw: RawCell | undefined;

  function keep(cell: unknown): void {
    if (!(row >= 0 && row <= LAST_ROW && column >= 0 && column <= LAST_COLUMN))
      throw new Error('No such cell');
    while (cells.length <= row) cells.push(BLANK_ROW);
    if (cells[row] === BLANK_ROW) [cells[row], used.rows] = [[], used.rows + 1];
    for (; cells[row].length <= column; used.cells++) cells[row].push(null);
    cells[row][column] = cell;
    if (typeof cell === 'object') used.cells += OBJECT_WEIGHT - 1;
    if (isHidden) hiddenRows.add(row);
  }

  function finish(raw: RawCell): void {
    const cell = cellOf(raw, workbook);
    if (cell !== '' && !isDone()) keep(cell);
    if (typeof cell !== 'number') used.characters += raw.text.length;
  }

  function readPlainCells(text: string, start: number): number {
    for (let at = start; ; at = PLAIN_CELL.lastIndex) {
      for (BARE_CELLS.lastIndex = at; BARE_CELLS.test(text); at = BARE_CELLS.lastIndex)
        column += (BARE_CELLS.lastIndex - at) / '<c/>'.length;
      PLAIN_CELL.lastIndex = at;
      const match = PLAIN_CELL.exec(text);
      if (!match) return at;
      column = match[1] ? columnIndex(match[1]) : column + 1;
      const content = match[3] === 'inlineStr' ? match[5] : match[4];
      if (content) finish({ attributes: { s: match[2], t: match[3] }, text: content, hasFormula: false });
    }
  }

  await workbook.archive.visit(path, {
    isDone,
    shortcut: {
      resumesAt: /<c[ />]/g,
      read: (text, start, parent) => (parent === 'row' ? readPlainCells(text, start) : start),
    },
    open(name, attributes, parent) {
      if (name === 'row' && parent === 'sheetData') {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
        isHidden = isTrue(attributes.hidden);
      } else if (name === 'c' && parent === 'row') {
        column = attributes.r ? columnIndex(attributes.r) : column + 1;
        raw = { attributes, text: '', hasFormula: false };
      } else if (name === 'f' && raw) raw.hasFormula = true;
      else if (name === 'mergeCell' && merges.length < MOST.rows) merges.push(areaOf(attributes.ref ?? ''));
      else if (name === 'col' && hiddenColumns.length <= LAST_COLUMN && isUnseen(attributes))
        hiddenColumns.push([Number(attributes.min) - 1, Number(attributes.max) - 1]);
    },
    text(piece, path) {
      if (raw && path.at(-1) === (raw.attributes.t === 'inlineStr' ? 't' : 'v'))
        raw.text = withText(raw.text, piece, path);
    },
    close(name) {
      if (name !== 'c' || !raw) return;
      finish(raw);
      raw = undefined;
    },
  });
  return { cells, hiddenRows, hiddenColumns, merges, isCut: isDone() };
}
