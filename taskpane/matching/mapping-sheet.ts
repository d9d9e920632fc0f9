// The sheet that holds a mapping, and the clean table that it makes of the user's export.
import type { Cells } from '../../src/reader/cell';
import { TABLE } from '../../src/reader/fixes';
import { FIELDS } from '../../src/reader/headers/fields';
import {
  ALL_TABLES,
  findSides,
  headerOnLeft,
  isTableRow,
  MAPPING_HEADER,
  scopesOf,
  type Sides,
} from '../../src/reader/mapping/mapping';
import type { Cell } from '../../src/results/columns';
import { address } from '../../src/sheets/address';
import type { Area, SheetDescription } from '../../src/sheets/description';
import { area } from '../../src/sheets/layout/areas';
import { call, type Expression } from '../../src/sheets/layout/formula';
import { FIRST_ROW, SheetBuilder } from '../../src/sheets/layout/sheet-builder';
import { STYLES } from '../../src/sheets/layout/theme';
import type { MappingCopy, MappingStarter, SourceRange, Workbook } from '../excel/workbook';
import type { Notice } from '../notice';
import { questionFor, QUESTIONS } from './questions';

type Rows = readonly (readonly Cell[])[];

const NAME = 'Mapping';
const HEADER_ROW = FIRST_ROW + 2;
const WIDTHS = [40, 24, 3, 22];
const SPARE_ROWS = 20;
/** Enough for years of weekly demand and a changeover matrix. A wider table only has some plain headers. */
const HEADER_COLUMNS = 500;
const TABLE_HEADER_FILL = '#DCE6F1';
const MACHINE_CELL = area(FIRST_ROW, 1);
const TABLE_CELL = area(HEADER_ROW, WIDTHS.length - 1);

function describe(rows: Rows, mappingArea: Area, machine: string, table: Expression): SheetDescription {
  const sheet = new SheetBuilder(NAME, table.code);
  WIDTHS.forEach((width, column) => sheet.setWidth(column, width));
  sheet.title('How MMR reads your table');
  const sentence =
    'For a new export, clear the old one and paste in its place. Or put it anywhere, and choose Use the selected table.';
  sheet.paragraph(1, { value: sentence }, STYLES.sentence);
  const note =
    'Edit the shaded cells, or choose Match your columns in the pane. On the left is an input with its unit, or ' +
    'Ignore. On the right is one of your headers, or one number for all products. Other columns are read by their headers.';
  sheet.paragraph(2, { value: note }, STYLES.note);

  sheet.cell(FIRST_ROW, 0, 'Machine to plan, if there are several', { bold: true });
  sheet.cell(FIRST_ROW, MACHINE_CELL.column, machine, { ...STYLES.editable, align: 'left' });
  const fields = MAPPING_HEADER.map((header) => ({ header }));
  sheet.header(HEADER_ROW, 0, fields);
  if (rows.length) sheet.put(HEADER_ROW + 1, 0, rows);
  const body = { ...mappingArea, row: HEADER_ROW + 1, rows: mappingArea.rows - 1 };
  sheet.format(body, { ...STYLES.editable, align: 'left' });

  sheet.cell(FIRST_ROW, TABLE_CELL.column, 'The table that MMR plans from', STYLES.caption);
  sheet.put(HEADER_ROW, TABLE_CELL.column, [['']], table);
  // The table's width follows the mapping, so its header is marked by a rule.
  const header = { ...TABLE_CELL, columns: HEADER_COLUMNS };
  sheet.format(header, { wrap: true, align: 'right', verticalAlign: 'center' });
  sheet.format(TABLE_CELL, { align: 'left' });
  sheet.fitRow(HEADER_ROW, TABLE_CELL.column, '', 2);
  const formula = `=${address(TABLE_CELL)}<>""`;
  sheet.rules.push({ kind: 'highlight', area: header, formula, fill: TABLE_HEADER_FILL });
  return sheet.describe();
}

