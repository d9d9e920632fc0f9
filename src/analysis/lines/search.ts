// Anneals the routing: first whole products, from several starts, and then parts of them.
import { policyCost } from '../../model/costs';
import { productsOf, productsWith, perPeriod } from '../../model/products';
import { Effort } from '../../model/sequence/effort';
import { changeoversIn } from '../../model/sequence/sequence';
import { bestSequence } from '../../model/sequence/setups';
import { termsOf } from '../../model/terms';
import { productsAt } from '../../products/aside';
import { familiesOf } from '../../products/changeovers';
import { copyOf, type Column } from '../../products/column-values';
import { clamp, groupedBy, leastBy, sumOf, totalOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import { lineTables, type Line, type Plant, type Routing } from './plant';
import { MUST_FIT, priced, pricer, type PricedLine } from './pricing';

/** What the search may change. */
export interface Means {
  readonly maxLoad: number;
  readonly choices: Plant['choices'];
  /** By row, the most that may be bought, where that is more than today. */
  readonly mostBought?: ReadonlyMap<number, number>;
  /** By line, the price of overtime. Where it is 0, the line must fit. */
  readonly prices?: readonly number[];
}

export interface Found extends Routing {
  readonly lines: readonly PricedLine[];
  readonly cost: number;
}

/** Each start's first temperature, as a share of one product's mean cost of setups and stock. */
const HEATS = [0.1, 0.5, 2, 0.25, 1, 8];
const SPLIT_HEATS = [0.2, 0.02];
const [MOVES_PER_CHOICE, MOST_WORK, WORK_PER_ROUTE] = [250, 8_000_000, 4];
/** A move must save this share of a line's cost, so that a tie leaves a product where it is. */
const INERTIA = 1e-10;

const inPercents = (share: number): number => Math.round(100 * share) / 100;

/** A line's cost, quickly. Each family that it makes pays the changeovers that it has among all that the line can make. */
function estimator(plant: Plant, { routes }: Line, maxLoad: number, price: number): (of: Routing) => number {
  const table = productsAt(plant.table, routes);
  const [whole, rates] = [productsOf(table), perPeriod(table, 'machineCost')];
  const times = changeoversIn(table, bestSequence(table));
  const families = groupedBy(routes.keys(), (i) => familiesOf(table)[i]).values();
  const visits = Array.from(families, (members) => ({ members, time: sumOf(members, (i) => times[i]) }));
  const [demand, outsourcedShare] = [whole.demand, whole.outsourcedShare].map(copyOf);
  const products = productsWith(whole, { demand, outsourcedShare });
  return ({ shares, bought }) => {
    const eachCycle = { orders: 0, setups: 0, shipment: 0, setupTime: 0 };
    let [used, moved] = [0, 0];
    for (const visit of visits) {
      let changeover = visit.time;
      for (const i of visit.members) {
        const row = routes[i];
        // The terms divide by demand, so a route that is not used keeps a trace of it.
        demand[i] = whole.demand[i] * (shares[row] || 1e-15);
        outsourcedShare[i] = bought[row];
        if (shares[row] === 0) continue;
        used++;
        moved += 1 - plant.usual.shares[row];
        eachCycle.shipment += whole.shipmentCost[i];
        if (bought[row] > 0) eachCycle.orders += whole.supplierOrderCost[i];
        if (bought[row] === 1) continue;
        eachCycle.setups += whole.setupCost[i] + changeover * rates[i];
        eachCycle.setupTime += whole.setupTime[i] + changeover;
        changeover = 0;
      }
    }
    const line = used ? priced(Object.assign(termsOf(products), eachCycle), maxLoad, price) : { cost: 0 };
    return line instanceof Fault ? Infinity : line.cost * (1 + INERTIA * moved);
  };
}

/** With `splits`, a move may take part of a product. */
type Annealer = (start: Routing, heat: number, splits: boolean) => Routing;

function annealer(plant: Plant, { choices, maxLoad, mostBought, prices }: Means): Annealer {
  const [{ lines, usual }, buyable] = [plant, [...(mostBought ?? [])]];
  const estimates = lines.map((line, i) => estimator(plant, line, maxLoad, prices?.[i] || MUST_FIT));
  const lineOf = new Map(lines.flatMap(({ routes }, line) => routes.map((row) => [row, line])));
  const routesOf = new Map(choices.flatMap((routes) => routes.map((row) => [row, routes])));
  const effort = new Effort(Infinity);
  const pick = <T>(list: readonly T[]): T => list[effort.below(list.length)];
  /** As often the whole as a part, which is most often small. */
  const somePart = (): number => (effort.below(2) ? 1 : 0.01 ** effort.random());
  const moveWork = 100 + (WORK_PER_ROUTE * lineOf.size) / lines.length;
  const work = Math.min(MOST_WORK, MOVES_PER_CHOICE * (routesOf.size + 2 * buyable.length) * moveWork);

  return (start, heat, splits) => {
    const [shares, bought] = [copyOf(start.shares), copyOf(start.bought)];
    const costs = estimates.map((estimate) => estimate(start));
    effort.spend(work, (left) => {
      const changes: [Column, number, number][] = [];
      const set = (column: Column, row: number, value: number): void => {
        changes.unshift([column, row, column[row]]);
        column[row] = value;
      };
      // Up to three steps. Each buys more or less of a product, or moves one, which another then makes way for.
      for (let steps = 1 + effort.below(3), among = pick(choices); steps > 0; steps--) {
        const from = pick(among?.filter((row) => shares[row] > 0 && routesOf.has(row)) ?? []);
        if (buyable.length && (from === undefined || effort.below(2))) {
          const [row, most] = pick(buyable);
          const share = inPercents(bought[row] + pick([-1, 1]) * somePart());
          set(bought, row, clamp(share, usual.bought[row], most));
        } else if (from !== undefined) {
          const to = pick(routesOf.get(from)!.filter((row) => row !== from));
          const part = inPercents(Math.min(shares[from], splits ? somePart() : 1));
          set(shares, from, inPercents(shares[from] - part));
          set(shares, to, inPercents(shares[to] + part));
          among = lines[lineOf.get(to)!].routes;
        }
      }
      const touched = [...new Set(changes.map(([, row]) => lineOf.get(row)!))];
      const trials = touched.map((line) => estimates[line]({ shares, bought }));
      const rise = sumOf(touched, (line, i) => trials[i] - costs[line]);
      if (rise < effort.tolerance(heat * left ** 3)) touched.forEach((line, i) => (costs[line] = trials[i]));
      else for (const [column, row, before] of changes) column[row] = before;
      effort.spent += moveWork;
    });
    return { shares, bought };
  };
}

/** The cheapest routing found, or where none fits, the one that comes nearest. It is no worse than any of `known`. */
export function searchRouting(plant: Plant, means: Means, known: readonly Routing[] = []): Found {
  const judged = (routing: Routing, priceOf = (line: number) => means.prices?.[line] || MUST_FIT): Found => {
    const lines = lineTables(plant, routing).map((table, i) => pricer(table, means.maxLoad, priceOf(i))());
    return { ...routing, lines, cost: sumOf(lines, ({ cost }) => cost) };
  };
  let best = judged(plant.usual);
  const offer = (routing: Routing): Found => (best = leastBy([best, judged(routing)], ({ cost }) => cost));
  known.forEach(offer);
  if (!means.choices.length && !means.mostBought) return best;
  const annealed = annealer(plant, means);
  const today = judged(plant.usual, () => 0).lines.flatMap(({ solution }) => solution ?? []);
  const scale = sumOf(today, (line) => policyCost(line.terms, line)) / totalOf(plant.usual.shares);
  for (const heat of HEATS) offer(annealed(plant.usual, heat * scale, false));
  for (const heat of SPLIT_HEATS) offer(annealed(best, heat * scale, true));
  return best;
}
