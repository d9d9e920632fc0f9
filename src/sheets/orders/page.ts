// What the parts of the Orders sheet share.
import { largestSize, numbersIn, type Cell } from '../../results/columns';
import type { Review } from '../../results/orders/views';
import type { Area, Style } from '../description';
import { area, columnOf, rowOf } from '../layout/areas';
import type { Argument, Expression } from '../layout/formula';
import { decimalPlaces, decimalsToShow, numberFormatFor } from '../layout/number-formats';
import type { SheetBuilder } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';

export const DAY_FORMAT = 'ddd d mmm';
export const MOMENT_FORMAT = `${DAY_FORMAT} hh:mm`;
export const [OUT_FILL, LOW_FILL] = ['#F4B6A6', '#FFE699'];
/** The figures behind the charts and the marks stand to the right of the longest plan's weeks. */
export const FIGURES_COLUMN = 60;

export interface Page {
  readonly sheet: SheetBuilder;
  readonly review: Review;
  /** A call of MMR.VIEW on the sheet's list. */
  view(name: string, detail?: Argument): Expression;
}

/** Rows that start with their header. A formula sits in that row, which no edit of the others removes. */
export function putHeaded(
  sheet: SheetBuilder,
  row: number,
  column: number,
  rows: Cell[][],
  formula?: Expression,
): Area {
  const place = sheet.put(row, column, rows, formula);
  sheet.format(rowOf(place, 0), STYLES.header);
  return area(row + 1, column, place.rows - 1, place.columns);
}

/** Styles one column of such rows. Its header is aligned with it, and figures keep clear of any text to their right. */
export function styleColumn(sheet: SheetBuilder, body: Area, column: number, style: Style): void {
  const padded = (numberFormat?: string): Style =>
    style.align === 'right' ? { numberFormat: `${numberFormat}_W` } : {};
  sheet.format(columnOf(body, column), { ...style, ...padded(style.numberFormat) });
  sheet.format(area(body.row - 1, body.column + column), { align: style.align, ...padded('0;0;0;@') });
}

/** Quantities to order show every decimal that they have, unless they are large enough not to matter. */
export function quantityFormat(cells: readonly Cell[]): string {
  const decimals = decimalsToShow(numbersIn(cells), 4);
  const places = decimals < 4 || largestSize(cells) < 1 ? decimalPlaces(decimals) : undefined;
  return places === undefined ? numberFormatFor('units', cells) : `#,##0${places}`;
}
