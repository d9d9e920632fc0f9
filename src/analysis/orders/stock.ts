// One product's stock under some orders. Days count from the start.
import { sumOf } from '../../products/lists';
import { STEP_ROUNDING } from './accrual';
import type { Order, Product } from './route';

/** Good units that come evenly from one day to another, or all at once. */
interface Supply {
  readonly from: number;
  readonly to: number;
  readonly units: number;
}

/** Stock is linear between corners, and a jump is two corners on one day. */
export interface Corner {
  readonly day: number;
  readonly stock: number;
}

/** What an order gives from the start on. What it gave before is in Stock on hand. */
export function suppliesOf(start: number, order: Order): Supply[] {
  const { route, made, bought } = order;
  const { clock } = route.machine;
  const { uptime, hours, duringUptime, duringRun, good, bought: boughtEach } = route.recipe;
  const runStart = clock.upTo(order.runStarts - start);
  const supplies: Supply[] = [];
  const addEvenly = (first: number, last: number, units: number): void => {
    const { totals } = clock;
    for (let i = clock.stretchOn(clock.dayPassing(Math.max(0, first))); units > 0 && totals[i] < last; i++) {
      const from = Math.max(0, first, totals[i]);
      const to = Math.min(last, totals[i + 1] ?? last);
      if (to - from > 2 * STEP_ROUNDING)
        supplies.push({
          from: clock.dayPassing(from),
          to: clock.dayReaching(to),
          units: (units * (to - from)) / (last - first),
        });
    }
  };
  addEvenly(runStart, runStart + made * uptime, made * duringUptime);
  addEvenly(runStart + made * uptime, runStart + made * hours, made * (duringRun - duringUptime));
  const day = order.end - start;
  const units = made * (good - boughtEach - duringRun) + bought;
  const isPast = made > 0 ? day <= 0 : day < 0;
  return isPast || units < STEP_ROUNDING ? supplies : [...supplies, { from: day, to: day, units }];
}

/** From the start to `end`. */
export function stockCorners({ demand, onHand }: Product, supplies: Supply[], end: number): Corner[] {
  const changes = [
    ...supplies.flatMap(({ from, to, units }) =>
      to > from
        ? [
            { day: from, rate: units / (to - from), jump: 0 },
            { day: to, rate: -units / (to - from), jump: 0 },
          ]
        : [{ day: from, rate: 0, jump: units }],
    ),
    ...[0, ...demand.days, end].map((day) => ({ day, rate: 0, jump: 0 })),
  ];
  const corners: Corner[] = [];
  let [reached, supplied, rateNow] = [0, onHand, 0];
  const within = changes.filter(({ day }) => day >= 0 && day <= end);
  for (const { day, rate, jump } of within.sort((a, b) => a.day - b.day)) {
    supplied += rateNow * (day - reached);
    corners.push({ day, stock: supplied - demand.upTo(day) });
    supplied += jump;
    if (jump > 0) corners.push({ day, stock: supplied - demand.upTo(day) });
    rateNow += rate;
    reached = day;
  }
  return corners;
}

const between = (a: Corner, b: Corner, day: number): number =>
  a.stock + ((b.stock - a.stock) * (day - a.day)) / (b.day - a.day);

/** The stock on each of some rising days, after any jump. */
export function stocksOn(corners: readonly Corner[], days: readonly number[]): number[] {
  let i = 0;
  return days.map((day) => {
    while (i + 1 < corners.length && corners[i + 1].day <= day) i++;
    return i + 1 < corners.length ? between(corners[i], corners[i + 1], day) : corners[i].stock;
  });
}

/** A time for which stock is under a level. */
export interface Dip {
  readonly from: number;
  readonly to: number;
  /** How far under it goes. */
  readonly depth: number;
}

/** Those that are deeper than `least`. */
export function dipsUnder(corners: readonly Corner[], level: number, least: number): Dip[] {
  const dips: Dip[] = [];
  for (let i = 1; i < corners.length; i++) {
    const [a, b] = [corners[i - 1], corners[i]];
    const depth = level - Math.min(a.stock, b.stock);
    if (depth <= 0 || b.day - a.day < STEP_ROUNDING) continue;
    const crossing = a.day + ((b.day - a.day) * (level - a.stock)) / (b.stock - a.stock);
    const [from, to] = [a.stock < level ? a.day : crossing, b.stock < level ? b.day : crossing];
    const goesOn = dips.length > 0 && from - dips.at(-1)!.to < STEP_ROUNDING && a.stock < level - least;
    const joined = goesOn ? dips.pop() : undefined;
    dips.push({ from: joined?.from ?? from, to, depth: Math.max(depth, joined?.depth ?? 0) });
  }
  return dips.filter(({ depth }) => depth > least);
}

/** The units × days by which stock is under a level. */
export function areaUnder(corners: readonly Corner[], level: number): number {
  return sumOf(corners, ({ day, stock }, i) =>
    i > 0 ? (day - corners[i - 1].day) * meanAboveZero(level - corners[i - 1].stock, level - stock) : 0,
  );
}

/** The mean of the part above 0 of a line between two values. */
export function meanAboveZero(first: number, last: number): number {
  const high = Math.max(first, last);
  const low = Math.min(first, last);
  if (low >= 0) return (high + low) / 2;
  return high > 0 ? (high * high) / (high - low) / 2 : 0;
}
