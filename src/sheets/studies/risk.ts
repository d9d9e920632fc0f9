import { assessRisk } from '../../analysis/risk/risk';
import type { Solution } from '../../model/solve';
import { columnIn, shownPart, type Field } from '../../results/columns';
import { unitOf, withUnit } from '../../results/units';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { chartAxis, chartFrom } from '../layout/charts';
import { numberFormatFor } from '../layout/number-formats';
import { FIRST_ROW } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { BLUE, STYLES } from '../layout/theme';
import { histogramView, riskRows } from '../../results/rows/decisions';
import { riskSentence } from '../../results/sentences/decision-sentences';
import { partOf } from '../layout/formula';
import { requireDefects } from './scope';

const CHART_COLUMN = 4;

export function drawRisk(sheet: StudySheet, { table }: Solution): void {
  requireDefects(table);
  const risk = assessRisk(table);
  const fields: Field[] = [{ header: 'Result' }, { header: 'Value', quantity: 'cost' }];
  const results = sheet.table(FIRST_ROW, 0, fields, { value: riskRows(risk), formula: sheet.mmr('RISK') });
  sheet.header(FIRST_ROW, 2, [{ header: '' }]);
  sheet.formatNumbers(cellOf(results, 1, 1), 'cost', [risk.standardError * 100]);
  sheet.format(cellOf(results, results.rows - 1, 1), { numberFormat: '0.00%' });

  const planned = below(results);
  sheet.cell(planned, 0, 'Planned cost');
  sheet.formatNumbers(sheet.put(planned, 1, [[risk.plan.cost]], sheet.mmr('COST')), 'cost', [risk.plan.cost]);
  for (let row = results.row; row <= planned; row++) {
    if (row !== planned - 1) sheet.cell(row, 2, ` ${unitOf('cost', table.period)}`, STYLES.muted);
  }
  sheet.format(area(planned, 0, 1, 3), STYLES.result);

  const { fields: binFields, rows } = shownPart(table, histogramView(risk));
  const live = partOf(sheet.mmr('RISKBINS'), { row: 1 });
  const bins = sheet.table(planned + 2, 0, binFields, { value: rows, formula: live });
  sheet.setWidth(CHART_COLUMN - 1, 3);
  sheet.charts.push({
    kind: 'column',
    title: 'How cost varies from cycle to cycle',
    area: chartFrom(FIRST_ROW, CHART_COLUMN),
    x: {
      title: withUnit('Cost at the start of each bin', 'cost', table.period),
      numberFormat: numberFormatFor('cost', [risk.mean]),
    },
    y: chartAxis('Share of draws', 'share', columnIn(rows, 2)),
    series: [{ name: 'Share of draws', x: columnOf(bins, 0), y: columnOf(bins, 2), color: BLUE }],
    legend: false,
  });
  sheet.stake = Math.max(0, risk.p95 - risk.plan.cost);
  sheet.heading(
    'How risky the plan is',
    { value: riskSentence(risk), formula: sheet.mmr('EXPLAIN', 'Risk') },
    "The plan stays as it is. Each product's defect rate is drawn evenly from 0 to twice its mean. " +
      'P95 is the cost that 95% of draws stay under.',
  );
}
