// Times that carry their own unit: 2:30, 2h 30m, 45 min, 3 weeks.
import { sumOf } from '../../products/lists';
import type { StatedUnit } from '../../products/time/time-units';
import { formatOf, textOf, valueOf } from '../cell';
import { unitIn } from '../headers/units';

export interface Duration {
  readonly length: number;
  readonly unit: StatedUnit;
  /** Two numbers around a colon, which may as well be minutes and seconds. */
  readonly isShortClock?: boolean;
}

/** The units that convert without a calendar. */
const HOURS_IN: Partial<Record<StatedUnit, number>> = { hour: 1, minute: 1 / 60, second: 1 / 3600 };

/** A duration's length in another unit, or NaN where that would take a calendar. */
export function lengthIn({ length, unit }: Duration, other: StatedUnit): number {
  return unit === other ? length : (length * (HOURS_IN[unit] ?? NaN)) / (HOURS_IN[other] ?? NaN);
}

export function parseDuration(text: string): Duration | undefined {
  const clock = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$|^(\d+) ?h ?([0-5]\d)$/i.exec(text);
  if (clock) {
    const [hours, minutes, seconds = 0] = clock.slice(1).filter(Boolean).map(Number);
    const isShortClock = !clock[3] && !clock[4];
    return { length: hours + minutes / 60 + seconds / 3600, unit: 'hour', isShortClock };
  }
  // Three decimals would be in doubt, as they may be thousands.
  if (text.length > 40 || !/^(\d+([.,]\d\d?)? ?[a-z]+\.?,? ?)+$/i.test(text)) return undefined;
  const words = [...text.matchAll(/(\d+(?:[.,]\d+)?) ?([a-z]+)/gi)];
  const parts = words.map(([, number, word]): Duration => {
    // Alone, "m" may be months.
    const unit = /^m$/i.test(word) && words.length > 1 ? 'minute' : unitIn(`(${word})`, true).periods[0];
    return { length: unit ? Number(number.replace(',', '.')) : NaN, unit };
  });
  const { unit } = parts[0];
  const length = sumOf(parts, (part) => lengthIn(part, unit));
  return Number.isNaN(length) ? undefined : { length, unit };
}

/** Excel keeps a time as a part of a day. */
export const ofDays = (days: number): Duration => ({ length: 24 * days, unit: 'hour' });

/** The duration that a cell shows, by its format or in words. */
export function durationIn(cell: unknown, text = textOf(cell)): Duration | undefined {
  if (typeof valueOf(cell) !== 'number') return parseDuration(text);
  return formatOf(cell)?.isDuration ? ofDays(Number(valueOf(cell))) : undefined;
}
