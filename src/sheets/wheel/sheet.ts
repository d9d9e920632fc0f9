// The run list comes last, as its length changes with every edit.
import { DEFAULT_SERVICE } from '../../analysis/uncertainty/safety-stock';
import { attempt, Fault } from '../../products/fault';
import { address } from '../address';
import type { Area, SheetDescription } from '../description';
import { area, below, cellOf, rowOf } from '../layout/areas';
import { formula, partOf, type Argument, type Expression } from '../layout/formula';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { STYLES, RESULT_FILL } from '../layout/theme';
import type { Source } from '../source';
import { statesDeviations } from '../studies/scope';
import { timeUnits, type TimeUnit } from '../units';
import { drawGantt } from './gantt';
import { runListNote, wheelSentence } from './sentence';
import { wheelStudy, type StudyOptions, type WheelStudy } from './study';
import { usualPeriod } from './times';
import { costsView, EQUAL_ROW, productsView, runsView, shownPart, VARIED_ROW, type View } from './views';

const LOAD = 'Machine load allowed';
const SERVICE = 'Service';
const periodLabel = ({ name }: TimeUnit): string => (name === 'periods' ? 'Period' : `Period (${name})`);

const SPARE_PRODUCTS = 5;
const SPARE_RUNS = 1000;
/** The widest table's columns, which fill the page. */
const [COLUMNS, WIDTH] = [9, 13];
const MOST_BARS_ON_TOP = 30;
/** With this many runs in a mean period, each period's first is marked. */
const RUNS_WORTH_A_BAND = 3;
const PERIOD_FILL = '#E3EDF7';

interface Inputs {
  readonly period: Expression;
  readonly maxLoad: Area;
  readonly service?: Area;
}

interface Page {
  readonly sheet: SheetBuilder;
  readonly study: WheelStudy;
  readonly call: (view: string, detail?: Argument) => Expression;
}

/**
 * The wheel for what was typed on the sheet that this replaces, so that the new one has room for it. Otherwise that
 * for the usual period, or for none if no wheel is found with it.
 */
function openingStudy({ table, typed }: Source): { study: WheelStudy; unit: TimeUnit } {
  const usual = usualPeriod(table);
  const typedUnit = timeUnits(table).find((one) => typed?.[periodLabel(one)]);
  const unit = typedUnit ?? usual.unit;
  const given = (label: string): number | undefined => Number(typed?.[label]?.[0][0]) || undefined;
  const count = typedUnit ? given(periodLabel(unit)) : usual.count;
  const options: StudyOptions = {
    maxLoad: given(LOAD),
    period: count && count / unit.perPeriod,
    service: given(SERVICE),
  };
  const study = attempt(() => wheelStudy(table, options));
  return { study: study instanceof Fault ? wheelStudy(table, {}) : study, unit };
}

/** The shaded cells, as the formulas read them, and the next free row. */
function inputs(sheet: SheetBuilder, study: WheelStudy, unit: TimeUnit): Inputs & { next: number } {
  let row = FIRST_ROW;
  const input = (label: string, value: number | '', numberFormat: string, hint: string): Area => {
    sheet.cell(row, 0, label);
    sheet.fitText(0, [label]);
    sheet.cell(row, 2, ` ${hint}`, STYLES.muted);
    const cell = sheet.cell(row++, 1, value, { numberFormat, align: 'right' });
    sheet.editable(cell, label);
    return cell;
  };
  const count = input(
    periodLabel(unit),
    study.period ? Number((study.period * unit.perPeriod).toPrecision(12)) : '',
    'General',
    `Each lot lasts a whole number of periods.${sheet.isLive ? ' Clear it to let lots vary.' : ''}`,
  );
  // Where the table cannot be read, the period goes as text, so that the finding can say what is wrong.
  const converted = formula`IFERROR(${count}/${sheet.perPeriod(unit).formula},${count}&${` ${unit.name}`})`;
  const loadHint = "The share of the machine's time to use, setups included.";
  const serviceHint =
    "The chance of no shortage in a product's longest cover. The costs leave safety stock out.";
  return {
    period: formula`IF(ISNUMBER(${count}),${converted},${count})`,
    maxLoad: input(LOAD, study.maxLoad ?? 1, '0.0%', loadHint),
    service: statesDeviations(study.table)
      ? input(SERVICE, study.service ?? DEFAULT_SERVICE, '0.0#%', serviceHint)
      : undefined,
    next: row + 1,
  };
}

