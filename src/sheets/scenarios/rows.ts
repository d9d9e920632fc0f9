// The scenarios side by side, each with its best common cycle.
import {
  appliesTo,
  CONTROLLABLE_COST,
  CYCLE_TIME,
  MACHINE_LOAD,
  STOCK_VALUE,
  TOTAL_COST,
  type Output,
} from '../../analysis/outputs';
import { solve, type Solution } from '../../model/solve';
import { attempt, Fault, orRefuse, refuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { counted, grouped, inSentence, joined, listed, quoted } from '../../products/messages/wording';
import type { Cells } from '../../reader/cell';
import type { Cell } from '../description';
import { BASE } from '../layout/charts';
import { shownCost } from '../studies/stakes';
import { lengthOfPeriod, spokenCost } from '../units';
import { readScenarios, scenarioNames, withScenario } from './changes';

/** As many as a live sheet has room for. */
export const MOST_SCENARIOS = 8;

export function comparedOutputs(table: ProductTable): Output[] {
  return [CYCLE_TIME, TOTAL_COST, CONTROLLABLE_COST, STOCK_VALUE, MACHINE_LOAD].filter((output) =>
    appliesTo(table, output),
  );
}

interface Compared {
  readonly name: string;
  readonly solution: Solution | Fault;
}

export function requireRoom(list: Cells): void {
  const { length } = scenarioNames(readScenarios(list));
  if (length > MOST_SCENARIOS)
    refuse(
      `The list has ${counted(length, 'scenario')}, and ${MOST_SCENARIOS} fit side by side. Keep that many.`,
    );
}

function compared(table: ProductTable, list: Cells): Compared[] {
  const rows = readScenarios(list);
  const names = scenarioNames(rows);
  return [
    { name: BASE, solution: solve(table) },
    ...names.map((name) => ({
      name,
      solution: attempt(() => orRefuse(solve(withScenario(table, rows, name)))),
    })),
  ];
}

/**
 * A row for the base and for each scenario: its name, each output beside its difference from the base, and why it has
 * no plan if it has none. The cycle is in `unit` if that is given.
 */
export function scenarioRows(table: ProductTable, list: Cells, unit?: string): Cell[][] {
  const all = compared(table, list);
  const figureOf = (solution: Solution | Fault, output: Output): number | Fault =>
    solution instanceof Fault
      ? new Fault('infeasible', solution.message)
      : output.of(solution) * (output === CYCLE_TIME && unit ? lengthOfPeriod(solution.table, unit) : 1);
  return all.map(({ name, solution }, i) => [
    name,
    ...comparedOutputs(table).flatMap((output) => {
      const [own, base] = [solution, all[0].solution].map((one) => figureOf(one, output));
      if (i === 0) return [own, ''];
      return [own, own instanceof Fault ? own : base instanceof Fault ? base : own - base];
    }),
    solution instanceof Fault ? `No plan. ${solution.message}` : '',
  ]);
}

/** What each scenario with a plan does to the cost that the sheet shows, largest first. */
function effectsOf([{ solution: base }, ...others]: readonly Compared[]): { name: string; effect: number }[] {
  if (base instanceof Fault) return [];
  const { of } = shownCost(base);
  return others
    .flatMap(({ name, solution }) =>
      solution instanceof Fault ? [] : { name, effect: of(solution) - of(base) },
    )
    .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
}

/** The largest saving, or else the largest rise. */
export function scenariosStake(table: ProductTable, list: Cells): number {
  const effects = effectsOf(compared(table, list)).map(({ effect }) => effect);
  return Math.abs(effects.find((effect) => effect < 0) ?? effects[0] ?? 0);
}

export function scenariosSentence(table: ProductTable, list: Cells): string {
  const all = compared(table, list);
  const [{ solution: base }, ...others] = all;
  const namesOf = (hasPlan: boolean): string[] =>
    others.filter(({ solution }) => solution instanceof Fault !== hasPlan).map(({ name }) => name);
  const failed = namesOf(false).length ? `There is no plan for ${listed(namesOf(false), 2)}.` : '';
  if (!others.length) return 'There are 0 scenarios. Enter a change in the shaded list.';
  if (base instanceof Fault)
    return joined(
      `The base has no plan, and ${grouped(namesOf(true).length)} of the scenarios have one.`,
      failed,
    );
  const effects = effectsOf(all);
  const [saving, rise] = [-1, 1].map((sign) =>
    effects.find(({ effect }) => sign * effect > 1e-9 * base.cost),
  );
  const cost = inSentence(shownCost(base).name);
  return (
    joined(
      saving ? `${quoted(saving.name)} takes ${spokenCost(-saving.effect, table.period)} off ${cost}.` : '',
      rise
        ? `${quoted(rise.name)} adds ${spokenCost(rise.effect, table.period)}${saving ? '' : ` to ${cost}`}.`
        : '',
      failed,
    ) || `None of the ${counted(others.length, 'scenario')} moves ${cost}.`
  );
}
