// Finds the product table among a workbook's sheets.
import { REQUIRED, USUAL } from '../../products/catalogue';
import { Refusal, refuse } from '../../products/messages/fault';
import { squeezed } from '../../products/messages/spelling';
import { counted, listed, quoted } from '../../products/messages/wording';
import type { Cells } from '../../reader/cell';
import type { Plant } from '../../reader/read';
import { Archive } from './archive';
import { TOO_LARGE, withFileFindings, type FileFinding, type FileTable } from './file-reading';
import { plantOf, sheetTable } from './sheet-plant';
import { openWorkbook, type SheetEntry, type WorkbookFile } from './workbook';
import { readWorksheet } from './worksheet';

const MOST_SHEETS_SEARCHED = 200;
const MOST_SHEETS_NAMED = 6;

/** Turns any error of unzipping or parsing into a refusal. */
function unlessDamaged<T>(work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    if (error instanceof Refusal) throw error;
    refuse('The workbook is damaged or cut short. Open it in Excel and save it again, or get a new copy.');
  });
}

const namesOf = (sheets: readonly SheetEntry[]): string[] => sheets.map(({ name }) => name);
const sheetList = (sheets: readonly SheetEntry[]): string => listed(namesOf(sheets), MOST_SHEETS_NAMED);

interface Candidate {
  readonly sheet: SheetEntry;
  /** How much it looks like a product table: 0 with no header, and `SURE` with as many inputs as a table needs. */
  readonly likeness: number;
  /** Undefined where the sheet is past the limits. */
  readonly plant: Plant | undefined;
}

const SURE = 3;

async function readSheet(workbook: WorkbookFile, sheet: SheetEntry, mapping?: Cells): Promise<Candidate> {
  const worksheet = await unlessDamaged(readWorksheet(workbook, sheet));
  const plant = plantOf(worksheet, mapping);
  const message = `The table was read from the sheet ${quoted(sheet.name)}.`;
  const notes: FileFinding[] = workbook.sheets.length > 1 ? [{ severity: 'Note', message }] : [];
  const columns = plant.survey?.columns.read.filter(
    ({ input, index, isMapped }) =>
      index >= 0 && (isMapped || USUAL.some(({ key }) => key === (input.restates ?? input.key))),
  );
  const inputs = new Set(columns?.map(({ input }) => input)).size;
  return {
    sheet,
    likeness: columns ? Math.min(SURE, 1 + Math.floor((2 * inputs) / REQUIRED.length)) : 0,
    plant: worksheet.isCut ? undefined : withFileFindings(plant, notes),
  };
}

/** The one sheet that is most like a product table. Hidden sheets count only where no visible one surely is. */
async function findSheet(workbook: WorkbookFile, mapping: Cells | undefined): Promise<Candidate> {
  if (workbook.sheets.length > MOST_SHEETS_SEARCHED)
    refuse(`It has ${counted(workbook.sheets.length, 'sheet')}. Choose one with --sheet.`);
  let best: Candidate | undefined;
  let rivals: SheetEntry[] = [];
  for (const isHidden of [false, true]) {
    for (const sheet of workbook.sheets.filter((sheet) => sheet.isHidden === isHidden)) {
      const candidate = await readSheet(workbook, sheet, mapping);
      // Of the others only the names are kept, so that memory does not grow with the sheets.
      if (candidate.likeness > (best?.likeness ?? 0)) [best, rivals] = [candidate, [sheet]];
      else if (candidate.likeness === best?.likeness && isHidden === best.sheet.isHidden) rivals.push(sheet);
    }
    if (best?.likeness === SURE) break;
  }
  if (best && rivals.length === 1) return best;
  if (best && best.likeness > 1)
    refuse(`Several sheets hold a product table: ${sheetList(rivals)}. Choose one with --sheet.`);
  const headers = REQUIRED.map(({ header }) => header).join(', ');
  return refuse(
    `No sheet has a header row with ${headers}. The sheets are ${sheetList(workbook.sheets)}; name one with --sheet to see what it lacks.`,
  );
}

function sheetNamed({ sheets }: WorkbookFile, wanted: string): SheetEntry {
  const alike = sheets.filter(({ name }) => squeezed(name) === squeezed(wanted));
  return (
    sheets.find(({ name }) => name === wanted) ??
    (alike.length === 1
      ? alike[0]
      : refuse(`It has no sheet ${quoted(wanted)}. The sheets are ${sheetList(sheets)}.`))
  );
}

async function openXlsx(bytes: Buffer): Promise<WorkbookFile> {
  const workbook = await unlessDamaged(Archive.open(bytes).then(openWorkbook));
  if (!workbook.sheets.length) refuse('The workbook has no worksheet. Save it again with the product table.');
  return workbook;
}

export async function readXlsx(bytes: Buffer, name: string | undefined, mapping?: Cells): Promise<Plant> {
  const workbook = await openXlsx(bytes);
  const only = workbook.sheets.length === 1 && workbook.sheets[0];
  const chosen = name === undefined ? only : sheetNamed(workbook, name);
  const { sheet, plant } = await (chosen
    ? readSheet(workbook, chosen, mapping)
    : findSheet(workbook, mapping));
  return plant ?? refuse(`The sheet ${quoted(sheet.name)} ${TOO_LARGE}`);
}

/** The workbook's sheets among those that are named, by name; or else its only visible sheet, under ''. */
export async function xlsxTables(
  bytes: Buffer,
  file: string,
  names: readonly string[],
  isFirst: boolean,
): Promise<Map<string, FileTable>> {
  const workbook = await openXlsx(bytes);
  const own = names.filter((name) =>
    workbook.sheets.some((sheet) => squeezed(sheet.name) === squeezed(name)),
  );
  const visible = workbook.sheets.filter(({ isHidden }) => !isHidden);
  if (!own.length && visible.length !== 1)
    refuse(`Its sheets are ${sheetList(workbook.sheets)}. Name each one to read with --sheet.`);
  const tables = new Map<string, FileTable>();
  for (const name of own.length ? own : ['']) {
    const sheet = name ? sheetNamed(workbook, name) : visible[0];
    const worksheet = await unlessDamaged(readWorksheet(workbook, sheet));
    if (worksheet.isCut) refuse(`The sheet ${quoted(sheet.name)} ${TOO_LARGE}`);
    const label = name ? `${file}, sheet ${quoted(sheet.name)}` : file;
    tables.set(name, sheetTable(worksheet, label, isFirst && tables.size === 0));
  }
  return tables;
}

export async function visibleSheets(bytes: Buffer): Promise<string[]> {
  return (await openXlsx(bytes)).sheets.flatMap(({ name, isHidden }) => (isHidden ? [] : name));
}

export async function readXlsxMapping(bytes: Buffer, subject: string, name?: string): Promise<Cells> {
  const workbook = await openXlsx(bytes);
  if (workbook.sheets.length > 1 && name === undefined)
    refuse(
      `${subject} is a workbook of one sheet, or a CSV file. Save it by itself, or name its sheet as in FILE.xlsx#SHEET.`,
    );
  const sheet = name === undefined ? workbook.sheets[0] : sheetNamed(workbook, name);
  const { cells } = await unlessDamaged(readWorksheet(workbook, sheet));
  // A sheet does not store the blank that ends a row.
  return cells.map((row) => [...row, null]);
}
