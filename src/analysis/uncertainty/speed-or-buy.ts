// Two ways to bring the machine's load down: run faster with today's shares, or keep the speed and buy the best mix.
import { totalCost } from '../../model/costs';
import { bestPolicy } from '../../model/optimum';
import { productsInSequence } from '../../model/sequence/setups';
import { modelOf } from '../../model/solve';
import { minimumCycle, termsOf, utilizationOf, type Terms } from '../../model/terms';
import { Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { percent } from '../../products/messages/wording';
import { remembered } from '../memory';
import { mixCurve } from '../mix/best-mix';
import { bisect, minimumOf } from '../search';
import { expedite, LARGEST_RISE, requireMarkups, type Markups } from './expedite';

export interface SpeedOrBuy {
  readonly maxLoad: number;
  /** The cheapest speed-up that keeps the load. It may be 0, where a longer cycle leaves room enough. */
  readonly faster: { readonly speedUp: number; readonly cost: number } | Fault;
  readonly mixCost: number | Fault;
  /** The unit markup below which running faster is the cheaper way, if one from -100% to 400% is. */
  readonly breakEven?: number;
}

/** Speeds here are multiples of today's. */
export const TOP_SPEED = 1 + LARGEST_RISE;
/** Keeps a speed clear of the one at which the machine is just full, or is no faster at all. */
const CLEARANCE = 1 + 1e-9;
const LEAST_FASTER = 1.0001;
const HALVINGS = 40;

/** The lowest speed from `low` up that passes a test which all higher speeds pass too, or else the top speed. */
function lowestSpeed(low: number, passes: (speed: number) => boolean): number {
  return passes(low) ? low : bisect(passes, low, TOP_SPEED, HALVINGS)[1];
}

function termsWith(table: ProductTable, speedUp: number, { setup = 0, unit = 0 } = {}): Terms {
  return termsOf(productsInSequence(expedite(table, speedUp, { setup, unit })));
}

/** The terms at any speed. Each is linear in the time a unit takes and in the markups, so four tables give them all. */
function termsBySpeed(
  table: ProductTable,
  setupMarkup: number,
): (speed: number, unitMarkup: number) => Terms {
  const today = termsWith(table, 0);
  const twiceAsFast = termsWith(table, 1);
  const dearerSetups = termsWith(table, 0, { setup: 1 });
  const dearerUnits = termsWith(table, 0, { unit: 1 });
  type Sum = Exclude<keyof Terms, 'hasRetailer'>;
  const sums = Object.keys(today).filter((key): key is Sum => key !== 'hasRetailer');
  return (speed, unitMarkup) => {
    const timeSaved = 2 * (1 - 1 / speed);
    // A saving stops where the cost is gone.
    const [setup, unit] = [setupMarkup, unitMarkup].map((markup) => Math.max(-1, (speed - 1) * markup));
    const terms = { ...today };
    for (const key of sums) {
      const change = (other: Terms): number => other[key] - today[key];
      terms[key] +=
        timeSaved * change(twiceAsFast) + setup * change(dearerSetups) + unit * change(dearerUnits);
    }
    return terms;
  };
}

function compareWays(table: ProductTable, maxLoads: readonly number[], markups: Markups): SpeedOrBuy[] {
  const mixes = mixCurve(table, maxLoads);
  const model = modelOf(table);
  // With no retailer, a product may be made too slowly today to keep up with its own demand.
  const slowest = lowestSpeed(1, (speed) => termsWith(table, speed - 1).firstShort < 0);
  const termsAt = termsBySpeed(table, markups.setup);
  const utilization = utilizationOf(termsAt(1, 0));

  return maxLoads.map((maxLoad, i) => {
    const mix = mixes[i];
    const mixCost = mix instanceof Fault ? mix : mix.cost;
    const low = Math.max(slowest, (utilization / maxLoad) * CLEARANCE || 0);
    if (model instanceof Fault) return { maxLoad, mixCost, faster: model };
    const tooSlow = `Even ${TOP_SPEED} times the speed does not fit a machine load of ${percent(maxLoad)}. Allow a higher load, or buy more.`;
    if (low >= TOP_SPEED) return { maxLoad, mixCost, faster: new Fault('infeasible', tooSlow) };

    const costAt = (speed: number, unitMarkup: number): number => {
      const terms = termsAt(speed, unitMarkup);
      return totalCost(terms, orRefuse(bestPolicy(terms, minimumCycle(terms, maxLoad))));
    };
    // Speed is only bought to free the machine: no more of it than lets the best cycle fit without being stretched.
    const high = lowestSpeed(low, (speed) => {
      const terms = termsAt(speed, 0);
      const unhurried = bestPolicy(terms, 0);
      return !(unhurried instanceof Fault) && unhurried.cycle >= minimumCycle(terms, maxLoad);
    });
    const cheapest = minimumOf((speed) => costAt(speed, markups.unit), low, high);
    const faster = { speedUp: cheapest.x - 1, cost: cheapest.y };
    if (mixCost instanceof Fault || high < LEAST_FASTER) return { maxLoad, mixCost, faster };

    // Cost is linear in the markup, so each speed has one that it can just bear. The highest is the break-even.
    const bearable = (speed: number): number =>
      (mixCost - costAt(speed, 0)) / (costAt(speed, 1) - costAt(speed, 0));
    const { x: at, y: value } = minimumOf((speed) => -bearable(speed), Math.max(low, LEAST_FASTER), high);
    const isPossible = -value <= LARGEST_RISE && value * Math.max(1, at - 1) <= 1;
    return { maxLoad, mixCost, faster, breakEven: isPossible ? -value : undefined };
  });
}

/** Both ways at each load. The markups are those at twice the speed, and grow in proportion to the speed-up. */
export function speedOrBuy(table: ProductTable, maxLoads: readonly number[], markups: Markups): SpeedOrBuy[] {
  requireMarkups(markups);
  const question = ['speed or buy', markups.setup, markups.unit, ...maxLoads];
  return remembered(table, question, () => compareWays(table, maxLoads, markups));
}
