// The Wheel sheet's shaded cells, and the wheel that they ask for.
import { DEFAULT_SERVICE } from '../../analysis/uncertainty/safety-stock';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import type { Area } from '../description';
import { formula, type Expression } from '../layout/formula';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import type { Source } from '../source';
import { statesDeviations } from '../studies/scope';
import { timeUnits, type TimeUnit } from '../units';
import { openingWheel, shortWheel, type Opening } from './opening';
import { wheelStudy, type WheelStudy } from './study';
import { periodIn, usualPeriod } from './times';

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
}

/** The units that the two times are typed in. */
interface Units {
  readonly period: TimeUnit;
  readonly length: TimeUnit;
}

/**
 * The wheel for what was typed on the sheet that this replaces, so that the new one has room for it. Otherwise, or if
 * that has none, the recommended one.
 */
export function openingStudy({ table, typed = {} }: Source): { study: WheelStudy; units: Units } {
  const usual = usualPeriod(table);
  const cell = (label: string): unknown => typed[label]?.[0][0];
  const [periodUnit, lengthUnit] = [PERIOD, LENGTH].map((label) =>
    timeUnits(table).find((unit) => timeLabel(label, unit) in typed),
  );
  const timeIn = (label: string, unit: TimeUnit): number | undefined => {
    const time = cell(timeLabel(label, unit));
    return typeof time === 'string' && time.trim()
      ? periodIn(table, time)
      : Number(time) / unit.perPeriod || undefined;
  };
  const service = Number(cell(SERVICE)) || undefined;
  const studyOf = ({ options, wheel }: Opening): WheelStudy =>
    wheelStudy(table, { ...options, service }, wheel);
  const asTyped = (): WheelStudy => {
    const maxLoad = Number(cell(LOAD)) || undefined;
    const period = periodUnit ? timeIn(PERIOD, periodUnit) : usual.count / usual.unit.perPeriod;
    return lengthUnit
      ? wheelStudy(table, { maxLoad, period, maxLength: timeIn(LENGTH, lengthUnit), service })
      : studyOf(orRefuse(shortWheel(table, { maxLoad, period })));
  };
  const study = periodUnit || lengthUnit || LOAD in typed ? attempt(asTyped) : undefined;
  return {
    study: study && !(study instanceof Fault) ? study : studyOf(openingWheel(table)),
    units: { period: periodUnit ?? usual.unit, length: lengthUnit ?? usual.unit },
  };
}

/** The shaded cells, as the formulas read them, and the next free row. */
export function drawInputs(sheet: SheetBuilder, study: WheelStudy, units: Units): Inputs & { next: number } {
  let row = FIRST_ROW;
  const input = (label: string, value: number | '', numberFormat: string, hint: string): Area => {
    sheet.cell(row, 0, label);
    sheet.fitText(0, [label]);
    sheet.cell(row, 2, ` ${hint}`, STYLES.muted);
    const cell = sheet.cell(row++, 1, value, { numberFormat, align: 'right' });
    sheet.editable(cell, label);
    return cell;
  };
  const timeInput = (
    label: string,
    unit: TimeUnit,
    time: number | undefined,
    hint: string,
    ifCleared: string,
  ): Expression => {
    const value = time ? Number((time * unit.perPeriod).toPrecision(12)) : '';
    const count = input(
      timeLabel(label, unit),
      value,
      'General',
      sheet.isLive ? `${hint} ${ifCleared}` : hint,
    );
    // Where the table cannot be read, the time goes as text, so that the finding can say what is wrong.
    const converted = formula`IFERROR(${count}/${sheet.perPeriod(unit).formula},${count}&${` ${unit.name}`})`;
    return formula`IF(ISNUMBER(${count}),${converted},${count})`;
  };
  const loadHint = "The share of the machine's time to use, setups included.";
  const serviceHint =
    "The chance of no shortage in a product's longest cover. The costs leave safety stock out.";
  return {
    period: timeInput(
      PERIOD,
      units.period,
      study.period,
      'Each lot lasts a whole number of periods.',
      'Clear it to let lots vary.',
    ),
    maxLoad: input(LOAD, study.maxLoad ?? 1, '0.0%', loadHint),
    service: statesDeviations(study.table)
      ? input(SERVICE, study.service ?? DEFAULT_SERVICE, '0.0#%', serviceHint)
      : undefined,
    maxLength: timeInput(
      LENGTH,
      units.length,
      study.maxLength,
      'The wheel repeats within this time.',
      'Leave it blank for any length.',
    ),
    next: row + 1,
  };
}
