// Rows of figures with no demand: a product that is not sold, or more about the product above.
import { counted, listed, quoted } from '../../products/messages/wording';
import type { Rows } from '../body';
import { isBlank } from '../cell';
import { figureIn } from '../columns/column';
import { rowLabel, textAt } from '../layout/grid';
import { demandReader } from './totals';

const MOST_NAMED = 20;

/** A second supplier's terms can be passed over. A second operation, or a figure that the product lacks, cannot. */
function reportContinuation({ columns, numbers, log }: Rows, row: number, owner: number): void {
  const { grid, inputs, nameIndex } = columns;
  const start = `${rowLabel(grid, row)} continues ${quoted(textAt(grid, owner, nameIndex))}`;
  const lost = inputs.find(({ index, input }) => {
    const [own, owners] = [row, owner].map((one) => numbers.read(grid.rows[one][index]));
    return own !== 0 && own !== owners && !(owners > 0 && input.key.startsWith('supplier'));
  });
  const problem = lost
    ? ` with another ${lost.input.header}. Give the product one figure, in its own row. If this is another product, enter its name.`
    : ", as for a second supplier, and was skipped. To use its figures, put them in the product's own row.";
  log.add(lost ? 'Error' : 'Warning', start + problem, { cell: grid.at(row, lost?.index ?? nameIndex) });
}

/** Those of the rows that have a demand, and those that have only customer orders or a backlog. */
export function withoutIdleRows(named: Rows): { sold: readonly number[]; toOrder: readonly number[] } {
  const { columns, rows, numbers, log } = named;
  const { grid, byKey, nameIndex } = columns;
  const { demand, customerOrders, stockOnHand } = byKey;
  if (demand ? demand.index < 0 : !customerOrders) return { sold: rows, toOrder: [] };
  const demandIndex = (demand ?? customerOrders)!.index;
  const demandOf = demand ? demandReader(columns, numbers) : () => 0;
  if (rows.every((row) => demandOf(row) !== 0)) return { sold: rows, toOrder: [] };
  const isOwed = (cells: readonly unknown[]): boolean =>
    !isBlank(cells[customerOrders?.index ?? -1]) ||
    (stockOnHand !== undefined && figureIn(stockOnHand, cells, numbers.of(stockOnHand.index)) < 0);
  const toOrder: number[] = [];
  let [owner, unsold] = [-1, 0];
  const kept = rows.filter((row) => {
    const name = textAt(grid, row, nameIndex);
    const hasDemand = demandOf(row) !== 0;
    if (name || hasDemand) owner = name ? row : -1;
    if (hasDemand) return true;
    if (!name && owner >= 0) {
      if (demandOf(owner) !== 0) reportContinuation(named, row, owner);
    } else if (name && isOwed(grid.rows[row])) toOrder.push(row);
    else if (++unsold <= MOST_NAMED) {
      const message = `${name ? quoted(name) : rowLabel(grid, row)} has no demand, and was left out. If it is sold, enter its Demand.`;
      log.warn(message, { product: name, column: 'Demand', cell: grid.at(row, demandIndex) });
    }
    return false;
  });
  if (unsold > MOST_NAMED)
    log.warn(`${counted(unsold - MOST_NAMED, 'more product')} with no demand left out.`);
  const names = listed([...new Set(toOrder.map((row) => textAt(grid, row, nameIndex)))]);
  if (names)
    log.note(
      `With no forecast, these are made to order, and are left out of the cycle and the wheel: ${names}.`,
    );
  return { sold: kept, toOrder };
}
