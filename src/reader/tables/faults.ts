// What shows only once the joined table's products and columns are known.
import { listed, quoted } from '../../products/messages/wording';
import type { Rows } from '../body';
import { columnSubject } from '../columns/column';
import { ignoreIf } from '../fixes';
import { FIELD, isOptional } from '../headers/fields';
import { textAt } from '../layout/grid';
import type { Joined } from './join';

/** A product that a table lacks would get 0 for all that the table gives. */
function reportLacking({ lacks, parts }: Joined, { columns, rows, log }: Rows): void {
  const { grid, headerRow, nameIndex, read } = columns;
  for (const part of parts.slice(1)) {
    const lost = rows.filter((row) => lacks(part, row));
    const given = read
      .filter(({ index }) => index >= 0 && grid.at(headerRow, index).table === part.number)
      .map(({ input }) => input)
      .filter((field) => field !== FIELD.customerOrders);
    if (!lost.length || !given.length) continue;
    const needed = given.find(
      (field) => !isOptional(field) && field !== FIELD.description && field !== FIELD.family,
    );
    const names = listed([...new Set(lost.map((row) => textAt(grid, row, nameIndex)))]);
    const outcome = needed
      ? 'is missing. Add a row there, or take the product out of table 1'
      : 'is blank. If that is wrong, add a row there';
    const problem = `${part.name} has no row for ${names}, so ${(needed ?? given[0]).header} ${outcome}.`;
    log.add(needed ? 'Error' : 'Warning', problem, { cell: grid.at(lost[0], nameIndex) });
  }
}

export function checkJoined(joined: Joined, products: Rows): void {
  const { columns, log } = products;
  reportLacking(joined, products);
  for (const column of columns.read) {
    if (column.input === FIELD.description || !columns.grid.summed?.(column.index)?.varies) continue;
    const problem = `${quoted(column.label)} differs among one product's rows, and a product has one ${column.input.header}. Give it in another table.`;
    log.error(problem, columnSubject(columns, column), [ignoreIf('Then')]);
  }
}
