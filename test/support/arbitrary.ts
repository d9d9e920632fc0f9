import fc from 'fast-check';
import { edited, randomTable } from './tables';

export const SEEDED = { seed: 2212, numRuns: 60 };

/** Tables that fit the machine. Some have setup times, products all made or all bought, or a cheap retailer. */
export const feasibleTable = fc
  .record({
    count: fc.integer({ min: 1, max: 7 }),
    seed: fc.nat(100_000),
    setupTime: fc.constantFrom(0, 0.001, 0.08),
    ends: fc.array(fc.constantFrom(undefined, undefined, 0, 1), { minLength: 7, maxLength: 7 }),
    retailer: fc.constantFrom(1, 1, 0.1),
  })
  .map(({ count, seed, setupTime, ends, retailer }) =>
    edited(randomTable(count, seed, 0.4), {
      'Setup time': setupTime,
      'Outsourced share': (share, i) => ends[i] ?? share,
      'Retailer holding cost': (cost) => cost * retailer,
    }),
  );
