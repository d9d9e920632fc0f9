import { solve, type Solution } from '../../model/solve';
import { attempt, orRefuse, type Fault } from '../../products/fault';
import type { ProductTable } from '../../products/product-table';
import type { SheetDescription } from '../description';
import type { Source } from '../source';
import { serviceSheet } from '../uncertainty/service';
import { speedOrBuySheet } from '../uncertainty/speed-or-buy';
import { wheelSheet } from '../wheel/sheet';
import { workingsSheet } from '../workings/sheet';
import { bestMixSheet } from './best-mix';
import { cycleByPriceSheet, defectsByScrapSheet, shareByScrapSheet } from './grids';
import { makeOrBuySheet } from './make-or-buy';
import { riskSheet } from './risk';
import { hasSupplier, statesDefects, statesDeviations } from './scope';
import { stockSheet } from './stock';
import { summarySheet } from './summary';
import { cycleSheet, outsourcingSheet, supplierOrderSheet, supplierPriceSheet } from './sweeps';
import { tornadoSheet } from './tornado';

interface Study {
  readonly id: string;
  /** Also its sheet's name. */
  readonly name: string;
  readonly description: string;
  /** False for a kind of table that the study has nothing to say of. It is then passed over in silence. */
  readonly suits: (table: ProductTable) => boolean;
  /** Refuses where the study does not apply. */
  readonly build: (source: Source, name: string) => SheetDescription;
}

/** A study of today's plan, which is left out where there is none. */
function ofPlan(
  build: (source: Source, solution: Solution, name: string) => SheetDescription,
): Study['build'] {
  return (source, name) => build(source, orRefuse(solve(source.table)), name);
}

function study(
  name: string,
  build: Study['build'],
  description: string,
  suits: Study['suits'] = () => true,
): Study {
  return { id: name.toLowerCase().replace(/[^a-z]+/g, '-'), name, description, suits, build };
}

/** The whole set, in the order its sheets are written. */
export const STUDIES: readonly Study[] = [
  study(
    'Summary',
    ofPlan(summarySheet),
    "The policy, where the cost goes, the machine's schedule and each product's plan.",
  ),
  study(
    'Wheel',
    wheelSheet,
    'How often to run each product, what that saves, and the run list for the shop floor.',
    ({ names }) => names.length > 1,
  ),
  study(
    'Best mix',
    bestMixSheet,
    'Which products to make, split or buy, and what machine time is worth.',
    hasSupplier,
  ),
  study(
    'Speed or buy',
    speedOrBuySheet,
    'Whether a faster machine or a supplier is the cheaper way to free machine time.',
    hasSupplier,
  ),
  study(
    'Tornado',
    ofPlan(tornadoSheet),
    'Which inputs move the best cycle and the cost most, as tornado and spider charts.',
  ),
  study('Cycle time', ofPlan(cycleSheet), 'Each cost against the length of the cycle.'),
  study(
    'Outsourcing',
    ofPlan(outsourcingSheet),
    'Costs and machine time against the share that is bought.',
    hasSupplier,
  ),
  study(
    'Make or buy',
    ofPlan(makeOrBuySheet),
    'Where the plan breaks even with buying everything.',
    hasSupplier,
  ),
  study('Supplier price', ofPlan(supplierPriceSheet), "Cost against the supplier's prices.", hasSupplier),
  study(
    'Supplier order cost',
    ofPlan(supplierOrderSheet),
    "Cost against the supplier's charge for an order.",
    hasSupplier,
  ),
  study(
    'Defects × scrap',
    ofPlan(defectsByScrapSheet),
    'Cost as defects and scrap change together.',
    statesDefects,
  ),
  study(
    'Cycle × price',
    ofPlan(cycleByPriceSheet),
    "Cost as the cycle and the supplier's prices change together.",
    hasSupplier,
  ),
  study(
    'Share × scrap',
    ofPlan(shareByScrapSheet),
    'Cost as the share bought and scrap change together.',
    (table) => hasSupplier(table) && statesDefects(table),
  ),
  study('Stock', ofPlan(stockSheet), "One product's stock over a cycle."),
  study(
    'Risk',
    ofPlan(riskSheet),
    'How far random defect rates move the cost, and how often the machine overruns.',
    statesDefects,
  ),
  study(
    'Service',
    ofPlan(serviceSheet),
    'Safety stock and its cost against the service level, and what random demand does to the cycle.',
    statesDeviations,
  ),
  study(
    'Workings',
    workingsSheet,
    'The whole calculation in ordinary formulas, to audit or to share without the add-in.',
  ),
];

export function studiesFor(table: ProductTable): Study[] {
  return STUDIES.filter(({ suits }) => suits(table));
}

/** A study's sheet, or why it is left out. */
export function buildStudy({ build, name }: Study, source: Source): SheetDescription | Fault {
  return attempt(() => build(source, name));
}
