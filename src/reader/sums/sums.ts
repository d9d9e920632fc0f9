// Finds the tables that have many rows for a product, and sums each: sales lines, customer orders and stock.
import type { Forecast } from '../../products/forecast';
import { sumOf } from '../../products/lists';
import { counted, quoted } from '../../products/messages/wording';
import { isNumberLike, textOf } from '../cell';
import { mappingName, type InputColumn } from '../columns/column';
import { ordersText } from '../demand/customer-orders';
import { mapAs, TABLE, type Offer } from '../fixes';
import { FIELD, isFigure, type Field } from '../headers/fields';
import { headerFor, readField } from '../headers/headers';
import { cellsIn } from '../layout/grid';
import { Log } from '../log';
import { headerKey, mappedNames, RULES, type MappingRow } from '../mapping/mapping';
import type { Keyed } from '../tables/keys';
import { figureFor, isIgnored, keyReader, partSubject, placeIn, type Part } from '../tables/part';
import { collapsed, readLines, type Sum } from './lines';
import { salesSum } from './sales';

const QUANTITY =
  /qty|quantit|\b(units|volume|cases|pieces|pcs|menge|anzahl|aantal|cantidad|ilość|balance|outstanding|remaining)(?!\p{L})/iu;
const STILL_OPEN = /open|outstanding|remain|balance|to (ship|deliver)|back/i;

/** A table's columns of quantities, likeliest first. For orders, that is what is still open. */
export function quantitiesIn(part: Part, field: Field): Offer[] {
  const isFirst = (index: number): number =>
    Number(STILL_OPEN.test(part.labels[index]) === (field === FIELD.customerOrder));
  return [...part.labels.keys()]
    .filter(
      (index) =>
        QUANTITY.test(part.labels[index]) &&
        !isIgnored(part, index) &&
        cellsIn(part.grid, part.rows.slice(0, 50), index).some(isNumberLike),
    )
    .sort((a, b) => isFirst(b) - isFirst(a))
    .slice(0, 2)
    .map((index) => ({
      ...mapAs('', field.header, mappingName(part, index)),
      table: partSubject(part, index).table,
    }));
}

/** The one table that has a field, with that column. */
function tableWith(parts: readonly Keyed[], field: Field, log: Log): [Keyed, InputColumn] | [] {
  const [first, second] = parts.flatMap((part): [Keyed, InputColumn][] => {
    const column = figureFor(part, field, log);
    return column ? [[part, column]] : [];
  });
  if (second)
    log.add(
      'Error',
      `${first[0].name} and ${second[0].name.toLowerCase()} both have ${quoted(first[1].label)} for ${field.header}. Map it under a row such as "${TABLE}, ${first[0].scope}", or put their rows in one table.`,
    );
  return first ?? [];
}

function quantityBeside(part: Keyed, dated: InputColumn, field: Field, log: Log): InputColumn | undefined {
  const quantity = figureFor(part, field, log);
  const problem = `${part.name} has a ${dated.input.header}, but no ${field.header}. Name its column of quantities.`;
  if (!quantity) log.add('Error', problem, { needs: [field.header] }, quantitiesIn(part, field));
  return quantity;
}

/** Beside a column of quantities, "Customer order" is the order's number. */
function holdsOrders(part: Part, { isMapped, index, label }: InputColumn): boolean {
  const cells = cellsIn(part.grid, part.rows, index).map(textOf).filter(Boolean);
  const isAlone = quantitiesIn(part, FIELD.customerOrder).every(
    ({ from }) => from === label || /lot|batch|hand|stock|min|max/i.test(String(from)),
  );
  return isMapped || (isAlone && cells.every((text) => !/^\p{L}+\W?\d/u.test(text)));
}

