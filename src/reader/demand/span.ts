// Demand by period: which columns hold it, and the period of each. It is read whole, or not at all.
import { groupedBy, sumOf } from '../../products/lists';
import { counted, listed, plain, quoted } from '../../products/messages/wording';
import { isNumberLike, textOf, tidied } from '../cell';
import { headedColumn, mappingName, type InputColumn, type Sheet } from '../columns/column';
import { mapAs } from '../fixes';
import { FIELD } from '../headers/fields';
import { headerIn } from '../headers/headers';
import { unitIn } from '../headers/units';
import { Log, type FindingSubject } from '../log';
import { ROLLING } from '../mapping/mapped-columns';
import { isAbout } from '../rows/sums';
import { mentionsTotal } from '../rows/total-verdict';
import { asWeeks, readDateTexts, type DateText } from './date-text';
import { demandHeader, isMoneySeries, isRunningTotal, seriesOf } from './series';
import {
  FEWEST_PERIODS,
  spokenPeriod,
  timelinesOf,
  weekdayOf,
  type ColumnPeriod,
  type Timeline,
} from './timeline';

export interface Span {
  /** In order of time. */
  readonly columns: InputColumn[];
  /** The columns among or beside them that were left out with a word, such as subtotals. */
  readonly leftOut: number[];
}

/** A column whose header names a date. */
type Dated = InputColumn & { readonly text: DateText };

const MOST_ROWS_SUMMED = 20;

const spanName = (columns: readonly InputColumn[]): string => {
  const labels = [...columns].sort((a, b) => a.index - b.index).map(({ label }) => tidied(label));
  return `${labels[0]}:${labels.at(-1)}`;
};

const bySeries = (dated: Dated[]): Dated[][] => [...groupedBy(dated, ({ text }) => seriesOf(text)).values()];

function withPeriod(column: InputColumn, period: ColumnPeriod): InputColumn {
  return { ...column, period, unit: { ...column.unit, periods: [period.unit], multiple: undefined } };
}

function subjectOf({ grid, headerRow }: Sheet, columns: readonly InputColumn[]): FindingSubject {
  const [{ input, index, from }] = columns;
  return { column: input.header, cell: grid.at(headerRow, index), from: from ?? spanName(columns) };
}

function isUnfilled({ grid, bottom }: Sheet, { index }: InputColumn): boolean {
  return grid.rows.every((row, at) => at <= bottom || !isNumberLike(row[index]));
}

/** Whether a column is the sum of two or more of those right before it, or of all of them, in every row. */
function addsUp({ grid, bottom }: Sheet, index: number, periods: readonly number[]): boolean {
  const numberIn = (cell: unknown): number => Number(textOf(cell).replace(/[, ]/g, ''));
  const rows = grid.rows
    .slice(bottom + 1, bottom + 1 + MOST_ROWS_SUMMED)
    .filter((row) => numberIn(row[index]) > 0);
  const before = periods.filter((other) => other < index);
  const runs = [periods, ...before.slice(0, -1).map((_, first) => before.slice(first))];
  const sumIn = (row: readonly unknown[], run: readonly number[]): number =>
    sumOf(run, (other) => numberIn(row[other]));
  return (
    rows.length > 0 && runs.some((run) => rows.every((row) => isAbout(numberIn(row[index]), sumIn(row, run))))
  );
}

/** Months that are still to come would count as months with no demand, and weekends as working days. */
function withoutUnfilled(sheet: Sheet, columns: readonly InputColumn[], log: Log): InputColumn[] {
  let end = columns.length;
  while (end > 1 && isUnfilled(sheet, columns[end - 1])) end--;
  const unfilled = columns.slice(end).filter(({ period }) => weekdayOf(period!) <= 4);
  const names = `${listed(unfilled.map(({ label }) => tidied(label)))} ${unfilled.length > 1 ? 'are' : 'is'}`;
  const message = `${names} blank or 0 for every product, and left out as not yet filled in. If nothing sells then, give Demand as a total for the year.`;
  if (unfilled.length) log.warn(message, subjectOf(sheet, unfilled));
  return columns.slice(0, end);
}

/** Of two columns for one period, such as an actual and a forecast, one may be blank. */
function timelinesFor(sheet: Sheet, dated: Dated[]): { dated: Dated[]; timelines: Timeline[] } {
  if (new Set(dated.map(({ label }) => label)).size < (dated.length || 1)) return { dated, timelines: [] };
  const timelines = timelinesOf(dated.map(({ text }) => text));
  if (timelines.length || bySeries(dated).length === 1) return { dated, timelines };
  const filled = dated.filter((column) => !isUnfilled(sheet, column));
  return filled.length && filled.length < dated.length ? timelinesFor(sheet, filled) : { dated, timelines };
}

