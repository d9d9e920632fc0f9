// LibreOffice works the formulas out. An edited sheet keeps its old cached values, so none can pass for a result.
import { workbookBytes } from '../../src/cli/xlsx/workbook';
import { readTable } from '../../src/reader/read';
import { buildReport } from '../../src/sheets/report';
import { edited, paper, toRecords, withoutRetailer } from '../support/tables';
import { describeWithLibreOffice, recalculated } from './libreoffice';
import { disagreements, IN_FAMILIES, nineDigits, reader, SHAPES, sheetOf, valuesOf } from './support';

interface Edit {
  from: any[][];
  to?: any[][];
  fixed?: { cycle?: any; shipments?: any };
  /** What the headline must say, where there is no plan. */
  words?: RegExp;
}

/** The sheet with another table's figures typed over its inputs, and any fixed plan into its shaded cells. */
function typedOver(sheet, { from, to = from, fixed = {} }: Edit) {
  const { top, headers, rowOf } = reader(valuesOf(sheet));
  const cells = toRecords(to).flatMap((record, i) =>
    Object.entries(record).map(([header, value]) => [top + 1 + i, headers.indexOf(header), value]),
  );
  cells.push([rowOf('Fixed cycle'), 1, fixed.cycle], [rowOf('Fixed shipments'), 1, fixed.shipments]);
  const typed = cells
    .filter(([, column, value]) => column > 0 && value !== undefined)
    .map(([row, column, value]) => ({ row, column, values: [[value]] }));
  return { ...sheet, blocks: [...sheet.blocks, ...typed] };
}

const seeded: Edit[] = Object.values(SHAPES).flatMap((shape, i) => {
  const from = shape(i);
  const shipments = from[0].includes('Shipment cost') ? 7 : undefined;
  const fixed = [{ cycle: 1.3 }, { shipments }, { cycle: 4.5, shipments }][i % 3];
  return [
    { from, to: shape(101 + 2 * i) },
    { from, to: shape(102 + 2 * i), fixed },
  ];
});

const TIMED = edited(paper(), { 'Setup time': 0.2 });
const PLANT = withoutRetailer(paper());
const second = (value) => (old, i) => (i === 1 ? value : old);
const change = (changes, from = paper()) => ({ from, to: edited(from, changes) });

const EDGES: Edit[] = [
  { from: TIMED },
  { from: IN_FAMILIES },
  change({ 'Machine cost': 5e5, Demand: second(4100) }, IN_FAMILIES),
  { from: TIMED, fixed: { cycle: 1.638718 } },
  change({ 'Outsourced share': 0 }),
  change({ 'Outsourced share': 1, 'Production rate': 0, 'Rework rate': 0 }, TIMED),
  { ...change({ 'Shipment cost': 0 }), fixed: { shipments: 4 } },
  change({ 'Setup cost': 0, 'Supplier order cost': 0 }),
  { from: edited(paper(), { Demand: (demand) => 4 * demand }), to: paper() },
];

const REFUSED: Edit[] = [
  { ...change({ Demand: (demand) => 4 * demand }), words: /over capacity: utilization is 155\.9%/ },
  { ...change({ Demand: second('lots') }), words: /Item 2: an input is text/ },
  { ...change({ 'Setup cost': second(-1) }), words: /Item 2: an input is out of range/ },
  { ...change({ 'Outsourced share': second(40) }), words: /Item 2: an input is out of range/ },
  { ...change({ 'Production rate': second('') }), words: /Item 2: .* no Production rate/ },
  { ...change({ 'Rework rate': second(0) }), words: /Item 2: .* no Rework rate/ },
  { ...change({ 'Supplier unit cost': second(0) }), words: /Item 2: it is bought/ },
  { ...change({ 'Production rate': second(3300) }, PLANT), words: /Item 2: stock runs out/ },
  { ...change({ 'Rework rate': second(120) }, PLANT), words: /Item 2: stock runs out/ },
  { ...change({ 'Shipment cost': 0 }), words: /More shipments are always cheaper/ },
  {
    ...change({ 'Setup cost': 0, 'Supplier order cost': 0 }, PLANT),
    words: /shorter cycle is always cheaper/,
  },
  { ...change({ 'Holding cost': 0, 'Rework holding cost': 0 }, PLANT), words: /no cycle is too long/ },
  { from: TIMED, fixed: { cycle: 1.6 }, words: /too little time for the setups\. Use 1\.638718 or more/ },
  { from: paper(), fixed: { cycle: 'a month' }, words: /Fixed cycle is not a number/ },
  { from: paper(), fixed: { shipments: 2.5 }, words: /Fixed shipments is not a whole number/ },
];

describeWithLibreOffice('the Workings sheet in LibreOffice', () => {
  const inReport: Edit = {
    ...change({ Demand: second(4100), 'Outsourced share': second(1) }),
    fixed: { shipments: 5 },
  };
  const noDemand = change({ Demand: second(0) });
  const edits = [...seeded, ...EDGES, ...REFUSED, noDemand];
  const untouched = [paper(), TIMED, REFUSED[0].to, SHAPES['no retailer'](1)];
  let sheets;
  const rowsOf = (edit) => sheets[`Edit ${edits.indexOf(edit)}`];

  // One workbook holds them all, as LibreOffice is slow to start.
  beforeAll(async () => {
    const report = buildReport({ table: readTable(paper()), findings: [] }).sheets;
    const workbook = [
      typedOver(
        report.find(({ name }) => name === 'Workings'),
        inReport,
      ),
      ...edits.map((edit, i) => typedOver(sheetOf(edit.from, `Edit ${i}`), edit)),
      ...untouched.map((range, i) => sheetOf(range, `Untouched ${i}`)),
    ];
    sheets = await recalculated(await workbookBytes(workbook));
  }, 240_000);

  test("a report's sheet follows an edit", () => {
    expect(disagreements(sheets.Workings, inReport.to, inReport.fixed)).toEqual([]);
  });

  test('edited inputs give the solver’s plan to nine digits', () => {
    const cases = [...seeded, ...EDGES];
    expect(cases.flatMap((edit) => disagreements(rowsOf(edit), edit.to ?? edit.from, edit.fixed))).toEqual(
      [],
    );
    expect(cases.filter((edit) => reader(rowsOf(edit)).beside('Total cost') === 'No plan')).toEqual([]);
  });

  test('a product with no demand is left out', () => {
    expect(
      disagreements(
        rowsOf(noDemand),
        paper().filter((_, i) => i !== 2),
      ),
    ).toEqual([]);
  });

  test.each(REFUSED)('no plan gets words: $words', (edit) => {
    const { headline, beside } = reader(rowsOf(edit));
    expect(headline).toMatch(edit.words);
    expect(['Cycle time', 'Shipments', 'Total cost', 'Setup total'].map(beside)).toEqual([
      'No plan',
      edit.from === PLANT ? undefined : 'No plan',
      'No plan',
      '',
    ]);
  });

  test('every cached value is what its formula gives', () => {
    const pairs = untouched.flatMap((range, i) =>
      valuesOf(sheetOf(range)).flatMap((cells, row) =>
        cells.map((cached, column) => [cached, sheets[`Untouched ${i}`][row][column]]),
      ),
    );
    expect(pairs.filter(([cached, shown]) => !nineDigits(cached, shown))).toEqual([]);
  });
});
