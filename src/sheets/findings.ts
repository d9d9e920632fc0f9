// The first sheet: the recommended plan, then what each study found, with the most money at stake first.
import { WHEEL, type Recommendation } from '../analysis/recommendation';
import { LIMITS } from '../products/limits';
import { attempt, Fault } from '../products/messages/fault';
import { joined } from '../products/messages/wording';
import type { Period } from '../products/time/time-units';
import { unitField, type Field } from '../results/columns';
import { IF_FULL, OVER_CAPACITY } from '../results/capacity/ways';
import { hasSupplier } from '../results/needs';
import { absoluteAddress } from './address';
import { CAPACITY } from './capacity/sheet';
import type { Headline, SheetDescription } from './description';
import { area } from './layout/areas';
import { formula } from './layout/formula';
import { PAGE_COLUMNS } from './layout/page';
import { FIRST_ROW, SheetBuilder, type Computed } from './layout/sheet-builder';
import { STYLES, WARNING_FILL } from './layout/theme';
import { drawLots, drawRuns, drawSteps, viewsOf } from './recommendation/parts';
import { recommendationFor } from '../results/recommendation/rows';
import { noPlanSentence, recommendationSentence } from '../results/recommendation/sentences';
import type { Source } from './source';
import { labelled } from './studies';
import { warningRows, warningsLine } from './warnings';

const NAME_WIDTH = 19;
/** The last cost is bold, and must not show as #### where a wider font stands in for Calibri. */
const COST_WIDTH = 13;
const PLAN_WIDTH = 15;
/** With more products than this, their list would bury the studies, so it comes last. */
const MOST_PRODUCTS_ON_TOP = 40;
/** A live list has rows ready for so many more. */
const SPARE_WARNINGS = 5;
const MOST_WARNINGS = 50;
const SIDE_COLUMN = PAGE_COLUMNS + 1;
const BAND = '#F1F4F8';

interface Found {
  readonly name: string;
  readonly finding: Headline;
}

type Listed = Pick<SheetDescription, 'name' | 'finding'>;

/** Null where there are fewer than `fewest` findings to list. */
export function findingsSheet(
  sheets: readonly Listed[],
  source: Source,
  fewest = 2,
): SheetDescription | null {
  const found = sheets.flatMap(({ name, finding }) => (finding ? [{ name, finding }] : []));
  if (found.length < fewest) return null;
  const recommendation = attempt(() => recommendationFor(source.table));
  return drawFindings(source, found, recommendation);
}

function drawFindings(
  source: Source,
  found: readonly Found[],
  recommendation: Recommendation | Fault,
): SheetDescription {
  const { table } = source;
  const sheet = new SheetBuilder('Findings', source.reference);
  sheet.setWidth(0, NAME_WIDTH);
  sheet.setWidth(1, COST_WIDTH);
  sheet.setWidth(2, PLAN_WIDTH);
  const view = viewsOf({ code: source.reference ?? '' });
  const plan = recommendation instanceof Fault ? undefined : { sheet, table, recommendation, view };
  const isLong = table.names.length > MOST_PRODUCTS_ON_TOP;

  let row = plan ? drawSteps(plan, FIRST_ROW) : FIRST_ROW;
  if (plan && !isLong) row = drawLots(plan, row);
  const warnings = listWarnings(sheet, source, listStudies(sheet, found, table.period, row));
  row = plan && isLong ? drawLots(plan, warnings.next) : warnings.next;
  // Too many products for a wheel have a common cycle, whose runs are on Summary.
  const end = plan && table.names.length <= LIMITS.wheelProducts ? drawRuns(plan, row) : row;
  // The Wheel sheet prints its own runs.
  const isOnWheel = plan?.recommendation.steps.at(-1)!.name === WHEEL;
  sheet.printedRows = isOnWheel && found.some(({ finding }) => finding.plan === WHEEL) ? row : end;

  const sentence =
    recommendation instanceof Fault
      ? noPlanSentence(table, recommendation)
      : recommendationSentence(table, recommendation);
  const opening = ledByCapacity(sheet, found, { value: sentence, formula: view('Recommendation') });
  sheet.heading('The recommended plan', opening, warnings.line);
  sheet.format(area(1, 0), { bold: true });
  return { ...labelled(sheet.describe(), source, 'plan'), finding: undefined };
}

