// Finds the sheets that MMR wrote from the chosen table.
import { dayNumber } from '../../../src/products/time/dates';
import { isPlannersOwn } from '../../writing/jobs';
import { cellAt, readArea } from '../ranges';
import { isOnWeb, synced } from '../run';
import { tableChoices } from '../source/setting';
import { keysOf, placesOf, tablesOf, type Located } from '../source/source-range';
import type { Examined, OwnSheet, WorkbookState } from '../workbook';
import { FINDING, findingCell, hashOfCells, readContents, typedIn, type Contents } from './contents';
import { readLooks, sameLooks, shadedInputs } from './looks';
import { readRecords, versionsOf, type SheetRecord } from './record';

/** How the name of a copy starts, where it holds the user's version of a sheet. */
export const COPY_PREFIX = 'Your ';

interface Recorded extends OwnSheet {
  readonly sheet: Excel.Worksheet;
  readonly record: SheetRecord;
}

/** A table may have a new name or a new id by the time that a record is read, but hardly both. */
export function sourceKeys({ choice, reference }: Located): string[] {
  return choice.kind === 'table' ? keysOf(choice) : [reference];
}

async function listSheets(source: Located): Promise<{ own: Recorded[]; unrecorded: Excel.Worksheet[] }> {
  const { worksheets } = source.sheet.context.workbook;
  const sheets = await synced(worksheets.load('items/id, items/name, items/showGridlines'));
  const records = await readRecords(sheets.items);
  const ofSource = sheets.items.flatMap((sheet, i) => {
    const record = records[i];
    if (!record) return [];
    const since = tableChoices(source.choice).flatMap(({ replaced }) =>
      replaced && replaced.at > record.writtenAt ? replaced.keys : [],
    );
    const followsTable = !source.mapped || isPlannersOwn(record.origin);
    const keys = [...sourceKeys(source), ...(followsTable ? since : [])];
    if (!record.source.some((key) => keys.includes(key))) return [];
    const { id, name } = sheet;
    return { id, name, origin: record.origin, readsReplaced: since.length > 0, sheet, record };
  });
  const replaces = ({ origin, record }: Recorded, earlier: Recorded): boolean =>
    origin.study === earlier.origin.study &&
    (origin.ofPlant ??
      (origin.live === earlier.origin.live &&
        [undefined, origin.machine].includes(earlier.origin.machine))) &&
    record.writtenAt > earlier.record.writtenAt;
  return {
    own: ofSource.filter((one) => !ofSource.some((other) => replaces(other, one))),
    unrecorded: sheets.items.filter((_, i) => !records[i]),
  };
}

/** Those that look like a study: no gridlines, and a headline from MMR or a study's name. MMR's own copies are known. */
async function lookalikes(sheets: Excel.Worksheet[], studyNames: readonly string[]): Promise<string[]> {
  const plain = sheets.filter(({ name, showGridlines }) => !showGridlines && !name.startsWith(COPY_PREFIX));
  const headlines = plain.map((sheet) => cellAt(sheet, 1, 0).load('formulas'));
  await plain[0]?.context.sync();
  const isLikeStudy = ({ name }: Excel.Worksheet, i: number): boolean =>
    studyNames.includes(name.replace(/ \(\d+\)$/, '')) || FINDING.test(headlines[i].formulas[0][0]);
  return plain.filter(isLikeStudy).map(({ name }) => name);
}

export async function readOwnSheets(source: Located, studyNames: readonly string[]): Promise<WorkbookState> {
  const { workbook } = source.sheet.context;
  const application = workbook.application.load('calculationMode');
  const day = workbook.functions.date(2000, 1, 1).load('value');
  const { own, unrecorded } = await listSheets(source);
  return {
    sheets: own.map(({ id, name, origin, readsReplaced }) => ({ id, name, origin, readsReplaced })),
    unrecorded: await lookalikes(unrecorded, studyNames),
    outgrown: tablesOf(source).some((table) => table?.outgrown),
    manual: application.calculationMode === 'Manual',
    onWeb: isOnWeb(),
    from1904: day.value < dayNumber(2000, 1, 1),
  };
}

/** The record that describes the sheet as it is, if nobody has changed it. */
async function fittingRecord(own: Recorded, cells: Contents, source: Located): Promise<SheetRecord | null> {
  for (const version of versionsOf(own.record)) {
    if (version.cells !== hashOfCells(cells, version, source)) continue;
    if (!version.looks || sameLooks(version.looks, await readLooks(own.sheet, version))) return version;
  }
  return null;
}

async function holdsTable({ sheet, id }: Recorded, source: Located): Promise<boolean> {
  const tables = await synced(sheet.tables.load('items/name'));
  return tables.items.length > 0 || placesOf(source).some((place) => place?.sheet.id === id);
}

async function examine(own: Recorded, source: Located): Promise<Examined> {
  const { id, name, origin, sheet, record } = own;
  const protection = sheet.protection.load('protected');
  const contents = await readContents(sheet);
  const cell = findingCell(contents);
  const [[said]] = await readArea(sheet, cell, 'values');
  const found = { id, name, origin, finding: { ...record.ranking, cell, value: String(said) }, typed: {} };
  if (protection.protected) return { ...found, obstacle: 'protected' };
  if (record.rescued) return { ...found, typed: record.rescued };

  const fitting = await fittingRecord(own, contents, source);
  if (!fitting && (await holdsTable(own, source))) return { ...found, obstacle: 'holdsTable' };
  const inputs = fitting?.inputs ?? (await shadedInputs(sheet, record));
  const entries = typedIn(contents, { ...(fitting ?? record), inputs }, source);
  const typed: Record<string, unknown[][]> = {};
  for (const input of inputs) {
    if (input.name in entries) typed[input.name] = await readArea(sheet, input.area, 'values');
  }
  return { ...found, typed, obstacle: fitting ? undefined : 'changed' };
}

export async function examineSheets(
  source: Located,
  wanted: (sheet: OwnSheet) => boolean,
): Promise<Examined[]> {
  const examined: Examined[] = [];
  for (const own of (await listSheets(source)).own.filter(wanted)) examined.push(await examine(own, source));
  return examined;
}
