// The one way in which a typed name finds a product.
import { groupedBy } from './lists';
import { matchKey } from './messages/spelling';
import type { ProductTable } from './product-table';

const loosely = (name: string): string => name.trim().replace(/\s+/g, ' ').toLowerCase();

/** From the strictest: as it is spelt, in any case or spacing, and as a code that has lost its leading zeros. */
const SPELLINGS = [String, loosely, (name: string): string => matchKey(loosely(name))];

/** Gives a product's index by its name, or undefined where no product or several have it. */
export function productLookup({ names }: Pick<ProductTable, 'names'>): (name: string) => number | undefined {
  const indexes: Map<string, number[]>[] = [];
  return (name) => {
    for (const [i, spelt] of SPELLINGS.entries()) {
      indexes[i] ??= groupedBy(names.keys(), (product) => spelt(names[product]));
      const found = indexes[i].get(spelt(name));
      if (found) return found.length === 1 ? found[0] : undefined;
    }
    return undefined;
  };
}
