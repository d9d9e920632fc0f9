// What can be said of a shortage: whether it is proven, and which more hours end it.
import { groupedBy, largestBy, sumOf } from '../../products/lists';
import { dateParts } from '../../products/time/dates';
import { bisect } from '../search';
import { pausesOf, USUAL_START } from './calendar';
import { GRACE_DAYS } from './objective';
import type { Outlook, ProductOutlook } from './outlook';
import type { Machine, Product } from './route';
import { stocksOn, type Dip } from './stock';

/** A row for the calendar. `from` is in hours after midnight. */
export interface Overtime {
  readonly machine: Machine;
  readonly date: number;
  readonly from: number;
  readonly hours: number;
}

/** What is short from the start has so many days to be made up in. */
const DAYS_TO_RECOVER = 7;
/** The hours to try lie between these times those that the missing units take, and the range is halved so often. */
const [LEAST_MARGIN, MOST_MARGIN, TRIES] = [0.35, 6, 4];

/** The times under the safety stock that are deeper than the grace that open orders have. */
export function deepDips({ product: { demand }, low }: ProductOutlook): Dip[] {
  const grace = (day: number): number => (GRACE_DAYS * (demand.upTo(day + 7) - demand.upTo(day))) / 7;
  return low.filter(({ from, depth }) => depth > 1.05 * grace(from));
}

/** The made products that go short at a time when more hours might prevent it. */
function shortIn({ stocks }: Outlook, isOut: boolean): ProductOutlook[] {
  return stocks.filter(
    (stock) =>
      stock.product.routes[0].recipe.isMade &&
      (isOut ? stock.out : deepDips(stock)).some(({ from, to }) => from > 0 || to > DAYS_TO_RECOVER),
  );
}

/** The day by which demand needs most more hours than there are, on one machine or on all together, if there is one. */
export function lackOfHours(
  { machines, products, running, end }: Outlook,
  isOut: boolean,
): { machines: readonly Machine[]; day: number; needed: number; open: number } | undefined {
  const hoursFor = ({ routes, demand, onHand, safety }: Product, day: number): number => {
    const units = demand.upTo(day) - onHand + (isOut ? 0 : safety);
    if (units <= 0) return 0;
    const setup = Math.min(...routes.map((route) => (running.includes(route) ? 0 : route.setupHours)));
    return setup + units * Math.min(...routes.map(({ recipe }) => recipe.hours / recipe.good));
  };
  const tests = [...machines.map((machine) => [machine]), machines].flatMap((some) => {
    const own = products.filter(({ routes }) => routes.every(({ machine }) => some.includes(machine)));
    return Array.from({ length: end }, (_, i) => ({
      machines: some,
      day: i + 1,
      needed: sumOf(own, (product) => hoursFor(product, i + 1)),
      open: sumOf(some, ({ clock }) => clock.upTo(i + 1)),
    }));
  });
  const worst = largestBy(tests, ({ needed, open }) => needed - open);
  return worst.needed > worst.open + 1 ? worst : undefined;
}

/** The hours in which a machine stands up to a day, cut where its working day begins. */
function closedHours(start: number, machine: Machine, last: number): Overtime[] {
  const dawn = (machine.shifts.weekdays.flat()[0]?.from ?? USUAL_START) / 24;
  return pausesOf(machine.clock, 0, last).flatMap((pause) => {
    const rows: Overtime[] = [];
    for (let moment = start + Math.max(0, pause.from); moment < start + Math.min(last, pause.to) - 1e-6;) {
      const next = Math.min(start + pause.to, Math.floor(moment - dawn + 1e-6) + 1 + dawn);
      const [minute, hours] = [Math.ceil(moment * 1440 - 1e-3), Math.floor((next - moment) * 24 + 1e-3)];
      if (hours > 0)
        rows.push({ machine, date: Math.floor(minute / 1440), from: (minute % 1440) / 60, hours });
      moment = next;
    }
    return rows;
  });
}

/** Of `closed`, enough before each day for the units that are missing by then: weekends first, and as late as may be. */
function enoughOf(
  { start, end }: Outlook,
  closed: readonly Overtime[],
  short: readonly ProductOutlook[],
  isOut: boolean,
  margin: number,
): Overtime[] {
  const days = Array.from({ length: 4 * end }, (_, i) => (i + 1) / 4);
  const missing = short.map(({ product, corners }) => {
    const { recipe, setupHours } = product.routes[0];
    return stocksOn(corners, days).map((stock) => {
      const units = (isOut ? 0 : product.safety) - stock;
      return units > 0 ? setupHours + (units * recipe.hours) / recipe.good : 0;
    });
  });
  const taken = new Map<Overtime, number>();
  days.forEach((day, i) => {
    let lack =
      Math.ceil(margin * sumOf(missing, (hours) => hours[i])) - sumOf([...taken], ([, hours]) => hours);
    const age = ({ date, from }: Overtime): number => start + day - date - from / 24;
    const rank = (row: Overtime): number =>
      Math.floor(age(row) / 7) - row.hours / 25 + dateParts(row.date).weekday / 1e3;
    if (lack <= 0) return;
    for (const row of closed.filter((one) => age(one) > 0).sort((a, b) => rank(a) - rank(b))) {
      const hours = Math.min(lack, row.hours - (taken.get(row) ?? 0));
      if (hours > 0) taken.set(row, (taken.get(row) ?? 0) + hours);
      lack -= hours;
    }
  });
  return closed.flatMap((row) => (taken.has(row) ? { ...row, hours: taken.get(row)! } : []));
}

/**
 * Rows that were tried, and end the shortage of all but the products that are `left`. `replan` gives the outlook of the
 * orders that are planned with some more rows.
 */
export function overtimeFor(
  outlook: Outlook,
  isOut: boolean,
  replan: (rows: readonly Overtime[]) => Outlook,
): { rows: Overtime[]; left: string[]; neverStops: boolean } {
  const short = shortIn(outlook, isOut);
  const namesIn = (some: readonly ProductOutlook[]): string[] => some.map(({ product }) => product.name);
  const closed = [...groupedBy(short, ({ product }) => product.routes[0].machine)].map(([machine, own]) => {
    const last = Math.max(...own.map(({ low }) => low.at(-1)!.to));
    return { own, rows: closedHours(outlook.start, machine, last) };
  });
  const all = closed.flatMap(({ rows }) => rows);
  const left = namesIn(all.length > 0 ? shortIn(replan(all), isOut) : short);
  if (namesIn(short).every((name) => left.includes(name)))
    return { rows: [], left, neverStops: short.length > 0 && all.length === 0 };
  let rows = all;
  const isEnough = (logarithm: number): boolean => {
    const tried = closed.flatMap((one) => enoughOf(outlook, one.rows, one.own, isOut, Math.exp(logarithm)));
    const ends = namesIn(shortIn(replan(tried), isOut)).every((name) => left.includes(name));
    if (ends) rows = tried;
    return ends;
  };
  bisect(isEnough, Math.log(LEAST_MARGIN), Math.log(MOST_MARGIN), TRIES);
  return { rows, left, neverStops: false };
}
