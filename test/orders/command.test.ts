// mmr orders, the report's Orders sheets, and the library.
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { orders, readTable } from '../../src';
import { csv, expectRefused, run, saved, scratch } from '../cli/run';
import { edited, toRange } from '../support/tables';

/** Each sells 10 a day, and is made at 10 an hour after a setup of an hour. */
const PLANT = toRange(
  [
    ['007', '=cmd', 'R&D', 0],
    ['008', 'Nut', 'R&D', 60],
    ['009', 'Pin', 'Press', 30],
  ].map(([Product, Description, Machine, stock]) => ({
    ...{
      Product,
      Description,
      Machine,
      'Stock on hand': stock,
      'Demand (per week)': 70,
      'Production rate (per hour)': 10,
    },
    ...{
      'Setup time (hours)': 1,
      'Setup cost': 50,
      'Holding cost (per week)': 1,
      'Hours per year': 2080,
      'Lot multiple': 10,
    },
  })),
);
const plant = (range = PLANT) => saved('plant.csv', csv(range));
const TERMS = ['--start', '2027-01-04', '--weeks', '2'];

test("prints each machine's finding, then its orders", async () => {
  const { code, out } = await run('orders', plant(), ...TERMS);
  expect(code).toBe(0);
  expect(out).toMatch(/^== R&D ==\n\n007 \(=cmd\) is out of stock from the start, by up to 3\./);
  expect(out).toMatch(/Mon 4 Jan 06:00 +007 +=cmd +\d+ +Mon 4 Jan 07:00/);
  expect(out).toMatch(/== Press ==\n\nWith .* nothing runs short up to Sun 17 Jan 2027/);
});

test('CSV names the machine, keeps text as text, and follows --calendar and --running', async () => {
  const calendar = saved('shifts.csv', 'Day;From;Hours\nMonday;08:00;7,5\nWednesday;08:00;7,5\n');
  const { out, error } = await run(
    'orders',
    plant(),
    ...TERMS,
    '--csv',
    '--calendar',
    calendar,
    '--running',
    '7',
    '--running',
    '009',
  );
  const lines = out.split('\n');
  expect(lines[0]).toBe('Machine,Product,Description,Setup starts,Run starts,End,Made,Bought');
  expect(lines[1]).toMatch(
    /^R&D,007," =cmd",2027-01-04 08:00,2027-01-04 08:00,2027-01-0\d \d\d:\d\d,\d+0,0$/,
  );
  expect(lines.find((line) => line.startsWith('Press'))).toMatch(/^Press,009,Pin,([^,]+),\1,/);
  expect(error).toMatch(/R&D: 007 .* out of stock/);
  expect((await run('orders', plant(), ...TERMS, '--csv', '--machine', 'Press')).out).toMatch(/^Product,/);
});

test("JSON is the library's plan", async () => {
  const plan = orders(readTable(PLANT, { machine: 'R&D' }), { start: '2027-01-04', weeks: 2 });
  expect(plan.shortages).toEqual([
    { product: '007', isOut: true, from: '2027-01-04 00:00', units: expect.closeTo(70 / 24, 6) },
  ]);
  expect(plan.orders.find(({ product }) => product === '008').runsOut).toBe('2027-01-10 00:00');
  expect(plan.load.map(({ open }) => Math.round(open))).toEqual([40, 40]);
  expect(
    JSON.parse((await run('orders', plant(), ...TERMS, '--json', '--machine', 'R&D')).out),
  ).toMatchObject(plan);
  const { machines } = JSON.parse((await run('orders', plant(), ...TERMS, '--json')).out);
  expect(machines).toMatchObject([{ machine: 'R&D', ...plan }, { machine: 'Press' }]);
});

