// A product's customer orders in one cell: "900 by 2027-01-25; 400". A table of any order book then has one shape.
import { groupedBy, sumOf } from '../../products/lists';
import { quoted } from '../../products/messages/wording';
import type { CustomerOrder } from '../../products/product-table';
import { dateParts, dayNumber, isoDate } from '../../products/time/dates';
import { onValue, productCell, type Body } from '../body';
import { textOf } from '../cell';
import { FIELD } from '../headers/fields';
import { unitIn } from '../headers/units';
import { checkBesideDemand } from '../values/unit-conflicts';

const ORDER = /^(\d+(?:\.\d+)?(?:e[-+]\d+)?)(?: by (\d{4})-(\d\d)-(\d\d))?$/;

/** Orders of one date are added up. */
export function ordersText(orders: readonly Omit<CustomerOrder, 'product'>[]): string {
  return [...groupedBy(orders, ({ due }) => due ?? 0)]
    .sort(([a], [b]) => a - b)
    .map(([due, own]) => sumOf(own, ({ units }) => units) + (due ? ` by ${isoDate(due)}` : ''))
    .join('; ');
}

export function readCustomerOrders(body: Body): CustomerOrder[] | undefined {
  const column = body.columns.byKey.customerOrders;
  if (!column) return undefined;
  const unit = unitIn(column.label.replace(/^[^(]*/, ''));
  const counts = { ...column, index: -1, input: FIELD.customerOrder, unit };
  checkBesideDemand(body, [{ column: counts, values: new Float64Array() }]);
  return body.rows.flatMap((_, product) =>
    textOf(productCell(body, column, product))
      .split(/ ?; ?/)
      .filter((text) => text && text !== '0')
      .flatMap((text) => {
        const [, units, year, month, day] = (ORDER.exec(text) ?? []).map(Number);
        const due = dayNumber(year, month, day);
        if (units > 0 && (!year || dateParts(due).month === month))
          return { product, units, ...(year ? { due } : {}) };
        const problem = `${quoted(text)} is no order. Write each as 900 by 2027-01-25, with a semicolon between them.`;
        onValue(body, column, product).error(problem);
        return [];
      }),
  );
}
