// The values that a study tries, as shaded cells that its formulas read.
import { baseOn } from '../../analysis/what-if/current';
import type { Axis } from '../../analysis/what-if/sweep';
import { columnIn, type Cell, type Field, type Shown } from '../../results/columns';
import { changeTitle, quantityOf, timeUnits, type Quantity, type TimeUnit } from '../../results/units';
import { absoluteAddress } from '../address';
import { axisUnit } from '../../results/what-if/default-axis';
import type { Area, ChartAxis } from '../description';
import { fittedAxis } from './charts';
import { call, formula, partOf, unlessBlank, type Argument, type Expression } from './formula';
import type { Computed, SheetBuilder } from './sheet-builder';
import type { StudySheet } from './study-sheet';

/** An axis as a sheet shows it. Its own values stay in the table's period. */
export interface ShownAxis extends Axis {
  readonly field: Field & { readonly quantity: Quantity };
  /** The values in the field's unit. */
  readonly shown: readonly number[];
  /** The name under which a workbook keeps its cells. */
  readonly storedName: string;
  /** The unit that its times are in, unless that is the table's own period. */
  readonly unitName?: string;
  /** Where today's table stands on it, as one cell. */
  readonly base: Computed<Cell[][]>;
  /** The arguments that follow the outputs in MMR.SWEEP. */
  readonly how: Argument[];
}

/** An axis that the user edited keeps its values, and their unit. */
export function shownAxis(sheet: StudySheet, axis: Axis): ShownAxis {
  const { table, typed: kept } = sheet.source;
  // It stays as sheets were first headed.
  const nameIn = (unit?: TimeUnit): string =>
    changeTitle(table, axis, unit).replace('(% of base)', "(% of today's)");
  const usual = axisUnit(table, axis);
  const unit = usual && (timeUnits(table).find((one) => kept?.[nameIn(one)]) ?? usual);
  const field = { header: changeTitle(table, axis, unit), quantity: quantityOf(axis), unit };
  const scale = unit?.perPeriod ?? 1;
  const typed = sheet.typedNumbers(nameIn(unit));
  const product = axis.product === undefined ? undefined : table.names[axis.product];
  const current = axis.mode === 'scale' ? undefined : sheet.mmr('CURRENT', axis.variable.name, product);
  return {
    ...axis,
    values: typed?.map((value) => value / scale) ?? axis.values,
    shown: typed ?? axis.values.map((value) => value * scale),
    field,
    storedName: nameIn(unit),
    unitName: unit?.name === 'periods' ? undefined : unit?.name,
    base: sheet.converted([field], { value: [[baseOn(table, axis)]], formula: current }),
    how: [axis.mode === 'set' ? undefined : axis.mode, product],
  };
}

/** For a table of results: a value for every cell. One that was cleared gets a stand-in, which `masked` hides. */
export function everyValue(sheet: SheetBuilder, cells: Area, unitName?: string): Expression {
  const values = unlessBlank(cells, 1);
  return unitName ? formula`${values}/${sheet.mmr('PERIODLENGTH', unitName)}` : values;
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

/** A condition that a cell holds today's value, to within rounding. */
export function isBase(cell: string, today: Area): string {
  return `ABS(${cell}-${absoluteAddress(today)})<=ABS(${absoluteAddress(today)})/1000000000`;
}

export function horizontalAxis(sheet: SheetBuilder, { field, shown, base }: ShownAxis): ChartAxis {
  const fitted = fittedAxis(sheet, field.header, field.quantity, [...shown, ...base.value[0]]);
  // No edit can take a share past these ends, and Excel would run the axis on to 120%.
  const isWholeShare = field.quantity === 'share' && shown.includes(1) && shown.some((value) => value < 0.25);
  return isWholeShare ? { ...fitted, min: 0, max: 1 } : fitted;
}
