// The figures of the wheel's Gantt chart, with a bar for each product.
import type { Run } from '../../analysis/wheel/wheel';
import { productsOf } from '../../model/products';
import { familiesOnMachine } from '../../model/sequence/sequence';
import { sumOf } from '../../products/lists';
import { shortened } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import type { View } from '../columns';
import { ganttOf, type Bar } from '../gantt';
import type { WheelStudy } from './study';

const MOST_BARS = 60;
const LONGEST_LABEL = 30;
/** One for each colour of the sheets' palette. */
const COLOR_KINDS = [1, 2, 3, 4, 5, 6].map((color) => `Colour ${color}, making`);
/** A run takes a turn, and more would be too thin to read. */
export const PLAIN = { turns: 24, kinds: ['Setup', 'Making'] };
export const BY_FAMILY = { turns: 12, kinds: ['Setup', ...COLOR_KINDS] };

/** By the name of each family on the machine: its place among them. Past the palette's end, the colours repeat. */
export function familyPlaces(table: ProductTable): Map<string, number> {
  const members = table.families ? familiesOnMachine(table) : [];
  return new Map(members.map(([product], place) => [table.families![product], place]));
}

export interface WheelGantt extends View {
  /** Where the bars stop: at the wheel's end, or before any has more runs than it can hold. */
  readonly end: number;
  /** How many products are made but have no bar. */
  readonly leftOut: number;
}

/** The bars of the products that take most of the machine, the most frequent first, and perhaps by family. */
export function ganttView(study: WheelStudy, isByFamily: boolean, mostBars = MOST_BARS): WheelGantt {
  const { table, wheel } = study;
  const scheme = isByFamily ? BY_FAMILY : PLAIN;
  const places = familyPlaces(table);
  const familyOf = ([{ product }]: Run[]): string | undefined =>
    isByFamily ? table.families?.[product] : undefined;
  const placeOf = (runs: Run[]): number => places.get(familyOf(runs) ?? '') ?? 0;
  const { setupTime } = productsOf(table);
  const byProduct = table.names.map((): Run[] => []);
  for (const run of wheel.runs) if (run.made > 0) byProduct[run.product].push(run);
  const made = byProduct.filter(({ length }) => length > 0);
  const machineTime = (runs: Run[]): number => sumOf(runs, ({ start, end }) => end - start);
  const bars = made
    .sort((a, b) => machineTime(b) - machineTime(a))
    .slice(0, mostBars)
    .sort((a, b) => placeOf(a) - placeOf(b) || b.length - a.length || a[0].start - b[0].start);
  const end = Math.min(wheel.length, ...bars.map((runs) => runs[scheme.turns]?.start ?? Infinity));

  const labelOf = (runs: Run[]): string => {
    const [name, family] = [table.names[runs[0].product], familyOf(runs)];
    const lead = family && family !== name ? `${shortened(family, LONGEST_LABEL / 2)}: ` : '';
    return lead + shortened(name, LONGEST_LABEL);
  };
  const barOf = (runs: Run[]): Bar => ({
    label: labelOf(runs),
    stretches: runs.flatMap((run) => {
      if (run.start >= end) return [];
      const ready = run.start + setupTime[run.product] + run.changeover;
      const kind = isByFamily ? COLOR_KINDS[placeOf(runs) % COLOR_KINDS.length] : 'Making';
      return [
        { kind: 'Setup', start: run.start, end: ready },
        { kind, start: ready, end: run.end },
      ];
    }),
  });
  return { ...ganttOf(bars.map(barOf), scheme), end, leftOut: made.length - bars.length };
}
