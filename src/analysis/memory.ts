// Costly answers about a table are worked out once, as several formulas and sheets ask the same question.
import { expectSearch } from '../model/work';
import type { ProductTable } from '../products/product-table';
import { Recent } from '../products/recent';

const MOST_ANSWERS = 64;
const MOST_FIGURES = 250_000;

const memories = new WeakMap<ProductTable, Recent<{ question: string; answer: unknown }>>();

/** Promises that nobody will change the table or its answers. Only then are they kept, for as long as it lives. */
export function keepAnswersFor(table: ProductTable): void {
  if (!memories.has(table)) memories.set(table, new Recent(MOST_ANSWERS, MOST_FIGURES));
}

/**
 * The answer to a question about a table. `parts` name the question and all else that the answer depends on,
 * and `figures` is about how many numbers the answer holds.
 */
export function remembered<T>(
  table: ProductTable,
  parts: readonly (string | number | undefined)[],
  work: () => T,
  figures = table.names.length,
): T {
  const memory = memories.get(table);
  const question = JSON.stringify(parts.map(String));
  const known = memory?.find((entry) => entry.question === question);
  if (known) return known.answer as T;
  expectSearch();
  const answer = work();
  memory?.add({ question, answer }, figures + parts.length);
  return answer;
}
