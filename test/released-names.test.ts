// Workbooks and programs rely on these names and their order. Add to the end of a list; never edit what is there.
import { bin, name } from '../package.json';
import * as library from '../src';
import { FLAGS } from '../src/cli/command';
import { FIELDS } from '../src/reader/headers/fields';
import { STUDIES } from '../src/sheets/studies';
import { metadata, mmr } from './support/addin';
import { edited, paper, readCsv } from './support/tables';

const list = (text: string) => text.trim().split(/,\s+/);
const expectStart = (actual: unknown[], released: string) =>
  expect(actual.slice(0, list(released).length)).toEqual(list(released));
const expectAmong = (actual: unknown[], released: string) =>
  expect(actual).toEqual(expect.arrayContaining(list(released)));
const labels = (rows) => rows.map(([label]) => label);

const SIGNATURES = `
  TSTAR(products, [shipments])
  NSTAR(products, [cycle])
  COST(products, [cycle], [shipments])
  TMIN(products)
  UTILIZATION(products)
  SOLVE(products, [cycle], [shipments])
  PLAN(products, [cycle], [shipments])
  PROFILE(products, product, [cycle], [shipments])
  SCHEDULE(products, [count])
  CHECK(products, [mapping], [machine], [second], [third], [fourth], [fifth], [sixth], [seventh], [eighth])
  EXAMPLE()
  WHATIF(products, input, value, [mode], [product])
  SWEEP(products, input, values, [outputs], [mode], [product])
  GRID(products, rowInput, rowValues, columnInput, columnValues, [output], [rowMode], [columnMode])
  TORNADO(products, [change], [output])
  SPIDER(products, factors, [inputs], [output])
  BREAKEVEN(products, input, [target], [low], [high], [mode])
  CURRENT(products, names, [product])
  INPUTS(products, input)
  BESTMIX(products, [maxLoad])
  MIXCURVE(products, maxLoads)
  RISK(products, [draws], [seed])
  RISKBINS(products, [draws], [seed])
  EXPLAIN(products, [topic], [detail], [second], [third], [fourth])
  EXPLAINSWEEP(products, input, values, [output], [mode], [product])
  EXPLAINGRID(products, rowInput, rowValues, columnInput, columnValues, [output], [rowMode], [columnMode])
  TABLE(data, [mapping], [machine])
  MACHINES(products)
  SCENARIO(products, scenarios, name)
  WITHBESTMIX(products, [maxLoad])
  WHEEL(products, [maxLoad], [period], [maxLength])
  RUNS(products, [maxLoad], [period], [maxLength])
  WHEELVIEW(products, view, [maxLoad], [period], [detail], [maxLength])
  SAFETY(products, service, [measure], [cycle])
  SAFETYCURVE(products, services, [measure])
  EXPEDITE(products, speedUp, [setupMarkup], [unitMarkup])
  SPEEDORBUY(products, maxLoads, [setupMarkup], [unitMarkup])
  PERIODLENGTH(products, unit)
  READTABLE(data, [mapping], [machine], [second], [third], [fourth], [fifth], [sixth], [seventh], [eighth])
  ORDERS(products, start, [weeks], [calendar], [running], [open], [frozen], [timing])
  PROJECTION(products, orders, start, [weeks], [calendar])
  VIEW(products, view, [first], [second], [third], [fourth], [fifth], [sixth])
  WITHBESTLINES(products, [maxLoad])`;

