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
import { largestBy, leastBy } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { inSentence, joined, listed, quoted } from '../../products/messages/wording';
import type { Cells } from '../../reader/cell';
import type { Cell } from '../columns';
import { lengthOfPeriod, spokenCost, BASE } from '../units';
import { shownCost } from '../what-if/stakes';
import { makeScenario, readScenarios, scenarioNames, type MadeScenario } from './changes';
import { doubtAbout } from './present';

/** A live sheet has room for at least so many. */
export const LIVE_SCENARIOS = 8;

const NO_BASE = 'The base, your table as it stands, has no plan.';

export function comparedOutputs(table: ProductTable): Output[] {
  return [CYCLE_TIME, TOTAL_COST, CONTROLLABLE_COST, STOCK_VALUE, MACHINE_LOAD].filter((output) =>
    appliesTo(table, output),
  );
}

interface Compared {
  readonly name: string;
  readonly changes: MadeScenario['changes'];
  readonly solution: Solution | Fault;
  /** About the first of its values that was probably not meant, or ''. */
  readonly doubt: string;
}

export interface Comparison {
  readonly table: ProductTable;
  /** The base, and then the scenarios that have room. */
  readonly all: readonly Compared[];
  /** What changes are measured from: the base, or where that has no plan, the first scenario that has one. */
  readonly yardstick?: Planned;
  /** The names of those that have no room. */
  readonly leftOut: readonly string[];
}

type Planned = Compared & { readonly solution: Solution };

const hasPlan = (one: Compared): one is Planned => !(one.solution instanceof Fault);

function doubtIn(changes: Compared['changes']): string {
  const [row, made] = [...changes].find(([, one]) => doubtAbout(one)) ?? [];
  return made ? `Row ${row}: ${doubtAbout(made)}` : '';
}

/** `top` is the number of the list's first row on its sheet. */
export function compareScenarios(
  table: ProductTable,
  list: Cells,
  top = 1,
  room = LIVE_SCENARIOS,
): Comparison {
  const rows = readScenarios(list, top);
  const names = scenarioNames(rows);
  const scenarios = names.slice(0, room).map((name): Compared => {
    const { changes, table: changed } = makeScenario(table, rows, name);
    const solution = changed instanceof Fault ? changed : solve(changed);
    return { name, changes, solution, doubt: doubtIn(changes) };
  });
  const all = [{ name: BASE, changes: new Map(), solution: solve(table), doubt: '' }, ...scenarios];
  return { table, all, yardstick: all.find(hasPlan), leftOut: names.slice(room) };
}

/** Why a scenario has no plan, what is in doubt, and a jump of the shipments, with which the cycle jumps too. */
function remarkOn({ solution, doubt }: Compared, yardstick?: Planned): string {
  if (solution instanceof Fault) return joined(doubt, `No plan. ${solution.message}`);
  const [from, to] = [yardstick!.solution.shipments, solution.shipments];
  return joined(doubt, from === to ? '' : `The best number of shipments goes from ${from} to ${to}.`);
}

/**
 * A row for the base and for each scenario: its name, each output beside its difference from the yardstick, and a
 * remark. The cycle is in `unit` if that is given.
 */
export function scenarioRows({ table, all, yardstick }: Comparison, unit?: string): Cell[][] {
  const figureOf = ({ solution }: Planned, output: Output): number =>
    output.of(solution) * (output === CYCLE_TIME && unit ? lengthOfPeriod(solution.table, unit) : 1);
  return all.map((one, i) => [
    one.name,
    ...comparedOutputs(table).flatMap((output): Cell[] => {
      const own = hasPlan(one)
        ? figureOf(one, output)
        : new Fault('infeasible', (one.solution as Fault).message);
      if (i === 0 || one === yardstick) return [own, ''];
      return [own, own instanceof Fault ? own : own - figureOf(yardstick!, output)];
    }),
    remarkOn(one, yardstick),
  ]);
}

/** What each sound scenario does to the cost that the sheet shows, largest first. */
function effectsOf({ all, yardstick }: Comparison): { name: string; effect: number }[] {
  if (!yardstick) return [];
  const { of } = shownCost(yardstick.solution);
  return all
    .slice(1)
    .filter(hasPlan)
    .flatMap(({ name, solution, doubt }) =>
      doubt ? [] : { name, effect: of(solution) - of(yardstick.solution) },
    )
    .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect));
}

/** The largest saving against the base, or else the largest rise. */
export function scenariosStake(comparison: Comparison): number {
  const effects = hasPlan(comparison.all[0]) ? effectsOf(comparison).map(({ effect }) => effect) : [];
  return Math.abs(effects.find((effect) => effect < 0) ?? effects[0] ?? 0);
}

function effectsSentence(comparison: Comparison): string {
  const { table, all, yardstick } = comparison;
  const effects = effectsOf(comparison);
  const isBase = yardstick === all[0];
  if (!yardstick || !effects.length) return isBase ? '' : NO_BASE;
  const cost = shownCost(yardstick.solution);
  const name = inSentence(cost.name);
  const money = (amount: number): string => spokenCost(Math.abs(amount), table.period);
  if (!isBase) {
    const [least, most] = [leastBy, largestBy]
      .map((pick) => pick(effects, ({ effect }) => effect))
      .map((one) => `${money(cost.of(yardstick.solution) + one.effect)} with ${quoted(one.name)}`);
    return effects.length > 1
      ? `${NO_BASE} Of the ${effects.length} scenarios that have one, ${name} runs from ${least} to ${most}.`
      : `${NO_BASE} One scenario has: ${name} is ${least}.`;
  }
  const [saving, rise] = [-1, 1].map((sign) =>
    effects.find(({ effect }) => sign * effect > 1e-9 * yardstick.solution.cost),
  );
  return (
    joined(
      saving ? `${quoted(saving.name)} takes ${money(saving.effect)} off ${name}.` : '',
      rise ? `${quoted(rise.name)} adds ${money(rise.effect)}${saving ? '' : ` to ${name}`}.` : '',
    ) ||
    `${effects.length > 1 ? `None of ${effects.length} scenarios moves` : `${quoted(effects[0].name)} does not move`} ${name}.`
  );
}

export function scenariosSentence(comparison: Comparison): string {
  const { all, leftOut } = comparison;
  const scenarios = all.slice(1);
  if (!scenarios.length) return 'There are 0 scenarios. Enter a change in the shaded list.';
  const failed = scenarios.filter((one) => !hasPlan(one)).map(({ name }) => name);
  const doubted = scenarios.find(({ doubt }) => doubt);
  return joined(
    doubted ? `${quoted(doubted.name)} may be mistyped. ${doubted.doubt}` : '',
    effectsSentence(comparison),
    failed.length ? `There is no plan for ${listed(failed, 2)}.` : '',
    leftOut.length
      ? `Only ${scenarios.length} fit here: choose Update sheets to add ${listed(leftOut, 2)}.`
      : '',
  );
}