function inOrder(sheet: Sheet, dated: Dated[], { periods, gaps }: Timeline, log: Log): InputColumn[] {
  const from = dated[0].from ?? spanName(dated);
  const columns = periods.map(({ at, ...period }) => withPeriod({ ...dated[at], from }, period));
  const subject = subjectOf(sheet, columns);
  const missing = gaps.slice(0, 3).map((gap) => spokenPeriod(gap, periods[0].dates.hasYear));
  const lack = `Demand has no column for ${missing.join(', ')}, so it is the mean of the others.`;
  if (gaps.length) log.warn(`${lack} If nothing sold then, add a column of zeros.`, subject);
  const running = dated.find(({ text }) => isRunningTotal(text.rest));
  const advice = "Give each period's own demand, and not a running total.";
  if (running) log.error(`${quoted(running.label)} is cumulative. ${advice}`, subject);
  return withoutUnfilled(sheet, columns, log);
}

function refuseUnclear(sheet: Sheet, dated: Dated[], timelines: readonly Timeline[], log: Log): void {
  const subject = subjectOf(sheet, dated);
  const orders = timelines.map(({ periods: [{ unit }] }) =>
    mapAs(`If they are ${unit}s`, headerIn(dated[0], unit), subject.from),
  );
  if (orders.length) return log.error('The dates may be day first or month first.', subject, orders);
  const whole = bySeries(dated)
    .filter(({ length }) => length < dated.length && length >= FEWEST_PERIODS)
    .filter((own) => timelinesFor(sheet, own).timelines.length === 1);
  const offers = whole.slice(0, 3).map((own) => mapAs('', FIELD.demand.header, spanName(own)));
  const fix = offers.length
    ? 'Choose the ones to plan on.'
    : 'Give each a header of its own, such as "Jan 2026", or add a Demand column.';
  log.error(`The dated columns are not clearly one run of periods. ${fix}`, subject, offers);
}

/** Among the columns that are not read, those that hold demand by period. */
export function findDemandSpan(sheet: Sheet, unread: readonly number[], log: Log): Span {
  const texts = readDateTexts(unread.map((index) => sheet.labels[index]));
  const all = unread.flatMap((index, i): Dated[] => {
    const text = texts[i];
    const header = text && demandHeader(text.rest);
    return header ? [{ ...headedColumn(header, index, sheet.labels[index]), text }] : [];
  });
  const plain = all.filter(({ text }) => !isRunningTotal(text.rest));
  const { dated, timelines } = timelinesFor(sheet, plain.length >= FEWEST_PERIODS ? plain : all);
  const hasRange = dated.some(({ text }) => text.readings[0].kind === 'range');
  if (dated.length < FEWEST_PERIODS && !hasRange) return { columns: [], leftOut: [] };
  if (timelines.length !== 1) refuseUnclear(sheet, dated, timelines, log);
  // Those that were refused still show which rows are products.
  const columns =
    timelines.length === 1
      ? inOrder(sheet, dated, timelines[0], log)
      : dated.map((column) => withPeriod({ ...column, unit: unitIn('') }, { unit: 'month', count: 1 }));
  const indexes = all.map(({ index }) => index);
  const periods = columns.map(({ index }) => index).sort((a, b) => a - b);
  const isBeside = (index: number, i: number): boolean =>
    indexes.includes(index) || (texts[i] ? isMoneySeries(texts[i].rest) : addsUp(sheet, index, periods));
  return { columns, leftOut: unread.filter((index, i) => !periods.includes(index) && isBeside(index, i)) };
}