test('every function is listed here', () => {
  expect(metadata.map(({ id }) => id).sort()).toEqual(SIGNATURES.match(/[A-Z]+(?=\()/g).sort());
});

test.each(SIGNATURES.trim().split(/\n\s*/))('MMR.%s', (signature) => {
  const [id, ...released] = signature.split(/[(), ]+/).filter(Boolean);
  const entry = metadata.find((found) => found.id === id && found.name === id);
  const parameters = entry.parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
  expect(parameters.slice(0, released.length)).toEqual(released);
  expect(entry.parameters.slice(released.length).filter(({ optional }) => !optional)).toEqual([]);
  expect([entry, ...entry.parameters].filter(({ description }) => !description)).toEqual([]);
});

test.each(
  list(`Demand, Production rate, Setup cost, Unit cost, Holding cost, Retailer holding cost, Shipment cost,
    Unit shipping cost, Setup time, Outsourced share, Supplier order cost, Supplier order factor, Supplier unit cost,
    Supplier price factor, Defect rate, Max defect rate, Rework rate, Rework cost, Rework holding cost, Scrap share,
    Rework failure share, Disposal cost, Overall scrap share, Min outsourced share, Max outsourced share,
    Cycle time, Shipments`),
)('the input %s', (input) => {
  expect(mmr.SWEEP(paper(), input, 1, null, 'scale')[0][0]).toBe(input);
});

test('the other columns', () => {
  expectAmong(
    FIELDS.map(({ header }) => header),
    `Min lot, Max cycle, Current lot size, Demand deviation, Lead time, Run time, Units per run time, Efficiency,
    Machine cost, Loss, Yield, First pass yield, Rework yield, In-house share, Make or buy, Price unit,
    Supplier price unit, Machine, Hours per year, Days per year, Weeks per year, Customer order, Customer due,
    Forecast error, Shortage cost, Preference, Overtime cost`,
  );
});

test('labels down the side', () => {
  expectStart(
    labels(mmr.WHEEL(paper())),
    'Total cost, Lower bound, Common cycle cost, Current cost, Wheel length, Machine load, Item 1',
  );
  expectStart(
    labels(mmr.SAFETY(edited(paper(), { 'Demand deviation': 300 }), 0.95)),
    'Total cost, Safety stock cost, Cycle time, Shipments, Item 1',
  );
  expectStart(
    labels(mmr.SOLVE(paper())),
    `Cycle time, Shipments, Total cost, Utilization, Minimum cycle, Uptime, Rework time, Idle time,
    Uptime utilization, Rework utilization, Outsourcing total, Quality total, Delivery total, Retailer holding total,
    Other in-house total, Setup total, Production total, Manufacturer holding total, Machine load`,
  );
  expect(mmr.SOLVE([paper()[0].with(1, 'Demand (per year)'), ...paper().slice(1)])[19]).toEqual([
    'Period',
    'year',
  ]);
  expectStart(
    labels(mmr.BESTMIX(paper())),
    'Total cost, Lower bound, Cycle time, Shipments, Machine load, Item 1',
  );
  expectStart(
    labels(mmr.RISK(paper())),
    'Mean cost, Standard error, Cost P5, Cost P50, Cost P95, Overrun probability',
  );
});

test('headers across the top', () => {
  expectStart(
    mmr.PLAN(paper())[0],
    `Product, Lot, Made, Bought, Reworked, Scrapped, Start, Uptime, Rework time, Delivery time, Shipment interval,
    Shipment size, Peak finished stock, Peak defective stock, Peak retailer stock, Cost`,
  );
  expectStart(
    mmr.EXAMPLE()[0],
    `Product, Demand, Production rate, Setup cost, Unit cost, Holding cost, Retailer holding cost, Shipment cost,
    Unit shipping cost, Outsourced share, Supplier order cost, Supplier unit cost, Max defect rate, Rework rate,
    Rework cost, Rework holding cost, Scrap share, Rework failure share, Disposal cost`,
  );
  expectStart(mmr.PROFILE(paper(), 'Item 1')[0], 'Time, Finished, Defective, Scrap, Retailer, Event');
  expectStart(mmr.SCHEDULE(paper())[0], 'Product, Start, Setup time, Uptime, Rework time');
  expectStart(mmr.CHECK(paper())[0], 'Severity, Product, Column, Message');
  expectStart(
    mmr.SWEEP(paper(), 'Demand', 1)[0],
    'Demand, Cycle time, Shipments, Total cost, Utilization, Status',
  );
  expectStart(mmr.TORNADO(paper())[0], 'Input, Low, High, Swing');
  expectStart(mmr.MIXCURVE(paper(), 1)[0], 'Max load, Total cost, Machine load, Status');
  expectStart(mmr.RISKBINS(paper())[0], 'Cost from, Cost to, Share of draws');
  expectStart(
    mmr.MACHINES(paper())[0],
    'Machine, Products, Cycle time, Shipments, Total cost, Utilization, Status',
  );
  expectStart(mmr.RUNS(paper())[0], 'Product, Start, Cover, Shipments, Made, Bought, End');
  const plant = mmr.READTABLE(readCsv('examples/paint.csv'), readCsv('examples/paint-map.csv'));
  const orders = mmr.ORDERS(plant, '2027-01-04', 1, null, null, [['Product', 'Made', 'Due']]);
  expectStart(orders[0], 'Product, Description, Setup starts, Run starts, End, Made, Bought');
  expectAmong(orders[0], 'Machine, Order, Status, Change');
});

test('words that formulas hold or test for', () => {
  for (const topic of list('Summary, Warnings, Stock, Cycle time, Make or buy, Tornado, Best mix, Risk')) {
    expect(mmr.EXPLAIN(paper(), topic)).toEqual(expect.any(String));
  }
  const pinned = edited(paper(), {
    'Min outsourced share': (_, i) => i / 4,
    'Max outsourced share': (_, i) => i / 4,
  });
  expectStart(
    mmr
      .BESTMIX(pinned)
      .slice(5)
      .map((row) => row[2]),
    'Make, Split, Split, Split, Buy',
  );
  expect(mmr.SWEEP(paper(), 'Demand', 3000, 'Cost of Item 2')[1][2]).toBe('OK');
  expectAmong(
    STUDIES.map((study) => study.name),
    `Summary, Best mix, Tornado, Cycle time, Outsourcing, Make or buy, Supplier price, Supplier order cost,
    Defects × scrap, Cycle × price, Share × scrap, Stock, Risk`,
  );
});

test('the package, its exports and its flags', () => {
  expect([name, ...Object.keys(bin)]).toEqual(['mmr-excel', 'mmr']);
  expectAmong(
    Object.keys(FLAGS),
    `sheet, cycle, shipments, json, out, force, url, help, version, map, machine, period, max-load, max-length, start,
    weeks, calendar, scenarios, running, service, csv, open, frozen, timing, notes, main`,
  );
  expectAmong(
    Object.keys(library),
    `solve, bestMix, check, readTable, EXAMPLE, Refusal, machines, sweep, grid, tornado, breakEven, risk, wheel,
    safetyStock, withBestMix, scenario, orders, readMachines, bestLines`,
  );
  const plan = library.solve(library.EXAMPLE);
  expectAmong(Object.keys(plan), 'cycle, shipments, cost, utilization, period, outputs, products');
  expectAmong(
    Object.keys(plan.products[0]),
    `name, lot, made, bought, reworked, scrapped, start, setupTime, uptime, reworkTime, deliveryTime,
    shipmentInterval, shipmentSize, peakFinished, peakDefective, peakRetailer, cost`,
  );
  expectAmong(
    Object.keys(library.bestMix(library.EXAMPLE)),
    'shares, cycle, shipments, cost, lowerBound, load',
  );
  expectAmong(Object.keys(library.check([])[0]), 'severity, product, column, message');
});