function orderBook(parts: readonly Keyed[], log: Log): [Keyed, Sum] | [] {
  const [dueIn, due] = tableWith(parts, FIELD.customerDue, log);
  const candidates = (dueIn ? [dueIn] : parts).filter((part) => {
    const column = figureFor(part, FIELD.customerOrder, new Log());
    return column && holdsOrders(part, column);
  });
  const [part, quantity] = tableWith(candidates, FIELD.customerOrder, log);
  if (dueIn && due && !part)
    quantityBeside(
      { ...dueIn, labels: dueIn.labels.map((label) => (/^customer.?orders?$/i.test(label) ? '' : label)) },
      due,
      FIELD.customerOrder,
      log,
    );
  if (!part || !quantity) return [];
  const lines = readLines(part, quantity, due, log);
  if (!lines) return [];
  const returns = lines.filter(({ units }) => units < 0);
  if (returns.length)
    log.add(
      'Warning',
      `${placeIn(part, returns[0].row)}: a Customer order below 0 is left out, as are ${counted(returns.length - 1, 'other')}. If all are written so, map "0 - [${quantity.label}]".`,
      partSubject(part, quantity.index, returns[0].row),
    );
  const open = lines.filter(({ units }) => units > 0).length;
  log.add(
    'Note',
    `${counted(open, 'customer order')} read${due ? '' : ', all due at the start, as there is no Customer due'}.`,
    partSubject(part, quantity.index),
  );
  const cellsOf: Sum['cellsOf'] = (own) => [
    ordersText(
      own
        .filter(({ units }) => units > 0)
        .map(({ date, units }) => ({ due: date || undefined, units: units * 10 ** quantity.unit.power })),
    ),
  ];
  return [
    part,
    { lines, replaces: due ? [quantity, due] : [quantity], labels: [FIELD.customerOrders.header], cellsOf },
  ];
}

/** A column by which a table says more of a product than its stock, and than the other tables do. */
export function otherFigure(part: Keyed, stock: InputColumn): number {
  const mapped = mappedNames(
    part.mapping.filter(({ header }) => header && isFigure(header.input) && !RULES.includes(header.input)),
  );
  const own = stock.arithmetic?.operands ?? [stock.index];
  return part.labels.findIndex((label, index) => {
    const input = readField(label)?.input;
    const isRead = mapped.has(headerKey(label)) || (input && isFigure(input) && input !== FIELD.stockOnHand);
    return (
      index === part.machine ||
      (isRead && !own.includes(index) && !isIgnored(part, index) && !part.shared?.has(headerKey(label)))
    );
  });
}

function stockSum(part: Keyed, log: Log): (Sum & { row: MappingRow }) | undefined {
  const stock = figureFor(part, FIELD.stockOnHand, new Log());
  if (!stock || otherFigure(part, stock) >= 0) return undefined;
  if (new Set(part.rows.map(keyReader(part, part.key))).size === part.rows.length) return undefined;
  const lines = readLines(part, figureFor(part, FIELD.stockOnHand, log)!, undefined, log)!;
  log.add(
    'Note',
    `Stock on hand was summed over ${counted(lines.length, 'row')} of ${part.name.toLowerCase()}.`,
    partSubject(part, stock.index),
  );
  const label = headerFor(FIELD.stockOnHand, {
    ...stock.unit,
    quantity: stock.unit.quantity ?? stock.ownQuantity,
  });
  const row = { label, header: readField(label), from: label, table: part.scope };
  return {
    lines,
    replaces: [stock],
    labels: [label],
    cellsOf: (own) => [sumOf(own, ({ units }) => units)],
    row,
  };
}

/** The tables with a row for each product, and the mapping that then fits. Undefined where `log` says why not. */
export function withSums(
  parts: readonly Keyed[],
  mapping: readonly MappingRow[],
  log: Log,
): { parts: Keyed[]; mapping: MappingRow[]; lines?: Forecast['lines'] } | undefined {
  const [salesIn, dated] = tableWith(parts, FIELD.demandDate, log);
  const quantity = salesIn && quantityBeside(salesIn, dated!, FIELD.demand, log);
  const lines = quantity && readLines(salesIn, quantity, dated, log);
  const products = lines ? new Set(salesIn.rows.map(keyReader(salesIn, salesIn.key))).size : 0;
  const sales =
    lines && !log.hasErrors ? salesSum(salesIn, lines, quantity, dated!, products, log) : undefined;
  const [bookIn, book] = orderBook(parts, log);
  const rows = sales ? [sales.row] : [];
  const summed = parts.map((part) => {
    const sums = [part === salesIn && sales, part === bookIn && book].filter((sum) => !!sum);
    const stock = part === salesIn || sums.length || parts.length < 2 ? undefined : stockSum(part, log);
    if (
      stock &&
      rows.every(({ header }) => header?.input !== FIELD.stockOnHand) &&
      stock.replaces[0].isMapped
    )
      rows.push(stock.row);
    return stock ? collapsed(part, [stock]) : sums.length ? collapsed(part, sums) : part;
  });
  if (log.hasErrors) return undefined;
  const isKept = ({ header }: MappingRow): boolean =>
    rows.every((row) => row.header?.input !== header?.input);
  return {
    parts: summed,
    mapping: [...mapping.filter(isKept), ...rows],
    lines: sales && {
      last: sales.last,
      column: String(dated!.from ?? dated!.label),
      quantity: String(quantity!.from ?? quantity!.label),
    },
  };
}
