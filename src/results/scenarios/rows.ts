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
import { lineTables, plantOf } from '../../analysis/lines/plant';
import { overtimeFor, overtimePrice, pricer } from '../../analysis/lines/pricing';
import { totalCost } from '../../model/costs';
import { MANY_TIMES } from '../../model/requirements';
import { solve, type Solution } from '../../model/solve';
import { tableForOrders } from '../../products/aside';
import { largestBy, leastBy, sumOf } from '../../products/lists';
import { attempt, Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import {
  grouped,
  inSentence,
  joined,
  listed,
  percent,
  quoted,
  shortened,
} from '../../products/messages/wording';
import type { Cells } from '../../reader/cell';
import type { Cell } from '../columns';
import { lengthOfPeriod, spokenCost, BASE } from '../units';
import { shownCost } from '../what-if/stakes';
import { makeScenario, readScenarios, scenarioNames, type MadeScenario } from './changes';
import { doubtAbout } from './present';

/** A live sheet has room for at least so many. */
export const LIVE_SCENARIOS = 8;

const NO_BASE = 'The base, your table as it stands, has no plan.';

export const hasSeveralMachines = (table: ProductTable): boolean =>
  new Set(tableForOrders(table).machines).size > 1;

export function comparedOutputs(table: ProductTable): Output[] {
  return [CYCLE_TIME, TOTAL_COST, CONTROLLABLE_COST, STOCK_VALUE, MACHINE_LOAD].filter(
    (output) => appliesTo(table, output) && !(output === CYCLE_TIME && hasSeveralMachines(table)),
  );
}

interface Compared {
  readonly name: string;
  readonly changes: MadeScenario['changes'];
  /** The fullest line's. */
  readonly solution: Solution | Fault;
  /** Even where a line does not fit. */
  readonly lines: readonly Solution[];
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

/** With Overtime cost, a line works overtime where that pays, and hours beyond the base's are overtime too. Without, one that is overloaded still has its load. */
function plannedLines(table: ProductTable | Fault, base: ProductTable): Pick<Compared, 'solution' | 'lines'> {
  if (table instanceof Fault) return { solution: table, lines: [] };
  const tables = hasSeveralMachines(table)
    ? lineTables(plantOf(table)).filter(({ names }) => names.length)
    : [table];
  const lines: Solution[] = [];
  let fault: Fault | undefined;
  for (const own of tables) {
    const [price, solution] = [overtimePrice(own, 1), solve(own)];
    const line =
      price || solution instanceof Fault ? attempt(() => pricer(own, 1, price)().solution!) : solution;
    if (line instanceof Fault || line.utilization > MANY_TIMES) return { solution, lines: [] };
    if (solution instanceof Fault && !price) fault ??= solution;
    const usualHours = base.columns.hoursPerYear?.[base.machines?.indexOf(own.machines![0]) ?? 0] ?? NaN;
    const added = Math.max(0, 1 - usualHours / (own.calendar?.hour ?? NaN)) || 0;
    lines.push({ ...line, cost: line.cost + added * price });
  }
  return { solution: fault ?? largestBy(lines, MACHINE_LOAD.of), lines };
}

/** A move between lines changes unit costs too. */
export const comparedCost = ({ lines, solution }: Planned): Output =>
  lines.length > 1 ? TOTAL_COST : shownCost(solution);

/** For a plant, the highest load, and the sum of anything else. Overtime is in both costs. */
function figureOf({ lines }: Compared, output: Output): number {
  if (output === MACHINE_LOAD) return Math.max(...lines.map(output.of));
  const overtime = (line: Solution): number =>
    output === CONTROLLABLE_COST ? line.cost - totalCost(line.terms, line) : 0;
  return sumOf(lines, (line) => output.of(line) + overtime(line));
}

/** Such as "Line 1 needs 105% of its hours: 208 hours of overtime." */
function overtimeRemark(line: Solution): string {
  const [load, { table }] = [MACHINE_LOAD.of(line), line];
  if (load < 1 + 1e-6) return '';
  const hours = overtimeFor(table, load - 1, 1);
  const priced = overtimePrice(table, 1)
    ? 'The costs include it.'
    : `To price overtime, enter ${hours ? '' : 'Hours per year and '}Overtime cost.`;
  return `${shortened(table.machines?.[0] ?? 'The machine', 24)} needs ${percent(load, 0)} of its hours${hours ? `: ${grouped(hours)} hours of overtime` : ''}. ${priced}`;
}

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
    return { name, changes, ...plannedLines(changed, table), doubt: doubtIn(changes) };
  });
  const all = [{ name: BASE, changes: new Map(), ...plannedLines(table, table), doubt: '' }, ...scenarios];
  return { table, all, yardstick: all.find(hasPlan), leftOut: names.slice(room) };
}

/** Why a scenario has no plan, what is in doubt, and a jump of the shipments, with which the cycle jumps too. */
function remarkOn({ solution, lines, doubt }: Compared, yardstick?: Planned): string {
  const overtime = joined(...lines.map(overtimeRemark));
  if (overtime || (lines.length > 1 && !(solution instanceof Fault))) return joined(doubt, overtime);
  if (solution instanceof Fault) return joined(doubt, `No plan. ${solution.message}`);
  const [from, to] = [yardstick!.solution.shipments, solution.shipments];
  return joined(doubt, from === to ? '' : `The best number of shipments goes from ${from} to ${to}.`);
}

/**
 * A row for the base and for each scenario: its name, each output beside its difference from the yardstick, and a
 * remark. The cycle is in `unit` if that is given.
 */
export function scenarioRows({ table, all, yardstick }: Comparison, unit?: string): Cell[][] {
  const shown = (one: Compared, output: Output): Cell => {
    if (!one.lines.length) return new Fault('infeasible', (one.solution as Fault).message);
    if (!hasPlan(one) && output.measure === 'cost') return 'does not fit';
    return (
      figureOf(one, output) * (output === CYCLE_TIME && unit ? lengthOfPeriod(one.lines[0].table, unit) : 1)
    );
  };
  return all.map((one, i) => [
    one.name,
    ...comparedOutputs(table).flatMap((output): Cell[] => {
      const own = shown(one, output);
      if (i === 0 || one === yardstick) return [own, ''];
      return [
        own,
        own instanceof Fault
          ? own
          : yardstick && typeof own === 'number'
            ? own - Number(shown(yardstick, output))
            : '',
      ];
    }),
    remarkOn(one, yardstick),
  ]);
}

/** What each sound scenario does to the cost that the sheet shows, largest first. */
function effectsOf({ all, yardstick }: Comparison): { name: string; effect: number }[] {
  if (!yardstick) return [];
  const cost = comparedCost(yardstick);
  return all
    .slice(1)
    .filter(hasPlan)
    .flatMap((one) =>
      one.doubt ? [] : { name: one.name, effect: figureOf(one, cost) - figureOf(yardstick, cost) },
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
  const cost = comparedCost(yardstick);
  const name = inSentence(cost.name);
  const money = (amount: number): string => spokenCost(Math.abs(amount), table.period);
  if (!isBase) {
    const [least, most] = [leastBy, largestBy]
      .map((pick) => pick(effects, ({ effect }) => effect))
      .map((one) => `${money(figureOf(yardstick, cost) + one.effect)} with ${quoted(one.name)}`);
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
