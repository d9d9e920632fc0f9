// The run list comes last, as its length changes with every edit.
import { hasChangeovers } from '../../products/changeovers';
import { joined, shortened } from '../../products/messages/wording';
import type { Field, View } from '../../results/columns';
import { hasSupplier } from '../../results/needs';
import { address } from '../address';
import type { Area, SheetDescription } from '../description';
import { area, below, cellOf, columnOf, rowOf } from '../layout/areas';
import { formula, LONGEST_LITERAL, partOf, type Argument, type Expression } from '../layout/formula';
import { OUT_OF_ROWS, SheetBuilder } from '../layout/sheet-builder';
import { RESULT_FILL, STYLES, TINTS } from '../layout/theme';
import type { Source } from '../source';
import { deviationSentence } from '../../results/sentences/uncertainty';
import { familyPlaces } from '../../results/wheel/bars';
import { drawSchedule } from './gantt';
import { drawInputs, openingStudy } from './inputs';
import { drawLoads } from './load-chart';
import { runListNote, wheelSentence } from '../../results/wheel/sentence';
import type { WheelStudy } from '../../results/wheel/study';
import {
  costsView,
  EQUAL_ROW,
  productsView,
  runsView,
  shownFor,
  VARIED_ROW,
} from '../../results/wheel/views';

const SPARE_PRODUCTS = 5;
const SPARE_RUNS = 1000;
/** The columns that fill the page. */
const [COLUMNS, WIDTH] = [9, 13];
/** A description or a family is given at most this width, in characters. */
const LONGEST_BESIDE = 24;
/** Each takes a rule of its own. */
const MOST_TINTED = 24;
/** With this many runs in a mean period, each period's first is marked. */
const RUNS_WORTH_A_BAND = 3;
const PERIOD_FILL = '#E3EDF7';

interface Page {
  readonly sheet: SheetBuilder;
  readonly study: WheelStudy;
  readonly call: (view: string, detail?: Argument) => Expression;
}

/** A view's header and at most `room` of its rows, by product. Returns the rows' area and their fields. */
function list(
  { sheet, study }: Page,
  row: number,
  view: View,
  result: Expression,
  spare: number,
  room?: number,
): { place: Area; fields: Field[] } {
  const { places: columns, fields, rows } = shownFor(study, view);
  const place = sheet.table(
    row,
    0,
    fields,
    { value: rows, formula: partOf(result, { row: 1, rows: room, columns }) },
    spare,
  );
  fields.forEach(({ quantity }, i) => {
    if (!quantity)
      sheet.fitText(
        i,
        rows.map((cells) => shortened(String(cells[i]), i ? LONGEST_BESIDE : undefined)),
      );
  });
  const family = fields.findIndex(({ header }) => header === 'Family');
  if (family > 0)
    tintFamilies(sheet, study, {
      ...columnOf(place, family),
      rows: room ?? place.rows + (sheet.isLive ? spare : 0),
    });
  return { place, fields };
}

function tintFamilies(sheet: SheetBuilder, { table }: WheelStudy, cells: Area): void {
  const first = { code: address({ ...cells, rows: 1 }) };
  for (const [family, place] of familyPlaces(table)) {
    if (place >= MOST_TINTED || family.length > LONGEST_LITERAL) continue;
    sheet.rules.push({
      kind: 'highlight',
      area: cells,
      formula: `=${formula`${first}=${family}`.code}`,
      fill: TINTS[place % TINTS.length],
    });
  }
}

/** The plans' names are the sheet's own, as WHEELVIEW keeps an older one. */
function costs({ sheet, study, call }: Page, row: number): number {
  const { places: columns, fields, rows } = shownFor(study, costsView(study));
  sheet.table(row, 0, fields.slice(0, 1), { value: rows.map((cells) => cells.slice(0, 1)) });
  const broken = fields
    .slice(1)
    .map((field) => ({ ...field, header: field.header.replace(' vs ', ' vs\n') }));
  const figures = sheet.table(row, 1, broken, {
    value: rows.map((cells) => cells.slice(1)),
    formula: partOf(call('Costs'), { row: 1, columns: columns.slice(1) }),
  });
  const place = area(figures.row, 0, figures.rows, fields.length);
  const hasPeriod = `ISNUMBER($B$${place.row + EQUAL_ROW + 1})`;
  sheet.rules.push(
    { kind: 'highlight', area: rowOf(place, EQUAL_ROW), formula: `=${hasPeriod}`, fill: RESULT_FILL },
    { kind: 'highlight', area: rowOf(place, VARIED_ROW), formula: `=NOT(${hasPeriod})`, fill: RESULT_FILL },
  );
  return below(place) + 1;
}

