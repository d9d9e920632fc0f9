// What the pane shows for a table. It is calculated here, as cells' results arrive too late to read back.
import { MANY_TIMES } from '../src/model/requirements';
import { machineLoad, modelOf, overloadOf, solveModel, type Model } from '../src/model/solve';
import { utilizationOf } from '../src/model/terms';
import { attempt, Fault } from '../src/products/messages/fault';
import type { Finding } from '../src/products/messages/finding';
import { hasRetailer, type ProductTable } from '../src/products/product-table';
import { amount, grouped, percent } from '../src/products/messages/wording';
import { isBlankRow } from '../src/reader/layout/grid';
import { readPlant, type Plant } from '../src/reader/read';
import { tableName } from '../src/reader/tables/part';
import { spokenTime, unitOf } from '../src/results/units';
import { planMachines, type MachinePlan } from '../src/results/rows/machines';
import { USUAL_LOAD } from '../src/results/capacity/ways';
import { checkTable } from '../src/results/reading/check';
import type { SourceRange } from './excel/workbook';
import { formatWarnings } from './matching/format-warnings';
import { obstaclesIn } from './matching/obstacles';

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly unit: string;
}

/** What comes of reading one machine's products. */
export interface Outcome {
  /** Null where it cannot be read. */
  readonly table: ProductTable | null;
  readonly findings: readonly Finding[];
  readonly figures: readonly Figure[];
  readonly overloaded: boolean;
  /** Whether this machine or another is over the usual load allowed. */
  readonly overCapacity: boolean;
  /** The utilization, where that is so high that a unit or a column has more likely been misread. */
  readonly suspectLoad: number | undefined;
  /** Those to choose from. Empty where there is no choice to make. */
  readonly machines: readonly MachinePlan[];
  /** Whether there are products, which the headers and the mapping do not say how to read. */
  readonly needsMatching: boolean;
}

export interface Assessment extends Outcome {
  readonly range: SourceRange;
  readonly plant: Plant;
  readonly rows: number;
  readonly columns: number;
}

const NO_FIGURE = '–';

/** Utilization needs no optimum, so an overloaded machine still shows it. */
function figuresOf(model: Model): Figure[] {
  const { table } = model;
  const solution = solveModel(model, {});
  const best = solution instanceof Fault ? null : solution;
  const shown = (value: number | undefined, format: (value: number) => string): string =>
    value !== undefined && Number.isFinite(value) ? format(value) : NO_FIGURE;
  const [cycle, ...timeUnit] = shown(best?.cycle, (time) => spokenTime(time, table)).split(' ');
  return [
    { label: 'Cycle time', value: cycle, unit: timeUnit.join(' ') },
    ...(hasRetailer(table)
      ? [{ label: 'Shipments', value: shown(best?.shipments, grouped), unit: 'per cycle' }]
      : []),
    { label: 'Total cost', value: shown(best?.cost, amount), unit: unitOf('cost', table.period) },
    { label: 'Utilization', value: shown(utilizationOf(model.terms), percent), unit: 'without setups' },
    ...(hasRetailer(table)
      ? []
      : [
          {
            label: 'Machine load',
            value: shown(best ? machineLoad(best) : undefined, percent),
            unit: 'with setups',
          },
        ]),
  ];
}

const isOverCapacity = ({
  utilization = 0,
  solution,
}: Pick<MachinePlan, 'utilization' | 'solution'>): boolean =>
  (solution instanceof Fault ? utilization : machineLoad(solution)) > USUAL_LOAD;

export function outcomeOf(plant: Plant, machine: string | undefined, reading = plant.read(machine)): Outcome {
  const { table } = reading;
  const modelOrFault = table && modelOf(table);
  const model = modelOrFault instanceof Fault ? null : modelOrFault;
  const hasChoice = plant.machines.length > (table ? 1 : 0) && (machine || plant.machines.length > 1);
  const plans = hasChoice ? attempt(() => planMachines(plant)) : [];
  const machines = plans instanceof Fault ? [] : plans;
  // The reader's advice on choosing a machine is for a formula. The pane has a list.
  const isShown = (finding: Finding): boolean => !(machines.length && finding.machines);
  const obstacles = obstaclesIn(reading.findings.filter(isShown), plant.survey);
  const utilization = model ? utilizationOf(model.terms) : 0;
  return {
    table,
    suspectLoad: utilization > MANY_TIMES && Number.isFinite(utilization) ? utilization : undefined,
    findings: checkTable(reading).filter(isShown),
    figures: model ? figuresOf(model) : [],
    overloaded: model !== null && overloadOf(model)?.kind === 'infeasible',
    overCapacity:
      utilization <= MANY_TIMES &&
      [...machines, ...(model ? [{ utilization, solution: solveModel(model, {}) }] : [])].some(
        isOverCapacity,
      ),
    machines,
    needsMatching: Boolean(plant.survey?.rows.length) && obstacles.length > 0,
  };
}

/** What the reader cannot know: rows that a shorter paste left in the plan, and rows below a table that are not in it. */
export function placeWarnings({ cells, more = [], leftOvers = [], strays = [] }: SourceRange): Finding[] {
  const warning = { severity: 'Warning', product: '', column: '' } as const;
  const nameOf = (table = 0): string => (more.length > 0 ? tableName({ number: table }) : 'the table');
  return [
    ...leftOvers.map(({ table, from }) => {
      const rows = [cells, ...more][table].length - from;
      const last = rows === 1 ? 'last row, which is' : `last ${grouped(rows)} rows, which are`;
      const message = `The paste did not reach ${nameOf(table)}’s ${last} still read. Clear the whole table, and paste again.`;
      return { ...warning, message, cell: { row: from, column: 0, table } };
    }),
    ...strays.map((cell) => {
      const message = `A row of figures lies below ${nameOf(cell.table)}, past a blank row, and is not read. If it belongs, move it up to the other rows.`;
      return { ...warning, message, cell };
    }),
  ];
}

/** The reader sees only #REF! in place of a further table that has been deleted. */
export function deletedTables({ moreLabels = [] }: Pick<SourceRange, 'moreLabels'>): Finding[] {
  return moreLabels.flatMap((label, i) => {
    const message = `${tableName({ number: i + 1 })} has been deleted. Under Match your columns, remove it, and add any table that takes its place.`;
    return label === null ? { severity: 'Error', product: '', column: '', message } : [];
  });
}

export function assess(range: SourceRange): Assessment {
  const { cells, mapping, machine, more } = range;
  // No number formats: the cell functions see none, and the pane must agree with them.
  const plant = readPlant(cells, { mapping, more });
  const outcome = outcomeOf(plant, machine || undefined);
  const deleted = deletedTables(range);
  const { survey } = plant;
  const { numberFormats } = range;
  const misread = survey && numberFormats ? formatWarnings(survey, { numberFormats, merges: [] }) : [];
  // A template that has yet to be filled in is no fault.
  const isUnfilled = survey && !more && cells.slice(survey.columns.bottom + 1).every(isBlankRow);
  const findings =
    deleted.length > 0
      ? deleted
      : [...placeWarnings(range), ...misread, ...(isUnfilled ? [] : outcome.findings)];
  // A table with none of the main headers may be an item list, to which others have yet to be added.
  const needsMatching = outcome.needsMatching || (!survey && cells.length > 1);
  return {
    ...outcome,
    findings,
    needsMatching,
    range,
    plant,
    rows: cells.length,
    columns: cells[0]?.length ?? 0,
  };
}

export const suspectLoadTitle = (load: number): string =>
  `As read, the products need ${grouped(load, load < 10 ? 1 : 0)} times the machine’s hours.`;
