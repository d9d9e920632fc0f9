// Demand by period: which columns hold it, and the period of each. It is read whole, or not at all.
import { sumOf } from '../../products/lists';
import { dateParts } from '../../products/time/dates';
import type { StatedUnit } from '../../products/time/time-units';
import { counted, listed, plain, quoted } from '../../products/messages/wording';
import { isNumberLike, textOf, tidied } from '../cell';
import { mappingName, type InputColumn, type Sheet } from '../columns/column';
import { mapAs } from '../fixes';
import { FIELD } from '../headers/fields';
import { headerFor } from '../headers/headers';
import { unitIn } from '../headers/units';
import { Log, type FindingSubject } from '../log';
import { ROLLING } from '../mapping/mapped-columns';
import { isAbout } from '../rows/sums';
import { mentionsTotal } from '../rows/total-verdict';
import { asWeeks, readDateTexts, type DateText } from './date-text';
import { demandHeader, isMoneySeries, isRunningTotal, seriesOf } from './series';
import { FEWEST_PERIODS, spokenPeriod, timelinesOf, type ColumnPeriod, type Timeline } from './timeline';

export interface Span {
  /** In order of time. */
  readonly columns: InputColumn[];
  /** The columns among or beside them that were left out with a word, such as subtotals. */
  readonly leftOut: number[];
}

interface Dated {
  readonly column: InputColumn;
  readonly text: DateText;
}

const MOST_ROWS_SUMMED = 20;

const spanName = (columns: readonly InputColumn[]): string => {
  const labels = [...columns].sort((a, b) => a.index - b.index).map(({ label }) => tidied(label));
  return `${labels[0]}:${labels.at(-1)}`;
};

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
  const fits = (run: readonly number[]): boolean =>
    rows.every((row) =>
      isAbout(
        numberIn(row[index]),
        sumOf(run, (other) => numberIn(row[other])),
      ),
    );
  return rows.length > 0 && runs.some(fits);
}

/** Months that are still to come would count as months with no demand, and weekends as working days. */
function withoutUnfilled(sheet: Sheet, columns: readonly InputColumn[], log: Log): InputColumn[] {
  let end = columns.length;
  while (end > 1 && isUnfilled(sheet, columns[end - 1])) end--;
  const isRestDay = ({ period }: InputColumn): boolean =>
    period!.unit === 'day' && Boolean(period!.dates?.hasYear) && dateParts(period!.dates!.start).weekday > 4;
  const unfilled = columns.slice(end).filter((column) => !isRestDay(column));
  if (unfilled.length) {
    const [names, verb] = [
      listed(unfilled.map(({ label }) => tidied(label))),
      unfilled.length > 1 ? 'are' : 'is',
    ];
    const message = `${names} ${verb} blank or 0 for every product, and left out as not yet filled in. If nothing sells then, give Demand as a total for the year.`;
    log.warn(message, subjectOf(sheet, unfilled));
  }
  return columns.slice(0, end);
}

/** Of two columns for one period, such as an actual and a forecast, one may be blank. */
function timelinesFor(
  sheet: Sheet,
  dated: readonly Dated[],
): { dated: readonly Dated[]; timelines: Timeline[] } {
  const labels = dated.map(({ column }) => column.label);
  if (!labels.length || new Set(labels).size < labels.length) return { dated, timelines: [] };
  const hasSeveral = new Set(dated.map(({ text }) => seriesOf(text))).size > 1;
  const timelines = timelinesOf(dated.map(({ text }) => text));
  const filled =
    timelines.length || !hasSeveral ? dated : dated.filter(({ column }) => !isUnfilled(sheet, column));
  return filled.length < dated.length && filled.length > 0
    ? timelinesFor(sheet, filled)
    : { dated, timelines };
}

