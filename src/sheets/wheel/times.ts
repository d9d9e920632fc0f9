// The period of a wheel as people state it, and the units that its times are shown in.
import { sumOf } from '../../analysis/wheel/items';
import { problemOf } from '../../analysis/wheel/problem';
import { refuse } from '../../products/fault';
import type { ProductTable } from '../../products/product-table';
import { quoted } from '../../products/wording';
import { lengthOfPeriod, timeUnit, timeUnits, type TimeUnit } from '../units';
import type { WheelStudy } from './study';

/** A period that fits about this often in the common cycle leaves the best sellers room to run more often. */
const PERIODS_IN_A_CYCLE = 5;

interface StatedPeriod {
  readonly count: number;
  readonly unit: TimeUnit;
}

/** A text such as "week" or "8 hours", in the table's period. */
export function periodIn(table: ProductTable, text: string): number {
  const [, count = '1', unit] =
    /^(\d+(?:\.\d+)?)? *((?:[a-z]+ )?(?:hour|day|week)s?)$/i.exec(text.trim()) ?? [];
  if (!unit)
    refuse(
      `Period: ${quoted(text)} is not a time. Enter a number, or hours, days or weeks, as in "2 weeks".`,
    );
  return Number(count) / lengthOfPeriod(table, unit);
}

/** The largest of 1, 2 and 5 times a power of ten that is not above a value. */
function roundedDown(value: number): number {
  const power = Math.floor(Math.log10(value));
  return Number(`${[5, 2].find((digit) => digit * 10 ** power <= value) ?? 1}e${power}`);
}

/** A week, a day or an hour, whichever is the longest that suits; a round number where the table has none of them. */
export function usualPeriod(table: ProductTable, maxLoad?: number): StatedPeriod {
  const { common, items } = problemOf(table, { maxLoad });
  const most = Math.min(common.cycle / PERIODS_IN_A_CYCLE, ...items.map(({ longest }) => longest));
  const units = timeUnits(table);
  const unit = units.filter(({ perPeriod }) => most * perPeriod >= 1).at(-1) ?? units[0];
  const isNatural = most * unit.perPeriod >= 1 && (unit !== units.at(-1) || unit.name.endsWith('weeks'));
  return { count: isNatural ? 1 : roundedDown(most * unit.perPeriod), unit };
}

/** For how long lots last. */
export function coverUnit({ table, wheel }: WheelStudy): TimeUnit {
  return timeUnit(table, wheel.commonCycle.cycle);
}

/** For times on the machine: hours or days, where the table's calendar gives either. */
export function clockUnit({ table, wheel: { runs } }: WheelStudy): TimeUnit {
  const unit = timeUnit(table, sumOf(runs, ({ start, end }) => end - start) / runs.length);
  return unit.name.endsWith('weeks') ? (timeUnits(table).at(-2) ?? unit) : unit;
}
