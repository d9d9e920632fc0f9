import { COMMON_CYCLE } from '../../analysis/recommendation';
import { productsOf } from '../../model/products';
import { solve, type Solution } from '../../model/solve';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { shortened } from '../../products/messages/wording';
import { hasSupplier, statesDefects, statesDeviations } from '../../results/needs';
import { hasChangeoverTimes } from '../../results/rows/changeovers';
import { hasDefects } from '../../results/what-if/default-axis';
import { drawChangeovers } from '../changeovers/sheet';
import type { SheetDescription } from '../description';
import { sheetOf, StudySheet, type Draw } from '../layout/study-sheet';
import { BLUE, GREEN, ORANGE, PALETTE, VERMILION } from '../layout/theme';
import { listedScenarios, scenariosSheet } from '../scenarios/sheet';
import type { Source } from '../source';
import { drawService } from '../uncertainty/service';
import { drawSpeedOrBuy } from '../uncertainty/speed-or-buy';
import { drawWheel } from '../wheel/sheet';
import { workingsSheet } from '../workings/sheet';
import { drawBestMix } from './best-mix';
import { drawCycleByPrice, drawDefectsByScrap, drawShareByScrap } from './grids';
import { drawMakeOrBuy } from './make-or-buy';
import { drawRisk } from './risk';
import { drawStock } from './stock';
import { drawSummary } from './summary';
import { drawCycle, drawOutsourcing, drawSupplierOrder, drawSupplierPrice } from './sweeps';
import { drawTornado } from './tornado';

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

const drawn =
  (draw: Draw): Study['build'] =>
  (source, name) =>
    sheetOf(source, name, draw);

/** A study of the best common cycle, which is left out where there is none. */
const ofPlan = (draw: (sheet: StudySheet, solution: Solution) => void): Study['build'] =>
  drawn((sheet) => draw(sheet, orRefuse(solve(sheet.source.table))));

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
    drawn(drawWheel),
    'How often to run each product, what that saves, and the run list for the shop floor.',
    ({ names }) => names.length > 1,
  ),
  study(
    'Summary',
    'plan',
    ofPlan(drawSummary),
    "The best common cycle: where its cost goes, the machine's schedule and each product's lot.",
  ),
  study('Stock', 'plan', ofPlan(drawStock), "One product's stock over a cycle."),
  study(
    'Scenarios',
    'whatIf',
    (source, name) => scenariosSheet(source, listedScenarios(source), name),
    'Your own list of changes, side by side with the base.',
  ),
  study(
    'Changeover time',
    'whatIf',
    drawn(drawChangeovers),
    'What quicker changeovers save in money, stock and machine hours, and where to start.',
    hasChangeoverTimes,
  ),
  study('Tornado', 'whatIf', ofPlan(drawTornado), 'Which inputs move the cost and the cycle most.'),
  study('Cycle time', 'whatIf', ofPlan(drawCycle), 'Each cost against the length of the cycle.'),
  study(
    'Best mix',
    'supplier',
    drawn(drawBestMix),
    'Which products to make, split or buy, and what machine time is worth.',
  ),
  study(
    'Speed or buy',
    'supplier',
    drawn(drawSpeedOrBuy),
    'Whether a faster machine or a supplier is the cheaper way to free machine time.',
  ),
  study(
    'Outsourcing',
    'supplier',
    ofPlan(drawOutsourcing),
    'Costs and machine time against the share that is bought.',
  ),
  study(
    'Make or buy',
    'supplier',
    ofPlan(drawMakeOrBuy),
    'Where the plan breaks even with buying everything.',
  ),
  study('Supplier price', 'supplier', ofPlan(drawSupplierPrice), "Cost against the supplier's prices."),
  study(
    'Supplier order cost',
    'supplier',
    ofPlan(drawSupplierOrder),
    "Cost against the supplier's charge for an order.",
  ),
  study(
    'Cycle × price',
    'supplier',
    ofPlan(drawCycleByPrice),
    "Cost as the cycle and the supplier's prices change together.",
  ),
  study(
    'Defects × scrap',
    'risk',
    ofPlan(drawDefectsByScrap),
    'Cost as defects and scrap change together.',
    statesDefects,
  ),
  study(
    'Share × scrap',
    'risk',
    ofPlan(drawShareByScrap),
    'Cost as the share bought and scrap change together.',
    (table) => hasSupplier(table) && statesDefects(table),
  ),
  study(
    'Risk',
    'risk',
    ofPlan(drawRisk),
    'How far random defect rates move the cost, and how often the machine overruns.',
    statesDefects,
  ),
  study(
    'Service',
    'risk',
    ofPlan(drawService),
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
  const hasQuotes = productsOf(table).supplierUnitCost.some(Boolean);
  // A template has the columns for a supplier and defects, and they may be blank.
  const all = studiesFor(table).filter(({ id, subject }) =>
    subject === 'supplier' ? hasQuotes : id !== 'risk' || hasDefects(table),
  );
  const chosen = MAIN.filter((id) => all.some((one) => one.id === id)).slice(0, count);
  return all.filter(({ id }) => chosen.includes(id));
}

/** A sheet with its machine in its title, its tab's colour, and the plan that its finding is about. */
export function labelled(
  sheet: SheetDescription,
  { table }: Source,
  subject: Study['subject'],
  plan = COMMON_CYCLE,
): SheetDescription {
  const machine = table.machines?.[0];
  const blocks = sheet.blocks.map((block) =>
    machine && block.row === 0 && block.column === 0
      ? { ...block, values: [[`${shortened(machine, 40)}: ${block.values[0][0]}`]] }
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
