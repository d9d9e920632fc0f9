import { realpath } from 'node:fs/promises';
import { tableForOrders } from '../products/aside';
import { attempt, Fault, refuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { counted } from '../products/messages/wording';
import type { Plant } from '../reader/read';
import { leftOutLines } from '../sheets/left-out';
import { orderList } from '../results/orders/list';
import { ordersSheet, type PlannedOrders } from '../sheets/orders/sheet';
import { plantSheets } from '../sheets/plant/plant-report';
import { hasSeveralMachines } from '../results/scenarios/rows';
import { capacitySheet } from '../sheets/capacity/sheet';
import type { SheetDescription } from '../sheets/description';
import { plantScenariosSheet } from '../sheets/scenarios/sheet';
import { buildReport, type Report, type ReportOptions } from '../sheets/report';
import { isMove, productsNamed, readScenarios, type ScenarioRow } from '../results/scenarios/changes';
import { studiesFor } from '../sheets/studies';
import { printable, required, UsageError, type Flags, type Terminal } from './command';
import { readMappingFile } from './files/read-file';
import {
  forEachMachine,
  isWholePlant,
  loadPlant,
  machineTable,
  machineTables,
  printFindings,
  refuseTable,
  type Loaded,
} from './load';
import { machinesToPlan, ORDER_FLAGS, orderOptions } from './orders';
import { requireAbsent, writeWhole } from './files/write-file';
import { workbookBytes } from './xlsx/workbook';

/** Each has a dozen sheets or more. */
const MOST_MACHINES = 40;

async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((file) => realpath(file).catch(() => undefined)));
  return first !== undefined && first === second;
}

/** One machine's changes. One to another machine's product leaves it as it is, and a move is the whole plant's scenario. */
function scenariosFor(table: ProductTable, rows: readonly ScenarioRow[], plant: Plant): ScenarioRow[] {
  const tables = machineTables(plant);
  const has = (own: ProductTable, { product }: ScenarioRow): boolean =>
    productsNamed(tableForOrders(own), product).length > 0;
  const moves = rows.filter(isMove).map(({ scenario }) => scenario);
  return rows
    .filter(({ scenario }) => !moves.includes(scenario))
    .map((row) =>
      row.product && !has(table, row) && tables.some((other) => has(other, row))
        ? { ...row, input: '', how: '', value: '', product: '' }
        : row,
    );
}

/** Capacity, and any scenarios for several machines. A table that has no plan says why on its other sheets. */
function wholePlantSheets(plant: Plant, scenarios?: readonly ScenarioRow[]): SheetDescription[] {
  const { table } = plant.readAll();
  if (!table) return [];
  const builders = [capacitySheet, ...(scenarios && hasSeveralMachines(table) ? [plantScenariosSheet] : [])];
  return builders
    .map((build) => attempt(() => build({ table, scenarios, findings: [], reference: null })))
    .flatMap((sheet) => (sheet instanceof Fault ? [] : sheet));
}

/** A table that cannot have orders still gets its other sheets, but a fault in what the flags give stops the report. */
async function plannedOrders(plant: Plant, flags: Flags, terminal: Terminal): Promise<PlannedOrders | Fault> {
  const options = await orderOptions(flags);
  const machines = attempt(() =>
    machinesToPlan(plant, options, flags.machine, { ...terminal, error: () => {} }),
  );
  if (machines instanceof Fault) return machines;
  const { tables, faults } = machines;
  if (tables.length === 0) return new Fault('invalid', faults[0]);
  for (const fault of faults) terminal.error(printable(`There are no orders for ${fault}`));
  const list = orderList(tables, options);
  printFindings(list.findings, terminal);
  return { tables, options, list };
}

/** `prefix` names the machine, where there are several. */
function reportOn(source: Loaded, options: ReportOptions, terminal: Terminal, prefix = ''): Report {
  const report = buildReport(source, {
    ...options,
    onProgress: (done, total, next) =>
      terminal.progress?.(printable(`${prefix}${next} (${done + 1} of ${total})`)),
  });
  if (report.leftOut.length === studiesFor(source.table).length + (options.orders ? 1 : 0))
    refuseTable(source.findings, terminal);
  printFindings(source.findings, terminal);
  for (const line of leftOutLines(report.leftOut)) terminal.error(printable(prefix + line));
  return report;
}

export async function reportCommand(
  files: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const out = required(flags, 'out', 'report.xlsx');
  if (!/\.xlsx$/i.test(out))
    throw new UsageError(`--out: ${out} does not end in .xlsx, and Excel would not open it.`);
  const { map: mapping, calendar, scenarios, open } = flags;
  for (const [what, paths] of Object.entries({
    table: files,
    mapping: [mapping],
    calendar: [calendar],
    'open orders': [open],
    scenarios: [scenarios],
  }))
    for (const file of paths)
      if (file && (await isSameFile(file, out)))
        refuse(`${out} is the file that holds your ${what}. Choose another name for the report.`);
  if (!flags.force) await requireAbsent(out);

  const plant = await loadPlant(files, flags);
  const isPlant = isWholePlant(plant, flags);
  if (isPlant && plant.machines.length > MOST_MACHINES)
    refuse(
      `The table has ${counted(plant.machines.length, 'machine')}, and a report covers at most ${MOST_MACHINES}. Choose one with --machine.`,
    );
  const orders = ORDER_FLAGS.some((flag) => flag in flags)
    ? await plannedOrders(plant, flags, terminal)
    : undefined;
  const changes = scenarios
    ? readScenarios(await readMappingFile(scenarios, 'A list of scenarios'))
    : undefined;
  if (isPlant && orders instanceof Fault) terminal.error(printable(`There are no orders. ${orders.message}`));
  const ofPlant = wholePlantSheets(plant, changes);
  if (isPlant && orders && !(orders instanceof Fault)) ofPlant.splice(1, 0, ordersSheet(orders));
  const reportOf = (loaded: Loaded, shown: Terminal, prefix?: string): Report =>
    reportOn(
      { ...loaded, scenarios: changes && scenariosFor(loaded.table, changes, plant) },
      { orders: isPlant ? undefined : orders, ofPlant, isMain: flags.main },
      shown,
      prefix,
    );
  const sheets = isPlant
    ? plantSheets(
        plant,
        forEachMachine(plant, terminal, (loaded, machine, once) => reportOf(loaded, once, `${machine}: `)),
        ofPlant,
      )
    : reportOf(machineTable(plant, flags.machine, terminal), terminal).sheets.flatMap((sheet, i) =>
        i === 0 ? [sheet, ...ofPlant] : sheet,
      );
  terminal.progress?.('Writing the file');
  await writeWhole(out, await workbookBytes(sheets), Boolean(flags.force));
  terminal.out(`Wrote ${counted(sheets.length, 'sheet')} to ${out}.`);
}
