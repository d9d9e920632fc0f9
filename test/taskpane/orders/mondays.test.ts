// Four Mondays on two lines, with a late run, a rush order and a holiday. Each test carries on from the last.
import { countOf, nextStart } from '../../../taskpane/orders/next-start';
import { lastTerms, releaseOrders } from '../../../taskpane/writing/orders';
import { Subject } from '../../../taskpane/writing/subject';
import { useOneWorkbook, user, workbook } from '../excel/fixtures';
import { finding, MONDAY, order, orders, plan, rowsUnder, spareRow, term } from './desk';

useOneWorkbook();

// Each line works 16 hours from Monday to Friday, and makes 100 an hour.
const HEADERS = [
  'Product',
  'Machine',
  'Demand (per week)',
  'Production rate (per hour)',
  'Setup time (hours)',
  'Setup cost',
  'Holding cost (per week)',
  'Hours per year',
  'Safety stock',
  'Stock on hand',
];
const PRODUCTS = [
  ['Jam', 'Line 1', 2100, 2400],
  ['Honey', 'Line 1', 1400, 1500],
  ['Syrup', 'Line 1', 700, 1200],
  ['Oil', 'Line 2', 2100, 2200],
  ['Vinegar', 'Line 2', 700, 1500],
] as const;

/** Pastes the stock that the sheet expects at the end of its first week, less what was not made or was sold besides. */
async function count(less = {}) {
  await user.calculated();
  const stocks = rowsUnder('Short from');
  const week = Object.keys(stocks[0]).find((header) => header.startsWith('To '));
  user.type(
    'Sheet1',
    'J2',
    PRODUCTS.map(([name], i) => [Math.round(stocks[i][week]) - (less[name] ?? 0)]),
  );
  await user.calculated();
}

const offeredStart = async (today) =>
  nextStart(
    await lastTerms(workbook),
    countOf(new Subject(await workbook.loadSource()).tablesForOrders()),
    new Date(2027, 0, today),
  );
const on = (line) => orders().filter(({ Machine }) => Machine === line);
let [late, edited, noted] = [];

test('one click plans both lines from their first shift, each on its own page', async () => {
  const rows = PRODUCTS.map(([name, line, demand, stock]) => [
    name,
    line,
    demand,
    100,
    1,
    100,
    0.1,
    4160,
    demand / 2,
    stock,
  ]);
  user.type('Sheet1', 'A1', [HEADERS, ...rows]);
  await workbook.useSelection();
  expect(await plan(0, {}, true)).toMatchObject({ intent: 'success' });
  expect(user.sheetNames()).toEqual(['Sheet1', 'Orders', 'Calendar']);
  expect(finding()).toMatch(/nothing runs short/);
  expect([on('Line 1')[0], on('Line 2')[0]].map((first) => first['Setup starts'])).toEqual(
    [MONDAY + 0.25, MONDAY + 0.25].map((time) => expect.closeTo(time, 6)),
  );
  expect(user.page('Orders')).toMatchObject({ breaks: [on('Line 2')[0].row - 1] });

  await releaseOrders(workbook, '2027-01-10');
  expect(orders().map(({ Status }) => Status)).toEqual(
    orders().map((one) => (one['Setup starts'] < MONDAY + 7 ? 'Released' : 'Planned')),
  );
  expect([await offeredStart(4), await offeredStart(8), await offeredStart(19)]).toEqual(
    [0, 7, 14].map((days) => MONDAY + days),
  );
});

