// Gives every product a name that is unique and not blank.
import { NAME_HEADER } from '../../products/catalogue';
import { groupedBy } from '../../products/lists';
import { counted, quoted } from '../../products/messages/wording';
import type { Rows } from '../body';
import { isErrorCell, textOf } from '../cell';
import { headerSubject, mappingName, type Columns } from '../columns/column';
import { mapAs } from '../fixes';
import { columnLabel, rowLabel, textAt } from '../layout/grid';
import { Log } from '../log';
import { VERBATIM_NAME_HEADER } from '../mapping/mapping';
import { offersForLines } from '../sums/offers';
import { hasChoices } from './choices';

/** The column of names: the one headed as such, or else one of text that comes before all the inputs. */
export function findNameColumn(columns: Columns, rows: readonly number[], log: Log): number {
  if (columns.nameIndex >= 0 || !rows.length) return columns.nameIndex;
  const { grid, inputs, unknown, labels, headerRow } = columns;
  const firstInput = Math.min(...inputs.map(({ index }) => index));
  const sample = rows.slice(0, 3).map((row) => grid.rows[row]);
  const found = unknown.find((index) => {
    const texts = sample.map((row) => textOf(row[index])).filter((text) => /\p{L}/u.test(text));
    return index < firstInput && new Set(texts).size === sample.length;
  });
  if (found === undefined) {
    log.note(`There is no ${NAME_HEADER} column, so the products are numbered.`);
    return -1;
  }
  const place = labels[found] ? quoted(labels[found]) : columnLabel(grid, headerRow, found);
  log.note(`The products' names were taken from ${place}.`, headerSubject(columns, found));
  return found;
}

/** Whether two names hash alike. It is several times quicker than a Set, which would be the reader's slowest step. */
function mayRepeat(names: readonly string[]): boolean {
  const bits = 33 - Math.clz32(names.length);
  const slots = new Int32Array(1 << bits);
  for (const name of names) {
    let hash = 0;
    for (let i = 0; i < name.length; i++)
      hash = Math.imul(hash ^ name.charCodeAt(i), 0x9e3779b1) ^ (hash >>> 15);
    hash |= 1;
    let slot = hash >>> (32 - bits);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) if (slots[slot] === hash) return true;
    slots[slot] = hash;
  }
  return false;
}

/** Adds (1), (2) and so on to every name that is used more than once. */
function numberRepeats({ columns, rows, log }: Rows, names: string[]): void {
  const uses = groupedBy(names.keys(), (product) => names[product]);
  for (const [name, products] of uses) {
    if (products.length === 1) continue;
    const problem = `${quoted(name)} names ${counted(products.length, 'product')}, each planned with its own demand. If they are one, as with a row for each supplier or operation, keep one row.`;
    log.warn(problem, { column: NAME_HEADER, cell: columns.grid.at(rows[products[0]], columns.nameIndex) });
    let suffix = 0;
    for (const product of products)
      do names[product] = `${name} (${++suffix})`;
      while (uses.has(names[product]));
  }
}

/**
 * A range that holds its products twice over, as two budgets do, would be planned as one with double the demand.
 * Under a repeat of the header, the same name is enough; otherwise the speed must match too.
 */
function checkForCopy({ columns, rows, log }: Rows, repeats: readonly number[]): void {
  const { grid, byKey, nameIndex } = columns;
  const telling = [byKey.machine, ...(repeats.length ? [] : [byKey.productionRate, byKey.runTime])];
  const indexes = [nameIndex, ...telling.map((column) => column?.index ?? -1)];
  const uses = groupedBy(rows, (row) => indexes.map((index) => textAt(grid, row, index)).join('\n'));
  const again = [...uses.values()].filter(([first, second]) =>
    repeats.length ? repeats.some((repeat) => first < repeat && repeat < second) : second !== undefined,
  );
  const copied = repeats.length ? rows.filter((row) => row > repeats[0]).length / repeats.length : uses.size;
  if (again.length * 2 <= copied || (!repeats.length && uses.size < 2)) return;
  const row = again[0][1];
  const name = quoted(textAt(grid, row, nameIndex));
  const offers = [
    ...offersForLines(columns, rows, columns.unknown),
    mapAs('If all are different products', VERBATIM_NAME_HEADER, mappingName(columns, nameIndex)),
  ];
  const problem = `${rowLabel(grid, row)} lists ${name} again, and most products have a second row. Keep one for each.`;
  log.error(problem, { cell: grid.at(row, nameIndex) }, offers);
}

/** `repeats` are the rows that repeat the header. */
export function readNames(products: Rows, repeats: readonly number[]): string[] {
  const { columns, rows, log } = products;
  const { grid, isVerbatim, nameIndex } = columns;
  if (nameIndex < 0) return rows.map((_, product) => `${NAME_HEADER} ${product + 1}`);
  const names = rows.map((row, product) => {
    const cell = grid.rows[row][nameIndex];
    const name = isVerbatim && typeof cell === 'string' && cell.trim() ? cell : textOf(cell);
    if (name && !isErrorCell(cell)) return name;
    const numbered = `${NAME_HEADER} ${product + 1}`;
    const subject = { product: numbered, column: NAME_HEADER, cell: grid.at(row, nameIndex) };
    const place = rowLabel(grid, row);
    if (name)
      log.error(`${place}, ${NAME_HEADER}: the cell holds the error ${name}. Fix its formula.`, subject);
    else log.note(`${place} has no name, so it is called ${numbered}.`, subject);
    return numbered;
  });
  if (hasChoices(columns) || !mayRepeat(names)) return names;
  if (!isVerbatim) checkForCopy(products, repeats);
  numberRepeats(products, names);
  return names;
}
