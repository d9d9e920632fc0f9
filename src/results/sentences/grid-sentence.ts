// What a two-way study says: where the best choice changes, the price of a step, and the worst case.
import { TOTAL_COST, type Output } from '../../analysis/outputs';
import { grid } from '../../analysis/what-if/grid';
import type { Axis } from '../../analysis/what-if/sweep';
import { solve } from '../../model/solve';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { counted, inSentence, joined } from '../../products/messages/wording';
import { columnIn } from '../columns';
import { changeName } from '../units';
import {
  asSentence,
  costGap,
  highestOf,
  isChoice,
  isFlat,
  lineOf,
  lowestOf,
  nearestToday,
  noPoint,
  placeOn,
  rangeClause,
  slopeClause,
  valueOn,
  type Point,
} from './lines';
import { firstDoubt } from './doubts';
import { noEffectSentence } from './no-effect';

/** An axis of a grid, with its line of results at each value of the other axis. */
interface Side {
  readonly axis: Axis;
  readonly other: Axis;
  readonly lines: readonly (readonly Point[])[];
}

/** A choice's best value near today, and the nearest value of the other input that changes it. */
function turningClause(table: ProductTable, { axis, other, lines }: Side): string {
  const bests = other.values.flatMap((value, i) =>
    lines[i].length ? [{ value, best: lowestOf(lines[i]).value }] : [],
  );
  const { best } = nearestToday(table, other, bests)!;
  const others = bests.filter((one) => one.best !== best);
  const turn = nearestToday(table, other, others);
  const lead = `The best ${inSentence(changeName(table, axis))} is ${valueOn(table, axis, best)}`;
  return turn
    ? `${lead}, and becomes ${valueOn(table, axis, turn.best)} with ${placeOn(table, other, turn.value)}.`
    : `${lead}, whatever the ${inSentence(changeName(table, other))}.`;
}

function findingOf(table: ProductTable, rows: Axis, columns: Axis, output: Output): string {
  const results = grid(table, rows, columns, output);
  const cells = results.flat();
  const points = cells.flatMap((result, value) => (result instanceof Fault ? [] : [{ value, result }]));
  if (points.length === 0) return noPoint(cells);

  const sides: Side[] = [
    { axis: rows, other: columns, lines: columns.values.map((_, j) => lineOf(rows, columnIn(results, j))) },
    { axis: columns, other: rows, lines: results.map((row) => lineOf(columns, row)) },
  ];
  const choices = sides.filter(({ axis }) => output === TOTAL_COST && isChoice(axis) && !isFlat(points));
  const slopes = sides
    .filter((side) => !choices.includes(side))
    .map(({ axis, other, lines }) => {
      const placed = other.values.map((value, i) => ({ value, line: lines[i] }));
      return slopeClause(table, axis, output, nearestToday(table, other, placed)!.line);
    });

  const width = columns.values.length;
  const place = ({ value: index }: Point): string => {
    const [down, across] = [rows.values[Math.floor(index / width)], columns.values[index % width]];
    const level = valueOn(table, rows, down);
    return level === valueOn(table, columns, across)
      ? `both at ${level}`
      : `${placeOn(table, rows, down)} and ${placeOn(table, columns, across)}`;
  };
  const today = solve(table);
  const worst = highestOf(points);
  const stake =
    output === TOTAL_COST && !(today instanceof Fault) && worst.result > today.cost * (1 + 1e-9)
      ? `At worst, with ${place(worst)}, it costs ${costGap(worst.result, today)} more.`
      : rangeClause(table, output, points, place);
  const failed = cells.length - points.length;
  const idle = sides.filter(
    ({ axis, lines }) =>
      axis.values.length > 1 && lines.every((line) => line.length === axis.values.length && isFlat(line)),
  );
  return joined(
    ...idle.map(({ axis }) => noEffectSentence(table, axis, output)),
    ...choices.map((side) => turningClause(table, side)),
    ...slopes.map(asSentence),
    choices.length === 1 ? '' : stake,
    failed ? `There is no plan at ${counted(failed, 'point')}.` : '',
  );
}

export function gridSentence(table: ProductTable, rows: Axis, columns: Axis, output: Output): string {
  return joined(firstDoubt(table, rows), firstDoubt(table, columns), findingOf(table, rows, columns, output));
}