/** The Capacity sheet's finding goes first for as long as a line is over its load allowed. */
export function ledByCapacity(
  sheet: SheetBuilder,
  sheets: readonly Listed[],
  said: Computed<string>,
): Computed<string> {
  const { name, finding } = sheets.find((one) => one.finding?.plan === CAPACITY) ?? {};
  if (!name || !finding) return said;
  const own = sheet.isLive ? sheet.repeat(0, SIDE_COLUMN, name, finding) : undefined;
  return {
    value: finding.value.startsWith(OVER_CAPACITY) ? finding.value + IF_FULL + said.value : said.value,
    formula: formula`IF(LEFT(${own},${OVER_CAPACITY.length})=${OVER_CAPACITY},${own}&CHAR(10)&${IF_FULL.trimStart()},"")&${said.formula}`,
  };
}

/** Returns the next free row. */
function listStudies(
  sheet: SheetBuilder,
  found: readonly Found[],
  period: Period | null,
  top: number,
): number {
  const stakeOf = ({ finding }: Found): number => finding.stake ?? 0;
  const ranked = [...found].sort((a, b) => stakeOf(b) - stakeOf(a));
  const stakes = ranked.map(({ finding }) => finding.stake || '');
  sheet.cell(top, 0, 'What would change it', STYLES.caption);
  const note = joined(
    'Each study starts from your table as it stands: click its name for its charts.',
    'At stake is the saving that a study finds, or else the cost of the risk that it tries.',
    sheet.isLive ? 'It is as of the last update.' : '',
  );
  sheet.paragraph(top + 1, { value: note }, STYLES.note);
  const fields: Field[] = [
    { header: 'Study' },
    unitField('At stake', 'cost', period),
    { header: 'Plan' },
    { header: 'Finding' },
  ];
  sheet.header(top + 2, 0, fields);
  sheet.format(area(top + 2, 2), { align: 'center' });
  sheet.spread(area(top + 2, 3), '', {});
  ranked.forEach(({ name, finding }, i) => {
    const row = top + 3 + i;
    sheet.link(row, 0, name, name);
    sheet.keepTogether(row, row + 1);
    sheet.put(row, 1, [[stakes[i], finding.plan ?? '']]);
    sheet.format(area(row, 0, 1, 4), { wrap: true, verticalAlign: 'center', ...(i % 2 && { fill: BAND }) });
    sheet.format(area(row, 2), { ...STYLES.muted, align: 'center' });
    sheet.spread(sheet.repeat(row, 3, name, finding), finding.value, {}, sheet.isLive ? 3 : 1);
  });
  sheet.formatNumbers(area(top + 3, 1, ranked.length), 'cost', stakes);
  sheet.keepTogether(top, top + 5);
  return top + 4 + ranked.length;
}

/** The warnings from `row` down. Returns the line that leads with the gravest, and the next free row. */
function listWarnings(
  sheet: SheetBuilder,
  source: Source,
  row: number,
): { line: Computed<string>; next: number } {
  const { value, formula: rows } = warningRows(source);
  // A spill cannot wrap across columns, so it stands aside, and each row below reads it.
  const first = sheet.isLive ? absoluteAddress(area(FIRST_ROW + 1, SIDE_COLUMN)) : '';
  if (sheet.isLive) {
    sheet.cell(FIRST_ROW, SIDE_COLUMN, 'All warnings', STYLES.muted);
    sheet.format(sheet.put(FIRST_ROW + 1, SIDE_COLUMN, value, rows), STYLES.muted);
  }
  const spill = { code: `${first}#` };
  const room = Math.min(MOST_WARNINGS, value.length + (sheet.isLive ? SPARE_WARNINGS : 0));
  for (let i = 0; i < room; i++) {
    const [severity, message] = value[i] ?? [];
    const said = formula`INDEX(${spill},${i + 1},1)&": "&INDEX(${spill},${i + 1},2)`;
    const live = formula`IFERROR(IF(${{ code: first }}="","",${said}),"")`;
    const warning = { value: severity ? `${severity}: ${message}` : '', formula: live };
    sheet.paragraph(row + i, warning, { wrap: true, verticalAlign: 'top' }, sheet.isLive ? 2 : 1);
  }
  sheet.highlight(area(2, 0), `${first || absoluteAddress(area(row, 0))}<>""`, WARNING_FILL);
  const where =
    value.length > MOST_WARNINGS ? `the first ${MOST_WARNINGS} of all listed below` : 'listed below';
  // An overloaded machine may get a plan by buying more.
  const lead = hasSupplier(source.table) ? 'As your table stands: ' : undefined;
  return { line: warningsLine({ value, formula: spill }, where, lead), next: row + room + 1 };
}