function products(page: Page, row: number, service?: Argument): number {
  const { sheet, study, call } = page;
  const result = call('Products', service);
  const room = study.table.names.length + (sheet.isLive ? SPARE_PRODUCTS : 0);
  sheet.cell(row, 0, 'Lot sizes, and how often each product runs', STYLES.caption);
  const { place } = list(page, row + 1, productsView(study), result, SPARE_PRODUCTS, room);
  sheet.keepTogether(row, below(place));
  if (sheet.isLive)
    sheet.cell(
      place.row + room,
      0,
      '',
      { bold: true },
      formula`IF(ROWS(${result})>${room + 1},${OUT_OF_ROWS},"")`,
    );
  return place.row + room + 1;
}

/** Returns the room that it has. */
function runList(page: Page, row: number): Area {
  const { sheet, study, call } = page;
  sheet.cell(row, 0, 'Run list', STYLES.caption);
  const { place, fields } = list(page, row + 2, runsView(study), call('Runs'), SPARE_RUNS);
  sheet.cell(row + 1, 0, runListNote(study), STYLES.muted, call('Note'));
  const room = { ...place, rows: place.rows + (sheet.isLive ? SPARE_RUNS : 0) };
  if (study.period && place.rows * study.period >= RUNS_WORTH_A_BAND * study.wheel.length) {
    const column = fields.findIndex(({ header }) => header === 'Period');
    const [here, above] = [0, -1].map((offset) => `$${address(cellOf(place, offset, column))}`);
    const startsPeriod = `=AND(ISNUMBER(${here}),${here}<>${above})`;
    sheet.rules.push({
      kind: 'highlight',
      area: { ...room, column, columns: room.columns - column },
      formula: startsPeriod,
      fill: PERIOD_FILL,
    });
  }
  return room;
}

function note({ table }: WheelStudy): string {
  const hasLots = table.columns.currentLot !== undefined;
  return joined(
    'The lists and charts are for the highlighted wheel.',
    hasSupplier(table) ? 'It keeps your table’s shares to buy; Findings tries the best mix too.' : '',
    'Controllable cost leaves out material and other unit costs, as they are the same under every plan.',
    deviationSentence(table),
    hasLots ? '' : 'Add a Current lot size column to compare with the current lots.',
    hasLots && hasChangeovers(table)
      ? 'The current lots are priced as if each family were run together, in the best order.'
      : '',
    hasChangeovers(table) ? 'With changeovers, even the best wheel may cost well above the lower bound.' : '',
  );
}

export function wheelSheet(source: Source, name: string): SheetDescription {
  const { study, times } = openingStudy(source);
  const sheet = new SheetBuilder(name, source.reference);
  for (let column = 1; column < COLUMNS; column++) sheet.setWidth(column, WIDTH);
  const { maxLoad, period, maxLength, service, next } = drawInputs(sheet, study, times);
  const call: Page['call'] = (view, detail) =>
    sheet.mmr('WHEELVIEW', view, maxLoad, period, detail, maxLength);
  const page = { sheet, study, call };

  const chartsRow = products(page, costs(page, next), service);
  const ganttRow = drawLoads(sheet, study, (time) => call('Load', time), area(chartsRow, 0, 1, COLUMNS));
  const listRow = drawSchedule(sheet, study, call, area(ganttRow, 0, 1, COLUMNS));
  const runs = runList(page, listRow);
  sheet.print = {
    area: area(
      0,
      0,
      below(runs),
      Math.max(COLUMNS, runs.columns, shownFor(study, productsView(study)).fields.length),
    ),
    repeatedRows: { row: listRow + 2, rows: 1 },
    breaks: [listRow],
  };
  sheet.stake = Math.max(0, (study.wheel.today ?? study.wheel.commonCycle).cost - study.wheel.cost);
  const finding = sheet.mmr('EXPLAIN', 'Wheel', maxLoad, period, service, maxLength);
  sheet.heading('The product wheel', { value: wheelSentence(study), formula: finding }, note(study));
  return sheet.describe();
}
