import { findOutputs, HEADLINES } from '../src/analysis/outputs';
import { breakEven as findBreakEven } from '../src/analysis/what-if/break-even';
import { scalableInputs, tornado as tornadoBars } from '../src/analysis/what-if/tornado';
import { whatIf as changeTable } from '../src/analysis/what-if/what-if';
import { tableForOrders } from '../src/products/aside';
import { orRefuse } from '../src/products/messages/fault';
import { tableCells } from '../src/reader/write';
import { findVariable } from '../src/results/what-if/find-variable';
import {
  currentRows,
  gridRows,
  inputRows,
  spiderRows,
  sweepRows,
  tornadoRows,
} from '../src/results/rows/sensitivity';
import { readScenarios, withScenario } from '../src/results/scenarios/changes';
import {
  axisFrom,
  changeFrom,
  namesFrom,
  numberFrom,
  numbersFrom,
  optionalNonZero,
  optionalNumber,
  optionalProduct,
  outputFrom,
  textFrom,
  tornadoChangeFrom,
} from './arguments';
import { plantTableFrom, tableFrom } from './tables';

/**
 * The table with one input changed, to pass to any other MMR function.
 * @customfunction WHATIF
 * @param products The product table, with its header row.
 * @param input The column to change, such as "Demand", or with the value's unit: "Setup time (minutes)".
 * @param value The new value, factor or mean.
 * @param [mode] "set" (the default), "scale" to multiply, or "average" to shift all until their mean is the value.
 * @param [product] The one product to change. Leave out for all.
 */
export function whatIf(
  products: any[][],
  input: string,
  value: number,
  mode?: string,
  product?: any,
): any[][] {
  const table = tableFrom(products);
  const given = numberFrom('Value', value);
  const change = changeFrom(tableForOrders(table), [input, mode, product], [given]);
  return tableCells(changeTable(table, change, given));
}

/**
 * The table with one scenario's changes made, in order, to pass to any other MMR function.
 * @customfunction SCENARIO
 * @param products The product table, with its header row.
 * @param scenarios A list headed Scenario, Input, How, Value and Product, each as in MMR.WHATIF. Product may name a family or a machine, and Input may be Machine.
 * @param name The scenario to apply.
 */
export function scenario(products: any[][], scenarios: any[][], name: any): any[][] {
  return tableCells(withScenario(plantTableFrom(products), readScenarios(scenarios ?? []), textFrom(name)));
}

/**
 * A one-way table: the plan re-optimised at each value of an input.
 * @customfunction SWEEP
 * @param products The product table, with its header row.
 * @param input A column such as "Demand" or "Setup time (minutes)", or "Cycle time" or "Shipments".
 * @param values A row or column of values to try.
 * @param [outputs] Names from MMR.SOLVE, or "Product costs", as a range or one text with commas.
 * @param [mode] "set" (the default), "scale" to multiply, or "average" to shift all until their mean is the value.
 * @param [product] The one product to change. Leave out for all.
 */
export function sweep(
  products: any[][],
  input: string,
  values: any[][],
  outputs?: any[][],
  mode?: string,
  product?: any,
): any[][] {
  const table = tableFrom(products);
  const axis = axisFrom(table, [input, mode, product], 'Values', values);
  const names = namesFrom(outputs);
  return sweepRows(table, axis, names ? findOutputs(table, names) : HEADLINES);
}

/**
 * A two-way table: the plan re-optimised at each pair of values. Use it in place of a Data Table.
 * @customfunction GRID
 * @param products The product table, with its header row.
 * @param rowInput The input that changes down the rows.
 * @param rowValues Its values.
 * @param columnInput The input that changes across the columns.
 * @param columnValues Its values.
 * @param [output] A name from MMR.SOLVE. Leave out for "Total cost".
 * @param [rowMode] "set" (the default), "scale" or "average".
 * @param [columnMode] "set" (the default), "scale" or "average".
 */
export function grid(
  products: any[][],
  rowInput: string,
  rowValues: any[][],
  columnInput: string,
  columnValues: any[][],
  output?: string,
  rowMode?: string,
  columnMode?: string,
): any[][] {
  const table = tableFrom(products);
  const rows = axisFrom(table, [rowInput, rowMode], 'Row values', rowValues);
  const columns = axisFrom(table, [columnInput, columnMode], 'Column values', columnValues);
  return gridRows(table, rows, columns, outputFrom(table, output));
}

/**
 * Which inputs matter most: the result with each one scaled down and up, widest swing first.
 * @customfunction TORNADO
 * @param products The product table, with its header row.
 * @param [change] How far to scale each input. Leave out for 10%.
 * @param [output] A name from MMR.SOLVE. Leave out for "Total cost".
 */
export function tornado(products: any[][], change?: number, output?: string): any[][] {
  const table = tableFrom(products);
  return tornadoRows(tornadoBars(table, tornadoChangeFrom(change), outputFrom(table, output)));
}

/**
 * A row for each input: the result with that input multiplied by each factor, for a spider chart.
 * @customfunction SPIDER
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param factors A row or column of multiples of the table's values, such as 0.8, 1 and 1.2.
 * @param [inputs] The inputs, as a range or one text with commas. Leave out for every column.
 * @param [output] A name from MMR.SOLVE. Leave out for "Total cost".
 */
export function spider(products: any[][], factors: any[][], inputs?: any[][], output?: string): any[][] {
  const table = tableFrom(products);
  const variables =
    namesFrom(inputs)?.map((name) => findVariable(name, table.period)) ?? scalableInputs(table);
  return spiderRows(table, numbersFrom('Factors', factors), variables, outputFrom(table, output));
}

/**
 * The lowest value of an input at which total cost equals a target. Use it in place of Goal Seek.
 * @customfunction BREAKEVEN
 * @param products The product table, with its header row.
 * @param input A column such as "Outsourced share", or "Cycle time".
 * @param [target] The total cost to reach. Leave out for the cost of buying everything.
 * @param [low] The lowest value to try.
 * @param [high] The highest value to try.
 * @param [mode] "set" (the default), "scale" or "average".
 */
export function breakEven(
  products: any[][],
  input: string,
  target?: number,
  low?: number,
  high?: number,
  mode?: string,
): number {
  const table = tableFrom(products);
  const [from, to] = [optionalNumber('Low', low), optionalNumber('High', high)];
  const change = changeFrom(table, [input, mode], [from ?? 0, to ?? 0]);
  // A range can end at 0 only where it starts below 0, as a factor's does if left out.
  const lowest = from ?? (change.mode === 'scale' ? 0 : (change.variable.input?.min ?? 0));
  const range = to === 0 && lowest >= 0 ? { low: from || undefined } : { low: from, high: to };
  return orRefuse(findBreakEven(table, change, { target: optionalNonZero('Target', target), ...range }));
}

/**
 * The base value of a result such as "Quality total", or the mean of an input such as "Demand".
 * @customfunction CURRENT
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param names One name, or a range of them.
 * @param [product] The one product whose input to give. Leave out for the mean.
 */
export function current(products: any[][], names: any[][], product?: any): any[][] {
  const table = tableFrom(products);
  const texts = (names ?? [['']]).map((row) => row.map(textFrom));
  return currentRows(table, texts, optionalProduct(table, product));
}

/**
 * Each product's value of an input, as MMR read it or worked it out.
 * @customfunction INPUTS
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param input A column such as "Overall scrap share", whether or not the table has it.
 */
export function inputs(products: any[][], input: string): any[][] {
  const table = tableFrom(products);
  return inputRows(table, findVariable(textFrom(input), table.period));
}
