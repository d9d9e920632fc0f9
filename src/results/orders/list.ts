// A plant's orders with all else that needs a search, as plain data. The function ORDERS needs only `planned.ts`.
import { outlookOf, type Outlook } from '../../analysis/orders/outlook';
import { overtimeFor, type Overtime } from '../../analysis/orders/overtime';
import { partsOf, type OrderTerms, type Setting } from '../../analysis/orders/setting';
import type { Finding } from '../../products/messages/finding';
import { joined } from '../../products/messages/wording';
import { shiftsOn } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { rowOf } from './columns';
import {
  changesSentence,
  costSentence,
  hoursSentence,
  theFirstOf,
  releasedSentences,
  remedySentence,
} from './notes';
import { requestFor, runningName, termsFor, type OrderOptions } from './options';
import { plannedOrders, planPart, type ListRow } from './planned';
import { shortagesOf } from './sentence';

export interface OrderList {
  /** By time. */
  readonly orders: readonly ListRow[];
  /** The planned orders of the listed weeks that no order continues, as they were. */
  readonly dropped: readonly ListRow[];
  /** What the machines are set up for, as the option `running` names it. */
  readonly running: readonly string[];
  /** For each part of the plant: what would end a shortage, and then what changed and what it costs. */
  readonly notes: readonly {
    readonly machines: readonly string[];
    readonly remedy: string;
    readonly text: string;
  }[];
  /** Rows for the calendar that end a shortage. */
  readonly overtime: readonly (Omit<Overtime, 'machine'> & { readonly machine: string })[];
  /** About the calendar and the open orders. */
  readonly findings: readonly Finding[];
}

/** The outlook of one part of the plant, planned again as it would be with some more rows in the calendar. */
function replanned(
  terms: OrderTerms,
  options: OrderOptions,
  whole: Setting,
  part: number,
  rows: readonly Overtime[],
): Outlook {
  const machines = whole.machines.map((machine) => {
    const dates = new Map(machine.shifts.dates);
    for (const { date, from, hours } of rows.filter((row) => row.machine === machine))
      dates.set(
        date,
        [...shiftsOn({ ...machine.shifts, dates }, date), { from, hours }].sort((a, b) => a.from - b.from),
      );
    return { table: machine.table, shifts: { ...machine.shifts, dates } };
  });
  const { setting, planning } = requestFor({ ...terms, machines }, options);
  const own = partsOf(setting)[part];
  const { orders, running } = planPart(own, planning, true);
  return outlookOf(own, orders, running);
}

/** `tables` has one for each machine. */
export function orderList(tables: readonly ProductTable[], options: OrderOptions): OrderList {
  const terms = termsFor(tables, options);
  const request = requestFor(terms, options);
  const { setting, planning, findings } = request;
  const { parts, orders } = plannedOrders(request, options);
  const explained = parts.map((part, index) => {
    const { plan, listed } = part;
    const outlook = outlookOf(
      part.setting,
      listed.map(({ order }) => order),
      plan.running,
    );
    const [first] = shortagesOf(outlook).filter(({ product }) => product.routes[0].recipe.isMade);
    const tried =
      first && overtimeFor(outlook, first.isOut, (rows) => replanned(terms, options, setting, index, rows));
    const released = releasedSentences(outlook, planning.frozen);
    const text = joined(
      theFirstOf(released),
      changesSentence(part),
      outlook.orders.length > 0 ? costSentence(outlook, plan) : '',
      hoursSentence(outlook),
    );
    const remedy = tried ? remedySentence(outlook, plan, tried, first.isOut) : '';
    const note = { machines: part.setting.machines.map(({ name }) => name), remedy, text };
    return { note, released, overtime: tried?.rows ?? [] };
  });
  const warningOf = (message: string): Finding => ({ severity: 'Warning', product: '', column: '', message });
  return {
    orders,
    dropped: parts
      .flatMap(({ dropped }) => dropped)
      .map((order) => ({
        ...rowOf(order),
        order: order.number ?? '',
        status: '',
        change: 'Dropped',
        row: order.was!.row,
      })),
    running: parts.flatMap(({ plan }) => plan.running.map((route) => runningName(setting, route))),
    notes: explained.map(({ note }) => note),
    overtime: explained.flatMap(({ overtime }) =>
      overtime.map((row) => ({ ...row, machine: row.machine.name })),
    ),
    findings: [
      ...terms.findings,
      ...findings,
      ...explained.flatMap(({ released }) => released.map(warningOf)),
    ],
  };
}
