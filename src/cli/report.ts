import { plantSheets } from '../sheets/plant/plant-report';
import { realpath } from 'node:fs/promises';
import { leftOutLines } from '../sheets/left-out';
import { buildReport, type Report } from '../sheets/report';
import { studiesFor } from '../sheets/studies';
import { refuse } from '../products/fault';
import { counted } from '../products/wording';
import { printable, required, UsageError, type Flags, type Terminal } from './command';
import { forEachMachine, loadPlant, machineTable, printFindings, refuseTable, type Loaded } from './load';
import { ORDER_FLAGS, orderOptions } from './orders';
import type { OrderOptions } from '../sheets/orders/options';
import { requireAbsent, writeWhole } from './write-file';
import { workbookBytes } from './xlsx/workbook';

/** Each has a dozen sheets or more. */
const MOST_MACHINES = 40;

async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((file) => realpath(file).catch(() => undefined)));
  return first !== undefined && first === second;
}

/** `prefix` names the machine, where there are several. */
function reportOn(source: Loaded, orders: OrderOptions | undefined, terminal: Terminal, prefix = ''): Report {
  const report = buildReport(
    source,
    (done, total, next) => terminal.progress?.(printable(`${prefix}${next} (${done + 1} of ${total})`)),
    orders,
  );
  if (report.leftOut.length === studiesFor(source.table).length + (orders ? 1 : 0))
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
  for (const file of files)
    if (await isSameFile(file, out))
      refuse(`${out} is the file that holds your table. Choose another name for the report.`);
  if (flags.map && (await isSameFile(flags.map, out)))
    refuse(`${out} is the file that holds your mapping. Choose another name for the report.`);
  if (flags.calendar && (await isSameFile(flags.calendar, out)))
    refuse(`${out} is the file that holds your calendar. Choose another name for the report.`);
  if (!flags.force) await requireAbsent(out);

  const plant = await loadPlant(files, flags);
  const isPlant = flags.machine === undefined && plant.machines.length > 1;
  if (isPlant && plant.machines.length > MOST_MACHINES)
    refuse(
      `The table has ${counted(plant.machines.length, 'machine')}, and a report covers at most ${MOST_MACHINES}. Choose one with --machine.`,
    );
  const ordersFor = ORDER_FLAGS.some((flag) => flag in flags) ? await orderOptions(plant, flags) : undefined;
  const reportOf = (loaded: Loaded, shown: Terminal, prefix?: string): Report =>
    reportOn(loaded, ordersFor?.(loaded.table), shown, prefix);
  const sheets = isPlant
    ? plantSheets(
        plant,
        forEachMachine(plant, terminal, (loaded, machine, once) => reportOf(loaded, once, `${machine}: `)),
      )
    : reportOf(machineTable(plant, flags.machine, terminal), terminal).sheets;
  terminal.progress?.('Writing the file');
  await writeWhole(out, await workbookBytes(sheets), Boolean(flags.force));
  terminal.out(`Wrote ${counted(sheets.length, 'sheet')} to ${out}.`);
}
