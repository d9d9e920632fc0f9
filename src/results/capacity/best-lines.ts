// A choice of lines as a step of the plant's recommendation.
import { lineTables, plantOf } from '../../analysis/lines/plant';
import { searchRouting } from '../../analysis/lines/search';
import { keepAnswersFor } from '../../analysis/memory';
import { WORTHWHILE } from '../../analysis/recommendation';
import { unchangingCost } from '../../model/costs';
import { productsOf } from '../../model/products';
import { termsOf } from '../../model/terms';
import { sumOf } from '../../products/lists';
import type { ProductTable } from '../../products/product-table';
import { grouped } from '../../products/messages/wording';
import { recommendationFor } from '../recommendation/rows';
import { spokenCost } from '../units';
import { movesSentence } from './ways';

/**
 * What to move, and what the plant then costs with each line on its recommended plan; or '' where that does not pay.
 * It leads the finding for the plant as it stands. `usualCost` is the same with no moves, unless some line has no plan.
 */
export function bestLinesSentence(table: ProductTable, usualCost?: number): string {
  const plant = plantOf(table);
  const found = searchRouting(plant, { maxLoad: 1, choices: plant.choices });
  const moves = movesSentence(plant, found);
  if (!moves || found.lines.some(({ excess }) => excess)) return '';
  const plans = lineTables(plant, found).flatMap((own) => {
    keepAnswersFor(own);
    return own.names.length ? recommendationFor(own).steps.at(-1)! : [];
  });
  const cost = sumOf(plans, (plan) => plan.cost);
  const saving = (usualCost ?? Infinity) - cost;
  if (saving < WORTHWHILE * (cost - sumOf(plans, (plan) => unchangingCost(termsOf(productsOf(plan.table))))))
    return '';
  const gain = usualCost ? `That saves ${grouped(saving)}` : 'Every line then fits';
  return `${moves} ${gain}, and the plant costs ${spokenCost(cost, table.period)}. MMR.WITHBESTLINES gives that table.\nWith no moves: `;
}
