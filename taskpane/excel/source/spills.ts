// The cells that hold MMR.READTABLE: one on the mapping's sheet, and one for each machine that has live sheets. Each
// has a defined name for its spill, through which those sheets read it.
import { absoluteAddress, columnIndex } from '../../../src/sheets/address';
import { area } from '../../../src/sheets/layout/areas';
import { call, type Expression } from '../../../src/sheets/layout/formula';
import { prefixed, prefixesFor } from '../../../src/sheets/plant/plant-report';
import { hash } from '../../hash';
import type { WorkbookChange } from '../change';
import { blockSteps, entrySteps } from '../drawing/cells';
import { definedNames, isBroken } from '../names';
import { rangeAt, type SourcePlace } from '../ranges';
import { hasExcelApi, isOnWeb } from '../run';
import { sendSteps } from '../steps';
import { forMachine, readingArguments } from './reading';
import type { MappedChoice } from './setting';

const NOTES = {
  machine: 'The live sheets of this machine read the table below. If it is deleted, choose Update sheets.',
  plant: 'The Orders sheet reads the table below. If it is deleted, choose Plan the orders.',
};
/** In place of a machine's name. */
export const ALL_MACHINES = '';
const MACHINE_CELL = area(1, 0);
const TABLE_CELL = area(3, 0);

/** Excel may report a spill's name as =Sheet!$A$1# or as ANCHORARRAY(Sheet!$A$1). */
const ANCHOR = /(?:'((?:[^']|'')+)'|([^=('!]+))!\$([A-Z]+)\$(\d+)/;

const prefixOf = (table: string): string => `${table}_on_`;

/** The name for one machine's table, such as MMR_Table_on_Line_1. A hash stands in for what a name cannot hold. */
export function machineReference(table: string, machine: string): string {
  if (machine === ALL_MACHINES) return `${prefixOf(table)}_all`;
  const plain = machine.slice(0, 40).replace(/[^A-Za-z\d]/g, '_');
  return prefixOf(table) + (plain.replaceAll('_', ' ') === machine ? plain : `${plain}_${hash(machine)}`);
}

/** For the table of that name. */
function machineFormula(choice: MappedChoice, name: string): Expression {
  const machine = name === machineReference(choice.table, ALL_MACHINES) ? undefined : MACHINE_CELL;
  return call('MMR.READTABLE', ...forMachine(readingArguments(choice), machine));
}

/** The first cell of each of the source's spills that still stands, by its name. */
async function anchorsOf(context: Excel.RequestContext, table: string): Promise<Map<string, SourcePlace>> {
  return new Map(
    (await definedNames(context)).flatMap(({ name, formula }) => {
      const isOwn = name === table || name.startsWith(prefixOf(table));
      const [, quoted, plain, column, row] = ANCHOR.exec(formula) ?? [];
      if (!isOwn || !row || isBroken(formula)) return [];
      const sheet = context.workbook.worksheets.getItem(plain ?? quoted.replaceAll("''", "'"));
      return [[name, { sheet, area: area(Number(row) - 1, columnIndex(column)) }]];
    }),
  );
}

/** Gives each machine its table on a sheet of its own, unless it has one. */
export async function addMachineTables(
  change: WorkbookChange,
  choice: MappedChoice,
  machines: readonly string[],
): Promise<void> {
  if (machines.length === 0) return;
  const standing = await anchorsOf(change.context, choice.table);
  // On the desktop, hiding a sheet would clear the user's Undo.
  const mayHide = isOnWeb() || !hasExcelApi('1.20');
  for (const machine of machines) {
    const name = machineReference(choice.table, machine);
    if (standing.has(name)) continue;
    const sheet = await change.add(prefixed(prefixesFor([machine || 'Plant'])[0], 'Data'));
    const values = [[machine ? NOTES.machine : NOTES.plant], [machine]];
    await sendSteps(change, [
      ...blockSteps(sheet, { row: 0, column: 0, values }),
      ...entrySteps(sheet, TABLE_CELL, [[`=${machineFormula(choice, name).code}`]]),
      ...(mayHide ? [{ queue: () => (sheet.visibility = 'Hidden') }] : []),
    ]);
    await change.redefine(name, `=${absoluteAddress(TABLE_CELL, sheet.name)}#`);
  }
}

/** Has each of them read the source's tables as they are now. Returns the choice with a note of that. */
export async function reread(change: WorkbookChange, choice: MappedChoice): Promise<MappedChoice> {
  const given = readingArguments(choice);
  const reads = hash(given);
  if (reads === choice.reads) return choice;
  const anchors = [...(await anchorsOf(change.context, choice.table))];
  const cells = anchors.map(([, { sheet, area }]) => rangeAt(sheet, area).load('formulas'));
  await change.context.sync();
  const steps = anchors.flatMap(([name, { sheet, area }], i) => {
    const [, called] = /^=(?:_xldudf_)?MMR[._](\w+)\(/.exec(cells[i].formulas[0][0]) ?? [];
    // A formula of the user's own stays until the tables are known to have changed.
    if (!choice.reads && !called?.endsWith('TABLE')) return [];
    // Its table has another layout, which the sheets of its time link to.
    const isOlder = called === 'TABLE' && !choice.more?.length;
    const own =
      name === choice.table
        ? call(isOlder ? 'MMR.TABLE' : 'MMR.READTABLE', ...given)
        : machineFormula(choice, name);
    return entrySteps(sheet, area, [[`=${own.code}`]]);
  });
  await sendSteps(change, steps);
  return { ...choice, reads };
}
