// A stock list with a row for each lot, bin or warehouse.
import { groupedBy, sumOf } from '../../products/lists';
import { counted } from '../../products/messages/wording';
import { isBlank, textOf } from '../cell';
import { indexesOf, type InputColumn } from '../columns/column';
import { FIELD, isFigure } from '../headers/fields';
import { readField } from '../headers/headers';
import { withCell } from '../layout/grid';
import { Log } from '../log';
import { headerKey, mappedNames } from '../mapping/mapping';
import { isAbout } from '../rows/sums';
import type { Keyed } from '../tables/keys';
import { isIgnored, keyReader, partSubject, placeIn } from '../tables/part';
import { collapsed, readLines, type Line } from './lines';

export const PLACE_HEADER = /\b(lot|batch|bin|warehouse|whse?|site|location|pallet|charge|lager\w*)\b/i;

/** A column by which a table says more of a product than its stock, and than the other tables do, or -1. */
export function otherFigure(part: Keyed, stock: InputColumn): number {
  const mapped = mappedNames(part.mapping.filter(({ header }) => header && isFigure(header.input)));
  return part.labels.findIndex((label, index) => {
    const input = readField(label)?.input;
    const isRead = mapped.has(headerKey(label)) || (input && isFigure(input) && input !== FIELD.stockOnHand);
    const isOwn = !indexesOf(stock).includes(index) && !part.shared?.has(headerKey(label));
    return index === part.machine || (isRead && isOwn && !isIgnored(part, index));
  });
}

/** A pivot table names each product only in its first row. */
function filledDown(part: Keyed): Keyed {
  const { grid, key } = part;
  const keys = part.rows.map(keyReader(part, key)).filter(Boolean);
  if (keys.length === part.rows.length || new Set(keys).size < keys.length) return part;
  const rows = [...grid.rows];
  for (const row of part.rows.filter((at) => at > part.rows[0] && isBlank(rows[at][key])))
    if (rows[row].some((cell) => /\p{L}|^0\d/u.test(textOf(cell))))
      rows[row] = withCell(rows[row], key, rows[row - 1][key]);
  return { ...part, grid: { ...grid, rows } };
}

/** The table with each product's stock in one row, under `label`. Undefined where it has that, or is no stock list. */
export function summedStock(given: Keyed, stock: InputColumn, label: string, log: Log): Keyed | undefined {
  const part = filledDown(given);
  const keyOf = keyReader(part, part.key);
  if (otherFigure(part, stock) >= 0 || new Set(part.rows.map(keyOf)).size === part.rows.length)
    return undefined;
  const all = readLines({ part, quantity: stock }, log)!;
  const products = [...groupedBy(all, ({ row }) => keyOf(row)).values()].filter(({ length }) => length > 1);
  const blanks = ({ row }: Line): number => part.grid.rows[row].filter(isBlank).length;
  // A subtotal may have the product's name and no other label.
  const subtotals = new Set(
    products.flatMap((own) => {
      const isSum = (line: Line): boolean =>
        own.every((other) => other === line || blanks(other) < blanks(line));
      const half = sumOf(own, ({ units }) => units) / 2;
      return [own[0], own.at(-1)!].find((line) => half && isAbout(line.units, half) && isSum(line)) ?? [];
    }),
  );
  const lines = all.filter((line) => !subtotals.has(line));
  const [[subtotal], subject] = [subtotals, partSubject(part, stock.index)];
  const leftOut = `It and any like it were left out: ${counted(subtotals.size, 'row')}. If it is stock, fill in its lot or place.`;
  if (subtotal) log.warn(`${placeIn(part, subtotal.row)} was taken for a subtotal. ${leftOut}`, subject);
  const areRepeats =
    products.length > 0 && products.every((own) => own.every(({ units }) => units === own[0].units));
  const summed = `Stock on hand was summed over ${counted(lines.length, 'row')} of table ${part.scope}`;
  const doubt = "though a product's rows all have the same. If that is its total, keep one row for each.";
  if (areRepeats && !part.labels.some((own) => PLACE_HEADER.test(own)))
    log.warn(`${summed}, ${doubt}`, subject);
  else log.note(`${summed}.`, subject);

  const cellsOf = (own: readonly Line[]): number[] => [sumOf(own, ({ units }) => units)];
  return collapsed(part, [{ lines, replaces: [stock], labels: [label], cellsOf }]);
}
