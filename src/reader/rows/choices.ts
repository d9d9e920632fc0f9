// A product with a row for each of several machines. With Preference they are a choice, and else it is made on each.
import { groupedBy } from '../../products/lists';
import type { Severity } from '../../products/messages/finding';
import { listed, quoted, shortened } from '../../products/messages/wording';
import { textOf } from '../cell';
import { figureIn, indexesOf, type Columns, type InputColumn } from '../columns/column';
import { FIELD } from '../headers/fields';
import { Log } from '../log';
import { headerKey } from '../mapping/mapping';
import { NumberReader } from '../values/decimal-mark';

/** What is the product's, and not its machine's. */
const OF_PRODUCT =
  /^(demand|demandDeviation|forecastError|stockOnHand|safetyStock|shortageCost|customerOrders)$/;

export const hasChoices = ({ byKey: { machine, preference } }: Columns): boolean =>
  Boolean(machine && preference && preference.index >= 0);

function rowsByName({ grid }: Columns, rows: readonly number[], nameIndex: number): number[][] {
  const byName = groupedBy(rows, (row) => textOf(grid.rows[row][nameIndex]).toLowerCase() || row);
  return [...byName.values()];
}

/** The same demand on two machines is more likely one demand than two. */
export function warnOfTwoMachines(
  columns: Columns,
  rows: readonly number[],
  nameIndex: number,
  log: Log,
): void {
  const { grid, byKey, read, labels } = columns;
  if (!byKey.machine || hasChoices(columns)) return;
  const indexes = read.filter(({ input }) => /^(demand|customerOrders)$/.test(input.key)).flatMap(indexesOf);
  const textsAt = (own: readonly number[], at: readonly number[]): string[] => [
    ...new Set(own.map((row) => at.map((index) => textOf(grid.rows[row][index])).join('\n'))),
  ];
  const twice = rowsByName(columns, rows, nameIndex).filter(
    (own) =>
      own.length > 1 && textsAt(own, [byKey.machine!.index]).length > 1 && textsAt(own, indexes).length === 1,
  );
  if (!twice.length) return;
  const names = listed(
    textsAt(
      twice.map(([row]) => row),
      [nameIndex],
    ),
    2,
  );
  const areSteps = labels.some((label) => /\b(oper(ation)?s?|op|step|seq(uence)?)\b/i.test(label));
  const problem = `Several machines are each planned for the whole demand of ${names}. If they are alternatives, add or map Preference: 1 for the usual machine, and 2 for the next.`;
  log.add(areSteps ? 'Note' : 'Warning', problem, {
    cell: grid.at(twice[0][1], nameIndex),
    needs: [FIELD.preference.header],
  });
}

/** The columns with each product's figures on all of its rows, and its preferences numbered from 1. */
export function withChoices(
  columns: Columns,
  rows: readonly number[],
  nameIndex: number,
  numbers: NumberReader,
  log: Log,
): Columns {
  if (!hasChoices(columns)) return columns;
  const { grid, byKey, read, forecast } = columns;
  const [machine, preference] = [byKey.machine!, byKey.preference!];
  const shared = [
    ...groupedBy(
      read.filter(({ input }) => OF_PRODUCT.test(input.key)),
      ({ input }) => input,
    ).values(),
    forecast.columns,
  ];
  const cells = [...grid.rows];
  const valueAt = (row: number, index: number): unknown => {
    const value = numbers.of(index).read(grid.rows[row][index]);
    return Number.isNaN(value) ? textOf(grid.rows[row][index]) : value;
  };
  for (const own of rowsByName(columns, rows, nameIndex)) {
    const name = textOf(grid.rows[own[0]][nameIndex]);
    const report = (severity: Severity, row: number, { index, input }: InputColumn, problem: string): void =>
      log.add(severity, `${shortened(name)}, ${input.header}: ${problem}`, {
        product: name,
        column: input.header,
        cell: grid.at(row, index),
      });
    const machineOf = (row: number): string => textOf(grid.rows[row][machine.index]);
    const given = own.map((row) =>
      figureIn(preference, grid.rows[row], (cell) => numbers.of(preference.index).read(cell)),
    );
    // A blank is the usual machine, unless another row is.
    const ranks = given.map((rank) => rank || (given.includes(1) ? Number.MAX_VALUE : 1));
    const ranked = [...own.keys()].sort((a, b) => ranks[a] - ranks[b]);
    const [odd, twin] = [
      given.findIndex((rank) => own.length > 1 && !(rank >= 0)),
      own.findIndex((row, i) =>
        own.slice(0, i).some((other) => headerKey(machineOf(other)) === headerKey(machineOf(row))),
      ),
    ];
    if (twin >= 0)
      report(
        'Error',
        own[twin],
        machine,
        `it has two rows for ${quoted(machineOf(own[twin]))}. Keep one for each machine.`,
      );
    else if (odd >= 0)
      report(
        'Error',
        own[odd],
        preference,
        'it is no number from 1 up. Enter 1 for the usual machine, and 2 for the next.',
      );
    else if (own.length > 1 && ranks[ranked[0]] === ranks[ranked[1]])
      report(
        'Warning',
        own[ranked[1]],
        preference,
        `two machines share the first place, so ${quoted(machineOf(own[ranked[0]]))} is taken as the usual one. Number them 1 and 2.`,
      );

    const copies = new Map([[nameIndex, own[0]]]);
    for (const some of own.length > 1 ? shared : []) {
      const indexes = some.flatMap(indexesOf);
      const [first, ...others] = own.filter((row) => indexes.some((index) => valueAt(row, index) !== 0));
      if (first === undefined) continue;
      const other = others.find((row) =>
        indexes.some((index) => valueAt(row, index) !== valueAt(first, index)),
      );
      if (other !== undefined)
        report(
          'Error',
          other,
          some[0],
          `its rows for ${listed([first, other].map(machineOf))} differ. It is the product's, so enter the same on each row, or on one alone.`,
        );
      for (const index of indexes) copies.set(index, first);
    }
    ranked.forEach((i, rank) => {
      const row = [...grid.rows[own[i]]];
      for (const [index, from] of copies) row[index] = grid.rows[from][index];
      row[preference.index] = rank + 1;
      cells[own[i]] = row;
    });
  }
  const ranks = { ...preference, arithmetic: undefined };
  return {
    ...columns,
    grid: { ...grid, rows: cells },
    read: read.map((column) => (column === preference ? ranks : column)),
    byKey: { ...byKey, preference: ranks },
  };
}
