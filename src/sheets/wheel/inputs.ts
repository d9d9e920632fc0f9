// The Wheel sheet's shaded cells, and the wheel that they ask for.
import { DEFAULT_SERVICE } from '../../analysis/uncertainty/safety-stock';
import { tryWheel } from '../../analysis/wheel/wheel';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import { statesDeviations } from '../../results/needs';
import { timeUnits, type TimeUnit } from '../../results/units';
import type { Area } from '../description';
import { call, formula, type Argument, type Expression } from '../layout/formula';
import { FIRST_ROW, type Computed } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { STYLES } from '../layout/theme';
import type { Source } from '../source';
import { openingWheel, shortWheel, type Opening } from '../../results/wheel/opening';
import { wheelStudy, type WheelStudy } from '../../results/wheel/study';
import { periodIn, typedTime, usualPeriod } from '../../results/wheel/times';

const LOAD = 'Machine load allowed';
const SERVICE = 'Service';
const [PERIOD, LENGTH] = ['Period', 'Max length'];
const timeLabel = (label: string, { name }: TimeUnit): string =>
  name === 'periods' ? label : `${label} (${name})`;

interface Inputs {
  readonly period: Expression;
  readonly maxLength: Expression;
  readonly maxLoad: Area;
  readonly service?: Area;
  /** The next free row. */
  readonly next: number;
}

/** One of the two times: the unit that its cell is in, and whether the user has typed there. */
interface TimeCell {
  readonly unit: TimeUnit;
  readonly isTyped: boolean;
}

type TimeCells = Record<'period' | 'length', TimeCell>;

/**
 * The wheel for what was typed on the sheet that this replaces, so that the new one has room for it. Otherwise, or if
 * that has none, the recommended one.
 */
export function openingStudy({ table, typed = {} }: Source): { study: WheelStudy; times: TimeCells } {
  const opening = openingWheel(table);
  const cell = (label: string): unknown => typed[label]?.[0][0];
  const [period, length] = [PERIOD, LENGTH].map((label): TimeCell => {
    const unit = timeUnits(table).find((one) => timeLabel(label, one) in typed);
    return { unit: unit ?? usualPeriod(table).unit, isTyped: unit !== undefined };
  });
  const timeIn = (label: string, { unit }: TimeCell): number | undefined => {
    const time = cell(timeLabel(label, unit));
    return typeof time === 'string' && time.trim()
      ? periodIn(table, time)
      : Number(time) / unit.perPeriod || undefined;
  };
  const asTyped = (): Opening => {
    const given = {
      maxLoad: Number(cell(LOAD)) || undefined,
      period: period.isTyped ? timeIn(PERIOD, period) : opening.options.period,
    };
    if (!length.isTyped) return orRefuse(shortWheel(table, given));
    const options = { ...given, maxLength: timeIn(LENGTH, length) };
    return { options, wheel: orRefuse(tryWheel(table, options)) };
  };
  const found = period.isTyped || length.isTyped || LOAD in typed ? attempt(asTyped) : opening;
  const { options, wheel } = found instanceof Fault ? opening : found;
  const service = Number(cell(SERVICE)) || undefined;
  return { study: wheelStudy(table, { ...options, service }, wheel), times: { period, length } };
}

/** The shaded cells, as the formulas read them. */
export function drawInputs(sheet: StudySheet, study: WheelStudy, times: TimeCells): Inputs {
  let row = FIRST_ROW;
  const input = (label: string, given: Computed<number | ''>, numberFormat: string, hint: string): Area => {
    sheet.cell(row, 2, ` ${hint}`, STYLES.muted);
    return sheet.input(row++, label, given, { numberFormat, align: 'right' });
  };
  /** Until the user types over it, the cell holds a formula: the `view` of the time that suits the table. */
  const timeInput = (
    label: string,
    { unit, isTyped }: TimeCell,
    time: number | undefined,
    [hint, ifCleared]: readonly string[],
    [view, ...options]: readonly Argument[],
  ): Expression => {
    const usual = isTyped ? undefined : call('IFERROR', sheet.mmr('VIEW', view, unit.name, ...options), '');
    const count = input(
      timeLabel(label, unit),
      { value: time ? typedTime(time, unit.perPeriod) : '', formula: usual },
      'General',
      sheet.isLive ? `${hint} ${isTyped ? '' : 'MMR chooses until you type. '}${ifCleared}` : hint,
    );
    // Where the table cannot be read, the time goes as text, so that the finding can say what is wrong.
    const converted = formula`IFERROR(${count}/${sheet.perPeriod(unit).formula},${count}&${` ${unit.name}`})`;
    return formula`IF(ISNUMBER(${count}),${converted},${count})`;
  };
  const periodHints = ['Lots last whole periods.', 'Clear it to let lots vary.'];
  const period = timeInput(PERIOD, times.period, study.period, periodHints, ['Wheel period']);
  const loadHint = "The share of the machine's time to use, setups included.";
  const maxLoad = input(LOAD, { value: study.maxLoad ?? 1 }, '0.0%', loadHint);
  const serviceHint =
    "The chance of no shortage in a product's longest cover. The costs leave safety stock out.";
  const service = statesDeviations(study.table)
    ? input(SERVICE, { value: study.service ?? DEFAULT_SERVICE }, '0.0#%', serviceHint)
    : undefined;
  const lengthHints = ['The wheel repeats within this time.', 'Blank is any length.'];
  const lengthView = ['Wheel length', maxLoad, period];
  const maxLength = timeInput(LENGTH, times.length, study.maxLength, lengthHints, lengthView);
  return { period, maxLoad, service, maxLength, next: row + 1 };
}
