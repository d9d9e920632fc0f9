// What a product's many rows may be, as fixes that have them summed.
import { isNumberLike } from '../cell';
import { mappingName, type Sheet } from '../columns/column';
import { IGNORE, mapAs, type Offer } from '../fixes';
import { FIELD, type Field } from '../headers/fields';
import { cellsIn } from '../layout/grid';
import { Log } from '../log';
import type { Keyed } from '../tables/keys';
import { figureFor, keyReader, offerFor, usable, type Part } from '../tables/part';
import { holdsDates, readDates } from '../values/dates';
import { DUE_HEADER } from './sales';
import { otherFigure, PLACE_HEADER } from './stock';

const STILL_OPEN = /open|offen|outstanding|remain|balance|to (ship|deliver)/i;
/** Sales are kept for longer than this many days. */
const SHORTEST_HISTORY = 45;

/** Many rows for one product are sales lines or customer orders, if a column dates them. The likelier comes first. */
export function offersForLines(
  sheet: Sheet,
  rows: readonly number[],
  unread: readonly number[],
  hasSales = false,
): Offer[] {
  const dates = unread.filter((index) => holdsDates(cellsIn(sheet.grid, rows, index)));
  if (!dates.length) return [];
  const due = dates.find((index) => DUE_HEADER.test(sheet.labels[index]));
  const read = readDates(cellsIn(sheet.grid, rows, dates[0]), '', {}, new Log()) ?? [];
  const days = read.filter(Boolean).sort((a, b) => a - b);
  const isRecent = days.at(-1)! - days[0] < SHORTEST_HISTORY;
  const isOpen =
    due !== undefined || isRecent || unread.some((index) => STILL_OPEN.test(sheet.labels[index]));
  const sales = offerFor(sheet, dates[0], FIELD.demandDate, 'If they are sales');
  const orders = offerFor(sheet, due ?? dates.at(-1)!, FIELD.customerDue, 'If they are open orders');
  return hasSales ? [orders] : isOpen ? [orders, sales] : [sales];
}

export const QUANTITY =
  /qty|quantit|\b(units|volume|cases|pieces|pcs|ordered|menge|cantidad|balance|outstanding|remaining)\b/i;
const STOCK = /on.?hand|unrestricted|available|in stock|^stock$|bestand|\b[sq]oh\b/i;

/** A table's columns of quantities, likeliest first: for orders, what is still open. */
export function quantitiesIn(part: Part, field: Field, when = ''): Offer[] {
  const best = { customerOrder: STILL_OPEN, stockOnHand: STOCK }[field.key as string];
  const sample = part.rows.slice(0, 50);
  const figures = usable(part).filter((index) => cellsIn(part.grid, sample, index).some(isNumberLike));
  const found = [best, QUANTITY].flatMap((words) =>
    figures.filter((index) => words?.test(part.labels[index])),
  );
  return [...new Set(found)].slice(0, 2).map((index) => offerFor(part, index, field, when));
}

/** What else than a slip a product's several rows may be, likeliest first. */
export function offersForRepeat(part: Keyed, rows: readonly number[], hasSales: boolean): Offer[] {
  const { labels, grid, scope } = part;
  const stock = figureFor(part, FIELD.stockOnHand);
  const figure = stock ? otherFigure(part, stock) : -1;
  if (figure >= 0)
    return [{ ...mapAs('To add up its stock', IGNORE, mappingName(part, figure)), table: scope }];
  const others = [...labels.keys()].filter((index) => index !== part.key && labels[index]);
  const lines = offersForLines(part, part.rows, others, hasSales);
  const hasHeader = (words: RegExp): boolean => labels.some((label) => words.test(label));
  if (hasHeader(PLACE_HEADER) && !hasHeader(/order|invoice|customer|due/i))
    return [quantitiesIn(part, FIELD.stockOnHand, 'If they are lots'), lines].flatMap((some) =>
      some.slice(0, 1),
    );
  if (part.machine >= 0 || lines.length) return lines;
  const tellsApart = (index: number): boolean =>
    new Set(rows.map(keyReader(part, index))).size === rows.length &&
    !cellsIn(grid, rows, index).some(isNumberLike);
  const names = others.filter(tellsApart).map((index) => mappingName(part, index));
  return names.slice(-1).map((name) => mapAs('If each is for a machine', FIELD.machine.header, name));
}
