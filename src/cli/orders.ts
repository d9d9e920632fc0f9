import { requirePlannable } from '../analysis/orders/plan';
import { settingOf } from '../analysis/orders/setting';
import { tableForOrders } from '../products/aside';
import { widthOf } from '../products/lists';
import { attempt, Fault, refuse } from '../products/messages/fault';
import type { Finding } from '../products/messages/finding';
import { spokenDay, spokenMoment } from '../products/orders';
import type { ProductTable } from '../products/product-table';
import { counted, shortened } from '../products/messages/wording';
import { momentIn, readMoment } from '../reader/lists/moment';
import type { Plant } from '../reader/read';
import { spokenQuantity } from '../results/orders/changes';
import { AGAINST_OPEN, COLUMNS, RESULT, type OrderColumn } from '../results/orders/columns';
import { termsFor, type OrderOptions } from '../results/orders/options';
import { orderPlans, type OrderPlan } from '../results/orders/summary';
import { checkTable } from '../results/reading/check';
import { numberFlag, printable, required, UsageError, type Flags, type Run, type Terminal } from './command';
import { readMappingFile } from './files/read-file';
import { loadMapping, loadPlant, printFindings, refuseTable } from './load';
import { aligned, asRows, csvLine } from './table-text';

export const ORDER_FLAGS = [
  'start',
  'weeks',
  'calendar',
  'running',
  'service',
  'open',
  'frozen',
  'timing',
] as const;

export async function orderOptions(flags: Flags): Promise<OrderOptions> {
  const { calendar, open, running, timing } = flags;
  return {
    start: readMoment('--start', required(flags, 'start', '2027-01-04')),
    weeks: numberFlag(flags, 'weeks'),
    service: numberFlag(flags, 'service'),
    frozen: numberFlag(flags, 'frozen'),
    running,
    timing,
    calendar: calendar === undefined ? undefined : await readMappingFile(calendar, 'A calendar'),
    open: open === undefined ? undefined : await readMappingFile(open, 'A list of orders'),
    mapping: await loadMapping(flags),
  };
}

interface Machines {
  /** Those to plan, and the names of those that cannot be, each with its reason. */
  readonly tables: ProductTable[];
  readonly faults: string[];
  /** By the machines to show. */
  readonly findings: Map<string, readonly Finding[]>;
}

/** A machine that is asked for alone is still planned with the others, if it may share products or a list with them. */
export function machinesToPlan(
  plant: Plant,
  options: OrderOptions,
  wanted: string | undefined,
  terminal: Terminal,
): Machines {
  const readings = plant.forOrders();
  const chosen = wanted === undefined ? undefined : plant.read(wanted);
  const name =
    chosen &&
    (chosen.table ? tableForOrders(chosen.table) : refuseTable(chosen.findings, terminal)).machines![0];
  const isAlone = chosen && !options.open && !chosen.table!.columns.preference;
  // A fault in the calendar is no one machine's.
  const sound = [...readings.values()].flatMap(({ table }) => (table?.calendar?.hour ? table : []));
  termsFor(sound, options);
  const result: Machines = { tables: [], faults: [], findings: new Map() };
  for (const [machine, { table, findings }] of readings) {
    if (isAlone && machine !== name) continue;
    const isOnly = isAlone || readings.size === 1 || machine === name;
    if (!table && (isOnly || [...readings.values()].every((reading) => !reading.table)))
      refuseTable(findings, terminal);
    const forCycle = plant.read(machine || undefined);
    // What keeps a table from a cycle, such as an overload, does not keep it from orders.
    const own = forCycle.table?.names.length ? checkTable(forCycle) : findings;
    if (!chosen || machine === name) result.findings.set(machine, own);
    const fault = table
      ? attempt(() => requirePlannable(settingOf(termsFor([table], options))))
      : new Fault('invalid', findings[0].message);
    if (!(fault instanceof Fault)) result.tables.push(table!);
    else if (!isOnly) result.faults.push(`${machine}: ${fault.message}`);
    else {
      // A column that was not read may be why there are no orders.
      const others = own.filter(({ message }) => message !== fault.message);
      printFindings(others, terminal);
      refuse(fault.message);
    }
  }
  return result;
}

type Row = Partial<Record<OrderColumn, string | number>>;

