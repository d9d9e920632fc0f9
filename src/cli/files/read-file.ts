import { createReadStream } from 'node:fs';
import { Refusal, refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import { listed } from '../../products/messages/wording';
import type { Cells } from '../../reader/cell';
import { readPlant, type Plant } from '../../reader/read';
import { tableName } from '../../reader/tables/part';
import { csvTable, readCsv, readCsvMapping } from './csv';
import { withFileFindings, type FileFinding, type FileTable } from './file-reading';
import { readXlsx, readXlsxMapping, visibleSheets, xlsxTables } from './xlsx';

const ZIP = Buffer.from('PK\x03\x04', 'latin1');
/** The container of both the old .xls format and encrypted workbooks. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. Check its name and folder.',
  EISDIR: 'It is a folder. Name a CSV or xlsx file.',
  EACCES: 'You do not have permission to read it.',
  EBUSY: 'Another program has locked it. Close it there.',
};

async function readBytes(path: string): Promise<Buffer> {
  // One byte past the limit shows that it is passed, even in a pipe, whose size is not known beforehand.
  const chunks = createReadStream(path, { end: LIMITS.fileBytes }).toArray();
  const bytes = await chunks.then(Buffer.concat, (error: NodeJS.ErrnoException) =>
    refuse(SYSTEM_ERRORS[error.code ?? ''] ?? `It cannot be read (${error.code ?? error.message}).`),
  );
  if (bytes.length === 0) refuse('The file is empty. Save or export it again.');
  if (bytes.length > LIMITS.fileBytes) {
    refuse(
      `The file is larger than the limit of ${LIMITS.fileBytes / 1e6} MB. Save the product table by itself.`,
    );
  }
  return bytes;
}

/** Goes by the content, as exports often have the wrong extension. */
function isWorkbook(bytes: Buffer): boolean {
  const startsWith = (signature: Buffer): boolean => bytes.subarray(0, signature.length).equals(signature);
  if (startsWith(COMPOUND_FILE)) {
    refuse(
      bytes.includes('EncryptedPackage', 0, 'utf16le')
        ? 'The workbook is encrypted. Save a copy without the password.'
        : 'It is an old .xls workbook, or an encrypted one. Save it as .xlsx or CSV, without a password.',
    );
  }
  return startsWith(ZIP);
}

/** A refusal names the file. */
async function fromFile<T>(path: string, read: (bytes: Buffer) => Promise<T> | T): Promise<T> {
  try {
    return await read(await readBytes(path));
  } catch (error) {
    if (error instanceof Refusal) refuse(`${path}: ${error.message}`);
    throw error;
  }
}

/** Reads the product table in a CSV or xlsx file. Throws a Refusal if it cannot be read at all. */
function readTableFile(path: string, sheet: string | undefined, mapping: Cells | undefined): Promise<Plant> {
  return fromFile(path, (bytes) => {
    if (isWorkbook(bytes)) return readXlsx(bytes, sheet, mapping);
    const plant = readCsv(bytes, mapping);
    if (/\.xls[xm]$/i.test(path) && !plant.survey) {
      refuse('The file is damaged, or is not an xlsx workbook. Save it again as .xlsx or CSV.');
    }
    if (sheet !== undefined) refuse('It is a text file, which has no sheets. Leave out --sheet.');
    return plant;
  });
}

/** Gives the plant in some files under any mapping. A workbook gives those of the named sheets that it has, in that order. */
export async function openTableFiles(
  paths: readonly string[],
  sheets: readonly string[],
  mapping: Cells | undefined,
): Promise<(mapping: Cells | undefined) => Promise<Plant>> {
  if (paths.length === 1 && sheets.length < 2) return (own) => readTableFile(paths[0], sheets[0], own);
  const tables: FileTable[] = [];
  const lacking = new Set(sheets);
  for (const path of paths) {
    const found = await fromFile(path, (bytes) =>
      isWorkbook(bytes)
        ? xlsxTables(bytes, path, sheets, tables.length === 0)
        : new Map([['', { ...csvTable(bytes, mapping), name: path }]]),
    );
    for (const name of found.keys()) lacking.delete(name);
    tables.push(...found.values());
  }
  if (lacking.size)
    refuse(`No workbook has a sheet ${listed([...lacking])}. Check the name given with --sheet.`);
  return (own) => Promise.resolve(joinedPlant(tables, own));
}

function joinedPlant(tables: readonly FileTable[], mapping: Cells | undefined): Plant {
  const [first, ...more] = tables.map(({ cells }) => cells);
  const usualMarks = tables.map(({ usualMark }) => usualMark);
  const plant = readPlant(first, { mapping, more, usualMarks });
  const found = (plant.survey?.parts ?? []).flatMap((part) =>
    tables[part.number].findings(part).map((finding): FileFinding => ({
      severity: finding.severity,
      message: `${tables[part.number].name}: ${finding.message}`,
      ...(finding.cell && { cell: { ...finding.cell, table: part.number } }),
    })),
  );
  const legend = tables.map(({ name }, number) => `${tableName({ number })} is ${name}.`).join(' ');
  return withFileFindings(plant, [...found, { severity: 'Note', message: legend }]);
}

const A_MAPPING = 'A mapping';

/** A small table's cells, from a file or from FILE.xlsx#SHEET. `subject` names it in a message. */
export function readMappingFile(given: string, subject = A_MAPPING): Promise<Cells> {
  const [, path = given, sheet] = /^(.+\.xls[xm])#(.+)$/i.exec(given) ?? [];
  return fromFile(path, (bytes) =>
    isWorkbook(bytes) ? readXlsxMapping(bytes, subject, sheet) : readCsvMapping(bytes, subject !== A_MAPPING),
  );
}

/** A workbook's visible sheets. A text file has none. */
export const sheetsIn = (path: string): Promise<string[]> =>
  fromFile(path, (bytes) => (isWorkbook(bytes) ? visibleSheets(bytes) : []));
