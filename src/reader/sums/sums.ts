// Finds the tables that have many rows for a product, and sums each: sales lines, customer orders and stock.
import { counted, quoted } from '../../products/messages/wording';
import type { Forecast } from '../../products/product-table';
import type { InputColumn } from '../columns/column';
import { ordersText } from '../demand/customer-orders';
import { ignoreIf, mapAs } from '../fixes';
import { FIELD, type Field } from '../headers/fields';
import { headerFor, readField } from '../headers/headers';
import { textAt } from '../layout/grid';
import { Log } from '../log';
import { rowsFor, type MappingRow } from '../mapping/mapping';
import type { Keyed } from '../tables/keys';
import { figureFor, partSubject, placeIn, type Part } from '../tables/part';
import { collapsed, readLines, type Line, type Lines, type Sum } from './lines';
import { quantitiesIn, QUANTITY } from './offers';
import { salesSum } from './sales';
import { summedStock } from './stock';

/** Beside a column of quantities, or where it has letters, "Customer order" is the order's number. */
function isOrderNumber(part: Part, { input, isMapped, index, label }: InputColumn): boolean {
  if (input !== FIELD.customerOrder || isMapped) return false;
  const isRival = (other: string): boolean =>
    other !== label && QUANTITY.test(other) && !/lot|batch|hand|stock|min|max/i.test(other);
  const isCode = (row: number): boolean => /^\p{L}+[-/]?\d/u.test(textAt(part.grid, row, index));
  return part.labels.some(isRival) || part.rows.some(isCode);
}

/** The one table that has a field, with that column. */
function tableWith(parts: readonly Keyed[], field: Field, log: Log): [Keyed, InputColumn] | [] {
  const [first, second] = parts.flatMap((part) => {
    const column = figureFor(part, field, log);
    return column && !isOrderNumber(part, column) ? { part, column } : [];
  });
  if (!second) return first ? [first.part, first.column] : [];
  const [one, other] = [first.part.scope, second.part.scope];
  const problem = `Tables ${one} and ${other} both have ${quoted(first.column.label)} for ${field.header}. Map it under "Table, ${one}" or "Table, ${other}", or put their rows in one table.`;
  log.error(problem);
  return [];
}

/** The lines of the table that has a quantity with its dates. Only customer orders may have none. */
function datedLines(parts: readonly Keyed[], field: Field, dates: Field, log: Log): Lines | undefined {
  const [datedPart, dated] = tableWith(parts, dates, log);
  const [part, quantity] = tableWith(
    datedPart ? [datedPart] : field === FIELD.demand ? [] : parts,
    field,
    log,
  );
  if (datedPart && !part) {
    const problem = `${datedPart.name} has a ${dates.header}, but no ${field.header}. Name its column of quantities.`;
    log.error(problem, { needs: [field.header] }, quantitiesIn(datedPart, field));
  }
  if (!part || !quantity) return undefined;
  const lines = readLines({ part, quantity, dated }, log);
  return lines && { part, quantity, dated, lines };
}

function orderSum({ part, quantity, dated, lines }: Lines, log: Log): Sum {
  const [subject, returns] = [partSubject(part, quantity.index), lines.filter(({ units }) => units < 0)];
  const below = `is the first of ${counted(returns.length, 'order')} below 0`;
  const advice = `They are left out. If all are written so, map "0 - [${quantity.label}]" as "Customer order".`;
  if (returns.length) log.warn(`${placeIn(part, returns[0].row)} ${below}. ${advice}`, subject);
  const isOrder = ({ units }: Line): boolean => units > 0;
  const read = `${counted(lines.filter(isOrder).length, 'customer order')} read`;
  const undated = `${read}, all due at the start, as there is no Customer due.`;
  const offers = [mapAs('If so', FIELD.customerOrder.header), ignoreIf('If these are order numbers')];
  if (dated || quantity.isMapped) log.note(dated ? `${read}.` : undated, subject);
  else log.warn(undated, subject, offers);
  const [counts, scale] = [quantity.unit.quantity ?? quantity.ownQuantity, 10 ** quantity.unit.power];
  const labels = [FIELD.customerOrders.header + (counts ? ` (${counts})` : '')];
  const cellsOf: Sum['cellsOf'] = (own) => [
    ordersText(own.filter(isOrder).map(({ date, units }) => ({ due: date || 0, units: units * scale }))),
  ];
  return { lines, replaces: dated ? [quantity, dated] : [quantity], labels, cellsOf };
}

/** The tables with a row for each product, and the mapping that then fits. Undefined where `log` says why not. */
export function withSums(
  parts: readonly Keyed[],
  mapping: readonly MappingRow[],
  log: Log,
): { parts: Keyed[]; mapping: MappingRow[]; lines?: Forecast['lines'] } | undefined {
  const sold = datedLines(parts, FIELD.demand, FIELD.demandDate, log);
  const sales = sold && !log.hasErrors ? salesSum({ ...sold, dated: sold.dated! }, log) : undefined;
  const ordered = datedLines(parts, FIELD.customerOrder, FIELD.customerDue, log);
  const rows = sales ? [sales.row] : [];
  const others = parts.filter((part) => parts.length > 1 && part !== sold?.part && part !== ordered?.part);
  // Two stock columns that only their headers name are settled later, as any two columns for one input are.
  if (rowsFor(mapping, FIELD.stockOnHand).length) tableWith(others, FIELD.stockOnHand, log);
  const summed = parts.map((part) => {
    const sums = [part === sold?.part && sales, part === ordered?.part && orderSum(ordered, log)];
    const made = sums.filter((sum) => !!sum);
    if (made.length) return collapsed(part, made);
    const stock = others.includes(part) && figureFor(part, FIELD.stockOnHand);
    if (!stock) return part;
    // A fix about the sum names the user's own column.
    const label = stock.arithmetic ? headerFor(FIELD.stockOnHand, stock.unit) : stock.label;
    const whole = summedStock(part, stock, label, log);
    if (whole && stock.arithmetic)
      rows.push({ label, header: readField(label), from: label, table: part.scope });
    return whole ?? part;
  });
  const kept = mapping.filter(({ header }) => rows.every((row) => row.header?.input !== header?.input));
  return log.hasErrors ? undefined : { parts: summed, mapping: [...kept, ...rows], lines: sales?.source };
}
