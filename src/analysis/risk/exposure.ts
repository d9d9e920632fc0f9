import { totalCost } from '../../model/costs';
import { flowsOf } from '../../model/flows';
import { productsWith, type Products } from '../../model/products';
import type { Solution } from '../../model/solve';
import { termsOf, utilizationOf } from '../../model/terms';
import { overallScrapShare } from '../../products/scrap';

/**
 * How one product's cost and machine time move with its defect rate x, under a fixed policy.
 * Every flow of Eqs. (2) to (10) is linear in the defective units, so Eq. (16) is a quadratic in them.
 */
interface Exposure {
  readonly meanRate: number;
  /** φ(1 − π) of Eq. (5). */
  readonly loss: number;
  /** What cost and load gain with s = `surplus`: slope·s + curve·s², and load·s. */
  readonly slope: number;
  readonly curve: number;
  readonly load: number;
}

/** Defective units at a rate, as a share above those at the mean rate: 0 at the mean, and -1 with no defects. */
export function surplus({ meanRate, loss }: Pick<Exposure, 'meanRate' | 'loss'>, rate: number): number {
  return (rate - meanRate) / (meanRate * (1 - loss * rate));
}

/** For each product that can have defects. The coefficients are read off the model, by pricing three rates. */
export function exposuresOf(plan: Solution): Exposure[] {
  const { products } = plan;
  const scaled = (factor: number): Products =>
    productsWith(products, { defectRate: products.defectRate.map((rate) => rate * factor) });
  const samples = [scaled(0), scaled(0.5), products];
  return plan.table.names.flatMap((_, i) => {
    if (flowsOf(products, i).defective === 0) return [];
    const meanRate = products.defectRate[i];
    const scrapped = overallScrapShare(products.scrapShare[i], products.reworkFailureShare[i]);
    const loss = scrapped * (1 - products.outsourcedShare[i]);
    const [none, half, mean] = samples.map((sample) => termsOf(sample, i, i + 1));
    const atHalf = surplus({ meanRate, loss }, meanRate / 2);
    const chordFromNone = totalCost(mean, plan) - totalCost(none, plan);
    const chordFromHalf = (totalCost(half, plan) - totalCost(mean, plan)) / atHalf;
    const curve = (chordFromHalf - chordFromNone) / (atHalf + 1);
    const load = utilizationOf(mean) - utilizationOf(none);
    return { meanRate, loss, slope: chordFromNone + curve, curve, load };
  });
}
