import { productLookup } from '../products/find-product';
import { refuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { closest, squeezed } from '../products/messages/spelling';
import { quoted, shortened } from '../products/messages/wording';

/** Refuses a name that is not among the known ones, suggesting the nearest or else the fallback advice. */
export function refuseName(kind: string, name: string, known: readonly string[], advice: string): never {
  if (name.trim() === '') refuse(`The ${kind} is blank. ${advice}`);
  const guess = closest(name, known);
  return refuse(
    `There is no ${kind} ${quoted(name)}. ${guess ? `Did you mean ${shortened(guess)}?` : advice}`,
  );
}

/** The one of a few fixed words that the user typed, in any case or spacing. */
export function findWord<Word extends string>(kind: string, name: string, words: readonly Word[]): Word {
  const found = words.find((word) => squeezed(word) === squeezed(name));
  return found ?? refuseName(kind, name, words, `Use one of: ${words.join(', ')}.`);
}

/** A product's index. A number is its position, unless some names are numbers and it could be taken for one. */
export function findProduct({ names }: ProductTable, product: string | number): number {
  const name = String(product);
  const found = productLookup({ names })(name);
  if (found !== undefined) return found;
  const isPosition = typeof product === 'number' && names[product - 1] !== undefined;
  if (isPosition && names.every((other) => Number.isNaN(Number(other)))) return product - 1;
  return refuseName('product', name, names, `Use a name from the table, such as ${shortened(names[0])}.`);
}
