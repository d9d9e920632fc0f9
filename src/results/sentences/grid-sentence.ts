// What a two-way study says: where the best choice changes, the price of a step, and the worst case.
import { TOTAL_COST, type Output } from '../../analysis/outputs';
import { grid } from '../../analysis/what-if/grid';
import type { Axis } from '../../analysis/what-if/sweep';
import { isChoice } from '../../analysis/what-if/variables';
import { solve } from '../../model/solve';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { asSentence, counted, joined } from '../../products/messages/wording';
import { columnIn } from '../columns';
import { costGap } from '../units';
import { highestOf, isFlat, lowestOf, noPoint, rangeClause, SpokenAxis, type Point } from './lines';
import { firstDoubt } from './doubts';
import { noEffectSentence } from './no-effect';

/** An axis of a grid, with its line of results at each value of the other axis. */
interface Side {
  readonly own: SpokenAxis;
  readonly other: SpokenAxis;
  readonly lines: readonly (readonly Point[])[];
}

/** A choice's best value near today, and the nearest value of the other input that changes it. */
function turningClause({ own, other, lines }: Side): string {
  const bests = other.axis.values.flatMap((value, i) =>
    lines[i].length ? { value, best: lowestOf(lines[i]).value } : [],
  );
  const { best } = other.nearestToday(bests)!;
  const turn = other.nearestToday(bests.filter((one) => one.best !== best));
  const lead = `The best ${own.name} is ${own.said(best)}`;
  return turn
    ? `${lead}, and becomes ${own.said(turn.best)} with ${other.at(turn.value)}.`
    : `${lead}, whatever the ${other.name}.`;
}

function findingOf(table: ProductTable, rows: Axis, columns: Axis, output: Output): string {
  const results = grid(table, rows, columns, output);
  const cells = results.flat();
  const points = cells.flatMap((result, value) => (result instanceof Fault ? [] : [{ value, result }]));
  if (points.length === 0) return noPoint(cells);

  const [down, across] = [rows, columns].map((axis) => new SpokenAxis(table, axis));
  const sides: Side[] = [
    { own: down, other: across, lines: columns.values.map((_, j) => down.lineOf(columnIn(results, j))) },
    { own: across, other: down, lines: results.map((row) => across.lineOf(row)) },
  ];
  const choices = sides.filter(({ own }) => output === TOTAL_COST && isChoice(own.axis) && !isFlat(points));
  const slopeOn = ({ own, other, lines }: Side): string => {
    const placed = other.axis.values.map((value, i) => ({ value, line: lines[i] }));
    return asSentence(own.slopeClause(output, other.nearestToday(placed)!.line));
  };

  const width = columns.values.length;
  const place = ({ value: index }: Point): string => {
    const [row, column] = [rows.values[Math.floor(index / width)], columns.values[index % width]];
    const level = down.said(row);
    return level === across.said(column) ? `both at ${level}` : `${down.at(row)} and ${across.at(column)}`;
  };
  const today = solve(table);
  const worst = highestOf(points);
  const stake =
    output === TOTAL_COST && !(today instanceof Fault) && worst.result > today.cost * (1 + 1e-9)
      ? `At worst, with ${place(worst)}, it costs ${costGap(worst.result, today)} more.`
      : rangeClause(table, output, points, place);
  const failed = cells.length - points.length;
  const isIdle = ({ own: { axis }, lines }: Side): boolean =>
    axis.values.length > 1 && lines.every((line) => line.length === axis.values.length && isFlat(line));
  return joined(
    ...sides.filter(isIdle).map(({ own }) => noEffectSentence(table, own.axis, output)),
    ...choices.map(turningClause),
    ...sides.filter((side) => !choices.includes(side)).map(slopeOn),
    choices.length === 1 ? '' : stake,
    failed ? `There is no plan at ${counted(failed, 'point')}.` : '',
  );
}

export function gridSentence(table: ProductTable, rows: Axis, columns: Axis, output: Output): string {
  return joined(firstDoubt(table, rows), firstDoubt(table, columns), findingOf(table, rows, columns, output));
}
