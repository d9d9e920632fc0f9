// The values that a study tries, as shaded cells that its formulas read.
import { baseOn } from '../../analysis/what-if/current';
import type { Axis } from '../../analysis/what-if/sweep';
import type { ProductTable } from '../../products/product-table';
import { columnIn, type Cell, type Field, type Shown } from '../../results/columns';
import { changeTitle, quantityOf, timeUnits, type Quantity } from '../../results/units';
import { absoluteAddress } from '../address';
import { axisUnit } from '../../results/what-if/default-axis';
import type { Area, ChartAxis } from '../description';
import type { Source } from '../source';
import { fittedAxis } from './charts';
import { call, formula, partOf, unlessBlank, type Argument, type Expression } from './formula';
import type { Computed, SheetBuilder } from './sheet-builder';

/** An axis as a sheet shows it. Its own values stay in the table's period. */
export interface ShownAxis extends Axis {
  readonly field: Field & { readonly quantity: Quantity };
  /** The values in the field's unit. */
  readonly shown: readonly number[];
}

/** The name under which a workbook keeps an axis's cells. It stays as sheets were first headed. */
export const storedName = (header: string): string => header.replace('(% of base)', "(% of today's)");

/** The numbers in the input cells of the sheet that is being replaced. Any other cell is held open by a 1. */
export function typedNumbers({ typed }: Source, name: string): number[] | undefined {
  return typed?.[name]?.flat().map((cell) => (typeof cell === 'number' ? cell : 1));
}

/** An axis that the user edited keeps its values, and their unit. */
export function shownAxis(source: Source, axis: Axis): ShownAxis {
  const { table } = source;
  const usual = axisUnit(table, axis);
  const unit =
    usual &&
    (timeUnits(table).find((one) => source.typed?.[storedName(changeTitle(table, axis, one))]) ?? usual);
  const field = { header: changeTitle(table, axis, unit), quantity: quantityOf(axis), unit };
  const scale = unit?.perPeriod ?? 1;
  const typed = typedNumbers(source, storedName(field.header));
  return typed
    ? { ...axis, field, shown: typed, values: typed.map((value) => value / scale) }
    : { ...axis, field, shown: axis.values.map((value) => value * scale) };
}

/** The name of the unit that a field's times are in, unless that is the table's own period. */
export function unitName(field?: Field): string | undefined {
  return field?.unit?.name === 'periods' ? undefined : field?.unit?.name;
}

/** For a table of results: a value for every cell. One that was cleared gets a stand-in, which `masked` hides. */
export function everyValue(sheet: SheetBuilder, cells: Area, field?: Field): Expression {
  const [values, unit] = [unlessBlank(cells, 1), unitName(field)];
  return unit ? formula`${values}/${sheet.mmr('PERIODLENGTH', unit)}` : values;
}

/** For a finding: the values that are filled in. Its function converts times, so that it can say why it cannot. */
export function filledValues(cells: Area): Expression {
  return formula`FILTER(${cells},${cells}<>"","")`;
}

/** Results that are #N/A, which charts pass over, in line with each cleared cell of their axes. */
export function masked(body: Computed<Cell[][]>, ...axes: Area[]): Computed<Cell[][]> {
  const isBlank = axes.map((cells) => formula`(${cells}="")`).reduce((a, b) => formula`${a}+${b}`);
  return { ...body, formula: body.formula && call('IF', isBlank, call('NA'), body.formula) };
}

/** A table whose first column is shaded values to try. `result` is the function that gives it, for their cells. */
export function drawTried(
  sheet: SheetBuilder,
  { row, column }: Area,
  { fields: [first, ...fields], rows }: Pick<Shown, 'fields' | 'rows'>,
  name: string,
  result: (axis: Area) => Expression,
): { axis: Area; data: Area } {
  const axis = sheet.list(row, column, first, columnIn(rows, 0));
  sheet.editable(axis, name);
  const value = rows.map((cells) => cells.slice(1));
  const body = masked({ value, formula: partOf(result(axis), { row: 1, column: 1 }) }, axis);
  return { axis, data: sheet.table(row, column + 1, fields, body) };
}

/** The arguments that follow the outputs in MMR.SWEEP. */
export function modeAndProduct({ names }: ProductTable, { mode, product }: Axis): Argument[] {
  return [mode === 'set' ? undefined : mode, product === undefined ? undefined : names[product]];
}

/** Where today's table stands on an axis, as one cell. */
export function baseOnAxis(sheet: SheetBuilder, table: ProductTable, axis: ShownAxis): Computed<Cell[][]> {
  const [, product] = modeAndProduct(table, axis);
  return sheet.converted([axis.field], {
    value: [[baseOn(table, axis)]],
    formula: axis.mode === 'scale' ? undefined : sheet.mmr('CURRENT', axis.variable.name, product),
  });
}

/** A condition that a cell holds today's value, to within rounding. */
export function isBase(cell: string, today: Area): string {
  return `ABS(${cell}-${absoluteAddress(today)})<=ABS(${absoluteAddress(today)})/1000000000`;
}

export function horizontalAxis(sheet: SheetBuilder, table: ProductTable, axis: ShownAxis): ChartAxis {
  const { field, shown } = axis;
  const [base] = baseOnAxis(sheet, table, axis).value[0];
  const fitted = fittedAxis(sheet, field.header, field.quantity, [...shown, base]);
  // No edit can take a share past these ends, and Excel would run the axis on to 120%.
  const isWholeShare = field.quantity === 'share' && shown.includes(1) && shown.some((value) => value < 0.25);
  return isWholeShare ? { ...fitted, min: 0, max: 1 } : fitted;
}
