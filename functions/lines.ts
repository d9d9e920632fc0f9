import { bestLines } from '../src/analysis/lines/best-lines';
import { capacityOf, type Capacity } from '../src/analysis/lines/capacity';
import { expectSearch } from '../src/model/work';
import { tableCells } from '../src/reader/write';
import { bestLinesSentence } from '../src/results/capacity/best-lines';
import { capacitySentence, capacityView, USUAL_LOAD } from '../src/results/capacity/ways';
import type { Cell } from '../src/results/columns';
import { optionalNonZero, optionalNumber } from './arguments';
import { plantTableFrom } from './tables';
import { orReason, type View } from './view';

/**
 * The plant's table with each product on its cheapest machine that has room: a row for each machine that it uses, with that share of its Demand.
 * @customfunction WITHBESTLINES
 * @param products The plant's table, with its header row, and Machine and Preference columns.
 * @param [maxLoad] The most of each machine's time to use, setups included. Leave out for 100%.
 */
export function withBestLines(products: any[][], maxLoad?: number): any[][] {
  expectSearch();
  return tableCells(bestLines(plantTableFrom(products), optionalNumber('Max load', maxLoad)).table);
}

/** A view that takes the load allowed, the multiple of demand, and what shorter changeovers would cost. */
function ofCapacity(rowsOf: (capacity: Capacity, cutCost?: number) => Cell[][]): View {
  return (products, [[maxLoad]], [[growth]], [[cutCost]]) => {
    const table = plantTableFrom(products);
    const load = optionalNumber('Load allowed', maxLoad) ?? USUAL_LOAD;
    const capacity = capacityOf(table, load, optionalNumber('Demand', growth) ?? 1);
    return rowsOf(capacity, optionalNumber('Cost of shorter changeovers', cutCost));
  };
}

export const LINE_VIEWS: Record<string, View> = {
  Capacity: ofCapacity((...given) => capacityView(...given).rows),
  'Capacity finding': orReason(ofCapacity((...given) => [[capacitySentence(...given)]])),
  'Best lines': (products, [[cost]]) => [
    [bestLinesSentence(plantTableFrom(products), optionalNonZero('Cost', cost))],
  ],
};
