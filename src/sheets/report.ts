import { keepAnswersFor } from '../analysis/memory';
import { Fault } from '../products/messages/fault';
import { counted } from '../products/messages/wording';
import type { Cell } from '../results/columns';
import type { SheetDescription } from './description';
import { findingsSheet } from './findings';
import { area, below } from './layout/areas';
import { PAGE_COLUMNS } from './layout/page';
import { productCells } from './layout/product-cells';
import { FIRST_ROW, SheetBuilder } from './layout/sheet-builder';
import { STYLES } from './layout/theme';
import type { LeftOut } from './left-out';
import { ordersStudy, type PlannedOrders } from './orders/sheet';
import type { Source } from './source';
import { buildStudy, labelled, studiesFor, type STUDIES } from './studies';

export interface Report {
  readonly sheets: readonly SheetDescription[];
  readonly leftOut: readonly LeftOut[];
}

const NOTE_WIDTH = 110;
/** Narrow, so that the paper's columns print on one page. */
const INPUT_WIDTH = 9;

function inputsSheet({ table }: Source): SheetDescription {
  const sheet = new SheetBuilder('Inputs', null);
  const times = table.columns.setupTime ? `, and times in ${table.period}s` : '';
  const period = table.period
    ? `per ${table.period}${times}`
    : 'for one period, which the headers do not name';
  sheet.heading(
    'Inputs',
    {
      value: `The report rests on ${counted(table.names.length, 'product')}, with rates and holding costs ${period}.`,
    },
    'This is the table as it was read, after any conversion. The Notes sheet says what was converted.',
  );
  for (let column = 1; column < 2 * PAGE_COLUMNS; column++) sheet.setWidth(column, INPUT_WIDTH);
  productCells(sheet, table, FIRST_ROW);
  sheet.print = { repeatedRows: { row: FIRST_ROW, rows: 1 } };
  return { ...sheet.describe(), frozenColumns: 1 };
}

function notesSheet(
  { findings }: Source,
  studies: typeof STUDIES,
  leftOut: readonly LeftOut[],
): SheetDescription {
  const sheet = new SheetBuilder('Notes', null);
  sheet.setWidth(1, NOTE_WIDTH);
  sheet.title('Notes');
  sheet.cell(
    1,
    0,
    `This report holds ${studies.length - leftOut.length} of the ${studies.length} studies, as values. Only Workings recalculates, from its own copy of the inputs.`,
  );
  sheet.cell(2, 0, 'The model is that of Chiu, Chiu, Yeh and Wu, Mathematics 2020, 8, 2212.', STYLES.muted);
  const list = (row: number, headers: string[], rows: Cell[][]): number => {
    const fields = headers.map((header) => ({ header }));
    const body = sheet.table(row, 0, fields, { value: rows });
    sheet.format(area(body.row, 0, body.rows, 2), { wrap: true, verticalAlign: 'top' });
    rows.forEach(([, text], i) => sheet.fitRow(body.row + i, 1, String(text)));
    return below(body) + 1;
  };
  const contents = studies.map(({ name, description }) => {
    const reason = leftOut.find((study) => study.name === name)?.reason;
    return [name, reason ? `Left out. ${reason}` : description];
  });
  const next = list(FIRST_ROW, ['Sheet', 'What it shows'], contents);
  const remarks = findings.map(({ severity, message }) => [severity, message]);
  if (remarks.length > 0) list(next, ['Finding', 'About the table'], remarks);
  return sheet.describe();
}

export interface ReportOptions {
  readonly orders?: PlannedOrders | Fault;
  /** The whole plant's sheets, which Findings lists too. */
  readonly ofPlant?: readonly SheetDescription[];
  /** Leaves out the inputs, the notes and every study that was not asked for. */
  readonly isMain?: boolean;
  onProgress?(done: number, total: number, next: string): void;
}

/** The findings, any orders and every study that applies, then the inputs and the notes, as values. */
export function buildReport(
  { table: given, ...rest }: Omit<Source, 'reference'>,
  { orders, ofPlant = [], isMain, onProgress }: ReportOptions = {},
): Report {
  // A copy, since a caller may change its own table after the report has kept answers about it.
  const table = { ...given };
  keepAnswersFor(table);
  const source = { ...rest, table, reference: null };
  const studies = [
    ...(orders ? [ordersStudy(orders)] : []),
    ...studiesFor(table).filter(({ id }) => !isMain || (id === 'scenarios' && source.scenarios)),
  ];
  const built: SheetDescription[] = [];
  const leftOut: LeftOut[] = [];
  studies.forEach((study, done) => {
    onProgress?.(done, studies.length, study.name);
    const sheet = buildStudy(study, source);
    if (sheet instanceof Fault) leftOut.push({ name: study.name, reason: sheet.message });
    else built.push(sheet);
  });
  const findings = findingsSheet([...ofPlant, ...built], source, 0)!;
  const data = isMain ? [] : [inputsSheet(source), notesSheet(source, studies, leftOut)];
  return { sheets: [findings, ...built, ...data.map((sheet) => labelled(sheet, source, 'data'))], leftOut };
}
