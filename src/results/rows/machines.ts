import { appliesTo, HEADLINES, valueAt, type Output } from '../../analysis/outputs';
import { machineLoad, modelOf, solveModel, type Solution } from '../../model/solve';
import { utilizationOf } from '../../model/terms';
import { sumOf } from '../../products/lists';
import { attempt, Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { amount, counted, percent, shortened } from '../../products/messages/wording';
import { tableOf, type Plant } from '../../reader/read';
import { viewOf, type Cell, type View } from '../columns';
import { hasSupplier } from '../needs';
import { unitOf } from '../units';

/** One machine's common cycle, or why it has none. */
export interface MachinePlan {
  /** '' where the table names no machine. */
  readonly name: string;
  readonly table: ProductTable | undefined;
  /** Known even where the machine is overloaded. */
  readonly utilization: number | undefined;
  readonly solution: Solution | Fault;
}

/** Refuses where no machine's figures can be read. */
export function planMachines(plant: Plant): MachinePlan[] {
  const names = plant.machines.length ? plant.machines : [undefined];
  const plans = names.map((name): MachinePlan => {
    const table = attempt(() => tableOf(plant.read(name)));
    const model = table instanceof Fault ? table : modelOf(table);
    return {
      name: name ?? '',
      table: table instanceof Fault ? undefined : table,
      utilization: model instanceof Fault ? undefined : utilizationOf(model.terms),
      solution: solveModel(model, {}),
    };
  });
  if (plans.every(({ table }) => !table)) tableOf(plant.read(names[0]));
  return plans;
}

export function machinesView(plans: readonly MachinePlan[]): View {
  const figureOf = ({ solution, utilization }: MachinePlan, output: Output): Cell =>
    (output.name === 'Utilization' && solution instanceof Fault ? utilization : undefined) ??
    valueAt(solution, output);
  return viewOf<MachinePlan>(plans, [
    { header: 'Machine', of: ({ name }) => name },
    {
      header: 'Products',
      quantity: 'count',
      of: (one) => one.table?.names.length ?? (one.solution as Fault),
    },
    ...HEADLINES.map((output) => ({
      header: output.name,
      quantity: output.measure,
      needs: (table: ProductTable) => appliesTo(table, output),
      of: (plan: MachinePlan) => figureOf(plan, output),
    })),
    { header: 'Status', of: ({ solution }) => (solution instanceof Fault ? solution.message : 'OK') },
  ]);
}

export function machinesSentence(plans: readonly MachinePlan[]): string {
  const failed = plans.filter(({ solution }) => solution instanceof Fault);
  if (failed.length) {
    const others = failed.length > 1 ? `, nor for ${counted(failed.length - 1, 'other machine')}` : '';
    const [{ name, table, solution }] = failed;
    // The recommended plan may buy more.
    const lead =
      table && hasSupplier(table)
        ? 'With the current shares to buy, there is no common cycle'
        : 'There is no plan';
    return `${lead} for ${shortened(name) || 'the machine'}${others}. ${(solution as Fault).message}`;
  }
  const solutions = plans.map(({ solution }) => solution as Solution);
  const loads = solutions.map(machineLoad);
  const [busiest, idlest] = [Math.max, Math.min].map((pick) => loads.indexOf(pick(...loads)));
  const cost = `${amount(sumOf(solutions, ({ cost }) => cost))} ${unitOf('cost', solutions[0].table.period)}`;
  const nameOf = (i: number): string => shortened(plans[i].name, 40) || 'the machine';
  const room = busiest === idlest ? '' : ` Most room is on ${nameOf(idlest)}, at ${percent(loads[idlest])}.`;
  return `A common cycle on each machine costs ${cost} in all. Machine load is highest on ${nameOf(busiest)}, at ${percent(loads[busiest])}.${room}`;
}
