// Plans a plant's orders, and gives all that needs a search as plain data.
import type { PlannedOrder } from '../../analysis/orders/open';
import { outlookOf, type Outlook } from '../../analysis/orders/outlook';
import { overtimeFor, type Overtime } from '../../analysis/orders/overtime';
import { planOrders, type Plan, type Planning } from '../../analysis/orders/plan';
import { byStart, type Route } from '../../analysis/orders/route';
import { partsOf, type OrderTerms, type Setting } from '../../analysis/orders/setting';
import type { Finding } from '../../products/messages/finding';
import { joined } from '../../products/messages/wording';
import { shiftsOn } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { changeOf, continued, numbering } from './changes';
import { rowOf, type PlannedRow } from './columns';
import {
  changesSentence,
  costSentence,
  FIRM_DAYS,
  hoursSentence,
  theFirstOf,
  releasedSentences,
  remedySentence,
} from './notes';
import { isGiven, requestFor, runningName, termsFor, type OrderOptions } from './options';
import { shortagesOf } from './sentence';

/** `row` is that of the open order that it continues. */
export type ListRow = PlannedRow & { readonly row?: number };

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

function planPart(part: Setting, planning: Planning, isQuick = false): Plan {
  const isOwn = ({ product }: Route): boolean => part.products.includes(product);
  const own = {
    running: planning.running.filter(isOwn),
    open: planning.open.filter(({ route }) => isOwn(route)),
  };
  return planOrders(part, { ...planning, ...own }, isQuick);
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

/** `tables` has one for each machine. Without `explains` there are no notes, which saves trying more hours. */
export function orderList(
  tables: readonly ProductTable[],
  options: OrderOptions,
  explains = true,
): OrderList {
  const terms = termsFor(tables, options);
  const { setting, planning, numbers, findings } = requestFor(terms, options);
  const { start, end } = setting;
  const isListed = ({ setupStarts, isReleased }: PlannedOrder): boolean =>
    isReleased || setupStarts < start + end;
  const isFirm = ({ setupStarts }: PlannedOrder): boolean => setupStarts < start + Math.min(end, FIRM_DAYS);
  const warnings: Finding[] = [];

  const parts = partsOf(setting).map((part, index) => {
    const plan = planPart(part, planning);
    const olds = continued({ ...plan, orders: plan.orders.filter(isListed) });
    const changes = plan.orders.filter(isListed).map((order) => {
      const old = olds.get(order);
      return { order, old, was: (old ?? order).was, ...changeOf(start, order, old) };
    });
    const kept = new Set(olds.values());
    const dropped = plan.planned.filter((order) => isListed(order) && !kept.has(order));
    if (!explains) return { plan, changes, dropped, overtime: [], note: [] };

    const outlook = outlookOf(part, plan.orders.filter(isListed), plan.running);
    const [first] = shortagesOf(outlook).filter(({ product }) => product.routes[0].recipe.isMade);
    const tried =
      first && overtimeFor(outlook, first.isOut, (rows) => replanned(terms, options, setting, index, rows));
    const firm = changes.filter(({ order }) => isFirm(order));
    const staying = firm.filter(({ counts }) => !counts).length;
    const counts = {
      'moved or resized': firm.filter(({ old, counts }) => old && counts).length,
      new: firm.filter(({ was }) => !was).length,
      dropped: dropped.filter(isFirm).length,
    };
    const shifts = firm.some(({ order, text }) => text && !order.isUnderWay);
    const released = releasedSentences(outlook, planning.frozen);
    warnings.push(
      ...released.map((message): Finding => ({ severity: 'Warning', product: '', column: '', message })),
    );
    const text = joined(
      theFirstOf(released),
      plan.planned.length + plan.released.length > 0 ? changesSentence(outlook, staying, counts, shifts) : '',
      outlook.orders.length > 0 ? costSentence(outlook, plan) : '',
      hoursSentence(outlook),
    );
    const remedy = tried ? remedySentence(outlook, plan, tried, first.isOut) : '';
    const note = { machines: part.machines.map(({ name }) => name), remedy, text };
    return { plan, changes, dropped, overtime: tried?.rows ?? [], note: [note] };
  });

  const nextNumber = numbering(numbers);
  return {
    orders: parts
      .flatMap(({ changes }) => changes)
      .sort((a, b) => byStart(a.order, b.order))
      .map(({ order, was, text }) => ({
        ...rowOf(order),
        order: was?.number ?? nextNumber(),
        status: order.isReleased ? 'Released' : 'Planned',
        change: isGiven(options.open) ? text : '',
        row: was?.row,
      })),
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
    notes: parts.flatMap(({ note }) => note),
    overtime: parts.flatMap(({ overtime }) => overtime.map((row) => ({ ...row, machine: row.machine.name }))),
    findings: [...terms.findings, ...findings, ...warnings],
  };
}
