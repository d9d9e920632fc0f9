import { statedColumns, type ProductTable } from '../../products/product-table';
import { decimalsFor } from '../../products/messages/wording';
import { tableCells } from '../../reader/write';
import type { Area, Cell } from '../description';
import { isPercentage } from '../units';
import { area } from './areas';
import { decimalPlaces, decimalsToShow, largestSize } from './number-formats';
import type { SheetField, SheetBuilder } from './sheet-builder';

/** Writes a product table so that it reads back as itself, with `blankRows` below. Returns its area, header included. */
export function productCells(sheet: SheetBuilder, table: ProductTable, row: number, blankRows = 0): Area {
  const [headers, ...products] = tableCells(table);
  const rows = [...products, ...Array.from({ length: blankRows }, () => headers.map((): Cell => ''))];
  const body = sheet.put(row + 1, 0, rows);
  sheet.fitText(0, table.names);
  sheet.format({ ...body, columns: 1 }, { numberFormat: '@' });

  const stated = statedColumns(table);
  stated.forEach(({ input, values }, i) => {
    const inPercent = isPercentage(input.measure);
    const shown = Array.from(values, (value) => (inPercent ? value * 100 : value));
    const needed = decimalsToShow(shown, Math.max(2, decimalsFor(largestSize(shown))));
    const decimals =
      shown.length > 0 ? needed : ({ time: 4, share: 1, rate: 0 }[input.measure as string] ?? 2);
    const fraction = decimalPlaces(decimals);
    const place = area(body.row, i + 1, body.rows);
    sheet.formatNumbers(place, input.measure, shown);
    sheet.format(place, { numberFormat: inPercent ? `0${fraction}%` : `#,##0${fraction}` });
  });
  // After the inputs come the machine and the calendar.
  for (let i = stated.length + 1; i < headers.length; i++) {
    sheet.format(area(body.row, i, body.rows), { align: 'right' });
    sheet.fitText(
      i,
      products.slice(0, 1).map((cells) => cells[i]),
    );
  }
  sheet.header(
    row,
    0,
    headers.map((header, i): SheetField => ({ header: String(header), quantity: i ? 'units' : undefined })),
    true,
  );
  return { ...body, row, rows: body.rows + 1 };
}
