import { histogramOf } from '../../analysis/risk/distribution';
import { decisionFor, mixCurve, type Mix } from '../../analysis/mix/best-mix';
import type { Risk } from '../../analysis/risk/risk';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import type { Cell } from '../columns';
import { pointCells } from './sensitivity';

const HISTOGRAM_BINS = 20;

/** How many rows of BESTMIX come before the products. */
export const MIX_SUMMARY_ROWS = 5;

export function mixRows({ names }: ProductTable, mix: Mix): Cell[][] {
  return [
    ['Total cost', mix.cost, ''],
    ['Lower bound', mix.lowerBound, ''],
    ['Cycle time', mix.cycle, ''],
    ['Shipments', mix.shipments, ''],
    ['Machine load', mix.load, ''],
    ...names.map((name, i) => [name, mix.shares[i], decisionFor(mix.shares[i])]),
  ];
}

export function mixCurveRows(table: ProductTable, maxLoads: readonly number[]): Cell[][] {
  return [
    ['Max load', 'Total cost', 'Machine load', 'Status'],
    ...mixCurve(table, maxLoads).map((mix, i) => [
      maxLoads[i],
      ...pointCells(mix instanceof Fault ? mix : [mix.cost, mix.load], 2),
    ]),
  ];
}

export function riskRows(risk: Risk): Cell[][] {
  return [
    ['Mean cost', risk.mean],
    ['Standard error', risk.standardError],
    ['Cost P5', risk.p5],
    ['Cost P50', risk.p50],
    ['Cost P95', risk.p95],
    ['Overrun probability', risk.overrunProbability],
  ];
}

export function histogramRows({ costs }: Risk): Cell[][] {
  const { start, width, counts } = histogramOf(costs, HISTOGRAM_BINS);
  return [
    ['Cost from', 'Cost to', 'Share of draws'],
    ...Array.from(counts, (count, bin) => [
      start + bin * width,
      start + (bin + 1) * width,
      count / costs.length,
    ]),
  ];
}
