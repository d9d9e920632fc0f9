import { attempt, Fault } from '../../products/messages/fault';
import { columnIn, shownPart } from '../../results/columns';
import { below, columnOf } from '../layout/areas';
import { masked } from '../layout/axis-cells';
import { chartAxis, chartFrom, line } from '../layout/charts';
import { unlessBlank } from '../layout/formula';
import { FIRST_ROW, SPARE_ROWS } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { STYLES } from '../layout/theme';
import { changeoverSentence, cutsView, HALF, worthView } from '../../results/rows/changeovers';

const CUTS = [0, 0.1, 0.25, 0.5, 0.75];
const CUT = 'Time cut by';
const CHART_COLUMN = 5;

export function drawChangeovers(sheet: StudySheet): void {
  const { table } = sheet.source;
  const cuts = sheet.typedNumbers(CUT) ?? CUTS;
  const axis = sheet.list(FIRST_ROW, 0, { header: CUT, quantity: 'share' }, cuts);
  sheet.format(axis, { numberFormat: '0%' });
  sheet.editable(axis, CUT);
  const { fields, rows } = shownPart(table, cutsView(table, cuts));
  const live = sheet.mmr('VIEW', 'Changeover cuts', unlessBlank(axis, 0));
  const results = sheet.table(FIRST_ROW, 1, fields, masked({ value: rows, formula: live }, axis));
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
  sheet.charts.push({
    kind: 'scatter',
    title: 'What quicker changeovers give',
    area: chartFrom(row, isListed ? CHART_COLUMN : 0),
    x: { ...chartAxis(CUT, 'share', cuts), min: 0 },
    y: { ...chartAxis(header, quantity!, columnIn(rows, shown)), min: 0 },
    series: [line(header, axis, columnOf(results, shown))],
    legend: false,
  });
  sheet.heading(
    'What quicker changeovers are worth',
    { value: changeoverSentence(table), formula: sheet.mmr('EXPLAIN', 'Changeover time') },
    'The first table cuts every setup and changeover, and finds the best common cycle again. In the list, each product runs at its own best frequency.',
  );
}
