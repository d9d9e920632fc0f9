// The tables that live sheets show. A new one is an entry in VIEWS, and needs no function of its own.
import { findWord } from '../src/analysis/names';
import type { Recommendation } from '../src/analysis/recommendation';
import type { WheelOptions } from '../src/analysis/wheel/problem';
import { attempt, Fault, orRefuse } from '../src/products/messages/fault';
import type { ProductTable } from '../src/products/product-table';
import type { Cell } from '../src/results/columns';
import {
  lotsView,
  planLine,
  recommendationFor,
  stepsView,
  timetableOf,
  USUAL_FRAME,
} from '../src/results/recommendation/rows';
import {
  noPlanSentence,
  recommendationNote,
  recommendationSentence,
  runsNote,
} from '../src/results/recommendation/sentences';
import { cutsView, worthView } from '../src/results/rows/changeovers';
import { changeRows, presentRows } from '../src/results/scenarios/present';
import {
  compareScenarios,
  scenarioRows,
  scenariosSentence,
  type Comparison,
} from '../src/results/scenarios/rows';
import { jumpRows } from '../src/results/sentences/tornado-sentence';
import { openingWheel, shortWheel } from '../src/results/wheel/opening';
import { countInPeriod, typedTime } from '../src/results/wheel/times';
import { runsView } from '../src/results/wheel/views';
import { numbersFrom, optionalNonZero, solutionFrom, textFrom, tornadoChangeFrom } from './arguments';
import { LINE_VIEWS } from './lines';
import { ORDER_VIEWS } from './orders';
import { orReason, type View } from './view';
import { plantTableFrom, tableFrom } from './tables';
import { optionsFrom } from './wheel';

/** A view of the recommendation, which takes the wheel's period, length and unit in one row, or "usual". */
function ofPlan(rowsOf: (table: ProductTable, plan: Recommendation) => Cell[][]): View {
  return (products, [[period, length, unit]]) => {
    const table = tableFrom(products);
    if (period === USUAL_FRAME) return rowsOf(table, recommendationFor(table));
    const times = [optionalNonZero('Period', period) ?? 0, optionalNonZero('Length', length) ?? 0] as const;
    return rowsOf(table, recommendationFor(table, [...times, textFrom(unit)]));
  };
}

/** A time that the Wheel sheet chooses until one is typed. It takes its unit, the load and the period. */
function ofWheelTime(timeOf: (table: ProductTable, options: WheelOptions) => number | undefined): View {
  return (products, [[unit]], [[maxLoad]], [[period]]) => {
    const table = tableFrom(products);
    const time = timeOf(table, optionsFrom(table, maxLoad, period));
    return [[time ? typedTime(time, countInPeriod(table, textFrom(unit))) : '']];
  };
}

/** A view of the scenarios, which takes their list, the cycle's unit, the list's first row, and how many have room. */
function ofScenarios(
  rowsOf: (comparison: Comparison, list: { unit?: string; top: number; length: number }) => Cell[][],
): View {
  return (products, list, [[unit]], [[row]], [[room]]) => {
    const top = optionalNonZero('Row', row) ?? 1;
    const comparison = compareScenarios(plantTableFrom(products), list, top, optionalNonZero('Room', room));
    return rowsOf(comparison, { unit: textFrom(unit) || undefined, top, length: Math.max(2, list.length) });
  };
}

const VIEWS: Record<string, View> = {
  Recommendation: orReason((products, frame) => {
    const said = attempt(() =>
      ofPlan((table, plan) => [[recommendationSentence(table, plan)]])(products, frame),
    );
    return said instanceof Fault ? [[noPlanSentence(tableFrom(products), said)]] : said;
  }),
  'Recommendation note': ofPlan((table, plan) => [[recommendationNote(table, plan)]]),
  // Earlier sheets have room for four rows, and highlight the last.
  'Recommended steps': ofPlan(
    (_, { steps }) =>
      stepsView({ steps: steps.filter((_, i) => steps.length < 5 || i !== 3), smaller: [] }).rows,
  ),
  'Plan steps': ofPlan((_, plan) => stepsView(plan).rows),
  'Recommended lots': ofPlan((table, plan) => lotsView(table, plan).rows),
  'Recommended runs': ofPlan((_, plan) => runsView(timetableOf(plan)).rows),
  'Recommended runs note': ofPlan((_, plan) => [[runsNote(plan)]]),
  'Recommended plan': ofPlan((_, plan) => [planLine(plan)]),
  'Wheel period': ofWheelTime((table) => openingWheel(table).options.period),
  'Wheel length': ofWheelTime((table, options) => orRefuse(shortWheel(table, options)).options.maxLength),
  'Shipment jumps': (products, [[change]]) => jumpRows(solutionFrom(products), tornadoChangeFrom(change)),
  'Changeover cuts': (products, cuts) => cutsView(tableFrom(products), numbersFrom('Cuts', cuts)).rows,
  'Changeover worth': (products) => worthView(tableFrom(products)).rows,
  Scenarios: ofScenarios((comparison, { unit }) => scenarioRows(comparison, unit)),
  'Scenarios finding': orReason(ofScenarios((comparison) => [[scenariosSentence(comparison)]])),
  'Scenario changes': ofScenarios((comparison, { top, length }) => changeRows(comparison, top, length - 1)),
  'Present values': (products, names) => presentRows(plantTableFrom(products), names.flat().map(textFrom)),
  ...ORDER_VIEWS,
  ...LINE_VIEWS,
};

/**
 * One table of a live sheet. The sheet's formulas show what each view takes.
 * @customfunction VIEW
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param view The table's name, such as "Order load".
 * @param [first] The first range that the view takes.
 * @param [second] The second.
 * @param [third] The third.
 * @param [fourth] The fourth.
 * @param [fifth] The fifth.
 * @param [sixth] The sixth.
 */
export function view(
  products: any[][],
  view: string,
  first?: any[][],
  second?: any[][],
  third?: any[][],
  fourth?: any[][],
  fifth?: any[][],
  sixth?: any[][],
): any[][] {
  const ranges = [first, second, third, fourth, fifth, sixth].map((range) => range ?? [['']]);
  return VIEWS[findWord('view', textFrom(view), Object.keys(VIEWS))](products, ...ranges);
}
