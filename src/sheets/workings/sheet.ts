// From the top: the cells that fix the plan, the plan, a row for each product, the sums, the candidates and the checks.
import { modelOf } from '../../model/solve';
import { hasChangeovers } from '../../products/changeovers';
import { orRefuse } from '../../products/messages/fault';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { grouped } from '../../products/messages/wording';
import { largestSize, type Cell } from '../../results/columns';
import { isPercentage, unitOf } from '../../results/units';
import { address } from '../address';
import type { Area, InputCells, SheetDescription } from '../description';
import { area, below, columnOf } from '../layout/areas';
import { decimalPlaces, decimalsToShow } from '../layout/number-formats';
import { FIRST_ROW, SheetBuilder, type Computed } from '../layout/sheet-builder';
import { STYLES, WARNING_FILL } from '../layout/theme';
import type { Source } from '../source';
import { leaveOut } from '../studies/scope';
import { changeoverNote } from './changeovers';
import { checksFor } from './checks';
import { equationsFor } from './equations';
import { headline } from './headline';
import { givensOf, inputsOf, rangesOf } from './inputs';
import { WorkingsLayout } from './layout';
import { InputReferences, LINK_CHECKS } from './links';
import { Calculation, OK, type Section, type WorkingsInput } from './steps';

/** A product takes some 60 formulas, and an edit of a linked table recalculates them all. */
const MOST_PRODUCTS = 500;

const LABEL_WIDTH = 33;
const COLUMN_WIDTH = 16;
const PRINTED_COLUMNS = 7;
const HEADLINE_HEIGHT = 34;

const SOURCE = 'Equation numbers are those of Chiu et al., Mathematics 2020, 8, 2212.';
const NO_RETAILER = ' Stock that is used as it is made is not in that paper, and has no number.';
const COPIED = 'The inputs, in blue, are a copy of the table. Change one, and this sheet alone follows.';
const LINKED = 'The inputs link to your table, and no cell here needs the add-in.';
const LINKED_BUT_ORDER = 'The inputs link to your table.';
const READ =
  'The inputs link to your table through one MMR.READTABLE, at the foot. To share this sheet, write it as values only.';

function drawFixedCells(sheet: SheetBuilder, layout: WorkingsLayout, table: ProductTable): InputCells[] {
  const cells = [
    ['fixedT', 'Fixed cycle', unitOf('time', table.period)],
    ...(hasRetailer(table) ? [['fixedN', 'Fixed shipments', 'a cycle']] : []),
  ];
  return cells.map(([symbol, name, unit], i) => {
    const place = area(FIRST_ROW + i, 1);
    sheet.put(place.row, 0, [[name, '', ` ${unit}; leave it blank for the best`]]);
    sheet.format(place, STYLES.editable);
    sheet.format({ ...place, column: 2 }, STYLES.muted);
    layout.places.set(symbol, place);
    return { name, area: place };
  });
}

function drawInputs(
  sheet: SheetBuilder,
  layout: WorkingsLayout,
  inputs: readonly WorkingsInput[],
  place: Area,
  links?: InputReferences,
): void {
  const labels = inputs.map(({ input: { header, measure }, symbol }) => ({
    name: `${header}, ${symbol}`,
    unit: isPercentage(measure) ? 'share' : unitOf(measure, null) || 'each time',
  }));
  const columns = inputs.map(({ values, symbol }, j) =>
    values.map((value, i): Computed<Cell> => ({ value, formula: links?.input(i, j, symbol) })),
  );
  layout.drawTable('Inputs', place, labels, columns, links ? 1 : 0);
  inputs.forEach(({ values }, j) => {
    if (labels[j].unit === 'share') return;
    // A small input shows every digit that it has, or is given later.
    const withSeparators = `#,##0${decimalPlaces(decimalsToShow(values, 2))}`;
    const isLarge = values.every((value) => value === 0 || value >= 100) && largestSize(values) >= 1000;
    sheet.format(columnOf(place, j), { numberFormat: isLarge ? withSeparators : 'General' });
  });
  if (!links) sheet.format(place, { fontColor: STYLES.editable.fontColor });
}

