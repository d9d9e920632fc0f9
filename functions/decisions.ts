import { bestMix as findBestMix } from '../src/analysis/mix/best-mix';
import { assessRisk, type Risk } from '../src/analysis/risk/risk';
import { atBestMix } from '../src/analysis/what-if/at-best-mix';
import { orRefuse } from '../src/products/messages/fault';
import type { Cells } from '../src/reader/cell';
import { tableCells } from '../src/reader/write';
import { withHeader } from '../src/results/columns';
import { histogramView, mixCurveView, mixRows, riskRows } from '../src/results/rows/decisions';
import { numbersFrom, optionalNonZero, optionalNumber } from './arguments';
import { tableFrom } from './tables';

function riskFrom(products: Cells, draws: unknown, seed: unknown): Risk {
  return assessRisk(tableFrom(products), {
    draws: optionalNonZero('Draws', draws),
    seed: optionalNumber('Seed', seed),
  });
}

/**
 * Which products to make, split or buy for the least cost, with the cycle, shipments and a lower bound.
 * @customfunction BESTMIX
 * @param products The product table, with its header row.
 * @param [maxLoad] The most of the machine's time to use, setups included. Leave out for 100%.
 */
export function bestMix(products: any[][], maxLoad?: number): any[][] {
  const table = tableFrom(products);
  return mixRows(table, orRefuse(findBestMix(table, optionalNumber('Max load', maxLoad))));
}

/**
 * The table with the outsourced shares that MMR.BESTMIX chooses, to pass to any other MMR function.
 * @customfunction WITHBESTMIX
 * @param products The product table, with its header row.
 * @param [maxLoad] The most of the machine's time to use, setups included. Leave out for 100%.
 */
export function withBestMix(products: any[][], maxLoad?: number): any[][] {
  return tableCells(atBestMix(tableFrom(products), optionalNumber('Max load', maxLoad)));
}

/**
 * What machine time is worth: the cost of the best mix at each allowed machine load.
 * @customfunction MIXCURVE
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param maxLoads A row or column of up to 21 loads, each from 0 to 1.
 */
export function mixCurve(products: any[][], maxLoads: any[][]): any[][] {
  return withHeader(mixCurveView(tableFrom(products), numbersFrom('Max loads', maxLoads)));
}

/**
 * What the best plan costs as defect rates vary: the mean, percentiles and the chance of overrunning the cycle.
 * @customfunction RISK
 * @param products The product table, with its header row.
 * @param [draws] How many cycles to simulate. Leave out for 10,000.
 * @param [seed] A whole number. The same seed gives the same result.
 */
export function risk(products: any[][], draws?: number, seed?: number): any[][] {
  return riskRows(riskFrom(products, draws, seed));
}

/**
 * The costs that MMR.RISK draws, counted in 20 bins for a histogram.
 * @customfunction RISKBINS
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param [draws] How many cycles to simulate. Leave out for 10,000.
 * @param [seed] A whole number. The same seed gives the same result.
 */
export function riskBins(products: any[][], draws?: number, seed?: number): any[][] {
  return withHeader(histogramView(riskFrom(products, draws, seed)));
}
