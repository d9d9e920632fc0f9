import { COMMON_CYCLE } from '../../analysis/recommendation';
import { solve, type Solution } from '../../model/solve';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { shortened } from '../../products/messages/wording';
import { hasSupplier, statesDefects, statesDeviations } from '../../results/needs';
import { hasChangeoverTimes } from '../../results/rows/changeovers';
import { changeoverSheet } from '../changeovers/sheet';
import type { SheetDescription } from '../description';
import { BLUE, GREEN, ORANGE, PALETTE, VERMILION } from '../layout/theme';
import { listedScenarios, scenariosSheet } from '../scenarios/sheet';
import type { Source } from '../source';
import { serviceSheet, serviceStudy } from '../uncertainty/service';
import { speedOrBuySheet, speedStudy } from '../uncertainty/speed-or-buy';
import { openingStudy } from '../wheel/inputs';
import { wheelSheet } from '../wheel/sheet';
import { workingsSheet } from '../workings/sheet';
import { bestMixSheet, mixStudy } from './best-mix';
import { cycleByPriceSheet, defectsByScrapSheet, shareByScrapSheet } from './grids';
import { breakEvens, makeOrBuySheet } from './make-or-buy';
import { riskSheet, riskStudy } from './risk';
import { stockSheet } from './stock';
import { summarySheet } from './summary';
import { cycleSheet, outsourcingSheet, supplierOrderSheet, supplierPriceSheet } from './sweeps';
import { tornadoSheet } from './tornado';

/** What a sheet is about, by the colour of its tab. */
export const SUBJECTS = {
  data: '#7F7F7F',
  plan: BLUE,
  whatIf: ORANGE,
  supplier: GREEN,
  risk: PALETTE[3],
  orders: VERMILION,
} as const;

interface Study {
  readonly id: string;
  /** Also its sheet's name. */
  readonly name: string;
  readonly description: string;
  readonly subject: keyof typeof SUBJECTS;
  /** The plan that it is about. */
  readonly plan: string;
  /** False for a kind of table that the study has nothing to say of. It is then passed over in silence. */
  readonly suits: (table: ProductTable) => boolean;
  /** Refuses where the study does not apply. */
  readonly build: (source: Source, name: string) => SheetDescription;
}

type Draw<Results> = (source: Source, results: Results, name: string) => SheetDescription;

/** Every search comes first, and the sheet is drawn from its results. Either step may refuse. */
function drawn<Results>(find: (source: Source) => Results, draw: Draw<Results>): Study['build'] {
  return (source, name) => draw(source, find(source), name);
}

/** A study of the best common cycle, which is left out where there is none. */
const ofPlan = (draw: Draw<Solution>): Study['build'] => drawn(({ table }) => orRefuse(solve(table)), draw);

function study(
  name: string,
  subject: Study['subject'],
  build: Study['build'],
  description: string,
  suits: Study['suits'] = subject === 'supplier' ? hasSupplier : () => true,
): Study {
  const id = name.toLowerCase().replace(/[^a-z]+/g, '-');
  return { id, name, description, subject, plan: id === 'wheel' ? name : COMMON_CYCLE, suits, build };
}

