import type { ProductTable } from '../../products/product-table';
import { amount, decimalsFor, grouped } from '../../products/messages/wording';
import { timeUnit, unitOf } from '../../results/units';
import { call, formula } from '../layout/formula';
import type { Computed } from '../layout/sheet-builder';
import { PASSED } from './checks';
import type { WorkingsLayout } from './layout';
import { OK, type Calculation, type Section } from './steps';

const NO_PLAN = 'No plan. ';

/** The plan in a sentence, or the words of the check that failed. */
export function headline(
  table: ProductTable,
  isLinked: boolean,
  calculation: Calculation,
  layout: WorkingsLayout,
  checks: Section,
): Required<Computed<string>> {
  const [cycle, cost] = ['T', 'total'].map((symbol) => Number(calculation.valuesOf(symbol)[0]) || 1);
  const [cycleCell, costCell, passed] = ['T', 'total', PASSED].map((symbol) => layout.places.get(symbol)!);
  // A linked table's calendar may change, and no formula here could follow it.
  const unit =
    isLinked && table.calendar
      ? { name: unitOf('time', table.period), perPeriod: 1 }
      : timeUnit(table, cycle);
  const length = cycle * unit.perPeriod;
  const decimals = Math.max(0, decimalsFor(length) - (table.period ? 1 : 0));
  const before = 'Ordinary formulas give a cycle of ';
  const between = ` ${unit.name} and a cost of `;
  const after = ` ${unitOf('cost', table.period)}.`;
  const inUnit = unit.perPeriod === 1 ? cycleCell : formula`${cycleCell}*${unit.perPeriod}`;
  const time = call('FIXED', inUnit, decimals);
  const plan = formula`${before}&${time}&${between}&${call('FIXED', costCell, decimalsFor(cost))}&${after}`;

  const verdicts = layout.areaOf(checks);
  const problem = layout
    .shown(checks)
    .map(({ symbol }) => calculation.valuesOf(symbol)[0])
    .find((verdict) => verdict !== OK);
  return {
    value: problem ? NO_PLAN + problem : before + grouped(length, decimals) + between + amount(cost) + after,
    formula: formula`IF(${passed}=${OK},${plan},${NO_PLAN}&INDEX(${verdicts},COUNTIF(${verdicts},${OK})+1))`,
  };
}