/** With no dates to go by, the periods are the columns that are headed like the two ends, or else are no totals. */
function undatedSpan(sheet: Sheet, columns: readonly InputColumn[], log: Log): InputColumn[] {
  const shapeOf = ({ label }: InputColumn): string => label.replace(/\d+/g, '0').toLowerCase();
  const isShaped = shapeOf(columns[0]) === shapeOf(columns.at(-1)!);
  const periods: number[] = [];
  const isTotal = ({ label, index }: InputColumn): boolean =>
    mentionsTotal(label) ||
    isRunningTotal(label.toLowerCase()) ||
    (periods.length > 2 && addsUp(sheet, index, periods));
  for (const column of columns)
    if (isShaped ? shapeOf(column) === shapeOf(columns[0]) : !isTotal(column)) periods.push(column.index);
  const [{ input, unit }] = columns;
  const [stated] = unit.periods;
  // Twelve columns that are each said to be a year's demand are more likely its months.
  if (!stated || (stated === 'year' && periods.length >= 12)) {
    const likely = periods.length === 13 ? '4 weeks' : periods.length > 36 ? 'a week' : 'a month';
    const offer = mapAs(`If one column holds ${likely}`, `${input.header} (per ${likely.replace('a ', '')})`);
    const problem = `Mapping, ${input.header}: the period of each column in the span is unclear.`;
    log.error(problem, subjectOf(sheet, columns), [offer]);
  }
  const period = { unit: stated ?? 'month', count: unit.multiple ?? 1 };
  const kept = columns.flatMap((one) => (periods.includes(one.index) ? withPeriod(one, period) : []));
  return withoutUnfilled(sheet, kept, log);
}

/** The periods among the columns from one end of a mapped span to the other. */
export function mappedSpan(sheet: Sheet, all: readonly InputColumn[], log: Log): Span {
  const [[{ input, unit }], labels] = [all, all.map(({ label }) => label)];
  const [stated] = unit.periods;
  const texts = readDateTexts(asWeeks(labels, stated === 'week' && !unit.multiple));
  const ends = [texts[0], texts.at(-1)].flatMap((text) => (text ? seriesOf(text) : []));
  const isOwn = (text: DateText): boolean =>
    ends.includes(seriesOf(text)) || (ends[0] !== ends[1] && demandHeader(text.rest) !== undefined);
  const own = all.flatMap((column, i) =>
    ends.length === 2 && texts[i] && isOwn(texts[i]) ? { ...column, text: texts[i] } : [],
  );
  const { dated, timelines } = own.length > 1 ? timelinesFor(sheet, own) : { dated: own, timelines: [] };
  const timeline =
    timelines.length > 1 ? timelines.find(({ periods }) => periods[0].unit === stated) : timelines[0];

  let columns: InputColumn[];
  if (timeline) {
    columns = inOrder(sheet, dated, timeline, log);
    const fits = ({ unit: own, count }: ColumnPeriod): boolean =>
      own === stated || (stated === 'month' && count >= 4);
    if (stated && stated !== 'year' && !timeline.periods.some(fits)) {
      const [{ unit: own }] = timeline.periods;
      const problem = `Mapping, ${input.header}: the span's headers are ${own}s, and not ${stated}s.`;
      log.error(problem, subjectOf(sheet, all), [mapAs('', headerIn(all[0], own))]);
    }
  } else {
    const isSeveral = ends.length === 2 && ends[0] !== ends[1] && own.length > 2;
    if (timelines.length || isSeveral) refuseUnclear(sheet, dated, timelines, log);
    columns = undatedSpan(sheet, own.length > 1 ? own : all, log);
  }
  // An Ignore row would not roll on, so a rolling span itself accounts for the periods outside it.
  const outside = readDateTexts(ROLLING.test(String(all[0].from)) ? sheet.labels : []).flatMap(
    (text, index) => (text && ends.includes(seriesOf(text)) ? index : []),
  );
  const covered = new Set([...all.map(({ index }) => index), ...outside]);
  return { columns, leftOut: [...covered].filter((index) => columns.every((one) => one.index !== index)) };
}

/** Such as "12 months, Jan to Dec 2026". */
export function spokenSpan(columns: Span['columns']): string {
  const periods = columns.map(({ period }) => period!);
  const nouns = periods.map(({ unit, count }) => (count < 1.8 ? unit : `${plain(count)}-${unit} period`));
  const counts = [...new Set(nouns)].map((noun) =>
    counted(nouns.filter((other) => other === noun).length, noun),
  );
  const [first, last] = [periods[0].dates, periods.at(-1)!.dates];
  const stretch =
    first && last
      ? spokenPeriod({ start: first.start, days: last.start + last.days - first.start }, first.hasYear)
      : `${quoted(columns[0].label)} to ${quoted(columns.at(-1)!.label)}`;
  return `${counts.join(' and ')}, ${stretch}`;
}

export function noteSpan(sheet: Sheet, { columns, leftOut }: Span, log: Log): void {
  if (!columns.length) return;
  const names = leftOut.map((index) => mappingName(sheet, index));
  const read = `${columns[0].input.header} was read from ${spokenSpan(columns)}.`;
  log.note(names.length ? `${read} Left out: ${listed(names, 4)}.` : read, subjectOf(sheet, columns));
}
