import { MACHINE_TIMES, valueAt, type Output } from '../../analysis/outputs';
import { solve } from '../../model/solve';
import { Fault } from '../../products/messages/fault';
import { columnIn, downward, timeField, unitField, type Cell, type Field } from '../../results/columns';
import { machineTimeUnit, timeUnit, BASE, type TimeUnit } from '../../results/units';
import { columnLetters } from '../address';
import type { Area } from '../description';
import { sweepRows } from '../../results/rows/sensitivity';
import { area, below, columnOf } from './areas';
import { everyValue, isBase, masked, type ShownAxis } from './axis-cells';
import { formula, partOf, unlessBlank } from './formula';
import type { Computed } from './sheet-builder';
import type { StudySheet } from './study-sheet';
import { STYLES } from './theme';

/** Where a one-way study's parts are, for charts and other formulas to refer to. */
export interface SweepTables {
  readonly values: Area;
  readonly todayValue: Area;
  /** An output's field, its cells down the table and in today's row, and their values. */
  column(output: Output): { field: Field; results: Area; today: Area; cells: Cell[] };
}

export const LABEL_WIDTH = 7;

/** The outputs' columns, with times in units that suit today's plan, and today's row of them. */
export function baseResults(sheet: StudySheet, outputs: Output[]): Computed<Cell[][]> & { fields: Field[] } {
  const { table } = sheet.source;
  const plan = solve(table);
  const [cycle, uptime] =
    plan instanceof Fault ? [Infinity, Infinity] : [plan.cycle, plan.terms.uptime * plan.cycle];
  const unitFor = (output: Output): TimeUnit =>
    MACHINE_TIMES.includes(output) ? machineTimeUnit(table, uptime) : timeUnit(table, cycle);
  const fields = outputs.map((output) =>
    output.measure === 'time'
      ? timeField(output.name, unitFor(output))
      : unitField(output.name, output.measure, table.period),
  );
  const value = [outputs.map((output) => valueAt(plan, output))];
  const names = outputs.map(({ name }) => name);
  return { fields, ...sheet.converted(fields, { value, formula: sheet.mmr('CURRENT', names) }) };
}

/**
 * A table for each group of outputs, one below another, so that none is too wide to print: a header, today's plan,
 * then a row for each value. The first table's values can be edited, and the others follow them. `roomAfterFirst` rows are left for charts.
 */
export function sweepTables(
  sheet: StudySheet,
  { row: top, column }: Pick<Area, 'row' | 'column'>,
  axis: ShownAxis,
  groups: readonly Output[][],
  roomAfterFirst = 0,
): SweepTables {
  const values = area(top + 2, column + 1, axis.values.length);
  const todayValue = area(top + 1, column + 1);
  const { variable, base, how } = axis;
  const swept = sweepRows(sheet.source.table, axis, groups.flat()).slice(1);
  const everyTried = everyValue(sheet, values, axis.unitName);
  const columns = new Map<string, ReturnType<SweepTables['column']>>();
  sheet.setWidth(column, LABEL_WIDTH);

  let row = top;
  for (const outputs of groups) {
    const names = outputs.map(({ name }) => name);
    const { fields, ...now } = baseResults(sheet, outputs);
    const allFields = [axis.field, ...fields, { header: 'Status' }];
    sheet.cell(row + 1, column, BASE);
    sheet.put(row + 1, column + 1, base.value, row === top ? base.formula : formula`${todayValue}`);
    const today = sheet.put(row + 1, column + 2, now.value, now.formula);
    sheet.format(area(row + 1, column, 1, allFields.length + 1), STYLES.result);

    const shown = downward(axis.shown);
    const tried = sheet.put(row + 2, column + 1, shown, row === top ? undefined : unlessBlank(values));
    const first = 1 + columns.size;
    const value = swept.map((cells) => [...cells.slice(first, first + names.length), cells.at(-1)!]);
    const sweep = partOf(sheet.mmr('SWEEP', variable.name, everyTried, names, ...how), { row: 1, column: 1 });
    const body = masked(sheet.converted(allFields.slice(1), { value, formula: sweep }), values);
    const results = sheet.put(row + 2, column + 2, body.value, body.formula);

    const cells = [
      [...base.value[0], ...now.value[0]],
      ...body.value.map((line, i) => [axis.shown[i], ...line]),
    ];
    sheet.formatFields(area(row + 1, column + 1, cells.length, allFields.length), allFields, cells);
    sheet.header(row, column, [{ header: '' }, ...allFields]);
    sheet.format(area(row, column + allFields.length, cells.length + 1), { align: 'center' });
    sheet.keepTogether(row, below(results));
    // With unequal products, a common value that happens to be their mean is not today's plan.
    const holdsToday = (cells: Area, now: Area): string =>
      isBase(`$${columnLetters(cells.column)}${cells.row + 1}`, { ...now, columns: 1 });
    const isToday = `AND(${holdsToday(tried, todayValue)},${holdsToday(results, today)})`;
    sheet.highlight({ ...tried, columns: allFields.length }, isToday);

    names.forEach((name, i) =>
      columns.set(name, {
        field: fields[i],
        results: columnOf(results, i),
        today: columnOf(today, i),
        cells: columnIn(cells, i + 1),
      }),
    );
    row = below(results) + 1 + (row === top ? roomAfterFirst : 0);
  }
  sheet.editable(values, axis.storedName);
  return { values, todayValue, column: ({ name }) => columns.get(name)! };
}
