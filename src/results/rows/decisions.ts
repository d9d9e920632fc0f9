import { extent } from 'simple-statistics';
import { decisionFor, mixCurve, type Mix } from '../../analysis/mix/best-mix';
import type { Risk } from '../../analysis/risk/risk';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { viewOf, type Cell, type View } from '../columns';
import { pointCell } from './sensitivity';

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

export function mixCurveView(table: ProductTable, maxLoads: readonly number[]): View {
  type Point = Pick<Mix, 'cost' | 'load'> | Fault;
  const figureOf = (mix: Point, key: 'cost' | 'load'): Cell =>
    pointCell(mix instanceof Fault ? mix : mix[key]);
  return viewOf<Point>(mixCurve(table, maxLoads), [
    { header: 'Max load', label: 'Load allowed', quantity: 'share', of: (_, i) => maxLoads[i] },
    // A header of two lines would open a gap in the list of products beside it.
    { header: 'Total cost', quantity: 'cost', isBare: true, of: (mix) => figureOf(mix, 'cost') },
    { header: 'Machine load', label: 'Load used', quantity: 'share', of: (mix) => figureOf(mix, 'load') },
    { header: 'Status', of: (mix) => (mix instanceof Fault ? mix.message : 'OK') },
  ]);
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

export function histogramView({ costs }: Risk): View {
  const [start, most] = extent(costs as unknown as number[]);
  const [width, counts] = [(most - start) / HISTOGRAM_BINS, new Array<number>(HISTOGRAM_BINS).fill(0)];
  for (let i = 0; i < costs.length; i++)
    counts[width > 0 ? Math.min(HISTOGRAM_BINS - 1, Math.floor((costs[i] - start) / width)) : 0] += 1;
  return viewOf<number>(counts, [
    { header: 'Cost from', quantity: 'cost', of: (_, bin) => start + bin * width },
    { header: 'Cost to', quantity: 'cost', of: (_, bin) => start + (bin + 1) * width },
    { header: 'Share of draws', quantity: 'share', of: (count) => count / costs.length },
  ]);
}
