// Figures that give a plan, but that a planner would not believe. Most come of a wrong unit.
import { productsOf, type Products } from '../../model/products';
import { termsOf, utilizationOf } from '../../model/terms';
import type { InputKey } from '../../products/catalogue';
import { cellFault, Fault } from '../../products/messages/fault';
import { pricedCosts } from '../../products/links';
import { statedColumns, type ProductTable } from '../../products/product-table';
import { counted, grouped, percent, plain } from '../../products/messages/wording';
import { isPercentage } from '../units';
import { periodsInYear } from './read-back';

const IDLE = 0.05;
const FEWEST_COMPARED = 5;
/** A value is far from the rest if it is this many times the next, and that is more than the rest differ by. */
const FAR = 8;
const MOST_SETUPS_A_YEAR = 730;
const LONGEST_LOT_YEARS = 10;

function idleMachine(products: Products): Fault[] {
  const utilization = utilizationOf(termsOf(products));
  if (!(utilization > 0 && utilization < IDLE) || products.outsourcedShare.some((share) => share > 0.5))
    return [];
  const share = utilization < 1e-4 ? 'under 0.01%' : `only ${percent(utilization, 2)}`;
  const message = `Utilization is ${share}. If the machine runs more than that, check the units of Demand and Production rate.`;
  return [new Fault('invalid', message, { input: 'productionRate' })];
}

function outliers(table: ProductTable): Fault[] {
  const priced = pricedCosts(table).map(({ cost }): InputKey => cost);
  const compared = statedColumns(table).filter(
    ({ input }) => !isPercentage(input.measure) && !input.usedBy && !priced.includes(input.key),
  );
  return compared.flatMap(({ input, values }) => {
    const sorted = values.filter((value) => value > 0).sort();
    if (sorted.length < FEWEST_COMPARED) return [];
    const [least, second, secondMost, most] = [0, 1, -2, -1].map((at) => sorted.at(at)!);
    const isHigh = most / secondMost > Math.max(FAR, secondMost / least);
    // A long tail of slow sellers is usual.
    const isLow = input.key !== 'demand' && second / least > Math.max(FAR, most / second);
    if (!isHigh && !isLow) return [];
    const problem = isHigh
      ? `${grouped(most / secondMost)} times the next highest`
      : `${percent(least / second, 2)} of the next lowest`;
    const message = `it is ${problem}. Check its unit and its decimal mark.`;
    return cellFault(table.names, values.indexOf(isHigh ? most : least), input.key, message);
  });
}

function absurdLots(table: ProductTable, { currentLot, demand }: Products): Fault[] {
  const setups = currentLot.map((lot, i) => (lot > 0 ? (demand[i] * periodsInYear(table)) / lot : NaN));
  const absurd = [...setups.keys()].filter(
    (i) => setups[i] > MOST_SETUPS_A_YEAR || setups[i] < 1 / LONGEST_LOT_YEARS,
  );
  if (!absurd.length) return [];
  const [i] = absurd;
  const means =
    setups[i] > 1 ? `means ${grouped(setups[i])} setups a year` : `lasts ${grouped(1 / setups[i])} years`;
  const others = absurd.length > 1 ? `, and so for ${counted(absurd.length - 1, 'other product')}` : '';
  const problem = `${plain(currentLot[i])} ${means}${others}. Check that it counts the same units as Demand.`;
  return [cellFault(table.names, i, 'currentLot', problem)];
}

export function implausibleFigures(table: ProductTable): Fault[] {
  const products = productsOf(table);
  return [...idleMachine(products), ...outliers(table), ...absurdLots(table, products)];
}
