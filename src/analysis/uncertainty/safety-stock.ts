// One product's safety stock. A lot raises stock to a target, which must last until the next lot arrives.
import { errorFunction, probit } from 'simple-statistics';
import type { Products } from '../../model/products';
import { refuse } from '../../products/messages/fault';
import { percent, plain } from '../../products/messages/wording';

export const SERVICE_MEASURES = ['cycle', 'fill'] as const;

/** `cycle` is the chance of no shortage in a cycle, and `fill` the share of demand met at once. */
export type ServiceMeasure = (typeof SERVICE_MEASURES)[number];

export const DEFAULT_SERVICE = 0.95;

/** Past this, the normal distribution's tail is lost in rounding. */
const HIGHEST_SERVICE = 0.999999;
/** Standard deviations past which no shortage is left to count. */
const NEGLIGIBLE_TAIL = 8;
const MOST_STEPS = 30;
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

function requireService(service: number): void {
  if (service > 0 && service <= HIGHEST_SERVICE) return;
  const shown = plain(service);
  if (service >= 2 && service <= 100 * HIGHEST_SERVICE)
    refuse(`Service: ${shown} is above 1. Did you mean ${shown}%?`);
  if (service === 100 || (service > 0 && service <= 1)) {
    refuse(
      `Service: no stock is enough for 100%. Enter at most ${percent(HIGHEST_SERVICE, 4)}, such as 99.9%.`,
    );
  }
  refuse(
    `Service: ${service === 0 ? 'it is blank or 0' : `${shown} is not a share`}. Enter one, such as 95%.`,
  );
}

/** The chance that normal demand passes its mean by more than `margin`, and by how much it does on average. */
function excessOver(margin: number, deviation: number): { chance: number; units: number } {
  const z = margin / deviation;
  const chance = z < NEGLIGIBLE_TAIL ? (1 - errorFunction(z / Math.SQRT2)) / 2 : 0;
  const units = chance > 0 ? deviation * (Math.exp((-z * z) / 2) / ROOT_TWO_PI - z * chance) : 0;
  return { chance, units };
}

/**
 * The stock that leaves a share `unmet` of a lot's demand short. That shortage is the backlog when the next lot
 * arrives, less any that this lot did not clear. The deviations are those of demand up to each arrival.
 */
function stockForFill(lot: number, unmet: number, toThisLot: number, toNextLot: number): number {
  const allowed = unmet * lot;
  // The shortage is at most this times the normal density at z, which gives a stock that is high enough.
  const scale = Math.min(toNextLot, toNextLot - toThisLot + (lot * ROOT_TWO_PI) / 2);
  const excess = scale / ROOT_TWO_PI / allowed;
  if (excess <= 1) return 0;
  let stock = toNextLot * Math.sqrt(2 * Math.log(excess));
  // Newton's method on the shortage's logarithm, which is nearly a parabola.
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const atEnd = excessOver(stock, toNextLot);
    const atStart = excessOver(stock + lot, toThisLot);
    const shortage = atEnd.units - atStart.units;
    const step = (Math.log(shortage / allowed) * shortage) / (atEnd.chance - atStart.chance);
    stock += step;
    if (stock <= 0) return 0;
    if (Math.abs(step) < 1e-4 * toNextLot) break;
  }
  return stock;
}

/** Gives product i's safety stock when each of its lots must last for `cover`. It is never negative. */
export function safetyStocks(
  { demand, demandDeviation, leadTime }: Products,
  service: number,
  measure: ServiceMeasure = 'cycle',
): (i: number, cover: number) => number {
  requireService(service);
  const deviationOver = (i: number, time: number): number =>
    demandDeviation[i] * Math.sqrt(leadTime[i] + time);
  if (measure === 'fill') {
    return (i, cover) =>
      stockForFill(demand[i] * cover, 1 - service, deviationOver(i, 0), deviationOver(i, cover));
  }
  const z = Math.max(0, probit(service));
  return (i, cover) => z * deviationOver(i, cover);
}