/** A view's header and at most `room` of its rows. Returns the rows' area. */
function list(
  { sheet, study }: Page,
  row: number,
  view: View,
  result: Expression,
  spare: number,
  room?: number,
): Area {
  const { columns, fields, rows } = shownPart(study, view);
  return sheet.table(
    row,
    0,
    fields,
    { value: rows, formula: partOf(result, { row: 1, rows: room, columns }) },
    spare,
  );
}

function costs(page: Page, row: number): number {
  const place = list(page, row, costsView(page.study), page.call('Costs'), 0);
  const hasPeriod = `ISNUMBER($B$${place.row + EQUAL_ROW + 1})`;
  page.sheet.rules.push(
    { kind: 'highlight', area: rowOf(place, EQUAL_ROW), formula: `=${hasPeriod}`, fill: RESULT_FILL },
    { kind: 'highlight', area: rowOf(place, VARIED_ROW), formula: `=NOT(${hasPeriod})`, fill: RESULT_FILL },
  );
  return below(place) + 1;
}

function products(page: Page, row: number, service?: Argument): number {
  const { sheet, study, call } = page;
  const result = call('Products', service);
  const room = study.table.names.length + (sheet.isLive ? SPARE_PRODUCTS : 0);
  sheet.cell(row, 0, 'How often each product runs', STYLES.caption);
  const place = list(page, row + 1, productsView(study), result, SPARE_PRODUCTS, room);
  sheet.keepTogether(row, below(place));
  const more = 'The table now has more products than fit here. Choose Update sheets to list them all.';
  if (sheet.isLive)
    sheet.cell(place.row + room, 0, '', { bold: true }, formula`IF(ROWS(${result})>${room + 1},${more},"")`);
  return place.row + room + 1;
}

/** Returns the row below the room that it has. */
function runList(page: Page, row: number): number {
  const { sheet, study, call } = page;
  sheet.cell(row, 0, 'Run list', STYLES.caption);
  const place = list(page, row + 2, runsView(study), call('Runs'), SPARE_RUNS);
  sheet.cell(row + 1, 0, runListNote(study), STYLES.muted, call('Note'));
  const room = { ...place, rows: place.rows + (sheet.isLive ? SPARE_RUNS : 0) };
  if (study.period && place.rows * study.period >= RUNS_WORTH_A_BAND * study.wheel.length) {
    const [here, above] = [0, -1].map((offset) => `$${address(cellOf(place, offset, 1))}`);
    const startsPeriod = `=AND(ISNUMBER(${here}),${here}<>${above})`;
    sheet.rules.push({ kind: 'highlight', area: room, formula: startsPeriod, fill: PERIOD_FILL });
  }
  return below(room);
}

export function wheelSheet(source: Source, name: string): SheetDescription {
  const { table, reference } = source;
  const { study, unit } = openingStudy(source);
  const sheet = new SheetBuilder(name, reference);
  for (let column = 1; column < COLUMNS; column++) sheet.setWidth(column, WIDTH);
  const { maxLoad, period, service, next } = inputs(sheet, study, unit);
  const call: Page['call'] = (view, detail) => sheet.mmr('WHEELVIEW', view, maxLoad, period, detail);
  const page = { sheet, study, call };

  const gantt = (row: number): number =>
    drawGantt(sheet, study, (bars) => call('Gantt', bars), area(row, 0, 1, COLUMNS));
  // A tall chart would bury the costs, so it follows them, on a page of its own.
  const tallRow = table.names.length > MOST_BARS_ON_TOP ? costs(page, next) : undefined;
  const listRow = products(page, tallRow ? gantt(tallRow) : costs(page, gantt(next)), service);
  sheet.print = {
    area: area(0, 0, runList(page, listRow), COLUMNS),
    repeatedRows: { row: listRow + 2, rows: 1 },
    breaks: tallRow ? [tallRow - 1, listRow] : [listRow],
  };
  sheet.heading(
    'The product wheel',
    { value: wheelSentence(study), formula: sheet.mmr('EXPLAIN', 'Wheel', maxLoad, period, service) },
    'The chart and the lists are for the highlighted wheel. A plan can change every cost but those paid by the unit.' +
      (table.columns.currentLot ? '' : ' Add a Current lot size column to compare with today.'),
  );
  return sheet.describe();
}
