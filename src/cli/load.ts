import { keepAnswersFor } from '../analysis/memory';
import { attempt, Fault, refuse } from '../products/messages/fault';
import { wantsMapping, type Finding } from '../products/messages/finding';
import { counted, listed } from '../products/messages/wording';
import type { ProductTable } from '../products/product-table';
import type { Cells } from '../reader/cell';
import { TABLE } from '../reader/fixes';
import type { Plant } from '../reader/read';
import { checkTable } from '../results/reading/check';
import type { Source } from '../sheets/source';
import { printable, type Flags, type Terminal } from './command';
import { openTableFiles, readMappingFile } from './files/read-file';
import { csvLine } from './table-text';

const MOST_PRINTED = 20;

/** A fix is shown as the row to put in the mapping's file. */
function worded({ severity, message, problem = message, fixes = [] }: Finding): string {
  const rows = fixes.map(
    ({ when, input, from, table }) =>
      `  ${when ? `${when}, map` : 'Map'}${table ? ` under ${TABLE},${table}` : ''}:  ${csvLine([input, String(from)])}`,
  );
  return [`${severity}: ${problem}`, ...rows].map(printable).join('\n');
}

export function printFindings(findings: readonly Finding[], terminal: Terminal): void {
  const grave = findings.filter(({ severity }) => severity !== 'Note');
  for (const finding of grave.slice(0, MOST_PRINTED)) terminal.error(worded(finding));
  if (grave.length > MOST_PRINTED) terminal.error(`And ${counted(grave.length - MOST_PRINTED, 'other')}.`);
  for (const finding of findings) if (finding.severity === 'Note') terminal.notes?.add(worded(finding));
}

export function printNotes(notes: ReadonlySet<string>, flags: Flags, terminal: Terminal): void {
  if (flags.notes) notes.forEach((note) => terminal.error(note));
  else if (notes.size) terminal.error(`Add --notes to list ${counted(notes.size, 'note')} on what was read.`);
}

/** Refuses a table, after listing its errors if there are several. A column that is not read may be their cause. */
export function refuseTable(findings: readonly Finding[], terminal: Terminal): never {
  const errors = findings.filter(({ severity }) => severity === 'Error');
  const hint = errors.some(wantsMapping) ? ' "mmr map FILE" drafts a mapping for --map.' : '';
  const unread = findings.filter(({ unused }) => unused);
  printFindings(unread, terminal);
  if (errors.length === 1) refuse(errors[0].message + hint);
  printFindings(errors, terminal);
  return refuse(`The table cannot be used until the errors above are fixed.${hint}`);
}

export type Loaded = Omit<Source, 'reference'>;

export async function loadMapping({ map }: Flags): Promise<Cells | undefined> {
  return map === undefined ? undefined : readMappingFile(map);
}

export async function loadPlant(files: readonly string[], flags: Flags): Promise<Plant> {
  const mapping = await loadMapping(flags);
  return (await openTableFiles(files, flags.sheet ?? [], mapping))(mapping);
}

/** Whether a command is about several machines. */
export const isWholePlant = (plant: Plant, { machine }: Flags): boolean =>
  machine === undefined && plant.machines.length > 1;

/** The tables of the machines that can be read. */
export const machineTables = (plant: Plant): ProductTable[] =>
  plant.machines.flatMap((machine) => plant.read(machine).table ?? []);

/** A machine's table and all that there is to say about it. It may be readable and yet have no plan. */
export function machineTable(plant: Plant, machine: string | undefined, terminal: Terminal): Loaded {
  if (isWholePlant(plant, { machine })) {
    const machines = `${counted(plant.machines.length, 'machine')}: ${listed(plant.machines, MOST_PRINTED)}`;
    refuse(`The table has ${machines}. Choose one with --machine.`);
  }
  const reading = plant.read(machine);
  if (reading.table) keepAnswersFor(reading.table);
  const findings = checkTable(reading);
  return { table: reading.table ?? refuseTable(findings, terminal), findings };
}

export async function loadTable(files: readonly string[], flags: Flags, terminal: Terminal): Promise<Loaded> {
  return machineTable(await loadPlant(files, flags), flags.machine, terminal);
}

/**
 * Does the work for each machine, and prints what they all have to say only once. A machine that is refused gives
 * undefined, and the others go on; if none can be read, the table is refused.
 */
export function forEachMachine<T>(
  plant: Plant,
  terminal: Terminal,
  work: (loaded: Loaded, machine: string, terminal: Terminal) => T,
): (T | undefined)[] {
  if (plant.machines.every((machine) => !plant.read(machine).table))
    refuseTable(plant.read(plant.machines[0]).findings, terminal);
  const printed = new Set<string>();
  const once: Terminal = {
    ...terminal,
    error(text) {
      if (!printed.has(text)) terminal.error(text);
      printed.add(text);
    },
  };
  return plant.machines.map((machine) => {
    const result = attempt(() => work(machineTable(plant, machine, once), machine, once));
    if (!(result instanceof Fault)) return result;
    terminal.error(printable(`${machine}: ${result.message}`));
    return undefined;
  });
}
