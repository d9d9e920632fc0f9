// A mapping has the last word on a column's unit, but never overrules the column's own header in silence.
import type { Severity } from '../../products/messages/finding';
import { quoted, shortened } from '../../products/messages/wording';
import type { InputColumn } from '../columns/column';
import { readDateTexts } from '../demand/date-text';
import { mapAs, type Offer } from '../fixes';
import { sameCurrency } from '../headers/currency';
import { FIELD, isFigure } from '../headers/fields';
import { headerFor, type Header } from '../headers/headers';
import { takenAs, unexplainedIn } from '../headers/near-miss';
import { isFraction, isMoney, isTimed, readUnit, timesIn, unitIn, type Unit } from '../headers/units';
import { wordsOf } from '../headers/words';
import { Log, type FindingSubject } from '../log';

/** Arithmetic takes no unit from a header. */
const despiteHeader = (left: string, label: string): Offer =>
  mapAs('If the header is wrong', left, `[${label}] * 1`);

/** A time for each unit is the inverse of a rate. Returns whether the column is of the wrong kind. */
function checkKind({ input, unit }: Header, label: string, report: Report): boolean {
  const { counted, per } = timesIn(label);
  const own = unitIn(label, true);
  const left = headerFor(input, unit);
  if (
    input.measure === 'rate' &&
    counted &&
    !per &&
    (own.per === 'quantity' || own.power < 0 || /time|cycle|takt/i.test(label))
  ) {
    const runTime = headerFor(FIELD.runTime, { ...unitIn(''), periods: [counted], power: own.power });
    const offers = input === FIELD.productionRate ? [mapAs('For that Run time', runTime)] : [];
    report('Error', `is ${counted}s for each unit, and ${input.header} is units in a period.`, [
      ...offers,
      despiteHeader(left, label),
    ]);
  } else if (input === FIELD.runTime && per && !counted) {
    const rate = mapAs('For that rate', `${FIELD.productionRate.header} (per ${per})`);
    report('Error', `is units per ${per}, and Run time is the time for one.`, [
      rate,
      despiteHeader(left, label),
    ]);
  } else if (isMoney(input.measure) ? counted && !own.currency : own.currency && isFigure(input)) {
    report(
      'Warning',
      `holds ${own.currency ? 'money' : `${counted}s`} by its header, but was read as ${input.header}. Check that it is the right column.`,
      [],
    );
  } else return false;
  return true;
}

type Report = (severity: Severity, remark: string, offers: readonly Offer[]) => void;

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
  const report: Report = (severity, remark, offers) =>
    log.add(severity, `${quoted(shortened(label, 40))} ${remark}`, subject, offers);
  // A shelf life runs on at weekends.
  const isShelfLife = input === FIELD.maxCycle && /shelf|expir|best.before/i.test(label);
  const inCalendarDays = (unit: Unit): Unit =>
    isShelfLife && unit.periods[0] === 'day' ? { ...unit, periods: ['calendar day'] } : unit;
  const unit = inCalendarDays(header.unit);
  const ownQuantity = isFraction(input.measure) ? undefined : quantityIn(label);
  const { scales } = unexplainedIn(label, input);
  if (scales.length && !readDateTexts([label])[0]) {
    const remark = `was read as ${headerFor(input, unit, family)}, which leaves ${quoted(scales[0].toUpperCase())} in its header unexplained.`;
    if (unit.power || unit.multiple) report('Note', remark, []);
    else
      report('Warning', `${remark} If that is a scale, state it, as in "(per 1000)".`, [
        mapAs('If not', headerFor(input, unit, family), `[${label}] * 1`),
      ]);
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
  if (lost)
    report('Warning', `was read as mapped, without the ${lost} in its header.`, [
      mapAs('If its header is right', headerFor(input, own, family)),
    ]);
  const period =
    (isTimed(input.measure) || input === FIELD.forecastError) && !mapped
      ? { periods: own.periods, multiple: own.multiple, isClock: own.isClock }
      : {};
  return {
    ...header,
    unit: { ...unit, ...period, currency: unit.currency ?? own.currency },
    ownQuantity: unit.quantity ? undefined : ownQuantity,
  };
}
