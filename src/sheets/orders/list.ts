// The list of orders. What a planner may type is plain values, and the other columns follow them.
import { largestBy, widthOf } from '../../products/lists';
import type { ProductTable } from '../../products/product-table';
import { CLOSED } from '../../results/orders/checks';
import { cellsOf, COLUMNS, DETAILS, type OrderColumn, type OrderRow } from '../../results/orders/columns';
import { descriptionRows, detailRows } from '../../results/orders/views';
import { address } from '../address';
import type { Cell } from '../../results/columns';
import type { Area } from '../description';
import { area, columnOf } from '../layout/areas';
import { call, partOf, type Expression } from '../layout/formula';
import { pixelsAcross } from '../layout/page';
import { STYLES } from '../layout/theme';
import {
  DAY_FORMAT,
  LOW_FILL,
  MOMENT_FORMAT,
  putHeaded,
  quantityFormat,
  styleColumn,
  type Page,
} from './page';

export const DROPPED = { status: 'Dropped', change: 'Do not run' };

/** In one of the planner's own columns. Its formula names a cell of the same row by its header, as in =[@Made]/48. */
export interface OwnCell {
  readonly value: Cell;
  readonly formula?: string;
}

export type SheetRow = Partial<OrderRow> & { readonly own?: Readonly<Record<string, OwnCell>> };

/** In pixels. A wider list would print at under 8 points. */
const WIDEST = 1350;
const WIDTHS: Partial<Record<OrderColumn, number>> = {
  setupStarts: 18,
  runStarts: 12,
  end: 18,
  runsOut: 13,
  multiples: 11,
};
/** The room that a live list leaves for what is not yet there. */
const ROOM: Partial<Record<OrderColumn, number>> = { order: 8, status: 7, done: 6, check: 36, notes: 16 };
const [DAY_BAND, DROPPED_FILL] = ['#EAF0F7', '#BFBFBF'];
const BOLD: readonly OrderColumn[] = ['product', 'made', 'bought'];

/** Each area starts with the header row. */
export interface ListLayout {
  /** From the left. */
  readonly columns: readonly OrderColumn[];
  /** Those that the formulas read, those up to Run starts, and all that print. */
  readonly typed: Area;
  readonly timed: Area;
  readonly printed: Area;
}

/** `isPlanners` where it is next week's open list, and so has columns for the planner to fill in. */
export function listLayout(
  tables: readonly ProductTable[],
  rows: readonly SheetRow[],
  top: number,
  isPlanners: boolean,
): ListLayout {
  const hasChanges = rows.some(({ change }) => change);
  const needs: Partial<Record<OrderColumn, boolean>> = {
    machine: tables.length > 1,
    description: tables.some(({ descriptions }) => descriptions),
    bought: tables.some(({ columns }) => columns.outsourcedShare?.some((share) => share > 0)),
    status: isPlanners || hasChanges,
    done: isPlanners,
    change: hasChanges,
    family: tables.some(({ families }) => families),
    multiples: tables.some(({ columns }) => columns.lotMultiple?.some((multiple) => multiple > 0)),
    notes: isPlanners,
  };
  const shown = (...keys: OrderColumn[]): OrderColumn[] => keys.filter((key) => needs[key] ?? true);
  const typed = shown(
    'setupStarts',
    'machine',
    'order',
    'product',
    'description',
    'made',
    'bought',
    'status',
  );
  const last = isPlanners ? shown('check', 'notes', 'runsOut') : shown('runsOut', 'check');
  const columns = [...typed, ...shown('done', 'change', 'family', 'multiples', 'runStarts', 'end'), ...last];
  const first = (count: number): Area => area(top, 0, rows.length + 1, count);
  return {
    columns,
    typed: first(typed.length),
    timed: first(columns.indexOf('runStarts') + 1),
    // The planner's notes take the place of Runs out on the page.
    printed: first(columns.length - Number(isPlanners)),
  };
}

/** Every other day's orders are shaded, to lead the eye across a printed page. */
function bandDays({ sheet }: Page, rows: readonly SheetRow[], { row, columns }: Area): void {
  const days = rows.flatMap(({ setupStarts, machine }) =>
    setupStarts ? `${Math.floor(setupStarts)} ${machine}` : [],
  );
  const firsts = [...days.keys()].filter((i) => days[i] !== days[i - 1]);
  firsts.forEach((first, day) => {
    const band = area(row + 1 + first, 0, (firsts[day + 1] ?? days.length) - first, columns);
    if (day % 2 === 1) sheet.format(band, { fill: DAY_BAND });
  });
}

/** The widest texts wrap, until the list fits the page. `cells` has each column's, from its header down. */
function fitColumns({ sheet }: Page, { columns, printed }: ListLayout, cells: readonly Cell[][]): void {
  const texts = [...columns.keys()].filter((i) => COLUMNS[columns[i]].kind === 'text');
  const widths = columns.map((key, i) => {
    const longest = widthOf(cells[i].map((cell) => (typeof cell === 'number' ? cell.toFixed() : `${cell}`)));
    return (
      WIDTHS[key] ??
      Math.ceil((texts.includes(i) ? 2 : 4) + 1.05 * Math.max(longest, (sheet.isLive && ROOM[key]) || 0))
    );
  });
  while (pixelsAcross(widths.slice(0, printed.columns)) > WIDEST)
    widths[largestBy(texts, (i) => widths[i])]--;
  widths.forEach((width, i) => sheet.setWidth(i, width));
  // Excel does not make a row taller for a remark that an edit brings.
  for (const i of texts)
    cells[i].forEach((text, row) => sheet.fitRow(printed.row + row, i, `${text}`, sheet.isLive ? 2 : 1));
  sheet.fitRow(printed.row, 0, '', 2);
}