function mappingStarter(rows: Rows, machine: string): MappingStarter {
  const room = Math.max(FIELDS.length, rows.length + SPARE_ROWS);
  const mappingArea = area(HEADER_ROW, 0, 1 + room, MAPPING_HEADER.length);
  return {
    name: NAME,
    mappingArea,
    machineCell: MACHINE_CELL,
    tableCell: TABLE_CELL,
    sheet: (readFrom) => describe(rows, mappingArea, machine, call('MMR.READTABLE', ...readFrom)),
  };
}

/** In the order of the screen, with what is ignored last. The rows for each table alone follow. */
function inOrder(given: Rows): Rows {
  const rows = given.filter(([left]) => left) as Sides[];
  const scopes = scopesOf(rows);
  const place = ([left]: Sides): number => {
    const question = questionFor(headerOnLeft(left)?.input);
    return question ? QUESTIONS.indexOf(question) : QUESTIONS.length;
  };
  return [...new Set(scopes)]
    .sort()
    .flatMap((scope) => [
      ...(scope ? [[TABLE, Number(scope) || scope]] : []),
      ...rows
        .filter(([left], i) => scopes[i] === scope && !isTableRow(left))
        .sort((a, b) => place(a) - place(b)),
    ]);
}

/** So that a row which the user types at the end is not about one table alone. */
const closed = (rows: Rows): Rows =>
  scopesOf(rows as Sides[]).at(-1) ? [...rows, [TABLE, ALL_TABLES]] : rows;

/** The mapping's cells with new rows below its header. Columns that the user has added or moved stay as they are. */
function withRows(mapping: Cells, rows: Rows): Cells {
  const { top, left, right } = findSides(mapping);
  return Array.from({ length: Math.max(mapping.length, top + 1 + rows.length) }, (_, i) => {
    const [input = '', from = ''] = rows[i - top - 1] ?? [];
    return i > top ? Object.assign([...(mapping[i] ?? [])], { [left]: input, [right]: from }) : mapping[i];
  });
}

/** A table's first mapping gets a new sheet. A later one takes its place, so that the studies follow. */
export function saveMapping(
  workbook: Workbook,
  range: SourceRange,
  rows: Rows,
  machine: string,
): Promise<SourceRange> {
  return range.mapping
    ? workbook.changeMapping({ rows: withRows(range.mapping, closed(rows)) as Rows, machine })
    : workbook.insertMapping(mappingStarter(closed(inOrder(rows)), machine));
}

function rowsOf(mapping: Cells): Rows {
  const { top, left, right } = findSides(mapping);
  return mapping.slice(top + 1).map((row) => [row[left], row[right]]) as Rows;
}

/** Undoes the takeover that gave `range`. A lone export starts with a copy of the answers, as they fit it. */
export async function keepApart(workbook: Workbook, range: SourceRange): Promise<SourceRange> {
  const { mapping, machine = '', more } = range;
  const apart = await workbook.keepApart();
  return mapping && !more ? saveMapping(workbook, apart, rowsOf(mapping), machine) : apart;
}

function restoredNotice(copy: MappingCopy | undefined): Notice {
  if (!copy) {
    const lines = ['Choose Match your columns to fill it in. Your sheets will then read it.'];
    return { intent: 'warning', title: 'MMR had no copy of the mapping, so the new one is empty.', lines };
  }
  const title = 'The mapping is back, and your sheets read it again.';
  const check = 'It is as MMR last saw it. Check it for any edit made while the pane was closed.';
  if (!copy.formulas?.length) return { intent: 'success', title, lines: [check] };
  const lost = `These were formulas, and now hold their last results. Enter them again: ${copy.formulas.join('; ')}.`;
  return { intent: 'warning', title, lines: [lost, check] };
}

/** Writes a deleted mapping again, from MMR's copy of it, so that the sheets that read it have results again. */
export async function restoreMapping(workbook: Workbook): Promise<{ range: SourceRange; notice: Notice }> {
  // If the mapping is not lost after all, no copy is asked for.
  let notice = restoredNotice({ cells: [], machine: '' });
  const range = await workbook.restoreMapping((copy) => {
    notice = restoredNotice(copy);
    return copy ? mappingStarter(rowsOf(copy.cells), copy.machine) : mappingStarter([], '');
  });
  return { range, notice };
}
