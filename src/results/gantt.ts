// A Gantt chart's figures. A chart stacks lengths and colours a series, not a bar. So the columns come in turns:
// a wait, then one for each kind of stretch. A stretch takes the next column of its kind, and the others hold 0.
import type { Cell, Column, View } from './columns';

export interface Stretch {
  /** One of the scheme's kinds. */
  readonly kind: string;
  readonly start: number;
  readonly end: number;
}

export interface Bar {
  readonly label: string;
  /** In order of time. */
  readonly stretches: readonly Stretch[];
}

export interface Scheme {
  /** In the order in which they usually follow one another, which takes fewest turns. */
  readonly kinds: readonly string[];
  /** A chart has up to 255 series, and each turn takes one more than there are kinds. */
  readonly turns: number;
}

export interface Gantt extends View {
  /** The start of the first stretch that its bar has no room for, or Infinity. */
  readonly fitsUntil: number;
}

/** The first wait is from time 0, which puts bars of dates on real dates. */
export function ganttOf(bars: readonly Bar[], { kinds, turns }: Scheme, header = 'Product'): Gantt {
  const steps = ['Wait', ...kinds];
  const columns = Array.from({ length: turns * steps.length }, (_, i): Column => ({
    header: `${steps[i % steps.length]} ${1 + Math.floor(i / steps.length)}`,
    quantity: 'time',
  }));
  let fitsUntil = Infinity;
  const rows = bars.map(({ label, stretches }): Cell[] => {
    const lengths = columns.map(() => 0);
    let [reached, next] = [0, 0];
    const extend = (step: number, to: number): void => {
      next += (step - (next % steps.length) + steps.length) % steps.length;
      if (next < lengths.length) lengths[next] = Math.max(0, to - reached);
      [reached, next] = [Math.max(reached, to), next + 1];
    };
    for (const { kind, start, end } of stretches) {
      if (start > reached) extend(0, start);
      extend(steps.indexOf(kind), end);
      if (next > lengths.length) fitsUntil = Math.min(fitsUntil, start);
    }
    return [label, ...lengths];
  });
  return { columns: [{ header }, ...columns], rows, fitsUntil };
}