test('a late run goes on, an edited order is released, and last week is kept as it was typed', async () => {
  late = on('Line 1').findLast(({ Status }) => Status === 'Released');
  [edited, noted] = on('Line 2').filter(({ Status }) => Status === 'Planned');
  await count({ [late.Product]: 300 });
  late.type({ Done: late.Made - 300, Notes: 'Pump failed' });
  edited.type({ Made: edited.Made + 100 });
  noted.type({ Notes: "'=1+1 old labels" });
  user.type('Orders', `R${orders()[0].row - 1}`, [
    ['Pallets', 'Crew'],
    ...orders().map((one) => [`=${one.at('Made')}/50`, one.Order === noted.Order ? 'Nights' : '']),
  ]);
  await user.calculated();
  const before = orders().map(({ Order, Made, Done, Notes, Pallets }) => ({
    Order,
    Made,
    Done,
    Notes,
    Pallets,
  }));
  expect(await offeredStart(4)).toBe(MONDAY + 7);

  await plan(1);
  expect(user.sheetNames()).toEqual(['Sheet1', 'Orders', 'Orders 4 Jan 2027', 'Calendar']);
  expect(orders('Orders 4 Jan 2027')).toMatchObject(before);
  expect(user.formulas('Orders 4 Jan 2027').flat().join('')).toBe('');
  expect(finding('Orders 4 Jan 2027')).toMatch(/^A later Orders sheet/);
  // 300 take three hours, with no setup.
  expect(on('Line 1')[0]).toMatchObject({
    Order: late.Order,
    Made: 300,
    Done: '',
    Change: 'Under way',
    Notes: 'Pump failed',
    End: expect.closeTo(MONDAY + 7 + 9 / 24, 6),
  });
  expect(order(edited.Order)).toMatchObject({
    Status: 'Released',
    Made: edited.Made + 100,
    Change: 'Edited',
  });
  expect(order(noted.Order)).toMatchObject({ Status: 'Planned', Notes: '=1+1 old labels', Crew: 'Nights' });
  expect(orders().map(({ Pallets }) => Pallets)).toEqual(orders().map(({ Made }) => Made / 50));
  const finished = orders('Orders 4 Jan 2027').findLast(
    (one) => one.Machine === 'Line 2' && one.Status === 'Released',
  );
  expect(term('Set up for')).toBe(`Line 1: ${late.Product}; Line 2: ${finished.Product}`);
});

test('a rush order and a cancelled one are planned in on the same start, which is no new week', async () => {
  await count();
  await plan(2);
  const [tabs, running] = [user.sheetNames(), term('Set up for')];
  const cancelled = on('Line 1').at(-1);
  cancelled.type({ Status: 'Cancelled', Notes: 'No jars' });
  spareRow().type({
    'Setup starts': MONDAY + 18.25,
    Machine: 'Line 2',
    Product: 'Vinegar',
    Made: 500,
    Notes: 'Rush',
  });
  for (let click = 1; click <= 2; click++) {
    await plan(2);
    expect([user.sheetNames(), term('Set up for')]).toEqual([tabs, running]);
    expect(on('Line 2').find(({ Notes }) => Notes === 'Rush')).toMatchObject({
      Order: expect.stringMatching(/^MMR-/),
      Made: 500,
      Status: 'Released',
      Change: 'New',
    });
    expect(order(cancelled.Order)).toMatchObject({
      Status: 'Dropped',
      Change: 'Do not run',
      Notes: 'No jars',
      End: '',
    });
  }
});

test('a holiday closes both lines, and is marked on each list', async () => {
  await count({ Vinegar: 500 });
  user.type('Calendar', 'A13', [[MONDAY + 21, '', 0]]);
  await plan(3);
  expect(finding()).toMatch(/nothing runs short|under safety stock/);
  for (const line of ['Line 1', 'Line 2']) {
    const [first] = on(line).filter(({ End }) => End);
    expect(first['Setup starts']).toBeGreaterThan(MONDAY + 22);
    expect(first.Check).toMatch(/Closed Mon 25 Jan/);
  }
});

test('a deleted calendar is written again, and what is typed below the list outlasts planning afresh', async () => {
  user.deleteSheet('Calendar');
  user.type('Orders', 'N90', [['Ask about lids']]);
  expect((await plan(3, { open: 'none' })).lines).toContainEqual(
    expect.stringMatching(/Calendar sheet was gone/),
  );
  expect(user.values('Your Orders', 'N90')).toEqual([['Ask about lids']]);
  expect(new Set(orders().map(({ Status }) => Status))).toEqual(new Set(['Planned']));
});
