// The period of a wheel as people state it, and the units that its times are shown in.
import { ROUNDING } from '../../analysis/covers/costs';
import { problemOf } from '../../analysis/wheel/problem';
import type { Wheel } from '../../analysis/wheel/wheel';
import { sumOf, tidy } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { countIn, type Period } from '../../products/time/time-units';
import { quoted } from '../../products/messages/wording';
import { lengthOfPeriod, timeUnit, timeUnits, type TimeUnit } from '../units';

/** With a common cycle of fewer weeks than this, whole weeks leave the products too few frequencies to choose from. */
const FEWEST_WEEKS = 3;
/** Where the table does not say. */
const DAYS_IN_A_WEEK = 5;
/** Where the table knows no weeks, the period is a round number that fits at least this often in the common cycle. */
const PERIODS_IN_A_CYCLE = 5;

/** Runs that repeat: a wheel's, or those of a common cycle. */
export interface Timetable {
  readonly table: ProductTable;
  readonly period?: number;
  readonly wheel: Pick<Wheel, 'runs' | 'length'> & { readonly commonCycle: { readonly cycle: number } };
}

/** How many of a unit make the table's period, for a table that names none too. */
export function countInPeriod(table: ProductTable, unit: string): number {
  return unit === 'periods' ? 1 : lengthOfPeriod(table, unit);
}

/** A time as a cell holds it, without the noise of its conversion. */
export const typedTime = (time: number, perPeriod: number): number => tidy(time * perPeriod);

interface StatedPeriod {
  readonly count: number;
  readonly unit: TimeUnit;
  /** "week", "working day" or the like. */
  readonly name: string;
}

/** A text such as "week", "8 hours" or "6 months", in the table's period. `label` says what it is. */
export function periodIn(table: ProductTable, text: string, label = 'Period'): number {
  const [, count = '1', unit, ofYear] =
    /^(\d+(?:\.\d+)?)? *(?:((?:[a-z]+ )?(?:hour|day|week)s?)|(month|quarter|year)s?)$/i.exec(text.trim()) ??
    [];
  if (!unit && !ofYear)
    refuse(
      `${label}: ${quoted(text)} is not a time. Enter a number, or hours, days, weeks or months, as in "2 weeks".`,
    );
  const inPeriod =
    ofYear && table.period && countIn(table.period, ofYear.toLowerCase() as Period, table.calendar);
  return Number(count) / (inPeriod || lengthOfPeriod(table, unit ?? ofYear));
}

/** The largest of 1, 2 and 5 times a power of ten that is not above a value. */
function roundedDown(value: number): number {
  const power = Math.floor(Math.log10(value));
  return Number(`${[5, 2].find((digit) => digit * 10 ** power <= value) ?? 1}e${power}`);
}

/** A week, or a working day where the cycle is short; a round number where the table knows no weeks. */
export function usualPeriod(table: ProductTable): StatedPeriod {
  const { common, products } = problemOf(table, {});
  const longest = Math.min(...products.map((product) => product.longest));
  const units = timeUnits(table);
  const [weeks, days] = ['weeks', 'days'].map((ending) => units.find(({ name }) => name.endsWith(ending)));
  if (!weeks) {
    const unit = days ?? units[0];
    const count = roundedDown(Math.min(common.cycle / PERIODS_IN_A_CYCLE, longest) * unit.perPeriod);
    return days && count <= 1 ? { count: 1, unit, name: 'day' } : { count, unit, name: 'period' };
  }
  if (common.cycle * weeks.perPeriod >= FEWEST_WEEKS && longest * weeks.perPeriod >= 1 - ROUNDING)
    return { count: 1, unit: weeks, name: 'week' };
  if (days) return { count: 1, unit: days, name: days.name.slice(0, -1) };
  return { count: 1 / DAYS_IN_A_WEEK, unit: weeks, name: 'working day' };
}

/** For how long lots last. */
export function coverUnit({ table, wheel }: Timetable): TimeUnit {
  return timeUnit(table, wheel.commonCycle.cycle);
}

/** For times on the machine: hours or days, where the table's calendar gives either. */
export function clockUnit({ table, wheel: { runs } }: Timetable): TimeUnit {
  const unit = timeUnit(table, sumOf(runs, ({ start, end }) => end - start) / runs.length);
  return unit.name.endsWith('weeks') ? (timeUnits(table).at(-2) ?? unit) : unit;
}
