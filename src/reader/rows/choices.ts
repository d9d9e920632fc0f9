// A product with a row for each of several machines. With Preference they are a choice, and else it is made on each.
import { LARGEST_VALUE } from '../../products/catalogue';
import { groupedBy } from '../../products/lists';
import { listed, quoted, shortened } from '../../products/messages/wording';
import type { Rows } from '../body';
import { figureIn, indexesOf, type Columns, type InputColumn } from '../columns/column';
import { FIELD } from '../headers/fields';
import { textAt, withCell } from '../layout/grid';
import type { Reporter } from '../log';
import { headerKey } from '../mapping/mapping';

/** What is the product's, and not its machine's. */
export const OF_PRODUCT =
  /^(demand|demandDeviation|forecastError|stockOnHand|safetyStock|shortageCost|customerOrders)$/;

export const hasChoices = ({ byKey: { machine, preference } }: Columns): boolean =>
  Boolean(machine && preference && preference.index >= 0);

function rowsByName({ columns: { grid, nameIndex }, rows }: Rows): number[][] {
  return [...groupedBy(rows, (row) => textAt(grid, row, nameIndex).toLowerCase() || row).values()];
}

/** Gives a row's values in some columns, as one text to compare. It is empty where all are blank. */
function valuesIn(
  { columns: { grid }, numbers }: Rows,
  some: readonly InputColumn[],
): (row: number) => string {
  const valueAt = (row: number, index: number): unknown => {
    const value = numbers.of(index).read(grid.rows[row][index]);
    return Number.isNaN(value) ? textAt(grid, row, index) : value || '';
  };
  const indexes = some.flatMap(indexesOf);
  return (row) =>
    indexes
      .map((index) => valueAt(row, index))
      .join('\n')
      .trimEnd();
}

/** The same demand on two machines is more likely one demand than two. */
export function warnOfTwoMachines(products: Rows): void {
  const { grid, byKey, read, labels, nameIndex } = products.columns;
  if (!byKey.machine || hasChoices(products.columns)) return;
  const demands = read.filter(({ input }) => input === FIELD.demand || input === FIELD.customerOrders);
  const [machineOf, demandOf] = [[byKey.machine], demands].map((some) => valuesIn(products, some));
  const isTwice = (own: number[]): boolean =>
    new Set(own.map(machineOf)).size > 1 && new Set(own.map(demandOf)).size === 1;
  const twice = rowsByName(products).filter(isTwice);
  const names = twice.map(([row]) => textAt(grid, row, nameIndex));
  const areSteps = labels.some((label) => /\b(oper(ation)?s?|op|step|seq(uence)?)\b/i.test(label));
  const problem = `Several machines are each planned for the whole demand of ${listed(names, 2)}. If they are alternatives, add or map Preference: 1 for the usual machine, and 2 for the next.`;
  if (twice.length)
    products.log.add(areSteps ? 'Note' : 'Warning', problem, { needs: [FIELD.preference.header] });
}

/** The columns with each product's figures on all of its rows, and its preferences numbered from 1. */
export function withChoices(products: Rows): Columns {
  const { columns, numbers, log } = products;
  if (!hasChoices(columns)) return columns;
  const { grid, byKey, read, forecast, nameIndex } = columns;
  const [machine, preference, cells] = [byKey.machine!, byKey.preference!, [...grid.rows]];
  const owned = read.filter(({ input }) => OF_PRODUCT.test(input.key));
  const shared = [...groupedBy(owned, ({ input }) => input).values(), forecast.columns];
  const machineOf = (row: number): string => textAt(grid, row, machine.index);
  const rankOf = (row: number): number => figureIn(preference, grid.rows[row], numbers);
  for (const own of rowsByName(products)) {
    const product = textAt(grid, own[0], nameIndex);
    const on = (row: number, { index, input }: InputColumn): Reporter =>
      log.on(`${shortened(product)}, ${input.header}:`, { product, cell: grid.at(row, index) });
    // A blank is the usual machine, unless another row is.
    const placeOf = (row: number): number => rankOf(row) || (own.map(rankOf).includes(1) ? LARGEST_VALUE : 1);
    const ranked = [...own].sort((a, b) => placeOf(a) - placeOf(b));
    const [usual, next] = ranked;
    const twin = own.find(
      (row, i) => own.findIndex((one) => headerKey(machineOf(one)) === headerKey(machineOf(row))) < i,
    );
    const odd = next && own.find((row) => !(rankOf(row) >= 0));
    const tie = `two machines come first, so ${quoted(machineOf(usual))} is taken. Number them 1 and 2.`;
    if (twin) on(twin, machine).error(`it has two rows for ${quoted(machineOf(twin))}. Keep one.`);
    else if (odd)
      on(odd, preference).error('it is no number. Enter 1 for the usual machine, and 2 for the next.');
    else if (next && placeOf(usual) === placeOf(next)) on(next, preference).warn(tie);
    for (const [rank, row] of ranked.entries())
      cells[row] = withCell(
        withCell(cells[row], preference.index, rank + 1),
        nameIndex,
        cells[own[0]][nameIndex],
      );

    for (const some of next ? shared : []) {
      const valuesOf = valuesIn(products, some);
      const [first = usual, ...others] = own.filter(valuesOf);
      const other = others.find((row) => valuesOf(row) !== valuesOf(first));
      const advice = "It is the product's, so enter the same on each row, or on one alone.";
      if (other)
        on(other, some[0]).error(`its rows for ${listed([first, other].map(machineOf))} differ. ${advice}`);
      for (const index of some.flatMap(indexesOf))
        for (const row of own) Object.assign(cells[row], { [index]: grid.rows[first][index] });
    }
  }
  const ranks = { ...preference, arithmetic: undefined };
  const ranked = read.map((column) => (column === preference ? ranks : column));
  return { ...columns, grid: { ...grid, rows: cells }, read: ranked, byKey: { ...byKey, preference: ranks } };
}
