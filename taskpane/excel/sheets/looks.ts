// Tells whether anyone has changed the formats or charts of a sheet since MMR wrote it.
import { STYLES } from '../../../src/sheets/layout/theme';
import { hash } from '../../hash';
import { rangeAt } from '../ranges';
import { isInputCell } from './contents';
import type { Looks, RecordedInput, SheetRecord } from './record';

/** The formats of more cells than this would not fit in an answer on the web. */
const MOST_FORMATTED_CELLS = 10_000;
const FONT_LOOKS = ['name', 'bold', 'italic', 'underline', 'strikethrough', 'size', 'color'] as const;
const CELL_LOOKS: Excel.CellPropertiesLoadOptions = {
  format: {
    font: Object.fromEntries(FONT_LOOKS.map((name) => [name, true])),
    fill: { color: true },
    horizontalAlignment: true,
    wrapText: true,
  },
};
const CHART_LOOKS = ['chartType', 'title/text', 'series/count', 'left', 'width', 'top', 'height'];
/** Another screen scales all sizes alike, and rounds each. A size has changed if it strays this far from the rest. */
const STRAY = { share: 0.08, points: 4 };

/** A number format's digits, percent sign and use of a currency. The rest may read differently for another account. */
function gistOf(numberFormat: string): string {
  return numberFormat.replace(/\[\$-\w+\]|[^0#%\p{Sc}]/gu, '').replace(/\p{Sc}+/gu, '$');
}

export async function readLooks(sheet: Excel.Worksheet, record: SheetRecord): Promise<Looks> {
  const { version, extent, inputs } = record;
  const rows = Math.min(extent.rows, Math.ceil(MOST_FORMATTED_CELLS / extent.columns));
  const range = rangeAt(sheet, { ...extent, rows }).load('numberFormat, rowHidden');
  const cells = range.getCellProperties(CELL_LOOKS);
  const columns = range.getColumnProperties({ format: { columnWidth: true } });
  const rules = sheet.getRange().conditionalFormats.load('items/type');
  const tables = sheet.tables.load('items/name');
  const charts = sheet.charts.load(CHART_LOOKS.map((name) => `items/${name}`).join());
  await sheet.context.sync();
  // They would double the size of the answer above.
  const edges = range.getCellProperties({ format: { borders: { style: true } } });
  await sheet.context.sync();

  const borders = edges.value.map((row) => row.map(({ format }) => format!.borders!));
  const lookOf = ({ format }: Excel.CellProperties, row: number, column: number): unknown => {
    // Typing 80% gives a cell that format.
    if (isInputCell(inputs, row, column)) return null;
    const { font, fill, horizontalAlignment, wrapText } = format!;
    const { top, bottom, left, right } = borders[row][column];
    const numberFormat: string = range.numberFormat[row][column];
    return [
      FONT_LOOKS.map((name) => font![name]),
      [top, bottom, left, right].map((edge) => edge?.style),
      [fill!.color, horizontalAlignment, wrapText, version > 1 ? gistOf(numberFormat) : numberFormat],
    ];
  };
  return {
    hash: hash([
      cells.value.map((row, i) => row.map((cell, j) => lookOf(cell, i, j))),
      charts.items.map(({ chartType, title, series }) => [chartType, title.text, series.count]),
      [rules.items.length, tables.items.length, range.rowHidden],
    ]),
    across: [
      ...columns.value.map(({ format }) => format!.columnWidth!),
      ...charts.items.flatMap(({ left, width }) => [left, width]),
    ].map(Math.round),
    down: charts.items.flatMap(({ top, height }) => [top, height]).map(Math.round),
  };
}

/** The inputs whose cells are all still shaded, and so have not moved. */
export async function shadedInputs(sheet: Excel.Worksheet, record: SheetRecord): Promise<RecordedInput[]> {
  const fills = record.inputs.map(({ area }) =>
    rangeAt(sheet, area).getCellProperties({ format: { fill: { color: true } } }),
  );
  await sheet.context.sync();
  const isShaded = ({ format }: Excel.CellProperties): boolean =>
    format!.fill!.color?.toUpperCase() === STYLES.editable.fill;
  return record.inputs.filter((_, i) => fills[i].value.flat().every(isShaded));
}

function sameSizes(before: readonly number[], now: readonly number[]): boolean {
  const ratios = before.flatMap((size, i) => (size > 0 ? now[i] / size : [])).sort((a, b) => a - b);
  const scale = ratios[ratios.length >> 1];
  return (
    before.length === now.length &&
    before.every((size, i) => Math.abs(now[i] - size * scale) <= STRAY.points + STRAY.share * size)
  );
}

export function sameLooks(before: Looks, now: Looks): boolean {
  return before.hash === now.hash && sameSizes(before.across, now.across) && sameSizes(before.down, now.down);
}
