// Reading an export through a mapping, which stands on a sheet of its own and leaves the export as it is.
import { counted } from '../../../src/products/messages/wording';
import { absoluteAddress } from '../../../src/sheets/address';
import type { Area, Block } from '../../../src/sheets/description';
import { hash } from '../../hash';
import type { WorkbookChange } from '../change';
import { blockSteps } from '../drawing/cells';
import { drawSheet } from '../drawing/sheet';
import { isSamePlace, rangeAt, readArea, type SourcePlace } from '../ranges';
import { nullIfRefused } from '../run';
import { sendSteps, type WriteStep } from '../steps';
import { WorkbookError, type MappingEdit, type MappingStarter } from '../workbook';
import { readingArguments } from './reading';
import { asExport } from './selection';
import type { SourceChoice, MappedChoice } from './setting';
import { furtherChoices, keysOf, locateMapping, locateTable, type Located } from './source-range';

const NAMES = { mapping: 'MMR_Mapping', machine: 'MMR_Machine', table: 'MMR_Table' };

/** Maps the source. If another of the `sources` lost its mapping of the same export, the new one takes its place. */
export async function mapExport(
  change: WorkbookChange,
  source: Located,
  starter: MappingStarter,
  sources: readonly SourceChoice[],
): Promise<MappedChoice> {
  const more = source.more && furtherChoices(source);
  for (const lost of sources) {
    if (lost.kind !== 'mapped' || (await locateMapping(change.context, lost))) continue;
    const found = await locateTable(change.context, lost.data).catch(nullIfRefused);
    if (isSamePlace(found, source)) return writeMapping(change, starter, { data: lost.data, more }, lost);
  }
  const data = source.choice.kind === 'mapped' ? source.choice.data : source.choice;
  const own = data.kind === 'block' ? await asExport(change, source) : data;
  // By these, the orders and the calendar from before the mapping are still found.
  const keys = [...(data.replaced?.keys ?? []), ...(data.kind === 'table' ? keysOf(data) : [data.name])];
  return writeMapping(change, starter, { data: { ...own, replaced: { keys, at: Date.now() } }, more });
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
  const given = readingArguments({ data, more, mapping, machine });
  await drawSheet(change, sheet, starter.sheet(given));
  const table = await define('table', `${formulaFor(starter.tableCell)}#`);
  await change.show(sheet);
  // The machines of a lost mapping have tables that may read others.
  return { kind: 'mapped', data, more, mapping, machine, table, reads: lost ? undefined : hash(given) };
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
  const steps = [
    ...(rows ? await editSteps(mapped.mapping, rows) : []),
    ...(machine === undefined ? [] : await editSteps(mapped.machine, [[machine]])),
  ];
  change.keep('Part of the mapping may have been saved. Try again to finish it.');
  await sendSteps(change, steps);
  return { ...choice, more: furtherChoices(source) };
}

/** Writes only the cells that differ, so that a formula of the user's among them stays. */
async function editSteps({ sheet, area }: SourcePlace, wanted: Block['values']): Promise<WriteStep[]> {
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
