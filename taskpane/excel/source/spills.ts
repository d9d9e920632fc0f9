// The cells that hold MMR.READTABLE: one on the mapping's sheet, and one for each machine that has live sheets. Each
// has a defined name for its spill, through which those sheets read it.
import { absoluteAddress, columnIndex } from '../../../src/sheets/address';
import { area } from '../../../src/sheets/layout/areas';
import { call, type Expression } from '../../../src/sheets/layout/formula';
import { hash } from '../../hash';
import { WorkbookChange } from '../change';
import { blockSteps, entrySteps } from '../drawing/cells';
import { sendSteps, type WriteStep } from '../steps';
import { forMachine, readingArguments } from './reading';
import type { MappedChoice } from './setting';
import type { SourcePlace } from './source-range';

const SHEET_NAME = 'MMR machine';
const NOTE = 'The live sheets of this machine read the table below. If it is deleted, choose Update sheets.';
const MACHINE_CELL = area(1, 0);
const TABLE_CELL = area(3, 0);

/** Excel may report a spill's name as =Sheet!$A$1# or as ANCHORARRAY(Sheet!$A$1). */
const ANCHOR = /(?:'((?:[^']|'')+)'|([^=('!]+))!\$([A-Z]+)\$(\d+)/;

const prefixOf = (table: string): string => `${table}_on_`;

/** The name for one machine's table, such as MMR_Table_on_Line_1. A hash stands in for what a name cannot hold. */
export function machineReference(table: string, machine: string): string {
  const plain = machine.slice(0, 40).replace(/[^A-Za-z\d]/g, '_');
  return prefixOf(table) + (plain.replaceAll('_', ' ') === machine ? plain : `${plain}_${hash(machine)}`);
}

function machineFormula(choice: MappedChoice): Expression {
  return call('MMR.READTABLE', ...forMachine(readingArguments(choice), MACHINE_CELL));
}

/** The first cell of each of the source's spills that still stands, by its name. */
async function anchorsOf(
  context: Excel.RequestContext,
  { table }: MappedChoice,
): Promise<Map<string, SourcePlace>> {
  const names = context.workbook.names.load('items/name, items/formula');
  await context.sync();
  return new Map(
    names.items.flatMap(({ name, formula }) => {
      const isOwn = name === table || name.startsWith(prefixOf(table));
      const [, quoted, plain, column, row] = ANCHOR.exec(formula) ?? [];
      if (!isOwn || !row || formula.includes('#REF!')) return [];
      const sheet = context.workbook.worksheets.getItem(plain ?? quoted.replaceAll("''", "'"));
      return [[name, { sheet, area: area(Number(row) - 1, columnIndex(column)) }]];
    }),
  );
}

/** Gives each machine its table, on a hidden sheet, unless it has one. */
export async function addMachineTables(
  change: WorkbookChange,
  choice: MappedChoice,
  machines: ReadonlySet<string>,
): Promise<void> {
  if (machines.size === 0) return;
  const standing = await anchorsOf(change.context, choice);
  for (const machine of machines) {
    const name = machineReference(choice.table, machine);
    if (standing.has(name)) continue;
    const sheet = await change.add(SHEET_NAME);
    await sendSteps(change, [
      ...blockSteps(sheet, { row: 0, column: 0, values: [[NOTE], [machine]] }),
      ...entrySteps(sheet, TABLE_CELL, [[`=${machineFormula(choice).code}`]]),
      { queue: () => (sheet.visibility = 'Hidden') },
    ]);
    await change.redefine(name, `=${absoluteAddress(TABLE_CELL, sheet.name)}#`);
  }
}

/** Has each of them read the tables that the source has now. */
export async function rereadSteps(context: Excel.RequestContext, choice: MappedChoice): Promise<WriteStep[]> {
  const chosen = call('MMR.READTABLE', ...readingArguments(choice));
  return [...(await anchorsOf(context, choice))].flatMap(([name, place]) =>
    entrySteps(place.sheet, place.area, [
      [`=${(name === choice.table ? chosen : machineFormula(choice)).code}`],
    ]),
  );
}