function styleAs({ sheet }: Page, body: Area, key: OrderColumn, cells: readonly Cell[]): void {
  const { kind } = COLUMNS[key];
  const moment = key === 'runStarts' ? 'ddd hh:mm' : MOMENT_FORMAT;
  const formats = { moment, day: DAY_FORMAT, units: quantityFormat(cells) };
  // A code that is typed in keeps its leading zeros.
  const isTyped = key !== 'description' && !isDetail(key);
  styleColumn(sheet, body, 0, {
    ...(kind === 'text'
      ? { numberFormat: isTyped ? '@' : 'General', align: 'left', wrap: true }
      : { numberFormat: key === 'done' ? 'General' : formats[kind], align: 'right' }),
    verticalAlign: 'center',
    bold: BOLD.includes(key),
  });
}

const isDetail = (key: OrderColumn): boolean => detailPlace(key) >= 0;
const detailPlace = (key: OrderColumn): number => (DETAILS as readonly OrderColumn[]).indexOf(key);

/** `formats` has the number format of each, by its header. */
function drawOwnColumns(
  { sheet }: Page,
  { columns, printed: { row } }: ListLayout,
  rows: readonly SheetRow[],
  formats: ReadonlyMap<string, string>,
): void {
  const headers = [...columns.map((key) => COLUMNS[key].header), ...formats.keys()];
  const placed = ({ value, formula }: OwnCell, at: number): { value: Cell; formula?: Expression } => {
    const code = headers.reduce(
      (text, header, column) => text?.replaceAll(`[@${header}]`, address(area(at, column))),
      formula?.slice(1),
    );
    return code && !code.includes('[@') ? { value: '', formula: { code } } : { value };
  };
  [...formats].forEach(([header, numberFormat], i) => {
    const column = columns.length + i;
    const cells = rows.map(({ own }, n) => [placed(own?.[header] ?? { value: '' }, row + 1 + n)]);
    sheet.cell(row, column, header, { ...STYLES.header, align: 'left' });
    sheet.format(sheet.putFormulas(row + 1, column, cells), { numberFormat, verticalAlign: 'center' });
    sheet.fitText(column, [header, ...cells.map(([{ value }]) => value)]);
  });
}

export function drawList(
  page: Page,
  layout: ListLayout,
  rows: readonly SheetRow[],
  ownColumns: ReadonlyMap<string, string> = new Map(),
): void {
  const { sheet, review, view } = page;
  const { columns, typed, printed } = layout;
  const tables = review.machines.map(({ table }) => table);
  const [details, products] = [detailRows(review), rows.map(({ product = '' }) => product)];
  const cells = columns.map((key) => {
    if (isDetail(key)) return details.map((line) => line[detailPlace(key)]);
    return (key === 'description' ? descriptionRows(tables, products) : cellsOf(rows, [key])).flat();
  });
  // Excel 2021 calls no function on a range that holds an error, and the finding's range holds these.
  const names = columnOf(typed, columns.indexOf('product'));
  const descriptions = call('IFERROR', sheet.mmr('VIEW', 'Descriptions', names), COLUMNS.description.header);

  bandDays(page, rows, printed);
  for (let first = 0, next = 1; first < columns.length; first = next++) {
    // Details that stand side by side are one formula.
    while (isDetail(columns[first]) && isDetail(columns[next])) next++;
    const [keys, own] = [columns.slice(first, next), cells.slice(first, next)];
    const formula = isDetail(keys[0])
      ? partOf(view('Order details'), { columns: keys.map(detailPlace) })
      : keys[0] === 'description'
        ? descriptions
        : undefined;
    const lines = details.map((_, line) => own.map((column) => column[line]));
    const body = putHeaded(sheet, printed.row, first, lines, formula);
    keys.forEach((key, i) => styleAs(page, columnOf(body, i), key, own[i]));
  }
  fitColumns(page, layout, cells);
  drawOwnColumns(page, layout, rows, ownColumns);

  const body = { ...printed, row: printed.row + 1, rows: rows.length };
  const mark = (key: OrderColumn, fill: string, holds: (cell: string) => string): void => {
    if (!columns.includes(key)) return;
    const formula = `=${holds(`$${address(area(body.row, columns.indexOf(key)))}`)}`;
    sheet.rules.push({ kind: 'highlight', area: body, formula, fill });
  };
  const family = columns.indexOf('family');
  if (family >= 0) {
    const formula = `=ISNUMBER(FIND("→",${address(area(body.row, family))}))`;
    sheet.rules.push({ kind: 'highlight', area: columnOf(body, family), formula });
  }
  mark('check', LOW_FILL, (cell) => `AND(LEN(${cell})>0,LEFT(${cell},${CLOSED.length})<>"${CLOSED}")`);
  mark('status', DROPPED_FILL, (cell) => `OR(${cell}="${DROPPED.status}",${cell}="Cancelled")`);
}
