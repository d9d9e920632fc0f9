import { statedColumns, type ProductTable } from '../../products/product-table';
import { decimalsFor } from '../../products/messages/wording';
import { tableCells } from '../../reader/write';
import { largestSize, numbersIn, type Cell, type Field } from '../../results/columns';
import { isPercentage, type Quantity } from '../../results/units';
import type { Area } from '../description';
import { area } from './areas';
import { decimalPlaces, decimalsToShow } from './number-formats';
import type { SheetBuilder } from './sheet-builder';

/** A linked column's header is long, and its column is widened to hold it in about this many lines. */
const HEADER_LINES = 4;

/** With the decimals that the values need, up to about four digits of the largest. */
function formatFigures(sheet: SheetBuilder, place: Area, quantity: Quantity, values: number[]): void {
  const inPercent = isPercentage(quantity);
  const shown = values.map((value) => (inPercent ? value * 100 : value));
  const needed = decimalsToShow(shown, Math.max(2, decimalsFor(largestSize(shown))));
  const decimals = shown.length > 0 ? needed : ({ time: 4, share: 1, rate: 0 }[quantity as string] ?? 2);
  const fraction = decimalPlaces(decimals);
  sheet.formatNumbers(place, quantity, shown);
  sheet.fitText(place.column, [largestSize(shown).toFixed(decimals)]);
  sheet.format(place, { numberFormat: inPercent ? `0${fraction}%` : `#,##0${fraction}` });
}

/** Writes a product table so that it reads back as itself, with `blankRows` below. Returns its area, header included. */
export function productCells(sheet: SheetBuilder, table: ProductTable, row: number, blankRows = 0): Area {
  const [headers, ...products] = tableCells(table);
  const rows = [...products, ...Array.from({ length: blankRows }, () => headers.map((): Cell => ''))];
  const body = sheet.put(row + 1, 0, rows);
  sheet.format({ ...body, columns: 1 }, { numberFormat: '@' });

  // The inputs come first. The machine, the calendar and any further columns follow them.
  const stated = statedColumns(table);
  const fields = headers.map(String).map((header, i): Field => {
    const [cells, place] = [products.map((product) => product[i]), area(body.row, i, body.rows)];
    const quantity = i === 0 ? undefined : (stated[i - 1]?.input.measure ?? 'units');
    const texts = cells.filter((cell) => typeof cell === 'string');
    if (quantity && texts.length > 0) sheet.format(place, { align: 'right' });
    else if (quantity) formatFigures(sheet, place, quantity, numbersIn(cells));
    sheet.fitText(i, [...texts, header.slice(0, header.length / HEADER_LINES)]);
    return { header, quantity };
  });
  sheet.header(row, 0, fields, true);
  return { ...body, row, rows: body.rows + 1 };
}