/** The whole set, in the order its sheets are written. */
export const STUDIES: readonly Study[] = [
  study(
    'Wheel',
    'plan',
    drawn(openingStudy, wheelSheet),
    'How often to run each product, what that saves, and the run list for the shop floor.',
    ({ names }) => names.length > 1,
  ),
  study(
    'Summary',
    'plan',
    ofPlan(summarySheet),
    "The best common cycle: where its cost goes, the machine's schedule and each product's lot.",
  ),
  study('Stock', 'plan', ofPlan(stockSheet), "One product's stock over a cycle."),
  study(
    'Scenarios',
    'whatIf',
    drawn(listedScenarios, scenariosSheet),
    'Your own list of changes, side by side with the base.',
  ),
  study(
    'Changeover time',
    'whatIf',
    changeoverSheet,
    'What quicker changeovers save in money, stock and machine hours, and where to start.',
    hasChangeoverTimes,
  ),
  study('Tornado', 'whatIf', ofPlan(tornadoSheet), 'Which inputs move the cost and the cycle most.'),
  study('Cycle time', 'whatIf', ofPlan(cycleSheet), 'Each cost against the length of the cycle.'),
  study(
    'Best mix',
    'supplier',
    drawn(mixStudy, bestMixSheet),
    'Which products to make, split or buy, and what machine time is worth.',
  ),
  study(
    'Speed or buy',
    'supplier',
    drawn(speedStudy, speedOrBuySheet),
    'Whether a faster machine or a supplier is the cheaper way to free machine time.',
  ),
  study(
    'Outsourcing',
    'supplier',
    ofPlan(outsourcingSheet),
    'Costs and machine time against the share that is bought.',
  ),
  study(
    'Make or buy',
    'supplier',
    drawn(breakEvens, makeOrBuySheet),
    'Where the plan breaks even with buying everything.',
  ),
  study('Supplier price', 'supplier', ofPlan(supplierPriceSheet), "Cost against the supplier's prices."),
  study(
    'Supplier order cost',
    'supplier',
    ofPlan(supplierOrderSheet),
    "Cost against the supplier's charge for an order.",
  ),
  study(
    'Cycle × price',
    'supplier',
    ofPlan(cycleByPriceSheet),
    "Cost as the cycle and the supplier's prices change together.",
  ),
  study(
    'Defects × scrap',
    'risk',
    ofPlan(defectsByScrapSheet),
    'Cost as defects and scrap change together.',
    statesDefects,
  ),
  study(
    'Share × scrap',
    'risk',
    ofPlan(shareByScrapSheet),
    'Cost as the share bought and scrap change together.',
    (table) => hasSupplier(table) && statesDefects(table),
  ),
  study(
    'Risk',
    'risk',
    drawn(riskStudy, riskSheet),
    'How far random defect rates move the cost, and how often the machine overruns.',
    statesDefects,
  ),
  study(
    'Service',
    'risk',
    drawn(serviceStudy, serviceSheet),
    'Safety stock and its cost against the service level.',
    statesDeviations,
  ),
  study(
    'Workings',
    'data',
    workingsSheet,
    'The whole calculation in ordinary formulas, to audit or to share without the add-in.',
  ),
];

export function studiesFor(table: ProductTable): Study[] {
  return STUDIES.filter(({ suits }) => suits(table));
}

/** Those that lead to a decision, the most useful first. */
const MAIN = [
  'wheel',
  'summary',
  'scenarios',
  'best-mix',
  'changeover-time',
  'tornado',
  'service',
  'outsourcing',
  'risk',
];

/** At most `count` studies that matter most for a table, in the order of writing. */
export function mainStudies(table: ProductTable, count: number): Study[] {
  const all = studiesFor(table);
  const chosen = MAIN.filter((id) => all.some((one) => one.id === id)).slice(0, count);
  return all.filter(({ id }) => chosen.includes(id));
}

/** A sheet's title, led by the table's machine. */
export function titled({ machines }: ProductTable, title: string): string {
  return machines?.[0] ? `${shortened(machines[0], 40)}: ${title}` : title;
}

/** A sheet with its machine in its title, its tab's colour, and the plan that its finding is about. */
export function labelled(
  sheet: SheetDescription,
  { table }: Source,
  subject: Study['subject'],
  plan = COMMON_CYCLE,
): SheetDescription {
  const blocks = sheet.blocks.map((block) =>
    block.row === 0 && block.column === 0
      ? { ...block, values: [[titled(table, String(block.values[0][0]))]] }
      : block,
  );
  return {
    ...sheet,
    blocks,
    tabColor: SUBJECTS[subject],
    finding: sheet.finding && { ...sheet.finding, plan },
  };
}

/** A study's sheet, or why it is left out. */
export function buildStudy({ build, name, subject, plan }: Study, source: Source): SheetDescription | Fault {
  return attempt(() => labelled(build(source, name), source, subject, plan));
}
