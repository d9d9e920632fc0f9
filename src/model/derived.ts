// Columns that are worked out from others. A sweep refills them in place, as new ones cost more than the solving.
import { newColumn, type Column } from '../products/column-values';

/** Writes every value of a column from one, two or three others. */
export type Fill = (column: Column, ...sources: Column[]) => void;
export type Derive = (fill: Fill, ...sources: Column[]) => Column;

export const deriveOnce: Derive = (fill, ...sources) => {
  const column = newColumn(sources[0].length);
  fill(column, ...sources);
  return column;
};

/** Derives columns, and refills those that rest on a column that it was told to follow, after that has changed. */
export function following(): { derive: Derive; follow: (changing: Column) => void; refill: () => void } {
  const moving: Column[] = [];
  const steps: (() => void)[] = [];
  return {
    derive(fill, ...sources) {
      const column = deriveOnce(fill, ...sources);
      if (sources.some((source) => moving.includes(source))) {
        moving.push(column);
        steps.push(fill.bind(undefined, column, ...sources));
      }
      return column;
    },
    follow: (changing) => moving.push(changing),
    refill() {
      for (const step of steps) step();
    },
  };
}
