// A mapping has the last word on a column's unit, but never overrules the column's own header in silence.
import { quoted, shortened } from '../../products/messages/wording';
import type { InputColumn } from '../columns/column';
import { readDateTexts } from '../demand/date-text';
import { mapAs } from '../fixes';
import { sameCurrency } from '../headers/currency';
import { FIELD, isFigure } from '../headers/fields';
import { headerFor, type Header } from '../headers/headers';
import { takenAs, unexplainedIn } from '../headers/near-miss';
import { isFraction, isMoney, isTimed, readUnit, timesIn, unitIn, type Unit } from '../headers/units';
import { wordsOf } from '../headers/words';
import { Log, type FindingSubject, type Reporter } from '../log';
import { asItIs } from './arithmetic';

/** A time for each unit is the inverse of a rate. Returns whether the column is of the wrong kind. */
function checkKind({ input, unit }: Header, label: string, { error, warn }: Reporter): boolean {
  const { counted, per } = timesIn(label);
  const own = unitIn(label, true);
  const despiteHeader = mapAs('If the header is wrong', headerFor(input, unit), asItIs(label));
  const isForEach = own.per === 'quantity' || own.power < 0 || /time|cycle|takt/i.test(label);
  if (input.measure === 'rate' && counted && !per && isForEach) {
    const runTime = headerFor(FIELD.runTime, { ...unitIn(''), periods: [counted], power: own.power });
    const offer = input === FIELD.productionRate && mapAs('For that Run time', runTime);
    error(`is ${counted}s for each unit, and ${input.header} is units in a period.`, offer, despiteHeader);
  } else if (input === FIELD.runTime && per && !counted) {
    const rate = mapAs('For that rate', `${FIELD.productionRate.header} (per ${per})`);
    error(`is units per ${per}, and Run time is the time for one.`, rate, despiteHeader);
  } else if (isMoney(input.measure) ? counted && !own.currency : own.currency) {
    const holds = own.currency ? 'money' : `${counted}s`;
    warn(`holds ${holds} by its header, but was read as ${input.header}. Check that it is the right column.`);
  } else return false;
  return true;
}

/** A lone letter outside brackets is too slight a sign of tonnes or litres. */
function quantityIn(label: string): string | undefined {
  const words = wordsOf(label);
  const sure = words.filter(
    ({ text, inBrackets }, i) =>
      text.length > 1 || inBrackets || [i - 1, i + 1].some((at) => words[at]?.text === 'per'),
  );
  const { quantity } = readUnit(sure, new Set(), false);
  return quantity === 'unit' ? undefined : quantity;
}

/** The header of a mapped column. What the left side leaves out is taken from the column's own. */
export function asMapped(
  header: Header,
  label: string,
  subject: FindingSubject,
  log: Log,
): Header & Pick<InputColumn, 'ownQuantity'> {
  const { input, family } = header;
  if (!isFigure(input)) return header;
  const report = log.on(quoted(shortened(label, 40)), subject);
  // A shelf life runs on at weekends.
  const isShelfLife = input === FIELD.maxCycle && /shelf|expir|best.before/i.test(label);
  const inCalendarDays = (unit: Unit): Unit =>
    isShelfLife && unit.periods[0] === 'day' ? { ...unit, periods: ['calendar day'] } : unit;
  const unit = inCalendarDays(header.unit);
  const ownQuantity = isFraction(input.measure) ? undefined : quantityIn(label);
  const { scales } = unexplainedIn(label, input);
  if (scales.length && !readDateTexts([label])[0]) {
    const remark = `was read as ${headerFor(input, unit, family)}, which leaves ${quoted(scales[0].toUpperCase())} in its header unexplained.`;
    const offer = mapAs('If not', headerFor(input, unit, family), asItIs(label));
    if (unit.power || unit.multiple) report.note(remark);
    else report.warn(`${remark} If that is a scale, state it, as in "(per 1000)".`, offer);
  }
  const taken = !checkKind(header, label, report) && takenAs(input, label);
  if (!taken) return { ...header, unit, ownQuantity };

  const own = inCalendarDays(taken.unit);
  const [mapped, stated] = [unit.periods[0], own.periods[0]];
  const isOtherPeriod =
    mapped !== stated ? !(mapped === 'calendar day' && stated === 'day') : own.multiple !== unit.multiple;
  const lost = [
    ((own.power && !unit.power) || (own.isPercent && !unit.isPercent && !unit.isFraction)) && 'scale',
    mapped && stated && isOtherPeriod && !unit.isClock && `${stated}s`,
    ownQuantity && unit.quantity && unit.quantity !== 'unit' && unit.quantity !== ownQuantity && ownQuantity,
    own.currency && unit.currency && !sameCurrency(own.currency, unit.currency) && own.currency.toUpperCase(),
  ].find(Boolean);
  const asHeaded = mapAs('If its header is right', headerFor(input, own, family));
  if (lost) report.warn(`was read as mapped, without the ${lost} in its header.`, asHeaded);
  const lacksPeriod = (isTimed(input.measure) || input === FIELD.forecastError) && !mapped;
  const { periods, multiple, isClock } = lacksPeriod ? own : unit;
  const whole = { ...unit, periods, multiple, isClock, currency: unit.currency ?? own.currency };
  return { ...header, unit: whole, ownQuantity: unit.quantity ? undefined : ownQuantity };
}
