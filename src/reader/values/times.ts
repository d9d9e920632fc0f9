// Reads a column of times, whose cells may be plain numbers or durations.
import { quoted } from '../../products/messages/wording';
import { onValue, productCell, productNumber, type Body } from '../body';
import { textOf } from '../cell';
import type { InputColumn } from '../columns/column';
import { mapAs, type Offer } from '../fixes';
import { headerFor } from '../headers/headers';
import { durationIn, lengthIn, ofDays, type Duration } from './durations';
import type { Entered } from './entered';

function durationUnder(cell: unknown, { input, unit }: InputColumn): Duration | undefined {
  // No setup or run takes months.
  const duration = durationIn(cell, textOf(cell).replace(/^([\d.,]+ ?)m$/i, input.usedBy ? '$&' : '$1min'));
  return duration?.isShortClock && unit.isClock
    ? { length: duration.length, unit: unit.periods[0] }
    : duration;
}

/**
 * Fills in the cells that are durations, in the header's unit or else the first duration's, and returns which they
 * were. `entered` holds the plain numbers so far.
 */
export function readDurations(body: Body, entered: Entered): Set<number> {
  const { values, column } = entered;
  const [stated] = column.unit.periods;
  const found = new Map<number, Duration>();
  values.forEach((value, product) => {
    const duration = Number.isNaN(value)
      ? durationUnder(productCell(body, column, product), column)
      : undefined;
    if (duration) found.set(product, duration);
  });
  const unit = stated ?? [...found.values()][0]?.unit;
  const fail = (product: number, problem: string, ...offers: Offer[]): number => {
    const text = textOf(productCell(body, column, product));
    onValue(body, column, product).error(`${quoted(text)} ${problem}`, ...offers);
    return NaN;
  };
  const lengthOf = (product: number, duration: Duration): number => {
    if (duration.isShortClock && stated !== 'hour' && (stated || column.input.key === 'runTime')) {
      const offers = (['hour', 'minute'] as const).map((own) =>
        mapAs('', headerFor(column.input, { ...column.unit, periods: [own], isClock: true }, column.family)),
      );
      return fail(product, 'may be hours and minutes, or minutes and seconds.', ...offers);
    }
    const length = lengthIn(duration, unit);
    return Number.isNaN(length)
      ? fail(product, `is not in ${unit}s, as the column is. Restate it in ${unit}s.`)
      : length;
  };
  const settled = new Set(found.keys());
  if (!found.size && !column.unit.isClock) return settled;
  values.forEach((_, product) => {
    const duration = found.get(product);
    if (duration) return void (values[product] = lengthOf(product, duration));
    const plain = productNumber(body, column, product);
    if (!(plain > 0) || (stated && !column.unit.isClock)) return;
    settled.add(product);
    values[product] =
      stated && plain < 1
        ? lengthIn(ofDays(plain), stated)
        : fail(product, 'has no unit, among times that do. Add its unit, as in "2 h" or "45 min".');
  });
  entered.column = { ...column, unit: { ...column.unit, periods: [unit] } };
  return settled;
}
