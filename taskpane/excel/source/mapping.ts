// Reading an export through a mapping, which stands on a sheet of its own and leaves the export as it is.
import { LIMITS } from '../../../src/products/limits';
import { counted } from '../../../src/products/wording';
import { absoluteAddress } from '../../../src/sheets/address';
import type { Area, Cell } from '../../../src/sheets/description';
import { Change } from '../change';
import { blockSteps } from '../drawing/cells';
import { drawSheet } from '../drawing/sheet';
import { areaOf, POSITION, rangeAt, readArea } from '../ranges';
import { hasExcelApi } from '../run';
import { sendSteps, type Step } from '../steps';
import { WorkbookError, type MappingEdit, type MappingStarter, type SourceLooks } from '../workbook';
import { readingArguments } from './reading';
import type { MappedChoice } from './setting';
import { SPARE_ROWS, type Located, type Place } from './source-range';

const SPARE_COLUMNS = 10;
const MOST_FORMATS = 50_000;

/** The export with the empty cells below and beside it, short of whatever else the sheet holds. */
async function roomFor({ sheet, area }: Place): Promise<Area> {
  const { row, column } = area;
  const firstFilled = async (beyond: Area): Promise<Area | null> => {
    const filled = rangeAt(sheet, beyond).getUsedRangeOrNullObject(true).load(POSITION);
    await sheet.context.sync();
    return filled.isNullObject ? null : areaOf(filled);
  };
  const spare = LIMITS.products + SPARE_ROWS;
  const below = await firstFilled({ ...area, row: row + area.rows, rows: spare });
  const rows = below ? below.row - row : area.rows + spare;
  const beside = await firstFilled({ row, column: column + area.columns, rows, columns: SPARE_COLUMNS });
  return { row, column, rows, columns: beside ? beside.column - column : area.columns + SPARE_COLUMNS };
}

/** Writes the mapping of the source's export on a new sheet, and shows it. */
export async function writeMapping(
  change: Change,
  source: Located,
  starter: MappingStarter,
): Promise<MappedChoice> {
  const earlier = source.choice.kind === 'mapped' ? source.choice.data : source.choice;
  const data: MappedChoice['data'] =
    earlier.kind === 'block'
      ? {
          kind: 'room',
          name: await change.define('MMR_Export', rangeAt(source.sheet, await roomFor(source))),
        }
      : earlier;
  const sheet = await change.add(starter.name);
  const mapping = await change.define('MMR_Mapping', rangeAt(sheet, starter.mappingArea));
  const machine = await change.define('MMR_Machine', rangeAt(sheet, starter.machineCell));
  await drawSheet(change, sheet, starter.sheet(readingArguments({ data, mapping, machine })));
  const table = await change.define('MMR_Table', `=${absoluteAddress(starter.tableCell, sheet.name)}#`);
  await change.show(sheet);
  return { kind: 'mapped', data, mapping, machine, table };
}

export async function editMapping(
  change: Change,
  { mapped }: Located,
  { rows, machine }: MappingEdit,
): Promise<void> {
  if (!mapped) throw new WorkbookError('failed', 'The chosen table has no mapping. Match its columns first.');
  await sendSteps(change, [
    ...(rows ? await editSteps(mapped.mapping, rows) : []),
    ...(machine === undefined ? [] : await editSteps(mapped.machine, [[machine]])),
  ]);
}

/** Writes only the cells that differ, so that a formula of the user's among them stays. */
async function editSteps({ sheet, area }: Place, wanted: readonly (readonly Cell[])[]): Promise<Step[]> {
  const lacking = wanted.map((cells) => cells.some((cell) => cell !== '')).lastIndexOf(true) + 1 - area.rows;
  if (lacking > 0) {
    const mend = `Insert ${counted(lacking, 'row')} among them, then try again.`;
    throw new WorkbookError('tooLarge', `The mapping on ${sheet.name} has too few rows. ${mend}`);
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

export async function inspect({ sheet, area }: Place): Promise<SourceLooks> {
  const rows = Math.min(area.rows, Math.ceil(MOST_FORMATS / area.columns));
  const formatted = rangeAt(sheet, { ...area, rows }).load('numberFormat');
  const merged = hasExcelApi('1.13') ? rangeAt(sheet, area).getMergedAreasOrNullObject() : null;
  await sheet.context.sync();
  const numberFormats = formatted.numberFormat;
  if (!merged || merged.isNullObject) return { numberFormats, merges: [] };
  const areas = merged.areas.load(POSITION.replace(/\w+/g, 'items/$&'));
  await sheet.context.sync();
  const merges = areas.items
    .map(areaOf)
    .map((merge) => ({ ...merge, row: merge.row - area.row, column: merge.column - area.column }));
  return { numberFormats, merges };
}