function listText(rows: readonly Row[], keys: readonly OrderColumn[]): string {
  const textOf = (row: Row, key: OrderColumn): string => {
    const [value, { kind }] = [row[key], COLUMNS[key]];
    if (!value || (key === 'runStarts' && !row.made)) return '';
    if (kind === 'text') return printable(shortened(String(value)));
    return kind === 'units'
      ? spokenQuantity(Number(value))
      : (kind === 'day' ? spokenDay : spokenMoment)(momentIn(value));
  };
  const columns = keys
    .map((key) => ({ ...COLUMNS[key], texts: rows.map((row) => textOf(row, key)) }))
    .filter(({ texts }) => texts.some(Boolean))
    .map(({ header, kind, texts }) => {
      const width = kind === 'units' ? widthOf([header, ...texts]) : 0;
      return [header, ...texts].map((text) => text && text.padStart(width));
    });
  return aligned(asRows(columns), true);
}

function planText({ finding, orders, dropped, overtime, machine = '' }: OrderPlan, hasOpen: boolean): string {
  const ofAny: OrderColumn[] = ['setupStarts', 'product', 'description', 'made', 'bought'];
  const ofPlanned: OrderColumn[] = ['runStarts', 'end', 'runsOut', 'family'];
  const rows = overtime.map(({ day, from, hours }) =>
    csvLine([day, from, String(hours), 'Overtime', machine]),
  );
  return [
    printable(finding),
    orders.length > 0 && listText(orders, [...ofAny, ...ofPlanned, ...(hasOpen ? AGAINST_OPEN : [])]),
    dropped.length > 0 && `Dropped:\n${listText(dropped, ['order', ...ofAny])}`,
    rows.length > 0 && ['Rows to add to the calendar:', 'Day,From,Hours,Kind,Machine', ...rows].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function csvText(plans: readonly OrderPlan[], isPlant: boolean, hasOpen: boolean): string {
  const keys = [...(isPlant ? (['machine'] as const) : []), ...RESULT, ...(hasOpen ? AGAINST_OPEN : [])];
  const textOf = (value: string | number = ''): string =>
    String(typeof value === 'number' ? Number(value.toPrecision(12)) : value);
  const rows = plans.flatMap(({ orders }) =>
    orders.map((order: Row) => keys.map((key) => textOf(order[key]))),
  );
  return [keys.map((key) => COLUMNS[key].header), ...rows].map(csvLine).join('\n');
}

export const ordersCommand: Run = async (files, flags, terminal) => {
  if (flags.json && flags.csv) throw new UsageError('--json and --csv do not go together. Choose one.');
  required(flags, 'start', '2027-01-04');
  const plant = await loadPlant(files, flags);
  const options = await orderOptions(flags);
  const { tables, faults, findings } = machinesToPlan(plant, options, flags.machine, terminal);
  const isPlant = findings.size > 1;
  const print = (some: readonly Finding[]): void =>
    printFindings([...new Map(some.map((finding) => [finding.message, finding])).values()], terminal);
  if (!flags.json) print([...findings.values()].flat());
  for (const fault of faults) terminal.error(printable(fault));

  const plans = (tables.length > 0 ? orderPlans(tables, options) : []).filter(({ machine = '' }) =>
    findings.has(machine),
  );
  const hasOpen = options.open !== undefined;
  if (!flags.json) print(plans.flatMap((plan) => plan.listFindings));
  if (plans.length > 0 && flags.json) {
    const results = plans.map((plan) => ({
      ...plan,
      machine: isPlant ? plan.machine : flags.machine,
      findings: [...findings.get(plan.machine ?? '')!, ...plan.listFindings],
    }));
    terminal.out(JSON.stringify(isPlant ? { machines: results } : results[0], null, 2));
  } else if (plans.length > 0 && flags.csv) {
    for (const { machine, finding, shortages, dropped } of plans)
      if (shortages.length + dropped.length > 0)
        terminal.error(printable(`${isPlant || flags.machine ? `${machine}: ` : ''}${finding}`));
    terminal.out(csvText(plans, isPlant, hasOpen));
  } else if (plans.length > 0) {
    const heading = ({ machine }: OrderPlan): string => (isPlant ? `== ${printable(machine!)} ==\n\n` : '');
    terminal.out(plans.map((plan) => heading(plan) + planText(plan, hasOpen)).join('\n\n'));
  }
  if (faults.length > 0 && isPlant)
    refuse(
      `There are no orders for ${faults.length} of the ${counted(findings.size, 'machine')}. See above.`,
    );
};
