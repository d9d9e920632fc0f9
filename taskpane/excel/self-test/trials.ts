// What MMR assumes of Excel and code can try. Each trial uses the pane's own way of writing, on cells of its own.
import { EXAMPLE } from '../../../src/products/example';
import { fromTo } from '../../../src/products/lists';
import { tableCells } from '../../../src/reader/write';
import type { Cell } from '../../../src/results/columns';
import { absoluteAddress, address } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { area, columnOf } from '../../../src/sheets/layout/areas';
import { WorkbookChange } from '../change';
import { blockSteps, entrySteps } from '../drawing/cells';
import { drawCharts } from '../drawing/charts';
import { readArea } from '../ranges';
import { synced } from '../run';
import { isPending, polled } from '../sheets/results';
import { sendSteps } from '../steps';
import { tryStudy } from './study';

/** The scratch sheet, and the first of the rows that a trial may fill. */
export interface Bench {
  readonly change: WorkbookChange;
  readonly sheet: Excel.Worksheet;
  readonly row: number;
}

export interface Trial {
  readonly claim: string;
  readonly expected: unknown;
  /** What Excel made of it. */
  run(bench: Bench): Promise<unknown>;
}

export const ROWS_PER_TRIAL = 20;
const TEXTS = ['=1+1', '-A', '007', '2026-01-02', '40%', "'quoted"];
const TABLE = tableCells(EXAMPLE);
const POINTS = [fromTo(1, 3), fromTo(4, 6)];
const TITLED = { title: 'Test' };
const CHART = { kind: 'scatter', ...TITLED, x: TITLED, y: TITLED, legend: true } as const;
/** The paper's optimum. */
const BEST = { shipments: 3, cost: 2_390_389 };
/** More than the record of any listed study, once it has been updated. */
export const RECORD_ROOM = 5000;

async function put({ change, sheet, row }: Bench, values: readonly (readonly Cell[])[]): Promise<Area> {
  await sendSteps(change, blockSteps(sheet, { row, column: 0, values }));
  return area(row, 0, values.length, values[0].length);
}

/** Enters a formula below the trial's constants, and returns what its column shows once it has calculated. */
async function calculate({ change, sheet, row }: Bench, formula: string, rows = 1): Promise<unknown[]> {
  const cells = resultCells(row, rows);
  await sendSteps(change, entrySteps(sheet, cells, [[formula]]));
  const shown = await polled(
    async () => (await readArea(sheet, cells, 'values')).flat(),
    ([first]) => change.isCancelled || !isPending(first),
  );
  change.stopIfCancelled();
  return shown.map((value) => (typeof value === 'number' ? Math.round(value) : value));
}

function resultCells(row: number, rows: number): Area {
  return area(row + ROWS_PER_TRIAL / 2, 0, rows);
}

/** Draws two series, and returns the values of each that the chart then has. */
async function plotted(bench: Bench): Promise<string[]> {
  const { change, sheet } = bench;
  const cells = await put(bench, POINTS);
  const [x, ...ys] = [0, 1, 2].map((column) => columnOf(cells, column));
  const series = ['One', 'Two'].map((name, i) => ({ name, x, y: ys[i], color: '#0072B2' }));
  const warnings = await drawCharts(change, sheet, [
    { ...CHART, area: area(cells.row + 3, 0, 12, 6), series },
  ]);
  if (warnings.length > 0) return warnings;
  const drawn = await synced(sheet.charts.getItemAt(0).series.load('count'));
  const values = fromTo(0, drawn.count - 1).map((i) => drawn.getItemAt(i).getDimensionValues('YValues'));
  await sheet.context.sync();
  return values.map(({ value }) => value.join());
}

export const TRIALS: readonly Trial[] = [
  {
    claim: 'Text stays text',
    expected: [TEXTS],
    run: async (bench) => readArea(bench.sheet, await put(bench, [TEXTS]), 'values'),
  },
  {
    claim: 'MMR’s functions answer',
    expected: [BEST.cost],
    run: async (bench) => calculate(bench, `=MMR.COST(${address(await put(bench, TABLE))})`),
  },
  {
    claim: 'Blank cells count as left out',
    expected: [BEST.cost],
    async run(bench) {
      const { row, rows, columns } = await put(bench, TABLE);
      const blank = address(area(row + rows, 0));
      return calculate(bench, `=MMR.COST(${address(area(row, 0, rows + 1, columns + 1))},${blank},${blank})`);
    },
  },
  {
    claim: 'Results spill',
    expected: TABLE.map(([name]) => name),
    run: (bench) => calculate(bench, '=MMR.EXAMPLE()', TABLE.length),
  },
  {
    claim: 'A name can stand for a spill',
    expected: [TABLE.length],
    async run(bench) {
      await calculate(bench, '=MMR.EXAMPLE()');
      const anchor = absoluteAddress(resultCells(bench.row, 1), bench.sheet.name);
      const name = await bench.change.define('MMR_Test', `=${anchor}#`);
      return calculate({ ...bench, row: bench.row - 1 }, `=ROWS(${name})`);
    },
  },
  {
    claim: 'An error in a spill stays in its own cell',
    expected: [BEST.shipments, '#N/A'],
    async run(bench) {
      const table = address(await put(bench, TABLE));
      await calculate(bench, `=MMR.SWEEP(${table},"Demand",{1;100},"Shipments","scale")`);
      const { row } = resultCells(bench.row, 1);
      const [[plan], [none]] = await readArea(bench.sheet, area(row + 1, 1, 2), 'values');
      // Each language has its own word for the error.
      return [plan, String(none).startsWith('#') ? '#N/A' : none];
    },
  },
  {
    claim: 'Spilled cells can be told from typed ones',
    expected: [''],
    async run(bench) {
      await calculate(bench, '=LET(rows,2,SEQUENCE(rows))');
      return (await readArea(bench.sheet, resultCells(bench.row, 2), 'formulas'))[1];
    },
  },
  {
    claim: 'A chart has only the series it is given',
    expected: ['2,5', '3,6'],
    run: plotted,
  },
  {
    claim: 'A sheet keeps MMR’s record of it',
    expected: RECORD_ROOM,
    async run({ sheet }) {
      sheet.customProperties.add('MMR.test', 'x'.repeat(RECORD_ROOM));
      const kept = await synced(sheet.customProperties.getItemOrNullObject('MMR.test').load('value'));
      return kept.isNullObject ? 0 : kept.value.length;
    },
  },
  {
    claim: 'A mapped study is written and updated',
    expected: { missing: [], updated: true, cost: BEST.cost },
    run: ({ change }) => tryStudy(change, BEST.cost),
  },
];
