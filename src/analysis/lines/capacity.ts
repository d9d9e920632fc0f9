// The ways to bring every line within a load: moving products, overtime, buying, quicker changeovers, and a mix.
import { productsOf } from '../../model/products';
import { productsAt, tableForOrders } from '../../products/aside';
import { INPUT } from '../../products/catalogue';
import { attempt, Fault, orRefuse, refuse } from '../../products/messages/fault';
import { percent } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { requireMaxLoad } from '../max-load';
import { remembered } from '../memory';
import { shareBounds } from '../mix/share-bounds';
import { bisect } from '../search';
import { variableFor } from '../what-if/variables';
import { whatIf } from '../what-if/what-if';
import { lineTables, plantOf, type Plant, type Routing } from './plant';
import { MUST_FIT, overtimePrice, pricer, type PricedLine } from './pricing';
import { searchRouting, type Means } from './search';

/** A line after a way out. */
export interface Relieved extends PricedLine {
  /** Whether overtime takes its excess. */
  readonly hasOvertime?: boolean;
  /** The share by which its setups and changeovers are cut. */
  readonly cut?: number;
}

export interface WayOut extends Routing {
  readonly lines: readonly Relieved[];
}

export interface Capacity {
  readonly plant: Plant;
  readonly maxLoad: number;
  /** Multiplies every product's demand. */
  readonly growth: number;
  /** Each line on its best common cycle, as if that fitted. */
  readonly today: WayOut;
  /** The multiple of the table's own demand at which each line reaches the load. */
  readonly fullAt: readonly number[];
  /** None where every line is within the load. A fault says what a way lacks. */
  readonly ways?: Readonly<Record<'move' | 'overtime' | 'buy' | 'changeovers' | 'mix', WayOut | Fault>>;
}

export const MOST_GROWTH = 100;
const [NO_CHOICE, NO_SUPPLIER, NO_MIX] = [
  'Add a row for each other line that can make a product, with a Preference of 2.',
  'Enter a Supplier unit cost and a Supplier order cost for the products that could be bought.',
  'Enter the data for at least two of the first three ways.',
].map((advice) => new Fault('infeasible', advice));

function scaled(table: ProductTable, key: 'demand' | 'setupTime', factor: number): ProductTable {
  return whatIf(table, { variable: variableFor(INPUT[key]), mode: 'scale' }, factor);
}

/** By row, the most that may be bought of the products on some routes. */
function buyableOn({ table, usual }: Plant, routes: readonly number[]): Map<number, number> {
  const own = productsAt(table, routes);
  const most = shareBounds(own, productsOf(own)).map((bounds, i) => [routes[i], bounds.most] as const);
  const buyable = new Map(most.filter(([row, share]) => share > usual.bought[row]));
  return buyable.size ? buyable : orRefuse<never>(NO_SUPPLIER);
}

/** The cut, in whole percents, at which today's cycle fits. */
function withQuickerSetups(line: PricedLine, maxLoad: number): Relieved {
  const { table, utilization } = line.solution!;
  const cut = Math.ceil((100 * line.excess) / (line.load - utilization)) / 100;
  if (cut >= 1) return { ...line, load: utilization, cut: 1 };
  return { ...pricer(scaled(table, 'setupTime', 1 - cut), maxLoad, MUST_FIT)(), cut };
}

function waysOut(plant: Plant, maxLoad: number, today: readonly PricedLine[]): Capacity['ways'] {
  const { choices, usual, lines } = plant;
  const everyRoute = { ...usual, shares: usual.shares.map(() => 1) };
  const prices = lineTables(plant, everyRoute).map((table) => overtimePrice(table, maxLoad));
  const overloaded = lines.flatMap(({ routes }, i) => (today[i].excess ? routes : []));
  const mostBought = attempt(() => buyableOn(plant, overloaded));
  const repriced = (line: PricedLine, price = 0): Relieved => pricer(line.solution!.table, maxLoad, price)();
  const searched = (means: Partial<Means>, known?: WayOut[]): WayOut => {
    const found = searchRouting(plant, { maxLoad, choices: [], ...means }, known);
    // The search gives an endless cycle to a line that does not fit.
    const shown = (line: PricedLine, i: number): Relieved =>
      line.excess && !means.prices?.[i] ? repriced(line) : { ...line, hasOvertime: true };
    return { ...found, lines: found.lines.map(shown) };
  };
  const relieved = (relieve: (line: PricedLine, i: number) => Relieved): WayOut => ({
    ...usual,
    lines: today.map((line, i) => (line.excess ? relieve(line, i) : line)),
  });
  const move = choices.length ? searched({ choices }) : NO_CHOICE;
  const [buy, buying] = mostBought instanceof Fault ? [mostBought] : [searched({ mostBought }), mostBought];
  const known = [move, buy].flatMap((way) => (way instanceof Fault ? [] : way));
  const hasMix = known.length + Number(prices.some(Boolean)) > 1;
  const mix = hasMix ? searched({ choices, prices, mostBought: buying }, known) : NO_MIX;
  // The mix starts from the single ways. Where it keeps to one of them, it is that way's best too.
  const bestOf = (way: WayOut | Fault, kept: keyof Routing): WayOut | Fault =>
    way instanceof Fault ||
    mix instanceof Fault ||
    mix.lines.some(({ excess }) => excess) ||
    mix[kept].some((share, row) => share !== usual[kept][row])
      ? way
      : mix;
  return {
    move: bestOf(move, 'bought'),
    overtime: relieved((line, i) => ({ ...repriced(line, prices[i]), hasOvertime: true })),
    buy: bestOf(buy, 'shares'),
    changeovers: relieved((line) => withQuickerSetups(line, maxLoad)),
    mix,
  };
}

export function capacityOf(table: ProductTable, maxLoad: number, growth: number): Capacity {
  requireMaxLoad(maxLoad);
  if (!(growth > 0 && growth <= MOST_GROWTH))
    refuse(`Demand: ${percent(growth)} is not a share of the table's above 0. Enter one, such as 110%.`);
  return remembered(table, ['capacity', maxLoad, growth], () => {
    const plant = plantOf(scaled(tableForOrders(table), 'demand', growth));
    const lines = lineTables(plant).map((own) => pricer(own, maxLoad)());
    const fullAt = lineTables(plantOf(table)).map((own) => {
      const lineAt = pricer(own, maxLoad);
      return bisect((times) => lineAt(times).excess > 0, 0, MOST_GROWTH, 24)[0];
    });
    const ways = lines.some(({ excess }) => excess) ? waysOut(plant, maxLoad, lines) : undefined;
    return { plant, maxLoad, growth, today: { ...plant.usual, lines }, fullAt, ways };
  });
}
