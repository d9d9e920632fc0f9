// The list of orders. What a planner may type is plain values, and the other columns follow them.
import type { Cell } from '../../results/columns';
import { CLOSED } from '../../results/orders/checks';
import { cellsOf, COLUMNS, DETAILS, type OrderColumn, type OrderRow } from '../../results/orders/columns';
import { descriptionRows, detailRows, type Review } from '../../results/orders/views';
import { address } from '../address';
import type { Area } from '../description';
import { area, cellOf, columnOf } from '../layout/areas';
import { call, partOf, type Expression } from '../layout/formula';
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

const WIDTHS = { moment: 17, day: 12, text: 10, units: 10 };
/** A remark runs on over the empty columns to its right. */
const CHECK_COLUMNS = 3;
const DAY_BAND = '#EAF0F7';
const BOLD: readonly OrderColumn[] = ['product', 'made', 'bought'];

/** Each area starts with the header row. */
export interface ListLayout {
  /** From the left. `typed` has Description too, and `rest` stands past the page. */
  readonly columns: Record<'typed' | 'details' | 'rest', readonly OrderColumn[]>;
  /** Up to the last that is typed, up to Run starts, and all that prints. */
  readonly typed: Area;
  readonly timed: Area;
  readonly whole: Area;
}

export function listLayout(
  { machines, lines }: Review,
  row: number,
  hasChanges: boolean,
  isLive: boolean,
): ListLayout {
  const tables = machines.map(({ table }) => table);
  const needs: Partial<Record<OrderColumn, boolean>> = {
    machine: tables.length > 1,
    description: tables.some(({ descriptions }) => descriptions),
    bought: tables.some(({ columns }) => columns.outsourcedShare?.some((share) => share > 0)),
    change: hasChanges,
    family: tables.some(({ families }) => families),
    multiples: tables.some(({ columns }) => columns.lotMultiple?.some((multiple) => multiple > 0)),
    status: isLive || hasChanges,
    done: isLive,
    notes: isLive,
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
    'change',
  );
  const details = shown('family', 'multiples', 'runStarts', 'end', 'runsOut', 'check');
  const upTo = (count: number): Area => area(row, 0, lines.length + 1, typed.length + count);
  return {
    columns: { typed, details, rest: shown('done', 'notes') },
    typed: upTo(0),
    timed: upTo(details.indexOf('runStarts') + 1),
    whole: upTo(details.length - 1 + CHECK_COLUMNS),
  };
}

/** Every other day's orders are shaded, to lead the eye across a printed page. */
function bandDays({ sheet }: Page, rows: readonly Partial<OrderRow>[], { row, columns }: Area): void {
  const days = rows.flatMap(({ setupStarts, machine }) =>
    setupStarts ? `${Math.floor(setupStarts)} ${machine}` : [],
  );
  const firsts = [...days.keys()].filter((i) => days[i] !== days[i - 1]);
  firsts.forEach((first, day) => {
    if (day % 2 === 1)
      sheet.format(area(row + 1 + first, 0, (firsts[day + 1] ?? days.length) - first, columns), {
        fill: DAY_BAND,
      });
  });
}

/** Some columns side by side, with their header row. Returns their body. */
export function drawColumns(
  { sheet }: Page,
  { row, column }: Pick<Area, 'row' | 'column'>,
  keys: readonly OrderColumn[],
  cells: Cell[][],
  formula?: Expression,
): Area {
  const body = putHeaded(sheet, row, column, cells, formula);
  keys.forEach((key, i) => {
    const { kind } = COLUMNS[key];
    const own = cells.slice(1).map((line) => line[i]);
    // A code that is typed in keeps its leading zeros.
    const formats = {
      moment: MOMENT_FORMAT,
      day: DAY_FORMAT,
      units: quantityFormat(own),
      text: formula ? 'General' : '@',
    };
    const align = kind === 'units' ? 'right' : kind === 'text' || key === 'setupStarts' ? 'left' : 'center';
    styleColumn(sheet, body, i, { numberFormat: formats[kind], align, bold: BOLD.includes(key) });
  });
  return body;
}

export function drawList(
  page: Page,
  { columns, typed, whole }: ListLayout,
  rows: readonly Partial<OrderRow>[],
): void {
  const { sheet, review, view } = page;
  const { row } = whole;
  const draw = (
    column: number,
    keys: readonly OrderColumn[],
    cells = cellsOf(rows, keys),
    formula?: Expression,
  ): Area => {
    keys.forEach((key, i) => {
      const { kind, header } = COLUMNS[key];
      sheet.setWidth(column + i, key === 'notes' ? 3 * WIDTHS.text : WIDTHS[kind]);
      if (kind === 'text' && key !== 'check')
        sheet.fitText(
          column + i,
          cells.map((line) => line[i]),
        );
      sheet.fitRow(row, column + i, header);
    });
    return drawColumns(page, { row, column }, keys, cells, formula);
  };
  bandDays(page, rows, whole);
  columns.typed.forEach((key, column) => {
    if (key !== 'description') return draw(column, [key]);
    const tables = review.machines.map(({ table }) => table);
    const names = columnOf(typed, columns.typed.indexOf('product'));
    // Excel 2021 calls no function on a range that holds an error, and the finding's range holds these.
    const formula = call('IFERROR', sheet.mmr('VIEW', 'Descriptions', names), COLUMNS.description.header);
    return draw(
      column,
      [key],
      descriptionRows(
        tables,
        rows.map(({ product = '' }) => product),
      ),
      formula,
    );
  });

  const places = columns.details.map((key) => (DETAILS as readonly OrderColumn[]).indexOf(key));
  const details = detailRows(review).map((line) => places.map((i) => line[i]));
  const body = draw(
    typed.columns,
    columns.details,
    details,
    partOf(view('Order details'), { columns: places }),
  );
  const check = cellOf(body, 0, body.columns - 1);
  sheet.format(area(row, check.column, 1, CHECK_COLUMNS), { ...STYLES.header, align: 'left' });
  sheet.rules.push({
    kind: 'highlight',
    area: { ...body, column: 0, columns: whole.columns },
    formula: `=AND(LEN($${address(check)})>0,LEFT($${address(check)},${CLOSED.length})<>"${CLOSED}")`,
    fill: LOW_FILL,
  });
  if (columns.rest.length > 0) draw(whole.columns, columns.rest);
}
