import type { Output } from '../../analysis/outputs';
import { baseOn } from '../../analysis/what-if/current';
import type { Axis } from '../../analysis/what-if/sweep';
import type { ProductTable } from '../../products/product-table';
import { inSentence } from '../../products/messages/wording';
import { downward, type Cell, type Field } from '../../results/columns';
import { changeName, spoken, spokenTime, BASE } from '../../results/units';
import { address, columnLetters } from '../address';
import type { Area } from '../description';
import { area, below, cellOf, columnOf, rowOf } from '../layout/areas';
import {
  everyValue,
  filledValues,
  horizontalAxis,
  isBase,
  masked,
  shownAxis,
  type ShownAxis,
} from '../layout/axis-cells';
import { chartSlot, fittedAxis, line, rowAfterCharts, baseMarker } from '../layout/charts';
import type { Argument, Expression } from '../layout/formula';
import { bodyOf, FIRST_ROW } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { baseResults } from '../layout/sweep-table';
import { SCALE_FILLS, STYLES } from '../layout/theme';
import { gridRows } from '../../results/rows/sensitivity';
import { gridSentence } from '../../results/sentences/grid-sentence';
import { noteFor } from './one-way';
import { stakeOf } from '../../results/what-if/stakes';

const MOST_LINES = 5;
const AXIS_WIDTH = 18;

/** A few evenly spread values, with today's in place of the nearest inner one if the axis has it. */
function lineValues(table: ProductTable, axis: Axis): number[] {
  const { values } = axis;
  if (values.length <= MOST_LINES) return [...values];
  const picks = Array.from({ length: MOST_LINES }, (_, i) =>
    Math.round((i * (values.length - 1)) / (MOST_LINES - 1)),
  );
  const current = baseOn(table, axis);
  const today = values.findIndex((value) => value === current);
  if (today >= 0 && !picks.includes(today)) {
    const nearest = Math.round((today * (MOST_LINES - 1)) / (values.length - 1));
    picks[Math.min(MOST_LINES - 2, Math.max(1, nearest))] = today;
  }
  return picks.map((i) => values[i]);
}

interface TwoWay {
  readonly sheet: StudySheet;
  readonly rows: ShownAxis;
  readonly columns: ShownAxis;
  readonly output: Output;
}

function gridArguments({ rows, columns, output }: TwoWay, down: Argument, across: Argument): Argument[] {
  return [rows.variable.name, down, columns.variable.name, across, output.name, rows.mode, columns.mode];
}

/** The cells of today's place on both axes and of its result, and the result's field and value. */
type Today = { cells: Area[]; field: Field; result: Cell };

function todayCells({ sheet, rows, columns, output }: TwoWay, row: number): Today {
  const result = baseResults(sheet, [output]);
  const [field] = result.fields;
  const fields = [rows.field, columns.field, field];
  const entries = [rows.base, columns.base, result];
  const cells = entries.map(({ value, formula }, i) => sheet.put(row + 1, i + 1, value, formula));
  sheet.formatFields(area(row + 1, 1, 1, 3), fields, [entries.map(({ value }) => value[0][0])]);
  sheet.header(row, 0, [{ header: '' }, ...fields]);
  sheet.cell(row + 1, 0, BASE);
  sheet.format(area(row + 1, 0, 1, 4), STYLES.result);
  return { cells, field, result: result.value[0][0] };
}

