// The sentences at the top of the sheets, as functions, so that a live sheet's finding follows its table.
import { bestMix } from '../src/analysis/mix/best-mix';
import { findWord } from '../src/analysis/names';
import { assessRisk } from '../src/analysis/risk/risk';
import type { Axis } from '../src/analysis/what-if/sweep';
import { attempt, Fault, orRefuse, refuse } from '../src/products/messages/fault';
import type { ProductTable } from '../src/products/product-table';
import type { Cells } from '../src/reader/cell';
import { readCells, readPlant } from '../src/reader/read';
import { lengthOfPeriod, quantityOf } from '../src/results/units';
import { changeoverSentence } from '../src/results/rows/changeovers';
import { machinesSentence, planMachines } from '../src/results/rows/machines';
import { checkTable } from '../src/results/reading/check';
import { makeOrBuySentence, mixSentence, riskSentence } from '../src/results/sentences/decision-sentences';
import { gridSentence } from '../src/results/sentences/grid-sentence';
import {
  cycleSentence,
  stockSentence,
  summarySentence,
  warningsSentence,
} from '../src/results/sentences/plan-sentences';
import { sweepSentence } from '../src/results/sentences/sweep-sentence';
import { tornadoSentence } from '../src/results/sentences/tornado-sentence';
import { wheelSentence } from '../src/results/wheel/sentence';
import {
  axisFrom,
  optionalNumber,
  optionalProduct,
  outputFrom,
  solutionFrom,
  textFrom,
  tornadoChangeFrom,
} from './arguments';
import { tableFrom } from './tables';
import { explainService, explainSpeedOrBuy } from './uncertainty';
import { studyFrom } from './wheel';

/** By topic. Each takes the details after the topic. */
const SENTENCES: Record<string, (products: Cells, ...details: unknown[]) => string> = {
  Summary: (products) => summarySentence(solutionFrom(products)),
  Warnings: (products) => warningsSentence(checkTable(readCells(products))),
  Stock(products, product) {
    const solution = solutionFrom(products);
    return stockSentence(solution, optionalProduct(solution.table, product) ?? 0);
  },
  'Cycle time': (products) => cycleSentence(solutionFrom(products)),
  'Make or buy': (products) => makeOrBuySentence(solutionFrom(products)),
  Tornado(products, change, cost) {
    const solution = solutionFrom(products);
    return tornadoSentence(solution, tornadoChangeFrom(change), outputFrom(solution.table, cost));
  },
  'Best mix'(products, maxLoad) {
    const table = tableFrom(products);
    return mixSentence(table, orRefuse(bestMix(table, optionalNumber('Max load', maxLoad))));
  },
  Risk: (products) => riskSentence(assessRisk(tableFrom(products))),
  Service: explainService,
  'Speed or buy': explainSpeedOrBuy,
  Machines: (products) => machinesSentence(planMachines(readPlant(products))),
  Wheel: (products, ...details) => wheelSentence(studyFrom(products, ...details)),
  'Changeover time': (products) => changeoverSentence(tableFrom(products)),
};

export const TOPICS = Object.keys(SENTENCES);

/** A finding, or the reason for having none as text, since Excel does not always show an error's message. */
function sentence(work: () => string): string {
  const said = attempt(work);
  return said instanceof Fault ? `No plan. ${said.message}` : said;
}

/** An axis whose times were given in a unit such as weeks, in the table's period. */
function inPeriods(table: ProductTable, axis: Axis, unit: unknown): Axis {
  if (!textFrom(unit)) return axis;
  if (axis.variable.unit) refuse(`${axis.variable.name} has its unit already. Leave out the other.`);
  if (quantityOf(axis) !== 'time')
    refuse(`The values of ${axis.variable.name} are not times. Leave out the unit.`);
  const length = lengthOfPeriod(table, textFrom(unit));
  return { ...axis, values: axis.values.map((value) => value / length) };
}

/**
 * A finding about the plan, as one sentence.
 * @customfunction EXPLAIN
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param [topic] "Summary" (the default), "Warnings", or a study: "Stock", "Cycle time", "Make or buy", "Tornado", "Best mix", "Risk", "Service", "Speed or buy", "Machines", "Wheel" or "Changeover time".
 * @param [detail] The product for "Stock", the change for "Tornado", the service for "Service", or the greatest load for "Best mix", "Speed or buy" and "Wheel".
 * @param [second] The cost for "Tornado", the measure for "Service", the setup markup for "Speed or buy", or the period for "Wheel".
 * @param [third] The unit markup for "Speed or buy", or the service for "Wheel".
 * @param [fourth] The greatest length for "Wheel".
 */
export function explain(
  products: any[][],
  topic?: string,
  detail?: any,
  second?: any,
  third?: any,
  fourth?: any,
): string {
  const known = findWord('topic', textFrom(topic) || 'Summary', TOPICS);
  return sentence(() => SENTENCES[known](products, detail, second, third, fourth));
}

/**
 * What a one-way table shows, as one sentence.
 * @customfunction EXPLAINSWEEP
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param input A column such as "Demand", or "Cycle time" or "Shipments".
 * @param values A row or column of values to try.
 * @param [output] A name from MMR.SOLVE. Leave out for "Total cost".
 * @param [mode] "set" (the default), "scale" or "average".
 * @param [product] The one product to change. Leave out for all.
 * @param [unit] "weeks", "days" or "hours", for values that are times. Leave out for the table's period.
 */
export function explainSweep(
  products: any[][],
  input: string,
  values: any[][],
  output?: string,
  mode?: string,
  product?: any,
  unit?: string,
): string {
  return sentence(() => {
    const table = tableFrom(products);
    const axis = axisFrom(table, [input, mode, product], 'Values', values);
    return sweepSentence(table, inPeriods(table, axis, unit), outputFrom(table, output));
  });
}

/**
 * What a two-way table shows, as one sentence.
 * @customfunction EXPLAINGRID
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param rowInput The input that changes down the rows.
 * @param rowValues Its values.
 * @param columnInput The input that changes across the columns.
 * @param columnValues Its values.
 * @param [output] A name from MMR.SOLVE. Leave out for "Total cost".
 * @param [rowMode] "set" (the default), "scale" or "average".
 * @param [columnMode] "set" (the default), "scale" or "average".
 * @param [rowUnit] "weeks", "days" or "hours", for row values that are times. Leave out for the table's period.
 * @param [columnUnit] The same for the column values.
 */
export function explainGrid(
  products: any[][],
  rowInput: string,
  rowValues: any[][],
  columnInput: string,
  columnValues: any[][],
  output?: string,
  rowMode?: string,
  columnMode?: string,
  rowUnit?: string,
  columnUnit?: string,
): string {
  return sentence(() => {
    const table = tableFrom(products);
    const rows = axisFrom(table, [rowInput, rowMode], 'Row values', rowValues);
    const columns = axisFrom(table, [columnInput, columnMode], 'Column values', columnValues);
    const [down, across] = [inPeriods(table, rows, rowUnit), inPeriods(table, columns, columnUnit)];
    return gridSentence(table, down, across, outputFrom(table, output));
  });
}

/**
 * How many hours, days or weeks make the table's period. Multiply a time by it to get that unit.
 * @customfunction PERIODLENGTH
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param unit "weeks", "days" or "hours". Days are working days where the table has Days per year, and hours need Hours per year.
 */
export function periodLength(products: any[][], unit: string): number {
  return lengthOfPeriod(tableFrom(products), textFrom(unit));
}
