import { CsvError, parse } from 'csv-parse/sync';
import { widthOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { tidied, type Cells } from '../../reader/cell';
import { readHeader } from '../../reader/headers/headers';
import { Log } from '../../reader/log';
import { headerKey, mappedNames, readMapping } from '../../reader/mapping/mapping';
import { readPlant, type Plant, type Survey } from '../../reader/read';
import type { Part } from '../../reader/tables/part';
import { decode } from './decode';
import { MOST, TOO_LARGE, withFileFindings, type FileFinding, type FileTable } from './file-reading';

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i;
const LONGEST_ROW = 2_000_000;
const BLANK_ROW: string[] = [];

function refuseIfNotCsv(text: string): void {
  const start = text.slice(0, 4000);
  if (/^\s*(<(\?xml|!doctype|html|table)|MIME-Version)/i.test(start)) {
    refuse('It is a web page or XML, whatever its name says. Open it in Excel and save it as .xlsx or CSV.');
  }
  const controls = start.replace(/\P{Cc}|[\t\r\n\0]/gu, '').length;
  if (controls * 20 > start.length || start.startsWith('%PDF') || /^\0.\0.\0/s.test(start)) {
    refuse('The file is damaged, or is neither CSV nor xlsx. Save it again as .xlsx or CSV UTF-8.');
  }
}

/** The separator that sets the most headers apart. Counting separators would be misled by decimal commas. */
function findSeparator(text: string, mapping?: Cells): string {
  const mapped = mappedNames(readMapping(mapping, new Log()));
  const lines = text.split(/[\r\n]+/, 300);
  const scores = SEPARATORS.map((separator) => {
    const fields = lines.map((line) => line.slice(0, 5000).split(separator, 300));
    const rows = fields.map((row) => row.filter((field) => /\p{L}/u.test(field)));
    const texts = rows.flat().map((field) => field.replaceAll('"', ''));
    const meaningOf = (field: string): unknown =>
      readHeader(field)?.input ?? (mapped.has(headerKey(tidied(field))) ? field : []);
    const known = new Set(texts.slice(0, 3000).flatMap(meaningOf));
    if (known.size > 1) return 1000 * known.size;
    // Where hardly any header is known, the one that sets the most texts apart in a line, and then the most fields.
    const most = widthOf(rows);
    return most + lines[rows.findIndex(({ length }) => length === most)].split(separator, 300).length / 1000;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** A spreadsheet may save a million lines of bare separators after the table. */
function withoutBlankEnd(text: string, separator: string): string {
  let end = text.length;
  for (let i = end - 1; i >= 0 && `${separator} \r\n\0\x1a`.includes(text[i]); i--) {
    if (text[i] === '\n' || text[i] === '\r') end = i;
  }
  return text.slice(0, end);
}

function hasMoreThan(most: number, character: string, text: string): boolean {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1))
    count++;
  return count > most;
}

const refuseOpenQuote = (row: number): never =>
  refuse(`Row ${row} opens a quotation mark (") that is not closed. Close it, or save the file again.`);

/** Every field stays text, so 007 keeps its zeros. Blank lines keep their places, so rows are numbered as in Excel. */
function splitRows(text: string, separator: string): string[][] {
  if (hasMoreThan(MOST.cells, separator, text) || hasMoreThan(MOST.cells, '\n', text))
    refuse(`The file ${TOO_LARGE}`);
  // An open quote takes in the lines up to the next quote, and their products with them.
  const swallowsRow = (field: string): boolean =>
    /[\r\n]/.test(field) && field.split(separator, 200).filter((part) => /^[\d.,]+$/.test(part)).length > 5;
  try {
    const rows = parse(text, {
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      max_record_size: LONGEST_ROW,
      delimiter: separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      to: MOST.rows + 1,
    });
    if (rows.length > MOST.rows) refuse(`The file ${TOO_LARGE}`);
    return rows.map((fields, row) => {
      if (fields.some(swallowsRow)) refuseOpenQuote(row + 1);
      if (fields.length === 1 && !fields[0]) return BLANK_ROW;
      // ="007" is how an export keeps Excel from dropping the zeros.
      return fields.map((field) => (field[0] === '=' ? field.replace(/^="([^"]*)"$/, '$1') : field));
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1;
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') refuseOpenQuote(row);
    return refuse(
      `Row ${row} is too long or is not valid CSV. Check its quotation marks, or save the file again.`,
    );
  }
}

/** A stray or missing separator moves a row's numbers into the wrong columns, and each would still read. */
function findShiftedRow(rows: readonly string[][], { columns, figures }: Survey): FileFinding[] {
  const { grid, headerRow, read } = columns;
  const pairs = new Map<number, number>();
  for (const { index } of read) {
    if (index < 0) continue;
    const header = grid.at(headerRow, index).row;
    // Where the products run across, each row is held against the first of them.
    const [first = header] = pairs.keys();
    if (grid.isTurned) pairs.set(header, first);
    else if (![...pairs.values()].includes(header))
      for (const row of figures.rows) pairs.set(grid.at(row, index).row, header);
  }
  return firstShifted(rows, pairs);
}

/** `pairs` are rows, each with the header row to hold it against. */
function firstShifted(rows: readonly string[][], pairs: ReadonlyMap<number, number>): FileFinding[] {
  const usualLengths = new Map<number, number>();
  for (const [row, header] of pairs) {
    const [fields, expected] = [rows[row], rows[header].length];
    if (!usualLengths.has(header)) usualLengths.set(header, fields.length);
    const hasSameExtras =
      fields.length === usualLengths.get(header) && fields.slice(expected).every((field) => !field.trim());
    const covers = rows[header].slice(fields.length).every((field) => !field.trim());
    if (fields.length === expected || (hasSameExtras && covers)) continue;
    const advice =
      fields.length > expected
        ? 'Put quotes around any value that holds the separator'
        : 'Add what is missing';
    const message = `Row ${row + 1} has ${fields.length} fields, but row ${header + 1} has ${expected}, so its values may be in the wrong columns. ${advice}, or save the file again.`;
    return [{ severity: 'Error', message, cell: { row, column: 0 } }];
  }
  return [];
}

function shiftedIn(rows: readonly string[][], { grid, headerRow, rows: filled }: Part): FileFinding[] {
  if (grid.isTurned) return [];
  const records = filled.filter(
    (row) => rows[row].length > 1 && 2 * rows[row].length > rows[headerRow].length,
  );
  return firstShifted(rows, new Map(records.map((row) => [row, headerRow])));
}

type CsvTable = Omit<FileTable, 'name' | 'cells'> & { cells: string[][]; warnings: FileFinding[] };

export function csvTable(bytes: Buffer, mapping?: Cells): CsvTable {
  const { text, warning } = decode(bytes);
  refuseIfNotCsv(text);
  const separator = SEPARATOR_LINE.exec(text)?.[1] ?? findSeparator(text, mapping);
  const cells = splitRows(withoutBlankEnd(text.replace(SEPARATOR_LINE, ''), separator), separator);
  const warnings: FileFinding[] = warning ? [{ severity: 'Warning', message: warning }] : [];
  // Spreadsheets separate with commas only where the decimal mark is a point.
  const usualMark = separator === ',' ? '.' : undefined;
  return { cells, usualMark, warnings, findings: (part) => [...shiftedIn(cells, part), ...warnings] };
}

export function readCsv(bytes: Buffer, mapping: Cells | undefined): Plant {
  const { cells, usualMark, warnings } = csvTable(bytes, mapping);
  const plant = readPlant(cells, { mapping, usualMarks: [usualMark] });
  const { survey } = plant;
  const shifted = survey?.parts?.flatMap((part) => shiftedIn(cells, part));
  return withFileFindings(plant, [
    ...(shifted ?? (survey ? findShiftedRow(cells, survey) : [])),
    ...warnings,
  ]);
}

/** A comma-separated file has a decimal point. In a mapping, which is typed, 4,000 is still asked about. */
export function readCsvMapping(bytes: Buffer, isList: boolean): Cells {
  const { cells, usualMark } = csvTable(bytes);
  const doubtful = isList ? /^\d{1,3}[.,]\d{3}$/ : /^\d+\.\d{3}$/;
  return cells.map((row) =>
    row.map((cell) => (usualMark && doubtful.test(cell) ? Number(cell.replace(',', '')) : cell)),
  );
}
