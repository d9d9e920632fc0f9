// What quicker changeovers are worth: for the whole machine, and for each product.
import { appliesTo, STOCK_VALUE, TOTAL_COST } from '../../analysis/outputs';
import { variableFor } from '../../analysis/what-if/variables';
import { solutionsOf, type Change } from '../../analysis/what-if/what-if';
import { problemOf } from '../../analysis/wheel/problem';
import { perPeriod, productsOf } from '../../model/products';
import { machineLoad, solve, type Solution } from '../../model/solve';
import { INPUT, NAME_HEADER } from '../../products/catalogue';
import { hasChangeovers } from '../../products/changeovers';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import { isStillPriced, pricedCosts } from '../../products/links';
import type { ProductTable } from '../../products/product-table';
import { countIn } from '../../products/time/time-units';
import { amount, grouped, joined, percent, shortened } from '../../products/messages/wording';
import { unitField, type Cell, type Field } from '../columns';
import { spokenCost, unitOf } from '../units';

const SETUP_TIME: Change = { variable: variableFor(INPUT.setupTime), mode: 'scale' };
/** The cut that the finding speaks of. */
export const HALF = 0.5;

/** Time on setups is in hours where the table gives them, and otherwise a share of the machine's time. */
const hoursIn = (table: ProductTable): number => countIn(table.period ?? 'year', 'hour', table.calendar);

export function hasChangeoverTimes(table: ProductTable): boolean {
  return hasChangeovers(table) || (table.columns.setupTime?.some((time) => time > 0) ?? false);
}

export function cutFields(table: ProductTable): Field[] {
  const { period } = table;
  const time = (name: string): Field =>
    hoursIn(table)
      ? { header: `${name} (hours per ${period})`, quantity: 'hours' }
      : { header: `${name} (% of the machine)`, quantity: 'share' };
  return [
    unitField('Total cost', 'cost', period),
    unitField('Saving', 'cost', period),
    ...(appliesTo(table, STOCK_VALUE)
      ? ['Stock value', 'Stock freed'].map((header): Field => ({ header, quantity: 'money' }))
      : []),
    time('Changeovers'),
    time('Time freed'),
  ];
}

/** A row for each share that is cut from every setup and changeover, under cutFields. */
export function cutRows(table: ProductTable, cuts: readonly number[]): Cell[][] {
  const base = orRefuse(solve(table));
  const solutionAt = solutionsOf({ table, fixed: {} }, SETUP_TIME);
  const setupTime = (solution: Solution): number =>
    (machineLoad(solution) - solution.utilization) * (hoursIn(table) || 1);
  const measures = [TOTAL_COST.of, ...(appliesTo(table, STOCK_VALUE) ? [STOCK_VALUE.of] : []), setupTime];
  return cuts.map((cut) => {
    const solution =
      cut <= 1
        ? solutionAt(1 - cut)
        : new Fault('invalid', `A cut of ${percent(cut)} is more than all. Enter a share, such as 25%.`);
    return measures.flatMap((of): Cell[] =>
      solution instanceof Fault ? [solution, solution] : [of(solution), of(base) - of(solution)],
    );
  });
}

export function worthFields(table: ProductTable): Field[] {
  const { period } = table;
  const inMinutes = hoursIn(table) > 0;
  return [
    { header: NAME_HEADER },
    { header: `Setup time (${inMinutes ? 'minutes' : unitOf('time', period)})`, quantity: 'time' },
    unitField('Runs', 'cost', period),
    unitField(inMinutes ? 'A minute less saves' : '10% less saves', 'cost', period),
  ];
}

/**
 * The products, those first where time off the setup is worth most. It is saved at every run, and is worth its
 * Machine cost plus the rent of a full machine. Each product is at its own best frequency, as in a wheel.
 */
export function worthRows(table: ProductTable): Cell[][] {
  const { made, bound } = problemOf(table, {});
  const { setupTime } = productsOf(table);
  const [rates, priced] = [
    perPeriod(table, 'machineCost'),
    pricedCosts(table).find(({ cost }) => cost === 'setupCost'),
  ];
  const minutes = 60 * hoursIn(table);
  const rows = made.map(({ index: product }) => {
    const runs = 1 / bound.covers[product];
    const rate = bound.rent + (priced && isStillPriced(table, priced, product) ? rates[product] : 0);
    return { product, runs, worth: runs * rate * (minutes ? 1 / minutes : setupTime[product] / 10) };
  });
  return rows
    .sort((a, b) => b.worth - a.worth || b.runs - a.runs)
    .map(({ product, runs, worth }) => [
      table.names[product],
      setupTime[product] * (minutes || 1),
      runs,
      worth,
    ]);
}

export function changeoverSentence(table: ProductTable): string {
  const [cells] = cutRows(table, [HALF]);
  const figures = cells.map(orRefuse) as number[];
  const [saving, stock, freed] = [
    figures[1],
    appliesTo(table, STOCK_VALUE) ? figures[3] : 0,
    figures.at(-1)!,
  ];
  const time = hoursIn(table)
    ? `${grouped(freed)} machine hours per ${table.period}`
    : `${percent(freed)} of the machine's time`;
  if (!(saving > 1e-9 * figures[0]))
    return `Halving changeover times frees ${time}. It saves no money here, as Setup cost is a figure of its own. To price the time, map a Machine cost in its place.`;
  const best = attempt(() => worthRows(table)[0]);
  return joined(
    `Halve changeover times to save ${spokenCost(saving, table.period)}.`,
    `That frees ${time}${stock > 0 ? `, and ${amount(stock)} of stock` : ''}.`,
    best instanceof Fault || !(Number(best[3]) > 0) ? '' : `Start with ${shortened(String(best[0]))}.`,
  );
}
