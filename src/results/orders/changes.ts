// The new orders against the open ones: which continues which, and what has changed.
import { UNSEEN } from '../../analysis/orders/calendar';
import type { PlannedOrder } from '../../analysis/orders/open';
import type { Plan } from '../../analysis/orders/plan';
import { groupedBy } from '../../products/lists';
import { counted, grouped, plain } from '../../products/messages/wording';

const PREFIX = 'MMR-';
/** In days: an order may move so far, or by its lot's cover, and still be the same one. */
const FURTHEST = 14;

export const spokenQuantity = (units: number): string =>
  Number.isInteger(units) || units >= 1000 ? grouped(units) : plain(units);

const quantityOf = ({ made, bought }: PlannedOrder): number => made || bought;

/** By each order that is chosen, the planned one that it continues: the nearest of its quantity, or else of its product. */
export function continued({ orders, planned }: Plan): Map<PlannedOrder, PlannedOrder> {
  const olds = groupedBy(planned, ({ route }) => route.product);
  const pairs = orders
    .filter(({ isReleased }) => !isReleased)
    .flatMap((order) =>
      (olds.get(order.route.product) ?? []).flatMap((old) => {
        const [days, furthest] = [
          Math.abs(old.setupStarts - order.setupStarts),
          Math.max(FURTHEST, old.route.cover),
        ];
        const isSame = old.route === order.route && quantityOf(old) === quantityOf(order);
        return days > furthest ? [] : { order, old, distance: days + (isSame ? 0 : furthest / 2) };
      }),
    );
  const [found, taken] = [new Map<PlannedOrder, PlannedOrder>(), new Set<PlannedOrder>()];
  for (const { order, old } of pairs.sort((a, b) => a.distance - b.distance)) {
    if (found.has(order) || taken.has(old)) continue;
    found.set(order, old);
    taken.add(old);
  }
  return found;
}

/** Such as "1 day earlier", or '' within an hour of work. */
function spokenMove(start: number, { route, setupStarts }: PlannedOrder, old: number): string {
  const { machine, recipe } = route;
  const days = Math.abs(Math.floor(setupStarts + UNSEEN / 24) - Math.floor(old + UNSEEN / 24));
  const worked = machine.clock.upTo(setupStarts - start) - machine.clock.upTo(old - start);
  const hours = Math.abs(recipe.isMade ? worked : 24 * (setupStarts - old));
  if (hours < 0.5) return '';
  const length = days > 0 ? counted(days, 'day') : counted(Math.round(hours), 'hour');
  return `${length} ${setupStarts < old ? 'earlier' : 'later'}`;
}

export interface Change {
  readonly text: string;
  /** Whether a planner would count it: it is more than a shift of some hours. */
  readonly counts: boolean;
}

export function changeOf(start: number, order: PlannedOrder, old: PlannedOrder | undefined): Change {
  if (order.isUnderWay) return { text: 'Under way', counts: false };
  if (order.isReleased) {
    const since = order.waitsSince ?? order.was!.setupStarts;
    const move = since !== undefined && order.made > 0 ? spokenMove(start, order, since) : '';
    return { text: move && order.waitsSince ? `${move}: the machine is not free` : move, counts: false };
  }
  if (!old) return { text: 'New', counts: true };
  const { clock } = order.route.machine;
  const changes = [
    old.route !== order.route && `From ${old.route.machine.name}`,
    quantityOf(old) !== quantityOf(order) && `Was ${spokenQuantity(quantityOf(old))}`,
  ].filter(Boolean);
  const hours = Math.abs(clock.upTo(order.setupStarts - start) - clock.upTo(old.setupStarts - start));
  return {
    text: [...changes, spokenMove(start, order, old.setupStarts)].filter(Boolean).join(', '),
    counts: changes.length > 0 || hours > (clock.upTo(91) / 91) * (7 / 5),
  };
}

/** Gives numbers that none of `taken` has, from after the highest of MMR's own. */
export function numbering(taken: readonly string[]): () => string {
  const own = new RegExp(`^${PREFIX}(\\d{1,12})$`, 'i');
  let last = taken.reduce((highest, number) => Math.max(highest, Number(own.exec(number)?.[1] ?? 0)), 0);
  return () => `${PREFIX}${++last}`;
}
