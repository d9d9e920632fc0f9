import { EXPORT, GERMAN_HEADERS, textbookPlan } from '../../taskpane/matching/exports';
import type { Sandbox } from '../launch';
import { monthlyExport, PLANT_FIGURES, yearlyCost } from '../monthly-export';
import { button, contents, focused, near, outcome, paste, press, pressByKeys, shows, write } from '../steps';
import { faultsOf } from '../axe';
import { extruderCost, ITEMS, ROUTING, SALES, WORKS } from '../pipe-works';
import { browser, describeInBrowser } from '../suite';

const whole = (cost: number) => Math.round(cost).toLocaleString('en-US');

/** Updates the sheets once the pane asks for it, and returns the products that Summary then charts. */
async function update(sandbox: Sandbox) {
  await shows(sandbox, /no longer fits? the table/);
  const before = await sandbox.user.sheetNames();
  await press(sandbox, 'Dismiss');
  await press(sandbox, 'Update sheets');
  expect(await outcome(sandbox)).toMatch(/^Updated [\w ]+\.\s+Dismiss$/);
  await sandbox.user.calculated();
  expect(await sandbox.user.sheetNames()).toEqual(before);
  return new Set(
    (await sandbox.user.values('Line 1 Summary')).flat().filter((cell) => /^[A-C]-\d+$/.test(String(cell))),
  );
}

/** Pastes a monthly export, and answers what its headers leave open. */
async function matchMonthly(sandbox: Sandbox, rows: (string | number)[][]) {
  const field = (label: string) => sandbox.pane.getByLabel(label, { exact: true });
  await paste(sandbox, rows);
  await press(sandbox, 'Use the selected table');
  await field('Production rate').selectOption({ label: 'Nom. Speed (cs/h)' });
  await field('Setup time').selectOption({ label: 'C/O Hrs' });
  await field('Setup time, unit').selectOption({ label: 'hours' });
  await field('Unit cost').selectOption({ label: 'COGS/cs' });
  await field('Machine cost, number').fill(String(PLANT_FIGURES.machineCost));
  await field('Holding cost, number').fill(String(PLANT_FIGURES.carryingPercent));
  await field('Hours per year, number').fill(String(PLANT_FIGURES.hoursPerYear));
  await press(sandbox, 'Finish');
  await shows(sandbox, `${rows.length - 1} products. The figures follow`);
}

