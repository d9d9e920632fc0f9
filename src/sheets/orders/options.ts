// What a user states about orders, whether in a formula, the pane, a command line or a program.
import type { OrderTerms } from '../../analysis/orders/setting';
import { refuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { shortened } from '../../products/messages/wording';
import { isBlank, type Cells } from '../../reader/cell';
import { readCalendar } from '../../reader/orders/calendar';
import { productFinder } from '../../reader/orders/list';
import { readMoment } from '../../reader/orders/moment';

export interface OrderOptions {
  /** When Stock on hand was counted: a text such as "2027-01-04" or "2027-01-04 06:00", or Excel's number for it. */
  readonly start: string | number;
  /** Left out, 13. */
  readonly weeks?: number;
  /** Rows headed Day, From and Hours. Left out, the table's Hours per year are spread over the week. */
  readonly calendar?: Cells;
  /** The product that the machine is set up for. */
  readonly running?: string;
  /** Such as 0.95. It gives the safety stock of a table that has deviations and no Safety stock column. */
  readonly service?: number;
}

export function termsFor(
  table: ProductTable,
  { start, weeks, calendar, running, service }: OrderOptions,
): OrderTerms {
  const product = isBlank(running) ? undefined : productFinder(table)('Running', running);
  if (product !== undefined && table.columns.outsourcedShare?.[product] === 1)
    refuse(
      `Running: ${shortened(table.names[product])} is all bought. Name a product that the machine makes, or leave it out.`,
    );
  // One blank cell stands for no calendar, as it does for any other argument.
  const isLeftOut =
    !calendar || (calendar.length === 1 && calendar[0].length === 1 && isBlank(calendar[0][0]));
  return {
    start: readMoment('Start', start),
    weeks,
    shifts: isLeftOut ? undefined : readCalendar(calendar),
    running: product,
    service,
  };
}
