// Gives every product a name that is unique and not blank.
import { NAME_HEADER } from '../../products/catalogue';
import { counted, quoted } from '../../products/messages/wording';
import { isErrorCell, textOf } from '../cell';
import { headerSubject, type Columns } from '../columns/column';
import { columnLabel, rowLabel } from '../layout/grid';
import { Log } from '../log';
import { hasChoices } from './choices';
import { checkForCopy } from './copies';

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
function numberRepeats(names: string[], report: (product: number, name: string, uses: number) => void): void {
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  const lastSuffix = new Map<string, number>();
  names.forEach((name, product) => {
    if (uses.get(name) === 1) return;
    let suffix = lastSuffix.get(name) ?? 0;
    if (suffix === 0) report(product, name, uses.get(name)!);
    do names[product] = `${name} (${++suffix})`;
    while (uses.has(names[product]));
    lastSuffix.set(name, suffix);
  });
}

/** `repeats` are the rows that repeat the header. */
export function readNames(
  columns: Columns,
  rows: readonly number[],
  nameIndex: number,
  repeats: readonly number[],
  log: Log,
): string[] {
  const { grid, isVerbatim } = columns;
  if (nameIndex < 0) return rows.map((_, product) => `${NAME_HEADER} ${product + 1}`);
  const names = rows.map((row, product) => {
    const cell = grid.rows[row][nameIndex];
    const name = isVerbatim && typeof cell === 'string' && cell.trim() ? cell : textOf(cell);
    if (name && !isErrorCell(cell)) return name;
    const numbered = `${NAME_HEADER} ${product + 1}`;
    const subject = { product: numbered, column: NAME_HEADER, cell: grid.at(row, nameIndex) };
    if (name)
      log.error(
        `${rowLabel(grid, row)}, ${NAME_HEADER}: the cell holds the error ${name}. Fix its formula.`,
        subject,
      );
    else log.note(`${rowLabel(grid, row)} has no name, so it is called ${numbered}.`, subject);
    return numbered;
  });
  if (!hasChoices(columns) && mayRepeat(names)) {
    if (!isVerbatim) checkForCopy(columns, rows, nameIndex, repeats, log);
    numberRepeats(names, (product, name, uses) => {
      const subject = { column: NAME_HEADER, cell: grid.at(rows[product], nameIndex) };
      log.warn(
        `${quoted(name)} names ${counted(uses, 'product')}, each planned with its own demand. If they are one, as with a row for each supplier or operation, keep one row.`,
        subject,
      );
    });
  }
  return names;
}
