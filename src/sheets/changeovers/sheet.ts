import { attempt, Fault } from '../../products/messages/fault';
import { columnIn, shownPart } from '../../results/columns';
import type { SheetDescription } from '../description';
import { area, below, columnOf } from '../layout/areas';
import { masked, typedNumbers } from '../layout/axis-cells';
import { CHART_ROWS, chartAxis, line } from '../layout/charts';
import { unlessBlank } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder, SPARE_ROWS } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import type { Source } from '../source';
import { changeoverSentence, cutsView, HALF, worthView } from '../../results/rows/changeovers';

const CUTS = [0, 0.1, 0.25, 0.5, 0.75];
const CUT = 'Time cut by';
const CHART_COLUMN = 5;

export function changeoverSheet(source: Source, name: string): SheetDescription {
  const { table, reference } = source;
  const sheet = new SheetBuilder(name, reference);
  const cuts = typedNumbers(source, CUT) ?? CUTS;
  const axis = sheet.list(FIRST_ROW, 0, { header: CUT, quantity: 'share' }, cuts);
  sheet.format(axis, { numberFormat: '0%' });
  sheet.editable(axis, CUT);
  const { fields, rows } = shownPart(table, cutsView(table, cuts));
  const body = masked(
    { value: rows, formula: sheet.mmr('VIEW', 'Changeover cuts', unlessBlank(axis, 0)) },
    axis,
  );
  const results = sheet.table(FIRST_ROW, 1, fields, body);
  sheet.stake = Number(cutsView(table, [HALF]).rows[0][1]);

  const row = below(results) + 1;
  const worth = attempt(() => shownPart(table, worthView(table)));
  const isListed = !(worth instanceof Fault) && worth.rows.length > 1;
  if (isListed) {
    sheet.cell(row, 0, 'Where time off a setup is worth most', STYLES.caption);
    const listed = { value: worth.rows, formula: sheet.mmr('VIEW', 'Changeover worth') };
    sheet.table(row + 1, 0, worth.fields, listed, SPARE_ROWS);
  }
  const shown = sheet.stake > 0 ? 1 : fields.length - 1;
  const { header, quantity } = fields[shown];
  const left = isListed ? CHART_COLUMN : 0;
  sheet.charts.push({
    kind: 'scatter',
    title: 'What quicker changeovers give',
    area: area(row, left, CHART_ROWS, PAGE_COLUMNS - left),
    x: { ...chartAxis(CUT, 'share', cuts), min: 0 },
    y: { ...chartAxis(header, quantity!, columnIn(body.value, shown)), min: 0 },
    series: [line(header, axis, columnOf(results, shown))],
    legend: false,
  });
  sheet.heading(
    'What quicker changeovers are worth',
    { value: changeoverSentence(table), formula: sheet.mmr('EXPLAIN', 'Changeover time') },
    'The first table cuts every setup and changeover, and finds the best common cycle again. In the list, each product runs at its own best frequency.',
  );
  return sheet.describe();
}
