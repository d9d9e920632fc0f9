// Families, and the time to change from one to a product of another.
import type { Column } from '../../products/column-values';
import { LIMITS } from '../../products/limits';
import { groupedBy } from '../../products/lists';
import { lookalikes, matchKey } from '../../products/messages/spelling';
import { grouped, listed, quoted, shortened } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { onColumn, productCell, type Body } from '../body';
import { isErrorCell, textOf } from '../cell';
import { columnSubject, type InputColumn } from '../columns/column';
import { FIELD } from '../headers/fields';
import type { Entered, Values } from './entered';

type Changeovers = Pick<ProductTable, 'families' | 'changeoversAfter'>;

/** Stands in a "Changeover after" column for a pair that a list of changeovers does not have. */
export const NO_PAIR = { type: 'String', basicValue: '' } as const;

const SUBJECT = { column: FIELD.changeoverAfter.header };

/** Each product's family as it was first spelt. One with none is a family of its own. */
function readFamilies(body: Body, column: InputColumn): string[] {
  const spellings = new Map<string, string>();
  const families = body.names.map((name, product) => {
    const cell = productCell(body, column, product);
    const family = (isErrorCell(cell) ? '' : textOf(cell)) || name;
    if (!spellings.has(matchKey(family))) spellings.set(matchKey(family), family);
    return spellings.get(matchKey(family))!;
  });
  for (const [other, name] of lookalikes(new Set(families.filter((family, i) => family !== body.names[i]))))
    onColumn(body, column).warn(
      `has ${quoted(other)} and ${quoted(name)} as two families. If they are one, spell them alike.`,
    );
  return families;
}

/** By machine, the families of the products that are made on it. */
function familiesOnMachines(
  { machines }: Body,
  families: readonly string[],
  isMade: (product: number) => boolean,
): Map<string | undefined, Set<string>> {
  const products = groupedBy([...families.keys()].filter(isMade), (product) => machines?.[product]);
  return new Map(Array.from(products, ([machine, own]) => [machine, new Set(own.map((i) => families[i]))]));
}

/** A column for a family that no product has may be a slip for one that has no column. */
function warnOfStrangers(body: Body, columns: readonly Entered[]): void {
  const { grid, byKey, nameIndex } = body.columns;
  const index = byKey.family?.index ?? nameIndex;
  // Other machines' products count too.
  const known = new Set(
    grid.rows.flatMap((row) => [row[index], row[nameIndex]].map((cell) => matchKey(textOf(cell)))),
  );
  for (const name of body.names) known.add(matchKey(name));
  const strangers = columns.map(({ column }) => column.family!).filter((name) => !known.has(matchKey(name)));
  if (!strangers.length) return;
  const message = `There are changeovers from ${listed(strangers)}, but no product is of that family. Check the spelling in both places.`;
  body.log.warn(message, SUBJECT);
}

/** `entered` are all the columns that were read, in the table's period. */
export function readChangeovers(body: Body, entered: readonly Entered[], values: Values): Changeovers {
  const { columns, names, machines, log } = body;
  const stated = columns.byKey.family && readFamilies(body, columns.byKey.family);
  const given = entered.filter(({ column }) => column.family);
  if (!given.length) return stated ? { families: stated } : {};

  const families = stated ?? names;
  const byFamily = new Map(given.map((one) => [matchKey(one.column.family!), one]));
  const twin = given.find((one) => byFamily.get(matchKey(one.column.family!)) !== one);
  if (twin) onColumn(body, twin.column).error('is there twice. Keep one column for each family.');
  const isMade = (product: number): boolean => values.outsourcedShare?.[product] !== 1;
  const onMachine = familiesOnMachines(body, families, isMade);
  const most = Math.max(...Array.from(onMachine.values(), ({ size }) => size));
  if (most > LIMITS.families) {
    log.error(
      `There are ${grouped(most)} families on a machine; the limit with changeovers between them is ${LIMITS.families}. Add a Family column that groups the products.`,
    );
    return {};
  }

  // A what-if or the best mix may bring a product that is all bought onto the machine.
  const mayBeMade = (product: number): boolean =>
    isMade(product) || Boolean(values.productionRate?.[product]);
  const mayRun = familiesOnMachines(body, families, mayBeMade);
  const times = new Map<string, Column>();
  const free = new Set<string>();
  for (const from of new Set(families)) {
    const one = byFamily.get(matchKey(from));
    if (one) times.set(from, one.values);
    const lacking = new Set<string>();
    families.forEach((to, product) => {
      const machine = machines?.[product];
      if (to === from || !mayBeMade(product) || !mayRun.get(machine)!.has(from)) return;
      const isNeeded = isMade(product) && onMachine.get(machine)!.has(from);
      const cell = one ? productCell(body, one.column, product) : NO_PAIR;
      if (cell === NO_PAIR && values.familyChangeover) {
        if (one) one.values[product] = values.familyChangeover[product];
      } else if (isNeeded && (cell === NO_PAIR || (cell ?? '') === '')) lacking.add(to);
      else if (one?.values[product] === 0) free.add(`${shortened(from, 30)} to ${shortened(to, 30)}`);
    });
    if (!lacking.size) continue;
    const fix = one
      ? 'Enter it, or 0 if it takes none.'
      : `Add the changeovers from ${quoted(from)}, or a Family changeover.`;
    const subject = one ? columnSubject(columns, one.column) : SUBJECT;
    log.error(`There is no changeover time from ${quoted(from)} to ${listed([...lacking])}. ${fix}`, subject);
  }
  if (free.size)
    log.warn(
      `The changeover is blank or 0 from ${listed([...free])}. If a time is missing, enter it.`,
      SUBJECT,
    );
  log.later(() => warnOfStrangers(body, given));
  return { ...(stated && { families: stated }), changeoversAfter: { times } };
}
