// Finds the tables that have many rows for a product, and sums each: sales lines, customer orders and stock.
import type { Forecast } from '../../products/forecast';
import { counted, quoted } from '../../products/messages/wording';
import { isNumberLike, textOf } from '../cell';
import type { InputColumn } from '../columns/column';
import { ordersText } from '../demand/customer-orders';
import { ignoreIf, mapAs, type Offer } from '../fixes';
import { FIELD, type Field } from '../headers/fields';
import { readField } from '../headers/headers';
import { cellsIn } from '../layout/grid';
import { Log } from '../log';
import type { MappingRow } from '../mapping/mapping';
import { STILL_OPEN } from '../rows/copies';
import type { Keyed } from '../tables/keys';
import { figureFor, isIgnored, offerFor, partSubject, placeIn, type Part } from '../tables/part';
import { collapsed, readLines, type Line, type Sum } from './lines';
import { salesSum } from './sales';
import { summedStock } from './stock';

const QUANTITY =
  /qty|quantit|\b(units|volume|cases|pieces|pcs|ordered|menge|cantidad|balance|outstanding|remaining)\b/i;
const STOCK = /on.?hand|unrestricted|available|in stock|^stock$|bestand|\b[sq]oh\b/i;

/** A table's columns of quantities, likeliest first: for orders, what is still open. */
export function quantitiesIn(part: Part, field: Field): Offer[] {
  const best = { customerOrder: STILL_OPEN, stockOnHand: STOCK }[field.key as string];
  const figures = [...part.labels.keys()].filter(
    (index) =>
      !isIgnored(part, index) && cellsIn(part.grid, part.rows.slice(0, 50), index).some(isNumberLike),
  );
  const found = [best, QUANTITY].flatMap((words) =>
    figures.filter((index) => words?.test(part.labels[index])),
  );
  return [...new Set(found)].slice(0, 2).map((index) => offerFor(part, index, field));
}

/** Beside a column of quantities, or where it has letters, "Customer order" is the order's number. */
function isOrderNumber(part: Part, { input, isMapped, index, label }: InputColumn): boolean {
  if (input !== FIELD.customerOrder || isMapped) return false;
  const isRival = (other: string): boolean =>
    other !== label && QUANTITY.test(other) && !/lot|batch|hand|stock|min|max/i.test(other);
  return (
    part.labels.some(isRival) ||
    cellsIn(part.grid, part.rows, index).some((cell) => /^\p{L}+[-/]?\d/u.test(textOf(cell)))
  );
}

/** The one table that has a field, with that column. */
function tableWith(
  parts: readonly Keyed[],
  field: Field,
  log: Log,
): { part: Keyed; column: InputColumn } | undefined {
  const [first, second] = parts.flatMap((part) => {
    const column = figureFor(part, field, log);
    return column && !isOrderNumber(part, column) ? { part, column } : [];
  });
  if (!second) return first;
  const [one, other] = [first.part.scope, second.part.scope];
  const problem = `Tables ${one} and ${other} both have ${quoted(first.column.label)} for ${field.header}. Map it under "Table, ${one}" or "Table, ${other}", or put their rows in one table.`;
  log.error(problem);
  return undefined;
}

/** The lines of the table that has a quantity with its dates. Only customer orders may have none. */
function datedLines(
  parts: readonly Keyed[],
  [field, dates]: readonly Field[],
  log: Log,
): { part: Keyed; quantity: InputColumn; dated?: InputColumn; lines: Line[] } | undefined {
  const dated = tableWith(parts, dates, log);
  const found = tableWith(dated ? [dated.part] : field === FIELD.demand ? [] : parts, field, log);
  if (dated && !found) {
    const problem = `${dated.part.name} has a ${dates.header}, but no ${field.header}. Name its column of quantities.`;
    log.error(problem, { needs: [field.header] }, quantitiesIn(dated.part, field));
  }
  const lines = found && readLines(found.part, found.column, dated?.column, log);
  return lines && { part: found.part, quantity: found.column, dated: dated?.column, lines };
}

function orderSum(
  { part, quantity, dated, lines }: NonNullable<ReturnType<typeof datedLines>>,
  log: Log,
): Sum {
  const [subject, returns] = [partSubject(part, quantity.index), lines.filter(({ units }) => units < 0)];
  const advice = `They are left out. If all are written so, map "0 - [${quantity.label}]" as "Customer order".`;
  if (returns.length)
    log.warn(
      `${placeIn(part, returns[0].row)} is the first of ${counted(returns.length, 'order')} below 0. ${advice}`,
      subject,
    );
  const read = `${counted(lines.filter(({ units }) => units > 0).length, 'customer order')} read`;
  const undated = `${read}, all due at the start, as there is no Customer due.`;
  if (dated || quantity.isMapped) log.note(dated ? `${read}.` : undated, subject);
  else
    log.warn(undated, subject, [
      mapAs('If so', FIELD.customerOrder.header),
      ignoreIf('If these are order numbers'),
    ]);
  const counts = quantity.unit.quantity ?? quantity.ownQuantity;
  const orderOf = ({ date, units }: Line): { due: number; units: number } => ({
    due: date || 0,
    units: units * 10 ** quantity.unit.power,
  });
  const cellsOf: Sum['cellsOf'] = (own) => [ordersText(own.filter(({ units }) => units > 0).map(orderOf))];
  return {
    lines,
    replaces: dated ? [quantity, dated] : [quantity],
    labels: [FIELD.customerOrders.header + (counts ? ` (${counts})` : '')],
    cellsOf,
  };
}

/** The tables with a row for each product, and the mapping that then fits. Undefined where `log` says why not. */
export function withSums(
  parts: readonly Keyed[],
  mapping: readonly MappingRow[],
  log: Log,
): { parts: Keyed[]; mapping: MappingRow[]; lines?: Forecast['lines'] } | undefined {
  const sold = datedLines(parts, [FIELD.demand, FIELD.demandDate], log);
  const sales =
    sold && !log.hasErrors ? salesSum(sold.part, sold.lines, sold.quantity, sold.dated!, log) : undefined;
  const ordered = datedLines(parts, [FIELD.customerOrder, FIELD.customerDue], log);
  const rows = sales ? [sales.row] : [];
  const others = parts.filter((part) => parts.length > 1 && part !== sold?.part && part !== ordered?.part);
  // Two stock columns that only their headers name are settled later, as any two columns for one input are.
  if (mapping.some(({ header }) => header?.input === FIELD.stockOnHand))
    tableWith(others, FIELD.stockOnHand, log);
  const summed = parts.map((part) => {
    const sums = [part === sold?.part && sales, part === ordered?.part && orderSum(ordered, log)].filter(
      (sum) => !!sum,
    );
    const stock = others.includes(part) ? figureFor(part, FIELD.stockOnHand, new Log()) : undefined;
    const { part: whole = part, label } = (stock && summedStock(part, stock, log)) ?? {};
    if (label && stock!.arithmetic)
      rows.push({ label, header: readField(label), from: label, table: part.scope });
    return sums.length ? collapsed(part, sums) : whole;
  });
  const isKept = ({ header }: MappingRow): boolean =>
    rows.every((row) => row.header?.input !== header?.input);
  return log.hasErrors
    ? undefined
    : { parts: summed, mapping: [...mapping.filter(isKept), ...rows], lines: sales?.source };
}