function inOrder(
  sheet: Sheet,
  dated: readonly Dated[],
  { periods, gaps }: Timeline,
  log: Log,
): InputColumn[] {
  const from = dated[0].column.from ?? spanName(dated.map(({ column }) => column));
  const columns = periods.map(({ at, ...period }): InputColumn => {
    const { column } = dated[at];
    return { ...column, from, period, unit: { ...column.unit, periods: [period.unit], multiple: undefined } };
  });
  if (gaps.length) {
    const missing = gaps.slice(0, 3).map((gap) => spokenPeriod(gap, periods[0].dates.hasYear));
    log.warn(
      `Demand has no column for ${missing.join(', ')}, so it is the mean of the others. If nothing sold then, add a column of zeros.`,
      subjectOf(sheet, columns),
    );
  }
  const running = dated.find(({ text }) => isRunningTotal(text.rest));
  if (running) {
    const message = `${quoted(running.column.label)} is cumulative. Give each period's own demand, and not a running total.`;
    log.error(message, subjectOf(sheet, columns));
  }
  return withoutUnfilled(sheet, columns, log);
}

function refuseUnclear(
  sheet: Sheet,
  dated: readonly Dated[],
  timelines: readonly Timeline[],
  log: Log,
): void {
  const columns = dated.map(({ column }) => column);
  const subject = subjectOf(sheet, columns);
  const perPeriod = (unit: StatedUnit): string =>
    headerFor(columns[0].input, { ...columns[0].unit, periods: [unit] });
  if (timelines.length) {
    const offers = timelines.map(({ periods: [{ unit }] }) =>
      mapAs(`If they are ${unit}s`, perPeriod(unit), subject.from),
    );
    return log.error('The dates may be day first or month first.', subject, offers);
  }
  const names = [...new Set(dated.map(({ text }) => seriesOf(text)))];
  const series = names.map((name) => dated.filter(({ text }) => seriesOf(text) === name));
  const whole = series.filter(
    (own) =>
      names.length > 1 && own.length >= FEWEST_PERIODS && timelinesFor(sheet, own).timelines.length === 1,
  );
  const offers = whole
    .slice(0, 3)
    .map((own) => mapAs('', FIELD.demand.header, spanName(own.map(({ column }) => column))));
  const fix = offers.length
    ? 'Choose the ones to plan on.'
    : 'Give each a header of its own, such as "Jan 2026", or add a Demand column.';
  log.error(`The dated columns are not clearly one run of periods. ${fix}`, subject, offers);
}

/** Among the columns that are not read, those that hold demand by period. */
export function findDemandSpan(sheet: Sheet, unread: readonly number[], log: Log): Span {
  const texts = readDateTexts(unread.map((index) => sheet.labels[index]));
  const dated = unread.flatMap((index, i): Dated[] => {
    const text = texts[i];
    const header = text && demandHeader(text.rest);
    return header
      ? [{ text, column: { ...header, index, label: sheet.labels[index], isMapped: false } }]
      : [];
  });
  const plain = dated.filter(({ text }) => !isRunningTotal(text.rest));
  const found = timelinesFor(sheet, plain.length >= FEWEST_PERIODS ? plain : dated);
  if (
    found.dated.length < FEWEST_PERIODS &&
    !found.dated.some(({ text }) => text.readings[0].kind === 'range')
  )
    return { columns: [], leftOut: [] };
  let columns: InputColumn[];
  if (found.timelines.length === 1) columns = inOrder(sheet, found.dated, found.timelines[0], log);
  else {
    refuseUnclear(sheet, found.dated, found.timelines, log);
    // They still show which rows are products.
    columns = found.dated.map(({ column }) => ({
      ...column,
      unit: { ...unitIn(''), periods: ['month'] },
      period: { unit: 'month', count: 1 },
    }));
  }
  const indexes = dated.map(({ column }) => column.index);
  const periods = columns.map(({ index }) => index).sort((a, b) => a - b);
  const isBeside = (index: number, i: number): boolean =>
    indexes.includes(index) || (texts[i] ? isMoneySeries(texts[i].rest) : addsUp(sheet, index, periods));
  return { columns, leftOut: unread.filter((index, i) => !periods.includes(index) && isBeside(index, i)) };
}

