import { appliesTo, COST_CATEGORIES, IN_HOUSE_PARTS } from '../analysis/outputs';
import { summarise } from '../analysis/summary';
import type { Policy } from '../model/costs';
import { planOf, type ProductPlan } from '../model/plan';
import { modelOf, solveModel, type Solution } from '../model/solve';
import { minimumCycle } from '../model/terms';
import { Fault, refuse } from '../products/messages/fault';
import type { Finding } from '../products/messages/finding';
import { hasRetailer } from '../products/product-table';
import { amount, counted, decimalsFor, grouped, percent, shortened } from '../products/messages/wording';
import { largestSize, viewOf, type ColumnOf } from '../results/columns';
import { spokenCost, spokenTime, timeUnit, unitOf } from '../results/units';
import { readBack, totalsOf } from '../results/reading/read-back';
import { PLAN_COLUMNS } from '../results/rows/solver';
import { numberFlag, printable, type Run, type Terminal } from './command';
import {
  forEachMachine,
  isWholePlant,
  loadPlant,
  machineTable,
  printFindings,
  refuseTable,
  type Loaded,
} from './load';
import { aligned, tableText } from './table-text';

/** The plan's columns that fit a terminal. --json has them all. */
const PRINTED = ['Lot', 'Made', 'Bought', 'Start', 'Uptime', 'Rework time', 'Shipment size', 'Cost'];

/** In the table's period, as --cycle takes it, and then as a planner says it. */
function cycleText(cycle: number, { table }: Solution): string {
  const own = `${amount(cycle)} ${unitOf('time', table.period)}`;
  return timeUnit(table, cycle).perPeriod === 1 ? own : `${own} (${spokenTime(cycle, table)})`;
}

function policyText(solution: Solution): string {
  const { table, cycle, shipments, cost, utilization, terms } = solution;
  const rows = [
    ['Cycle time', `T = ${cycleText(cycle, solution)}`],
    ...(hasRetailer(table) ? [['Shipments', `n = ${grouped(shipments)}`]] : []),
    ['Total cost', spokenCost(cost, table.period)],
    ['Utilization', percent(utilization)],
    ...(terms.setupTime > 0 ? [['Minimum cycle', cycleText(minimumCycle(terms), solution)]] : []),
  ];
  return `Policy\n${aligned(rows, true)}`;
}

function costText(solution: Solution): string {
  const [categories, parts] = [COST_CATEGORIES, IN_HOUSE_PARTS].map((outputs) =>
    outputs.filter((output) => appliesTo(solution.table, output) && output.of(solution) > 0),
  );
  const isAllInHouse = categories.length === 1 && parts.length > 0;
  const rows = (isAllInHouse ? parts : [...categories, ...parts]).map((output) => [
    (parts.includes(output) && !isAllInHouse ? '  ' : '') + output.name.replace(' total', ''),
    grouped(output.of(solution), decimalsFor(solution.cost / 10)),
    `${grouped((100 * output.of(solution)) / solution.cost, 1)}%`,
  ]);
  return rows.length ? `Cost ${unitOf('cost', solution.table.period)}\n${aligned(rows)}` : '';
}

function planText(solution: Solution): string {
  const { table } = solution;
  const plans = planOf(solution);
  const unit = timeUnit(table, largestSize(plans.map(({ uptime }) => uptime)));
  const isPrinted = ({ header, of }: ColumnOf<ProductPlan>, i: number): boolean =>
    i === 0 || (PRINTED.includes(header) && plans.some((plan) => Number(of(plan, 0)) > 0));
  const { columns, rows } = viewOf(plans, PLAN_COLUMNS.filter(isPrinted));
  const fields = columns.map(({ header, quantity }) => (quantity === 'time' ? { header, unit } : { header }));
  return tableText(`Each product, in one cycle (times in ${unit.name})`, { fields, rows }, (size, field) =>
    decimalsFor(size * (field.unit && table.period ? 10 : 1)),
  );
}

function readBackText({ table }: Solution): string {
  const back = readBack(table);
  const totals = totalsOf(back);
  const lines = [...back.rows, ['Total', ...totals] as const].map(([name, ...figures]) => [
    printable(shortened(name)),
    ...figures.map((figure, i) => grouped(figure, Math.max(0, decimalsFor(totals[i]) - 1))),
  ]);
  return `As it was read: check these against what you know\n${aligned([[...back.headers], ...lines])}`;
}

/** With its findings but for errors: one that is left was about the optimum, and a fixed decision has got round it. */
function solveLoaded(loaded: Loaded, fixed: Partial<Policy>, terminal: Terminal): [Solution, Finding[]] {
  const { table, findings } = loaded;
  const model = modelOf(table);
  if (model instanceof Fault) refuseTable(findings, terminal);
  const solution = solveModel(model, fixed);
  // The finding may add what the reader knows.
  if (solution instanceof Fault)
    refuse(findings.find(({ message }) => message.startsWith(solution.message))?.message ?? solution.message);
  return [solution, findings.filter(({ severity }) => severity !== 'Error')];
}

function solutionText(loaded: Loaded, fixed: Partial<Policy>, terminal: Terminal): string {
  const [solution, remarks] = solveLoaded(loaded, fixed, terminal);
  printFindings(remarks, terminal);
  return [policyText, costText, planText, readBackText]
    .map((part) => part(solution))
    .filter(Boolean)
    .join('\n\n');
}

export const solveCommand: Run = async (files, flags, terminal) => {
  const fixed = { cycle: numberFlag(flags, 'cycle'), shipments: numberFlag(flags, 'shipments') };
  const plant = await loadPlant(files, flags);
  if (flags.json) {
    const [solution, remarks] = solveLoaded(machineTable(plant, flags.machine, terminal), fixed, terminal);
    return terminal.out(JSON.stringify({ ...summarise(solution), findings: remarks }, null, 2));
  }
  if (!isWholePlant(plant, flags))
    return terminal.out(solutionText(machineTable(plant, flags.machine, terminal), fixed, terminal));

  const texts = forEachMachine(
    plant,
    terminal,
    (loaded, machine, once) => `== ${printable(machine)} ==\n\n${solutionText(loaded, fixed, once)}`,
  );
  const failed = texts.filter((text) => !text).length;
  if (failed < texts.length) terminal.out(texts.filter(Boolean).join('\n\n'));
  if (failed) refuse(`There is no plan for ${failed} of the ${counted(texts.length, 'machine')}. See above.`);
};
