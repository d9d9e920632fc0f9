/** The functions that an analyst types, by the question that they answer. The others serve the sheets. */
export const PURPOSES: readonly (readonly [purpose: string, functions: readonly string[]])[] = [
  ['Read and check a table', ['READTABLE', 'CHECK', 'MACHINES', 'EXAMPLE']],
  [
    'Plan one cycle for all products',
    ['TSTAR', 'NSTAR', 'COST', 'SOLVE', 'PLAN', 'TMIN', 'UTILIZATION', 'PROFILE'],
  ],
  ['Give each product its own frequency', ['WHEEL', 'RUNS']],
  ['Ask what if', ['WHATIF', 'SCENARIO', 'SWEEP', 'GRID', 'TORNADO', 'BREAKEVEN']],
  ['Make, buy, move or run faster', ['BESTMIX', 'WITHBESTMIX', 'WITHBESTLINES', 'EXPEDITE']],
  ['Allow for random demand and defects', ['SAFETY', 'RISK']],
  ['Say what to run, and when', ['ORDERS', 'PROJECTION']],
];