/** Gives each product's name, inputs and steps their columns. Returns the inputs' area and the count of columns. */
function placeProducts(
  layout: WorkingsLayout,
  left: Area,
  inputs: readonly WorkingsInput[],
  sections: readonly Section[],
): { inputCells: Area; width: number } {
  layout.places.set('names', { ...left, columns: 1 });
  const inputCells = layout.placeColumns(inputs, left);
  const steps = sections.flatMap((section) => layout.shown(section));
  const { column, columns } = layout.placeColumns(steps, inputCells);
  for (const [symbol, members] of rangesOf(inputs)) {
    layout.places.set(symbol, { ...layout.places.get(members[0].symbol)!, columns: members.length });
  }
  return { inputCells, width: column + columns };
}

/** The common cycle, solved by formulas that any spreadsheet program has. */
export function workingsSheet(source: Source, name: string): SheetDescription {
  const { table } = source;
  const { names } = table;
  if (names.length > MOST_PRODUCTS) {
    leaveOut(
      `It has a row of formulas for each product, up to ${MOST_PRODUCTS}, and the table has ${grouped(names.length)}.`,
    );
  }
  // A table that is sound gets the sheet even with no plan, as its inputs are the place to look for one.
  orRefuse(modelOf(table));

  const sheet = new SheetBuilder(name, source.reference);
  const { results, columns, totals } = equationsFor(table);
  const { flags, list: checks } = checksFor(table, sheet.isLive ? LINK_CHECKS : []);
  const sections = [...results, ...columns, ...totals, flags];
  const inputs = inputsOf(table, sections);
  const givens = givensOf(table, inputs, rangesOf(inputs));
  const calculation = new Calculation([...sections, checks], givens);

  const layout = new WorkingsLayout(sheet, calculation, table.period);
  sheet.setWidth(0, LABEL_WIDTH);
  const fixed = drawFixedCells(sheet, layout, table);
  // Links take a row for their column numbers, and a column for their row numbers.
  const lookups = sheet.isLive ? 1 : 0;
  const top = layout.placeRows(results, FIRST_ROW + fixed.length + 1) + 2 + lookups;
  const left = area(top, 0, names.length, 1 + lookups);
  const { inputCells, width } = placeProducts(layout, left, inputs, [...columns, flags]);
  const footRow = layout.placeRows([...totals, checks], below(left) + 1);
  for (let column = 1; column < width; column++) sheet.setWidth(column, COLUMN_WIDTH);
  const links = sheet.isLive ? new InputReferences(source, inputCells, footRow) : undefined;
  layout.codes = links?.conditions() ?? {};

  const sentence = headline(table, sheet.isLive, calculation, layout, checks);
  sheet.title('Workings');
  sheet.format(sheet.putFormulas(1, 0, [[sentence]]), STYLES.sentence);
  const linked = hasChangeovers(table) ? LINKED_BUT_ORDER : LINKED;
  const origin = !links ? COPIED : links.needsReading ? READ : linked;
  const note = `${origin}${changeoverNote(table, sheet.isLive)} ${SOURCE}${hasRetailer(table) ? '' : NO_RETAILER}`;
  sheet.paragraph(2, { value: note }, STYLES.note);
  sheet.list(top - 1, 0, { header: 'Product' }, names);
  drawInputs(sheet, layout, inputs, inputCells, links);
  links?.draw(sheet, inputs);
  for (const section of [...columns, flags]) layout.drawColumns(section);
  for (const section of [...results, ...totals, checks]) layout.drawRows(section);
  sheet.format({ ...layout.areaOf(results[0]), column: 0, columns: 2 }, STYLES.result);
  const verdict = address({ ...layout.areaOf(checks), rows: 1 });
  sheet.highlight(layout.areaOf(checks), `AND(${verdict}<>"${OK}",${verdict}<>"")`, WARNING_FILL);
  // The results and the totals print. Each product's steps would take many pages across.
  sheet.print = { area: area(0, 0, layout.areaOf(checks).row - 1, PRINTED_COLUMNS) };

  const described = sheet.describe();
  return {
    ...described,
    // The headline is laid out as the note below it is.
    merges: [{ ...described.merges[0], row: 1 }, ...described.merges],
    rowHeights: [...described.rowHeights, { row: 1, height: HEADLINE_HEIGHT }],
    finding: { cell: area(1, 0), value: sentence.value, formula: links && `=${sentence.formula.code}` },
    inputs: fixed,
    frozenColumns: 1,
  };
}