/** With no dates to go by, the periods are the columns that are headed like the two ends, or else are no totals. */
function undatedSpan(sheet: Sheet, columns: readonly InputColumn[], log: Log): InputColumn[] {
  const shapeOf = ({ label }: InputColumn): string => label.replace(/\d+/g, '0').toLowerCase();
  const shape = shapeOf(columns[0]);
  const periods: number[] = [];
  for (const column of columns) {
    const isPeriod =
      shape === shapeOf(columns.at(-1)!)
        ? shapeOf(column) === shape
        : !mentionsTotal(column.label) &&
          !isRunningTotal(column.label.toLowerCase()) &&
          !(periods.length > 2 && addsUp(sheet, column.index, periods));
    if (isPeriod) periods.push(column.index);
  }
  const [{ input, unit }] = columns;
  const [stated] = unit.periods;
  // Twelve columns that are each said to be a year's demand are more likely its months.
  if (!stated || (stated === 'year' && periods.length >= 12)) {
    const likely = periods.length === 13 ? '4 weeks' : periods.length > 36 ? 'week' : 'month';
    const offer = mapAs(
      `If one column holds ${likely === '4 weeks' ? likely : `a ${likely}`}`,
      `${input.header} (per ${likely})`,
    );
    log.error(
      `Mapping, ${input.header}: the period of each column in the span is unclear.`,
      subjectOf(sheet, columns),
      [offer],
    );
  }
  const period = { unit: stated ?? 'month', count: unit.multiple ?? 1 };
  const kept = columns.filter(({ index }) => periods.includes(index));
  return withoutUnfilled(
    sheet,
    kept.map((column) => ({
      ...column,
      period,
      unit: { ...unit, periods: [period.unit], multiple: undefined },
    })),
    log,
  );
}

/** The periods among the columns from one end of a mapped span to the other. */
export function mappedSpan(sheet: Sheet, all: readonly InputColumn[], log: Log): Span {
  const texts = readDateTexts(
    asWeeks(
      all.map(({ label }) => label),
      all[0].unit.periods[0] === 'week' && !all[0].unit.multiple,
    ),
  );
  const ends = [texts[0], texts.at(-1)].flatMap((text) => (text ? seriesOf(text) : []));
  const isOwn = (text: DateText): boolean =>
    ends.includes(seriesOf(text)) || (ends[0] !== ends[1] && demandHeader(text.rest) !== undefined);
  const own = all.flatMap((column, i) =>
    ends.length === 2 && texts[i] && isOwn(texts[i]) ? { column, text: texts[i] } : [],
  );
  const { dated, timelines } = own.length > 1 ? timelinesFor(sheet, own) : { dated: own, timelines: [] };
  const [{ input, unit }] = all;
  const [stated] = unit.periods;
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
      log.error(problem, subjectOf(sheet, all), [
        mapAs('', headerFor(input, { ...unit, periods: [own], multiple: undefined })),
      ]);
    }
  } else {
    const isSeveral = ends.length === 2 && ends[0] !== ends[1] && own.length > 2;
    if (timelines.length || isSeveral) refuseUnclear(sheet, dated, timelines, log);
    columns = undatedSpan(sheet, own.length > 1 ? own.map(({ column }) => column) : all, log);
  }
  // An Ignore row would not roll on, so a rolling span itself accounts for the periods outside it.
  const outside = readDateTexts(ROLLING.test(String(all[0].from)) ? sheet.labels : []).flatMap(
    (text, index) => (text && ends.includes(seriesOf(text)) ? index : []),
  );
  return {
    columns,
    leftOut: [...new Set([...all.map(({ index }) => index), ...outside])].filter((index) =>
      columns.every((column) => column.index !== index),
    ),
  };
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
  const others = leftOut.length
    ? ` Left out: ${listed(
        leftOut.map((index) => mappingName(sheet, index)),
        4,
      )}.`
    : '';
  log.note(
    `${columns[0].input.header} was read from ${spokenSpan(columns)}.${others}`,
    subjectOf(sheet, columns),
  );
}