describeInBrowser('from an export to its sheets', () => {
  test('with 25 products and twelve months, every live sheet has figures, and a what-if is as an edit', async () => {
    const sandbox = await browser.openSandbox();
    const rows = monthlyExport();
    await matchMonthly(sandbox, rows);
    const sheets = await contents(sandbox, await write(sandbox, 'Write all sheets'));

    const namesWith = (pattern: RegExp) =>
      sheets.filter(({ values }) => values.flat().some((cell) => pattern.test(cell))).map(({ name }) => name);
    expect(namesWith(/^(#(?!N\/A)|No plan|No finding)/)).toEqual([]);
    const costed = sheets
      .filter(({ values }) => near(values, yearlyCost(rows), 0.01))
      .map(({ name }) => name);
    expect(costed).toEqual(expect.arrayContaining(['Findings', 'Summary', 'Workings']));

    const [halved, ...others] = [0.5, 0.75, 0.25].map((setupFactor) => monthlyExport(25, { setupFactor }));
    const cuts = await sandbox.user.values('Changeover time');
    const savings = [halved, ...others].map((edited) => yearlyCost(rows) - yearlyCost(edited));
    expect(savings.map((saving) => near(cuts, saving, 0.01))).toEqual([true, true, true]);
    await paste(sandbox, halved);
    await shows(sandbox, whole(yearlyCost(rows) - savings[0]));
    await sandbox.user.calculated();
    expect(near(await sandbox.user.values('Summary'), yearlyCost(rows) - savings[0], 0.01)).toBe(true);
  });

  test('from an item list, a routing and order lines, each on a sheet of its own', async () => {
    const sandbox = await browser.openSandbox();
    const { pane, user } = sandbox;
    const field = (label: string) => pane.getByLabel(label, { exact: true });
    await paste(sandbox, ITEMS);
    await press(sandbox, 'Use the selected table');
    await shows(sandbox, 'Still needed: Demand');
    for (const [name, rows] of Object.entries({ Routing: ROUTING, Sales: SALES })) {
      await user.addSheet(name);
      await user.type(name, 'A1', rows);
      await user.select(name, 'B2');
      await press(sandbox, 'Add a table');
      await shows(sandbox, ` on ${name}`);
    }
    await field('Holding cost, number').fill(String(WORKS.carryingPercent));
    await field('Production rate, unit').selectOption({ label: 'hours per unit' });
    await field('Setup time, unit').selectOption({ label: 'hours' });
    await field('Hours per year, number').fill(String(WORKS.hoursPerYear));
    await shows(sandbox, 'Read as 12 months, Jan to Dec 2025.');
    await shows(sandbox, /times the machine’s hours. Check the units, and the columns that are not used/);
    expect(await faultsOf(pane, 'several-tables')).toEqual([]);

    await field('Use Process qty. as').selectOption({ label: 'Units per run time' });
    await press(sandbox, 'Ignore Oper. No.');
    await press(sandbox, 'Finish');
    await shows(sandbox, '3 products on EXT-1');
    await shows(sandbox, whole(extruderCost()));
    await user.type('Sheet1', 'Z1', [['=MMR.COST(MMR_Table)']]);
    await user.calculated();
    expect(await user.values('Sheet1', 'Z1')).toEqual([[expect.closeTo(extruderCost(), 4)]]);
  });

  test('from a stock list by lot, with tick boxes, and an order book', async () => {
    const sandbox = await browser.openSandbox({ paneWidth: 320 });
    const { pane, user } = sandbox;
    const lists = {
      Lots: [
        ['Item', 'Lot', 'Status', 'Qty'],
        ['Jam', 'L1', 'Free', 300],
        ['Jam', 'L2', 'Blocked', 900],
        ['Jam', 'L3', 'Free', 120],
        ['Honey', 'L4', 'Free', 50],
      ],
      Book: [
        ['Item', 'Due date', 'Qty'],
        ['Jam', '2027-01-20', 900],
        ['Jam', '2027-01-27', 50],
      ],
    };
    await paste(sandbox, [
      [
        'Item',
        'Annual demand',
        'Production rate (per hour)',
        'Setup cost',
        'Holding cost (per year)',
        'Hours per year',
      ],
      ['Jam', 70_000, 100, 200, 4, 4000],
      ['Honey', 30_000, 100, 200, 4, 4000],
    ]);
    await press(sandbox, 'Use the selected table');
    await press(sandbox, 'Match your columns');
    for (const [name, rows] of Object.entries(lists)) {
      await user.addSheet(name);
      await user.type(name, 'A1', rows);
      await user.select(name, 'B2');
      await press(sandbox, 'Add a table');
      await shows(sandbox, ` on ${name}`);
    }
    await pane.getByLabel('Blocked (1 row)').uncheck();
    expect(await faultsOf(pane, 'lists')).toEqual([]);
    await press(sandbox, 'Ignore Lot');
    await press(sandbox, 'Finish');
    await button(sandbox, 'Plan the orders').waitFor();
    await user.calculated();
    const [headers, jam] = (await user.values('Mapping')).slice(6);
    expect(jam[headers.indexOf('Stock on hand')]).toBe(420);
    expect(jam).toContain('900 by 2027-01-20; 50 by 2027-01-27');
  });

  test('from the example plant to dated orders, whose projection follows an edit', async () => {
    const sandbox = await browser.openSandbox();
    const { pane, user } = sandbox;
    await press(sandbox, 'Insert a plant’s export');
    await pane.getByLabel('Start', { exact: true }).fill('2027-01-04');
    await pane.getByLabel('Weeks').fill('4');
    expect(await write(sandbox, 'Plan the orders')).toEqual(['Orders', 'Calendar', 'Plant Data']);
    expect(await faultsOf(pane, 'orders')).toEqual([]);

    const [[start, , , product, , made]] = await user.values('Orders', 'A7:F7');
    // Excel's number for 4 January 2027.
    expect(start).toBeGreaterThanOrEqual(46_391);
    const lastWeek = async () => {
      await user.calculated();
      const row = (await user.values('Orders')).findLast(([, , , name]) => name === product);
      return row[8] as number;
    };
    const before = await lastWeek();
    await user.type('Orders', 'F7', [[Number(made) + 960]]);
    expect((await lastWeek()) - before).toBeCloseTo(960, 6);
    await press(sandbox, 'Release orders');
    await shows(sandbox, /^Released \d+ orders?, up to Sun 10 Jan/);
    await user.type('Export', 'K5', Array(12).fill([3000]));
    await shows(sandbox, 'A new week');
    expect(await pane.getByLabel('Start', { exact: true }).inputValue()).not.toBe('2027-01-04');
    expect(await pane.getByLabel('Weeks').inputValue()).toBe('4');

    await press(sandbox, 'Your own study');
    const vary = pane.getByRole('combobox', { name: 'Vary' });
    await vary.selectOption('Machine cost');
    await shows(sandbox, 'Unit: per hour.');
    expect(await pane.getByLabel('From', { exact: true }).inputValue()).toMatch(/^1\d\d$/);
    await vary.selectOption('Max lot');
    expect(await pane.getByRole('combobox', { name: 'Show' }).inputValue()).toBe('Wheel bound');
  });

  test('by keyboard alone with no cell edited, and on to a longer export', async () => {
    const sandbox = await browser.openSandbox();
    const { page, pane, user } = sandbox;
    await paste(sandbox, EXPORT);
    await button(sandbox, 'Use the selected table').focus();
    await page.keyboard.press('Enter');
    await shows(sandbox, 'Still needed: Machine cost, Holding cost, Hours per year.');
    await expect(focused(sandbox)).resolves.toBe('Machine cost, number');
    for (const number of ['120', '25']) await page.keyboard.type(`${number}\n`);
    await page.keyboard.type('4000');
    await shows(sandbox, `total cost ${whole(textbookPlan(EXPORT, 'Line 1').cost)} per year`);
    await page.keyboard.press('Enter');
    await shows(sandbox, '3 products on Line 1');
    await pressByKeys(sandbox, 'Write the main sheets');
    expect(await outcome(sandbox)).toMatch(/^Wrote \d+ sheets/);
    await user.calculated();

    expect(await user.values('Sheet1')).toEqual(EXPORT);
    expect(near(await user.values('Line 1 Summary'), textbookPlan(EXPORT, 'Line 1').cost, 0.01)).toBe(true);
    expect(near(await user.values('Machines'), textbookPlan(EXPORT, 'Line 2').cost, 0.01)).toBe(true);
    await press(sandbox, 'One study at a time');
    await press(sandbox, 'Your own study');
    expect(await pane.locator('main').textContent()).not.toMatch(/shipment|retailer/i);

    const longer = [
      ...EXPORT,
      ['A-400', 'Line 1', 9000, 70, 30, 8, 1000],
      ['C-100', 'Line 3', 5000, 20, 60, 30, 500],
    ];
    await paste(sandbox, longer);
    expect(await update(sandbox)).toEqual(new Set(['A-100', 'A-200', 'A-300', 'A-400']));
    expect(near(await user.values('Line 1 Summary'), textbookPlan(longer, 'Line 1').cost, 0.01)).toBe(true);
    expect((await user.charts('Machines'))[0].series[0].x).toEqual(['Line 1', 'Line 2', 'Line 3']);
  });

  test('with German headers and a column to ignore, and on to a shorter export', async () => {
    const sandbox = await browser.openSandbox();
    const { pane, user } = sandbox;
    const german = [GERMAN_HEADERS, ...EXPORT.slice(1)].map((row, i) => [
      ...row,
      i ? (i % 2 ? 'EUR' : 'CHF') : 'Currency',
    ]);
    const field = (label: string) => pane.getByLabel(label, { exact: true });
    await paste(sandbox, german);
    await press(sandbox, 'Use the selected table');
    for (const [i, label] of ['Machine', 'Demand', 'Production rate', 'Setup time', 'Unit cost'].entries())
      await field(label).selectOption({ label: GERMAN_HEADERS[i + 1] });
    await field('Demand, unit').selectOption({ label: 'units per year' });
    await field('Machine cost, number').fill('120');
    await field('Holding cost, number').fill('12,5');
    await field('Hours per year, number').fill('4000');
    await press(sandbox, 'Ignore "Currency"');
    await pane.getByRole('combobox', { name: /Losgröße/ }).selectOption({ label: 'Current lot size' });
    await pane.getByRole('button', { name: /^Line 2/ }).click();
    await press(sandbox, 'Finish');
    await shows(sandbox, '2 products on Line 2');
    await shows(sandbox, whole(textbookPlan(EXPORT, 'Line 2', { rate: 0.125 }).cost));

    await pane.getByRole('button', { name: /^Line 1/ }).click();
    await shows(sandbox, '3 products on Line 1');
    await press(sandbox, 'One study at a time');
    await write(sandbox, 'Write Summary');
    const shorter = german.filter(([name]) => name !== 'A-200');
    await paste(sandbox, shorter);
    await shows(sandbox, 'The paste did not reach the table’s last row');
    await user.clear('Sheet1', 'A6:H6');
    expect(await update(sandbox)).toEqual(new Set(['A-100', 'A-300']));
    const { cost } = textbookPlan(shorter, 'Line 1', { rate: 0.125 });
    expect(near(await user.values('Line 1 Summary'), cost, 0.01)).toBe(true);
  });
});
