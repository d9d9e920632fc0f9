import { capacityOf, type Capacity } from '../../analysis/lines/capacity';
import { capacitySentence, capacityView, USUAL_LOAD, WAY_COUNT } from '../../results/capacity/ways';
import { shownPart } from '../../results/columns';
import { withUnit } from '../../results/units';
import { absoluteAddress, address } from '../address';
import type { SheetDescription } from '../description';
import { area, below, cellOf, columnOf, rowOf } from '../layout/areas';
import { CHART_ROWS, chartAxis } from '../layout/charts';
import { unlessBlank } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { PALETTE, STYLES, WARNING_FILL } from '../layout/theme';
import type { Source } from '../source';
import { SUBJECTS } from '../studies';

export const CAPACITY = 'Capacity';
const [LOAD, DEMAND, CUT_COST] = [
  'Load allowed',
  'Demand, as a share of your table’s',
  'What shorter changeovers would cost',
];
const [NAME_WIDTH, ACTION_WIDTH] = [19, 42];

/** Works out the ways at the figures that were typed on the sheet before, and draws them. `table` is the whole plant's. */
export function capacitySheet({ table, reference, typed }: Omit<Source, 'findings'>): SheetDescription {
  const [maxLoad, growth = 1, cutCost] = [LOAD, DEMAND, CUT_COST].map((name) => {
    const cell = typed?.[name]?.[0]?.[0];
    return typeof cell === 'number' ? cell : undefined;
  });
  return drawCapacity(
    new SheetBuilder(CAPACITY, reference),
    capacityOf(table, maxLoad ?? USUAL_LOAD, growth),
    cutCost,
  );
}

function drawCapacity(sheet: SheetBuilder, capacity: Capacity, cutCost?: number): SheetDescription {
  const { plant, maxLoad, growth, fullAt, ways } = capacity;
  const terms = [
    [LOAD, maxLoad, '0%'],
    [DEMAND, growth, '0%'],
    [CUT_COST, cutCost ?? '', '#,##0'],
  ] as const;
  const given = terms.map(([name, value, numberFormat], i) => {
    sheet.cell(FIRST_ROW + i, 0, name === CUT_COST ? withUnit(name, 'cost', plant.table.period) : name);
    const cell = sheet.cell(FIRST_ROW + i, 2, value, { numberFormat, align: 'right' });
    sheet.editable(cell, name);
    return unlessBlank(cell);
  });

  const { fields, rows, placeOf } = shownPart(plant.table, capacityView(capacity, cutCost));
  const body = sheet.table(FIRST_ROW + terms.length + 1, 0, fields, {
    value: rows,
    formula: sheet.mmr('VIEW', CAPACITY, ...given),
  });
  sheet.setWidth(0, NAME_WIDTH);
  sheet.setWidth(1, ACTION_WIDTH);
  sheet.format(body, { wrap: true, verticalAlign: 'center' });
  sheet.format({ ...body, columns: 1 }, { bold: true });
  sheet.format(rowOf(body, 0), STYLES.result);
  rows.forEach(([, action], i) =>
    sheet.fitRow(body.row + i, 1, String(action), sheet.isLive && i > 0 && i <= WAY_COUNT ? 3 : 1),
  );

  const loads = area(body.row, placeOf('Total cost') + 1, WAY_COUNT + 2, plant.lines.length);
  const first = address(cellOf(loads, 0, 0));
  sheet.highlight(
    loads,
    `N(${first})>${absoluteAddress(cellOf(loads, WAY_COUNT + 1, 0))}+0.0001`,
    WARNING_FILL,
  );
  const fullest = [...fullAt.keys()].sort((a, b) => fullAt[a] - fullAt[b]).slice(0, PALETTE.length);
  // A live sheet may need its ways out after an edit.
  if (ways || sheet.isLive)
    sheet.charts.push({
      kind: 'column',
      title: 'Each line’s load after each way out',
      area: area(below(body) + 1, 0, CHART_ROWS, PAGE_COLUMNS),
      x: { title: 'Way out' },
      y: { ...chartAxis('Share of the line’s hours', 'share', [0, 1]), min: 0 },
      series: fullest.map((line, i) => ({
        name: plant.lines[line].name || 'Load',
        x: { ...columnOf(loads, 0), column: 0 },
        y: columnOf(loads, line),
        color: PALETTE[i],
      })),
      legend: fullest.length > 1,
    });
  sheet.heading(
    CAPACITY,
    { value: capacitySentence(capacity, cutCost), formula: sheet.mmr('VIEW', 'Capacity finding', ...given) },
    'Load is the share of a line’s hours that making and setups need, with each product run once a cycle. Overtime counts as hours freed.',
  );
  const { finding, ...rest } = sheet.describe();
  return { ...rest, finding: { ...finding!, plan: CAPACITY }, tabColor: SUBJECTS.plan };
}
