// Demand by period: a run of columns headed by months, weeks, quarters or dates.
import type { CellPosition } from '../../products/finding';
import type { StatedUnit } from '../../products/time-units';
import { quoted } from '../../products/wording';
import { FIELD } from '../headers/fields';
import { readHeader, remembered } from '../headers/headers';
import { unitIn } from '../headers/units';
import { Log } from '../log';
import type { InputColumn } from './columns';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = `(${MONTHS.join('|')})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\\.?`;
const YEAR = `(?:[-/ '’]*(?:20)?\\d\\d)?`;
const DAY_MS = 86_400_000;
const FEWEST_PERIODS = 3;
/** The days between the starts of two periods. */
const LENGTHS: readonly [StatedUnit, number, number][] = [
  ['day', 1, 1],
  ['week', 7, 7],
  ['month', 28, 31],
  ['quarter', 89, 92],
];

/** When a column's period starts, in days. A date such as 01/02/2026 has two readings. */
type Start = readonly [dayFirst: number, monthFirst: number];

const dayOf = (year: number, month: number, day = 1): number =>
  month > 12 ? NaN : Date.UTC(year, month - 1, day) / DAY_MS;
const both = (day: number): Start => [day, day];

/** A period with no year is put in any one: only the steps between columns count. */
const FORMS: readonly [RegExp, (...parts: number[]) => Start][] = [
  [/(20\d\d)[-/.](\d\d?)(?:[-/.](\d\d?))?/, (year, month, day) => both(dayOf(year, month, day || 1))],
  [
    /(\d\d?)[-/.](\d\d?)[-/.](?:20)?(\d\d)/,
    (a, b, year) => [dayOf(2000 + year, b, a), dayOf(2000 + year, a, b)],
  ],
  [/(\d\d?)[-/.](20\d\d)/, (month, year) => both(dayOf(year, month))],
  [new RegExp(`(?:20\\d\\d[- ]?)?${MONTH}${YEAR}`), (month) => both(dayOf(2001, month))],
  [new RegExp(`(?:20\\d\\d[- ]?)?(?:week|wk|cw|w) ?(\\d\\d?)${YEAR}`), (week) => both(7 * week)],
  [new RegExp(`(?:20\\d\\d[- ]?)?q([1-4])${YEAR}`), (quarter) => both(dayOf(2001, 3 * quarter))],
  // Excel gives a function the number behind a date.
  [/([345]\d{4})/, both],
];
const PATTERNS = FORMS.map(([{ source }]) => new RegExp(`(?<![a-z\\d])${source}(?![a-z\\d])`));

/** The start of the period that a label names, and the rest of the label. */
const readDated = remembered((label): { start: Start; rest: string } | undefined => {
  const text = label.toLowerCase();
  for (const [i, pattern] of PATTERNS.entries()) {
    const [dated, ...parts] = pattern.exec(text) ?? [];
    if (!dated) continue;
    const start = FORMS[i][1](...parts.map((part) => MONTHS.indexOf(part) + 1 || Number(part)));
    return { start, rest: text.replace(dated, ' ').replace(/^[\s\-_,:]+|[\s\-_,:]+$/g, '') };
  }
  return undefined;
});

/** The period that the labels step by, if they step evenly and in only one reading. */
function stepOf(labels: readonly string[]): StatedUnit | undefined {
  const starts = labels.map((label) => readDated(label)?.start ?? both(NaN));
  const fitting = LENGTHS.filter(([, least, most]) =>
    [0, 1].some((reading) =>
      starts.slice(1).every((start, i) => {
        const step = start[reading] - starts[i][reading];
        // Periods with no year start again after 365 days, or after 52 or 53 weeks.
        return [0, 364, 365, 371].some(
          (year) => (step < 0 || !year) && step + year >= least && step + year <= most,
        );
      }),
    ),
  );
  return fitting.length === 1 ? fitting[0][0] : undefined;
}

/** Among the columns that are not read, those that hold demand by period. */
export function findDemandSpan(
  labels: readonly string[],
  unread: readonly number[],
  headerCell: (index: number) => CellPosition,
  log: Log,
): InputColumn[] {
  const span = unread.flatMap((index): InputColumn[] => {
    const rest = readDated(labels[index])?.rest;
    if (rest === undefined) return [];
    const header = readHeader(rest) ?? readHeader(`${FIELD.demand.header} ${rest}`);
    const isDemand = header?.input === FIELD.demand && !header.unit.unknown.length;
    return isDemand ? [{ ...header, index, label: labels[index], isMapped: false }] : [];
  });
  if (span.length < FEWEST_PERIODS) return [];
  const names = span.map(({ label }) => label);
  const step = new Set(names).size === names.length ? stepOf(names) : undefined;
  if (!step) {
    const example = quoted(`${names[0]}:${names.at(-1)}`);
    const mend = `Map a span such as ${example} as "Demand (per month)", or with the period that each holds.`;
    log.add('Error', `The dated columns are not clearly one run of periods. ${mend}`, {
      cell: headerCell(span[0].index),
    });
  }
  return span.map((column) => ({
    ...column,
    unit: { ...(step ? column.unit : unitIn('')), periods: [step ?? 'month'] },
  }));
}

/** Gives each column of a mapped span the period that it holds: the one its header shows, or else the mapping's. */
export function withSpanPeriod(span: readonly InputColumn[], log: Log): InputColumn[] {
  const [{ input, unit }] = span;
  const [stated] = unit.periods;
  const step = stepOf(span.map(({ label }) => label));
  // Twelve columns that are each said to be a year's demand are more likely its months.
  const isClear = step
    ? !stated || stated === step || stated === 'year'
    : stated && (stated !== 'year' || span.length < 12);
  if (!isClear) {
    const mend = `Say what one column holds, as in "${input.header} (per ${step ?? 'month'})".`;
    log.add('Error', `Mapping, ${input.header}: the period of each column in the span is unclear. ${mend}`);
  }
  return span.map((column) => ({ ...column, unit: { ...unit, periods: [step ?? stated ?? 'month'] } }));
}
