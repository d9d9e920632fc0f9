import { PROFILES } from '../../../sandbox/profiles';
import { area } from '../../../src/sheets/layout/areas';
import { BLOCK, chart, sheet, useFreshWorkbook, user, workbook } from './fixtures';

// It has no undo groups, in which a failure would lead to a second try.
useFreshWorkbook(PROFILES.excel2021);

async function draw(parts) {
  const [{ warnings }] = await workbook.writeSheets([sheet('Chart', { charts: [chart(parts)] })]);
  expect(warnings).toEqual([]);
  return user.charts('Chart')[0];
}

test('a chart has only the series that were described, with its titles, over its cells', async () => {
  const drawn = await draw({ y: { title: 'Demand', min: 0, numberFormat: '#,##0' } });
  expect(drawn).toMatchObject({
    type: 'XYScatterLinesNoMarkers',
    title: 'Demand and cost',
    axisTitles: ['Unit cost', 'Demand'],
    address: 'A5:E14',
    series: [{ name: 'Products', x: [1.5, 2.5], y: [10, 20] }],
  });
  expect(drawn.asked.Axes.ValueAxis).toMatchObject({ Minimum: 0, NumberFormat: '#,##0' });
  expect(drawn.asked.Legend).toMatchObject({ Visible: true, Position: 'Bottom' });
});

test('a point is a marker without a line, and a dashed line has no markers', async () => {
  const [line] = chart().series;
  const { asked } = await draw({ series: ['dashed', 'diamond'].map((look) => ({ ...line, look })) });
  expect(asked.Series.items).toMatchObject([
    { MarkerStyle: 'None', Format: { Line: { LineStyle: 'Dash', Color: '#0072B2' } } },
    { MarkerStyle: 'Diamond', MarkerBackgroundColor: '#0072B2', Format: { Line: { LineStyle: 'None' } } },
  ]);
});

test("a Gantt chart's offset is invisible and not in the legend, and its first category is on top", async () => {
  const x = area(1, 0, 2);
  const series = [
    { name: 'Start', x, y: area(1, 1, 2), color: null },
    { name: 'Uptime', x, y: area(1, 2, 2), color: '#0072B2' },
  ];
  const { asked } = await draw({ kind: 'stackedBar', series });
  expect(asked.type).toBe('BarStacked');
  expect(asked.Series.items.map(({ data }) => data.fill)).toEqual([null, '#0072B2']);
  expect(asked.Series.items.map(({ legendEntry }) => legendEntry.Visible)).toEqual([false, undefined]);
  expect(asked.Axes.CategoryAxis.ReversePlotOrder).toBe(true);
});

test('overlaid bars overlap fully', async () => {
  const { asked } = await draw({ kind: 'overlaidBar' });
  expect(asked).toMatchObject({ type: 'BarClustered', Series: { items: [{ Overlap: 100 }] } });
});

test("a product's name is not taken for a formula, nor too long for Excel", async () => {
  const drawn = await draw({ title: 'x'.repeat(300), series: [{ ...chart().series[0], name: '=1+1' }] });
  expect(drawn.series[0].name).toBe(' =1+1');
  expect(drawn.title).toHaveLength(255);
});

test.each(['Charts.Add', 'SetXAxisValues'])(
  'a chart whose %s fails is left out, and the next is drawn',
  async (member) => {
    user.setSwitches({ failure: { member } });
    const [{ warnings }] = await workbook.writeSheets([
      sheet('Two', { charts: [chart({ title: 'First' }), chart()] }),
    ]);
    expect(warnings).toEqual([expect.stringContaining('could not draw the chart “First”')]);
    expect(user.charts('Two')).toMatchObject([{ title: 'Demand and cost', series: [{ y: [10, 20] }] }]);
  },
);

test('a chart that cannot be styled keeps its data, and the next chart is still styled', async () => {
  user.setSwitches({ failure: { member: 'Weight' } });
  const [{ warnings }] = await workbook.writeSheets([
    sheet('Two', { charts: [chart({ title: 'First' }), chart()] }),
  ]);
  expect(warnings).toEqual([expect.stringContaining('“First” on Two')]);
  expect(user.values('Two')).toEqual(BLOCK);
  const [first, second] = user.charts('Two');
  expect(first.series[0].y).toEqual([10, 20]);
  expect(second.asked.Legend.Position).toBe('Bottom');
});
