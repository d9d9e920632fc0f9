// Reading an export through a mapping, which stands on a sheet of its own and leaves the export as it is.
import { LIMITS } from '../../../src/products/limits';
import { counted } from '../../../src/products/messages/wording';
import { absoluteAddress, address } from '../../../src/sheets/address';
import type { Area, Cell } from '../../../src/sheets/description';
import { WorkbookChange } from '../change';
import { blockSteps } from '../drawing/cells';
import { drawSheet } from '../drawing/sheet';
import { areaOf, POSITION, rangeAt, readArea } from '../ranges';
import { nullIfRefused } from '../run';
import { sendSteps, type WriteStep } from '../steps';
import { WorkbookError, type MappingEdit, type MappingStarter } from '../workbook';
import { readingArguments } from './reading';
import type { SourceChoice, MappedChoice } from './setting';
import {
  furtherChoices,
  locateExport,
  EXTRA_SOURCE_ROWS,
  type Located,
  type SourcePlace,
} from './source-range';
import { rereadSteps } from './spills';

const SPARE_COLUMNS = 10;
const NAMES = { mapping: 'MMR_Mapping', machine: 'MMR_Machine', table: 'MMR_Table' };

/** The export with the empty cells below and beside it, short of whatever else the sheet holds. */
export async function roomFor({ sheet, area }: SourcePlace): Promise<Area> {
  const { row, column } = area;
  const firstFilled = async (beyond: Area): Promise<Area | null> => {
    const filled = rangeAt(sheet, beyond).getUsedRangeOrNullObject(true).load(POSITION);
    await sheet.context.sync();
    return filled.isNullObject ? null : areaOf(filled);
  };
  const spare = LIMITS.orderLines + EXTRA_SOURCE_ROWS;
  const below = await firstFilled({ ...area, row: row + area.rows, rows: spare });
  const rows = below ? below.row - row : area.rows + spare;
  const beside = await firstFilled({ row, column: column + area.columns, rows, columns: SPARE_COLUMNS });
  return { row, column, rows, columns: beside ? beside.column - column : area.columns + SPARE_COLUMNS };
}

/** Maps the source. If `lost` was the mapping of the same export, the new one takes its place. */
export async function mapExport(
  change: WorkbookChange,
  source: Located,
  starter: MappingStarter,
  lost: MappedChoice | null,
): Promise<MappedChoice> {
  const more = source.more && furtherChoices(source);
  if (lost && (await isExportOf(lost, source))) {
    const choice = await writeMapping(change, starter, { data: lost.data, more }, lost);
    await sendSteps(change, await rereadSteps(change.context, choice));
    return choice;
  }
  const data = source.choice.kind === 'mapped' ? source.choice.data : source.choice;
  if (data.kind !== 'block') return writeMapping(change, starter, { data, more });
  const name = await change.define('MMR_Export', rangeAt(source.sheet, await roomFor(source)));
  return writeMapping(change, starter, { data: { kind: 'room', name }, more });
}

async function isExportOf({ data }: MappedChoice, { sheet, area }: SourcePlace): Promise<boolean> {
  const found = await locateExport(sheet.context, data).catch(nullIfRefused);
  return found?.sheet.id === sheet.id && address(found.area) === address(area);
}

/** Writes a mapping on a new sheet, and shows it. It takes over the names of a lost one. */
export async function writeMapping(
  change: WorkbookChange,
  starter: MappingStarter,
  { data, more }: Pick<MappedChoice, 'data' | 'more'>,
  lost?: MappedChoice,
): Promise<MappedChoice> {
  const sheet = await change.add(starter.name);
  const formulaFor = (cells: Area): string => `=${absoluteAddress(cells, sheet.name)}`;
  const define = async (part: keyof typeof NAMES, target: Area | string): Promise<string> => {
    const isFormula = typeof target === 'string';
    if (!lost) return change.define(NAMES[part], isFormula ? target : rangeAt(sheet, target));
    await change.redefine(lost[part], isFormula ? target : formulaFor(target));
    return lost[part];
  };

  const mapping = await define('mapping', starter.mappingArea);
  const machine = await define('machine', starter.machineCell);
  await drawSheet(change, sheet, starter.sheet(readingArguments({ data, more, mapping, machine })));
  const table = await define('table', `${formulaFor(starter.tableCell)}#`);
  await change.show(sheet);
  return { kind: 'mapped', data, more, mapping, machine, table };
}

/** Returns the choice as it then stands. */
export async function editMapping(
  change: WorkbookChange,
  source: Located,
  { rows, machine }: MappingEdit,
): Promise<SourceChoice> {
  const { mapped, choice } = source;
  if (!mapped || choice.kind !== 'mapped')
    throw new WorkbookError('failed', 'The chosen table has no mapping. Match its columns first.');
  const joined = { ...choice, more: furtherChoices(source) };
  const hasOtherTables = JSON.stringify(joined.more) !== JSON.stringify(choice.more ?? []);
  const steps = [
    ...(rows ? await editSteps(mapped.mapping, rows) : []),
    ...(machine === undefined ? [] : await editSteps(mapped.machine, [[machine]])),
    ...(hasOtherTables ? await rereadSteps(change.context, joined) : []),
  ];
  change.keep('Part of the mapping may have been saved. Try again to finish it.');
  await sendSteps(change, steps);
  return hasOtherTables ? joined : choice;
}

/** Writes only the cells that differ, so that a formula of the user's among them stays. */
async function editSteps(
  { sheet, area }: SourcePlace,
  wanted: readonly (readonly Cell[])[],
): Promise<WriteStep[]> {
  const lacking = wanted.map((cells) => cells.some((cell) => cell !== '')).lastIndexOf(true) + 1 - area.rows;
  if (lacking > 0) {
    const fix = `Insert ${counted(lacking, 'row')} among them, then try again.`;
    throw new WorkbookError('tooLarge', `The mapping on ${sheet.name} has too few rows. ${fix}`);
  }
  return (await readArea(sheet, area, 'values')).flatMap((cells, i) =>
    cells.flatMap((cell, j) => {
      const value = wanted[i]?.[j] ?? '';
      return value === cell
        ? []
        : blockSteps(sheet, { row: area.row + i, column: area.column + j, values: [[value]] });
    }),
  );
}