test('a service level gives the safety stock for the economic cover', async () => {
  const range = edited(PLANT, { 'Demand deviation (per week)': 20 });
  const { out } = await run(
    'orders',
    plant(range),
    ...TERMS,
    '--json',
    '--machine',
    'Press',
    '--service',
    '95%',
  );
  const cover = Math.sqrt((2 * 50) / (70 * (1 - 70 / 400)));
  expect(JSON.parse(out).stocks[0].safetyStock).toBeCloseTo(1.645 * 20 * Math.sqrt(cover), 0);
  const table = readTable(edited(range, { 'Safety stock': 1 }), { machine: 'Press' });
  expect(() => orders(table, { start: '2027-01-04', service: 0.95 })).toThrow(/has a Safety stock column/);
});

test('a machine with no orders fails the command, and the others are printed', async () => {
  const { code, out, error } = await run(
    'orders',
    plant(edited(PLANT, { 'Max lot': (_, i) => (i === 2 ? 5 : 0) })),
    ...TERMS,
    '--csv',
  );
  expect([code, out.includes('R&D,007'), out.includes('Press')]).toEqual([1, true, false]);
  expect(error).toMatch(/Press: 009, Max lot[^]*no orders for 1 of the 2 machines/);
});

test('wrong flags are refused with their fix', async () => {
  await expectRefused(['orders', plant()], /--start is missing/, 2);
  await expectRefused(['orders', plant(), ...TERMS, '--csv', '--json'], /Choose one/, 2);
  await expectRefused(['orders', plant(), '--start', 'Monday'], /--start: "Monday" is not a date/);
  await expectRefused(
    ['orders', plant(), ...TERMS, '--running', 'Bolt'],
    /Running: there is no product "Bolt"/,
  );
  await expectRefused(
    ['report', plant(), '--out', scratch('r.xlsx'), '--weeks', '2'],
    /--start is missing/,
    2,
  );
});

test("the report has the plant's orders, with the date and the page in its footer", async () => {
  const out = scratch('report.xlsx');
  expect((await run('report', plant(), '--out', out, ...TERMS)).code).toBe(0);
  const parts = Object.values(unzipSync(readFileSync(out)))
    .map((bytes) => strFromU8(bytes))
    .join('');
  expect(parts.match(/(?<=<sheet name=")[^"]*Orders/g)).toEqual(['Orders']);
  expect(parts).toContain(
    '<oddFooter>&amp;LOrders from Mon 4 Jan 2027&amp;RPrinted &amp;D, page &amp;P of &amp;N</oddFooter>',
  );
  expect(parts).toContain('<c:majorUnit val="1"/>');
});

test('a Monday’s first order stays on Monday, though --csv has no seconds', async () => {
  const terms = '--map examples/paint-map.csv --calendar examples/paint-calendar.csv --timing early --csv';
  const listed = async (file, start, ...more) =>
    (await run('orders', `examples/${file}.csv`, ...terms.split(' '), '--start', start, ...more)).out;
  const first = await listed('paint', '2027-01-04');
  const next = await listed('paint-next-monday', '2027-01-11', '--open', saved('open.csv', first));
  const kept = [...next.matchAll(/^(Line 1,.*?,2027-01-\S+ [\d:]+),.*Planned,$/gm)].map(([, start]) => start);
  expect(kept.length).toBeGreaterThan(5);
  expect(kept.filter((start) => !first.includes(start))).toEqual([]);
});

test('what --csv prints goes back in as --open, and nothing changes', async () => {
  const { out } = await run('orders', plant(), ...TERMS, '--csv', '--timing', 'early');
  const flags = [...TERMS, '--timing', 'early', '--open'];
  const again = await run('orders', plant(), '--csv', ...flags, saved('open.csv', out));
  const lines = again.out.split('\n');
  expect(lines[0]).toBe(`${out.split('\n')[0]},Order,Status,Change`);
  expect(lines.slice(1).map((line) => line.replace(/,MMR-\d+,Planned,$/, ''))).toEqual(
    out.split('\n').slice(1),
  );
  expect(again.error).not.toMatch(/Warning/);
  const third = await run('orders', plant(), ...flags, saved('next.csv', again.out), '--machine', 'Press');
  expect(third.out).toMatch(/In the first 2 weeks, no order changes\. The list costs/);
});
