// What quicker changeovers are worth: for the whole machine, and for each product.
import { appliesTo, STOCK_VALUE, TOTAL_COST, type Output } from '../../analysis/outputs';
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
import { viewOf, type View, type ColumnOf, type Cell } from '../columns';
import { spokenCost, unitOf, type Quantity } from '../units';

const SETUP_TIME: Change = { variable: variableFor(INPUT.setupTime), mode: 'scale' };
/** The cut that the finding speaks of. */
export const HALF = 0.5;

/** Time on setups is in hours where the table gives them, and otherwise a share of the machine's time. */
const hoursIn = (table: ProductTable): number => countIn(table.period ?? 'year', 'hour', table.calendar);

export function hasChangeoverTimes(table: ProductTable): boolean {
  return hasChangeovers(table) || (table.columns.setupTime?.some((time) => time > 0) ?? false);
}

/** A row for each share that is cut from every setup and changeover: each measure, and how far it falls. */
export function cutsView(table: ProductTable, cuts: readonly number[]): View {
  const base = orRefuse(solve(table));
  const solutionAt = solutionsOf(table, SETUP_TIME);
  // A solution holds good only until the next is asked for.
  const measured = (cut: number, of: Output['of']): Cell => {
    if (cut > 1)
      return new Fault('invalid', `A cut of ${percent(cut)} is more than all. Enter a share, such as 25%.`);
    const solution = solutionAt(1 - cut);
    return solution instanceof Fault ? solution : of(solution);
  };
  const pair = (level: string, fall: string, quantity: Quantity, of: Output['of']): ColumnOf<number>[] => [
    { header: level, quantity, of: (cut) => measured(cut, of) },
    { header: fall, quantity, of: (cut) => measured(cut, (solution) => of(base) - of(solution)) },
  ];
  const hours = hoursIn(table);
  const unit = hours ? `(hours per ${table.period})` : '(% of the machine)';
  const time = (solution: Solution): number => (machineLoad(solution) - solution.utilization) * (hours || 1);
  return viewOf(cuts, [
    ...pair('Total cost', 'Saving', 'cost', TOTAL_COST.of),
    ...(appliesTo(table, STOCK_VALUE) ? pair('Stock value', 'Stock freed', 'money', STOCK_VALUE.of) : []),
    ...pair(`Changeovers ${unit}`, `Time freed ${unit}`, hours ? 'hours' : 'share', time),
  ]);
}

/**
 * The products, those first where time off the setup is worth most. It is saved at every run, and is worth its
 * Machine cost plus the rent of a full machine. Each product is at its own best frequency, as in a wheel.
 */
export function worthView(table: ProductTable): View {
  const { made, bound } = problemOf(table, {});
  const { setupTime } = productsOf(table);
  const rates = perPeriod(table, 'machineCost');
  const priced = pricedCosts(table).find(({ cost }) => cost === 'setupCost');
  const minutes = 60 * hoursIn(table);
  const rows = made.map(({ index: product }) => {
    const runs = 1 / bound.covers[product];
    const rate = bound.rent + (priced && isStillPriced(table, priced, product) ? rates[product] : 0);
    const worth = runs * rate * (minutes ? 1 / minutes : setupTime[product] / 10);
    return { name: table.names[product], time: setupTime[product] * (minutes || 1), runs, worth };
  });
  rows.sort((a, b) => b.worth - a.worth || b.runs - a.runs);
  const setupHeader = `Setup time (${minutes ? 'minutes' : unitOf('time', table.period)})`;
  return viewOf<(typeof rows)[number]>(rows, [
    { header: NAME_HEADER, of: ({ name }) => name },
    { header: setupHeader, quantity: 'time', isBare: true, of: ({ time }) => time },
    { header: 'Runs', quantity: 'cost', of: ({ runs }) => runs },
    { header: `${minutes ? 'A minute' : '10%'} less saves`, quantity: 'cost', of: ({ worth }) => worth },
  ]);
}

export function changeoverSentence(table: ProductTable): string {
  const figures = cutsView(table, [HALF]).rows[0].map(orRefuse) as number[];
  const [saving, freed] = [figures[1], figures.at(-1)!];
  const stock = appliesTo(table, STOCK_VALUE) ? figures[3] : 0;
  const time = hoursIn(table)
    ? `${grouped(freed)} machine hours per ${table.period}`
    : `${percent(freed)} of the machine's time`;
  if (!(saving > 1e-9 * figures[0]))
    return `Halving changeover times frees ${time}. It saves no money here, as Setup cost is a figure of its own. To price the time, map a Machine cost in its place.`;
  const best = attempt(() => worthView(table).rows[0]);
  return joined(
    `Halve changeover times to save ${spokenCost(saving, table.period)}.`,
    `That frees ${time}${stock > 0 ? `, and ${amount(stock)} of stock` : ''}.`,
    best instanceof Fault || !(Number(best[3]) > 0) ? '' : `Start with ${shortened(String(best[0]))}.`,
  );
}
