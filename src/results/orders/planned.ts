// Plans a plant's orders part by part, and numbers them against the open ones.
import type { PlannedOrder } from '../../analysis/orders/open';
import { planOrders, type Plan, type Planning } from '../../analysis/orders/plan';
import { byStart, type Route } from '../../analysis/orders/route';
import { partsOf, type Setting } from '../../analysis/orders/setting';
import { changeOf, continued, numbering, type Change } from './changes';
import { rowOf, type PlannedRow } from './columns';
import { isGiven, type OrderOptions, type requestFor } from './options';

/** `row` is that of the open order that it continues. */
export type ListRow = PlannedRow & { readonly row?: number };

export interface PlannedPart {
  readonly setting: Setting;
  readonly plan: Plan;
  /** The orders of the listed weeks, each with the planned one that it continues. */
  readonly listed: readonly (Change & { readonly order: PlannedOrder; readonly old?: PlannedOrder })[];
  readonly dropped: readonly PlannedOrder[];
}

export function planPart(part: Setting, planning: Planning, isQuick = false): Plan {
  const isOwn = ({ product }: Route): boolean => part.products.includes(product);
  const own = {
    running: planning.running.filter(isOwn),
    open: planning.open.filter(({ route }) => isOwn(route)),
  };
  return planOrders(part, { ...planning, ...own }, isQuick);
}

function listedPart(setting: Setting, planning: Planning): PlannedPart {
  const isListed = ({ setupStarts, isReleased }: PlannedOrder): boolean =>
    isReleased || setupStarts < setting.start + setting.end;
  const plan = planPart(setting, planning);
  const orders = plan.orders.filter(isListed);
  const olds = continued({ ...plan, orders });
  const listed = orders.map((order) => {
    const old = olds.get(order);
    return { order, old, ...changeOf(setting.start, order, old) };
  });
  const kept = new Set(olds.values());
  return { setting, plan, listed, dropped: plan.planned.filter((one) => isListed(one) && !kept.has(one)) };
}

/** The orders are by time. */
export function plannedOrders(
  { setting, planning, numbers }: ReturnType<typeof requestFor>,
  { open }: OrderOptions,
): { parts: PlannedPart[]; orders: ListRow[] } {
  const parts = partsOf(setting).map((part) => listedPart(part, planning));
  const nextNumber = numbering(numbers);
  const orders = parts
    .flatMap(({ listed }) => listed)
    .sort((a, b) => byStart(a.order, b.order))
    .map(({ order, old: { was } = order, text }) => ({
      ...rowOf(order),
      order: was?.number ?? nextNumber(),
      status: order.isReleased ? 'Released' : 'Planned',
      change: isGiven(open) ? text : '',
      row: was?.row,
    }));
  return { parts, orders };
}
