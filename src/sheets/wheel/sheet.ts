// The run list comes last, as its length changes with every edit.
import { hasChangeovers } from '../../products/changeovers';
import { joined, shortened } from '../../products/messages/wording';
import { columnIn, type View, type Shown } from '../../results/columns';
import { hasSupplier } from '../../results/needs';
import { address } from '../address';
import type { Area } from '../description';
import { area, below, cellOf, columnOf, rowOf } from '../layout/areas';
import { formula, LONGEST_LITERAL, partOf, type Argument, type Expression } from '../layout/formula';
import { SheetBuilder, shownBody, warnOfMore } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { STYLES, TINTS } from '../layout/theme';
import { deviationSentence } from '../../results/sentences/uncertainty';
import { familyPlaces } from '../../results/wheel/bars';
import { drawSchedule, type Page } from './gantt';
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

/** A view's header and at most `room` of its rows, by product. Returns their area, and that of its room. */
function list(
  { sheet, study }: Page,
  row: number,
  view: View,
  result: Expression,
  spare: number,
  room?: number,
): Pick<Shown, 'placeOf'> & { place: Area; whole: Area } {
  const shown = shownFor(study, view);
  const { fields, rows, placeOf } = shown;
  const place = sheet.table(row, 0, fields, shownBody(shown, result, room), spare);
  fields.forEach(({ quantity }, i) => {
    const texts = rows.map((cells) => shortened(String(cells[i]), i ? LONGEST_BESIDE : undefined));
    if (!quantity) sheet.fitText(i, texts);
  });
  const whole = { ...place, rows: room ?? place.rows + (sheet.isLive ? spare : 0) };
  if (placeOf('Family') > 0) tintFamilies(sheet, study, columnOf(whole, placeOf('Family')));
  return { place, whole, placeOf };
}

function tintFamilies(sheet: SheetBuilder, { table }: WheelStudy, cells: Area): void {
  const first = { code: address({ ...cells, rows: 1 }) };
  for (const [family, place] of familyPlaces(table)) {
    if (place >= MOST_TINTED || family.length > LONGEST_LITERAL) continue;
    sheet.highlight(cells, formula`${first}=${family}`.code, TINTS[place % TINTS.length]);
  }
}

/** The plans' names are the sheet's own, as WHEELVIEW keeps an older one. */
function costs({ sheet, study, call }: Page, row: number): number {
  const { places: columns, fields, rows } = shownFor(study, costsView(study));
  sheet.list(row, 0, fields[0], columnIn(rows, 0));
  const broken = fields
    .slice(1)
    .map((field) => ({ ...field, header: field.header.replace(' vs ', ' vs\n') }));
  const figures = sheet.table(row, 1, broken, {
    value: rows.map((cells) => cells.slice(1)),
    formula: partOf(call('Costs'), { row: 1, columns: columns.slice(1) }),
  });
  const place = area(figures.row, 0, figures.rows, fields.length);
  const hasPeriod = `ISNUMBER($B$${place.row + EQUAL_ROW + 1})`;
  sheet.highlight(rowOf(place, EQUAL_ROW), hasPeriod);
  sheet.highlight(rowOf(place, VARIED_ROW), `NOT(${hasPeriod})`);
  return below(place) + 1;
}

function products(page: Page, row: number, service?: Argument): number {
  const { sheet, study, call } = page;
  const result = call('Products', service);
  const room = study.table.names.length + (sheet.isLive ? SPARE_PRODUCTS : 0);
  sheet.cell(row, 0, 'Lot sizes, and how often each product runs', STYLES.caption);
  const { place } = list(page, row + 1, productsView(study), result, SPARE_PRODUCTS, room);
  sheet.keepTogether(row, below(place));
  if (sheet.isLive) warnOfMore(sheet, place.row + room, formula`ROWS(${result})>${room + 1}`);
  return place.row + room + 1;
}

/** Returns the room that it has. */
function runList(page: Page, row: number): Area {
  const { sheet, study, call } = page;
  sheet.cell(row, 0, 'Run list', STYLES.caption);
  const { place, whole: room, placeOf } = list(page, row + 2, runsView(study), call('Runs'), SPARE_RUNS);
  sheet.cell(row + 1, 0, runListNote(study), STYLES.muted, call('Note'));
  if (study.period && place.rows * study.period >= RUNS_WORTH_A_BAND * study.wheel.length) {
    const column = placeOf('Period');
    const [here, above] = [0, -1].map((offset) => `$${address(cellOf(place, offset, column))}`);
    const startsPeriod = `AND(ISNUMBER(${here}),${here}<>${above})`;
    sheet.highlight({ ...room, column, columns: room.columns - column }, startsPeriod, PERIOD_FILL);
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

export function drawWheel(sheet: StudySheet): void {
  const { study, times } = openingStudy(sheet.source);
  for (let column = 1; column < COLUMNS; column++) sheet.setWidth(column, WIDTH);
  const { maxLoad, period, maxLength, service, next } = drawInputs(sheet, study, times);
  const call: Page['call'] = (view, detail) =>
    sheet.mmr('WHEELVIEW', view, maxLoad, period, detail, maxLength);
  const page = { sheet, study, call };

  const chartsRow = products(page, costs(page, next), service);
  const ganttRow = drawLoads(page, area(chartsRow, 0, 1, COLUMNS));
  const listRow = drawSchedule(page, area(ganttRow, 0, 1, COLUMNS));
  const runs = runList(page, listRow);
  const widest = Math.max(COLUMNS, runs.columns, shownFor(study, productsView(study)).fields.length);
  sheet.print = {
    area: area(0, 0, below(runs), widest),
    repeatedRows: { row: listRow + 2, rows: 1 },
    breaks: [listRow],
  };
  sheet.stake = Math.max(0, (study.wheel.today ?? study.wheel.commonCycle).cost - study.wheel.cost);
  const finding = sheet.mmr('EXPLAIN', 'Wheel', maxLoad, period, service, maxLength);
  sheet.heading('The product wheel', { value: wheelSentence(study), formula: finding }, note(study));
}