/** The lines have a grid of their own over fixed values, as a legend cannot follow an edited cell. */
function familyOfLines(study: TwoWay, rowValues: Area, today: Today): void {
  const { sheet, rows, columns, output } = study;
  const { table } = sheet.source;
  const values = lineValues(table, columns);
  const said = values.map((value) =>
    columns.field.unit ? spokenTime(value, table, columns.field.unit) : spoken(value, columns.field.quantity),
  );
  const top = below(rowValues) + 1;
  const row = rowAfterCharts(1, top);
  sheet.cell(row, 0, `The chart's lines, by ${inSentence(changeName(table, columns))}`, STYLES.caption);
  const fields = [rows.field, ...said.map((header) => ({ ...today.field, header }))];
  const grid = sheet.mmr(
    'GRID',
    ...gridArguments(study, everyValue(sheet, rowValues, rows.unitName), values),
  );
  const body = masked(bodyOf(gridRows(table, rows, { ...columns, values }, output), grid), rowValues);
  const data = sheet.table(row + 1, 0, fields, body);
  sheet.printedRows = row;
  const results = sheet.converted(fields, body).value.flatMap((cells) => cells.slice(1));
  sheet.charts.push({
    kind: 'scatter',
    title: `${output.name}, with a line for each ${inSentence(changeName(table, columns))}`,
    area: chartSlot(0, 1, top),
    x: horizontalAxis(sheet, rows),
    y: fittedAxis(sheet, today.field.header, output.measure, [...results, today.result]),
    series: [
      ...said.map((label, i) => line(label, columnOf(data, 0), columnOf(data, i + 1), i)),
      baseMarker(today.cells[0], today.cells[2]),
    ],
    legend: true,
  });
}

function highlightToday(
  { sheet }: TwoWay,
  results: Area,
  [todayRow, todayColumn, todayResult]: Area[],
): void {
  const onRow = isBase(`$A${results.row + 1}`, todayRow);
  const onColumn = isBase(`${columnLetters(results.column)}$${results.row}`, todayColumn);
  // With unequal products, a common value that happens to be their mean is not today's plan.
  const isPlan = isBase(address(cellOf(results, 0, 0)), todayResult);
  sheet.rules.push({ kind: 'colorScale', area: results, ...SCALE_FILLS });
  sheet.highlight(results, `AND(${onRow},${onColumn},${isPlan})`);
  sheet.highlight(columnOf(results, -1), onRow);
  sheet.highlight(rowOf(results, -1), onColumn);
}

/** Formats an axis's cells, and returns their values for the grid. */
function drawAxis(sheet: StudySheet, place: Area, axis: ShownAxis): Expression {
  sheet.format(place, { bold: true, fill: '#E7ECF3' });
  sheet.formatNumbers(place, axis.field.quantity, axis.shown);
  sheet.editable(place, axis.storedName);
  return everyValue(sheet, place, axis.unitName);
}

/** `given` are the axis down the rows and that across the columns. */
export function drawTwoWay(sheet: StudySheet, given: readonly Axis[], output: Output): void {
  const { table } = sheet.source;
  const [rows, columns] = given.map((axis) => shownAxis(sheet, axis));
  const study = { sheet, rows, columns, output };
  sheet.setWidth(0, AXIS_WIDTH);
  const today = todayCells(study, FIRST_ROW);

  const top = below(today.cells[0]) + 1;
  sheet.cell(top, 0, today.field.header, STYLES.caption);
  sheet.cell(top + 1, 1, columns.field.header, { bold: true });
  sheet.header(top + 2, 0, [rows.field]);
  const columnValues = sheet.put(top + 2, 1, [columns.shown]);
  const rowValues = sheet.put(top + 3, 0, downward(rows.shown));
  const [down, across] = [drawAxis(sheet, rowValues, rows), drawAxis(sheet, columnValues, columns)];
  const everyPair = sheet.mmr('GRID', ...gridArguments(study, down, across));
  const grid = bodyOf(gridRows(table, rows, columns, output), everyPair, 1);
  const fields = columns.values.map(() => today.field);
  const body = masked(sheet.converted(fields, grid), rowValues, columnValues);
  const results = sheet.put(top + 3, 1, body.value, body.formula);
  sheet.formatNumbers(results, output.measure, body.value.flat());
  sheet.keepTogether(top, below(results));
  highlightToday(study, results, today.cells);
  familyOfLines(study, rowValues, today);

  sheet.stake = Math.max(...[rows, columns].map((axis) => stakeOf(table, axis, output) ?? 0));
  const title = `${changeName(table, rows)} × ${changeName(table, columns).toLowerCase()}`;
  const filled = gridArguments(study, filledValues(rowValues), filledValues(columnValues));
  const live = sheet.mmr('EXPLAINGRID', ...filled, rows.unitName, columns.unitName);
  const sentence = { value: gridSentence(table, rows, columns, output), formula: live };
  sheet.heading(title, sentence, `${noteFor(table, rows, columns)} Darker cells are higher.`);
}
