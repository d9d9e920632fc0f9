import { faultsOf } from '../axe';
import type { Sandbox } from '../launch';
import {
  button,
  contents,
  differences,
  focused,
  near,
  outcome,
  PAPER,
  press,
  scaled,
  shows,
  useTyped,
  write,
} from '../steps';
import { browser, describeInBrowser } from '../suite';

const valuesOnly = ({ pane }: Sandbox) => pane.getByRole('checkbox', { name: /Values only/ });

describeInBrowser('writing sheets', () => {
  test('sheets are written whole or not at all, and then updated in place', async () => {
    const sandbox = await browser.openSandbox();
    const { user, pane } = sandbox;
    const rows = PAPER.map((row) => row.slice(0, 8));
    await user.addSheet('Summary');
    await user.type('Summary', 'A1', [['My own notes']]);
    await useTyped(sandbox, rows.slice(0, 3));
    const before = await contents(sandbox);

    await user.setSwitches({ failure: { member: 'Formulas', nth: 20, lasts: true } });
    await press(sandbox, 'Write all sheets');
    expect(await outcome(sandbox)).toMatch(/could not finish.*as it was/);
    expect(await contents(sandbox)).toEqual(before);

    await user.setSwitches({ failure: null, holdAfter: 50 });
    await press(sandbox, 'Write all sheets');
    await shows(sandbox, /^Writing .* \(\d of \d+\)/);
    await press(sandbox, 'Cancel');
    await user.setSwitches({ holdAfter: null });
    expect(await outcome(sandbox)).toMatch(/Cancelled.*cleared Excel’s Undo history/);
    expect(await contents(sandbox)).toEqual(before);

    await user.setSwitches({ protected: true });
    await press(sandbox, 'Write all sheets');
    expect(await outcome(sandbox)).toContain('This workbook is protected');
    expect(await contents(sandbox)).toEqual(before);

    await user.setSwitches({ protected: false });
    expect(await write(sandbox, 'Write all sheets')).toEqual(
      expect.arrayContaining(['Summary (2)', 'Stock']),
    );
    expect(await outcome(sandbox)).toContain('Shaded input cells can be edited');
    expect(await user.activeSheet()).toBe('Findings');
    const tabs = await user.sheetNames();

    await user.type('Stock', 'B4', [['Item 1']]);
    await user.type('Tornado', 'A90', [['Ask Bob']]);
    await user.type('Summary', 'A2', [['=Stock!B4']]);
    await user.type('Sheet1', 'A4', [rows[3]]);
    await shows(sandbox, 'The table has grown');
    expect(await faultsOf(pane, 'out-of-date')).toEqual([]);
    await press(sandbox, 'Update sheets');
    expect(await outcome(sandbox)).toMatch(/^Updated \d sheets.*Left Tornado alone: changed/s);
    await shows(sandbox, 'The sheet Tornado no longer fits the table');
    expect(await faultsOf(pane, 'updated')).toEqual([]);
    await user.calculated();
    expect(await user.sheetNames()).toEqual(tabs);
    expect(await user.values('Summary')).toEqual([['My own notes'], ['Item 1']]);
    expect(await user.values('Tornado', 'A90')).toEqual([['Ask Bob']]);
    expect((await user.charts('Summary (2)')).flatMap(({ series }) => series[0].x)).toContain('Item 3');

    await press(sandbox, 'Update anyway');
    await shows(sandbox, 'Your version of Tornado is on the sheet Your Tornado');
    expect(await faultsOf(pane, 'updated-anyway')).toEqual([]);
    expect(await focused(sandbox)).toBe('Update sheets');
    expect([await user.values('Tornado', 'A90'), await user.values('Your Tornado', 'A90')]).toEqual([
      [['']],
      [['Ask Bob']],
    ]);

    await user.setSwitches({ manual: true });
    await sandbox.page.mouse.move(0, 0);
    await button(sandbox, 'Update sheets').hover();
    await shows(sandbox, 'Calculation is manual');
    expect(await faultsOf(pane, 'manual')).toEqual([]);
  });

  test('a deleted mapping is put back, and sheets without results are no success', async () => {
    const sandbox = await browser.openSandbox();
    const { user, pane } = sandbox;
    await press(sandbox, 'Insert a plant’s export');
    await press(sandbox, 'One study at a time');
    await write(sandbox, 'Write Summary');
    await press(sandbox, 'Dismiss');
    const summary = await user.values('Line 1 Summary');

    await user.deleteSheet('Mapping');
    await shows(sandbox, 'has been deleted');
    expect(await faultsOf(pane, 'mapping-deleted')).toEqual([]);
    await press(sandbox, 'Put the mapping back');
    expect(await outcome(sandbox)).toContain('The mapping is back');
    await button(sandbox, 'Update sheets').waitFor();
    expect(await faultsOf(pane, 'mapping-back')).toEqual([]);
    await user.calculated();
    expect(await user.values('Line 1 Summary')).toEqual(summary);

    await user.type('Line 1 Data', 'B6', [['In the way']]);
    await press(sandbox, 'Update sheets');
    await shows(sandbox, 'results are missing on Line 1 Summary');
    expect(await faultsOf(pane, 'no-results')).toEqual([]);
  });

  test('Test this Excel lists what passed and what failed, for a bug report', async () => {
    const sandbox = await browser.openSandbox({
      profile: 'web',
    });
    const { user, pane } = sandbox;
    await user.setSwitches({ failure: { member: 'Names.Add' } });
    await press(sandbox, 'Test this Excel');
    await press(sandbox, 'Run the test');
    expect(await outcome(sandbox)).toContain('This Excel failed 1 test of');
    expect(await faultsOf(pane, 'test-this-excel')).toEqual([]);
    expect(await user.sheetNames()).toEqual(['Sheet1']);
    await press(sandbox, 'Copy results');
    await shows(sandbox, 'Results copied');
    expect(await pane.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^MMR .*ExcelApi: 1.20.*Pass Text stays text.*FAIL A name can stand for a spill/s,
    );
  });

  test('the form builds a one-way and a two-way study', async () => {
    const sandbox = await browser.openSandbox({ example: true });
    const { pane, user } = sandbox;
    await press(sandbox, 'Your own study');
    const [byDefault] = await write(sandbox, 'Write this study');
    expect(near(await user.values(byDefault), 2_390_389, 1)).toBe(true);

    await pane.getByRole('combobox', { name: 'Vary' }).selectOption('Outsourced share');
    await pane.getByLabel('How', { exact: true }).selectOption('set');
    await pane.getByLabel('From', { exact: true }).fill('0,5');
    await shows(sandbox, 'with no commas');
    expect(await button(sandbox, 'Write this study').isDisabled()).toBe(true);
    await pane.getByLabel('From', { exact: true }).fill('0');
    await pane.getByLabel('To', { exact: true }).fill('100');
    await pane.getByLabel('Points').fill('3');
    const [oneWay] = await write(sandbox, 'Write this study');
    const [{ x, y }] = (await user.charts(oneWay))[0].series;
    expect(x).toEqual([0, 0.5, 1]);
    // Making everything, and buying everything.
    expect([y[0], y[2]].map(Math.round)).toEqual([2_238_032, 2_456_478]);

    await pane.getByLabel('Two inputs').check();
    await pane.getByRole('combobox', { name: 'Across the columns' }).selectOption('Shipments');
    const live = await write(sandbox, 'Write this study');
    expect(near(await user.values(live[0]), 2_456_478, 1)).toBe(true);
    await valuesOnly(sandbox).check();
    expect(await differences(sandbox, live, await write(sandbox, 'Write this study'))).toEqual([]);
  });

  test("an overloaded table gets Capacity and Best mix, and a copy with shares that fit, while the user's own stays", async () => {
    const sandbox = await browser.openSandbox();
    await useTyped(sandbox, scaled('Demand', 3));
    await shows(sandbox, /over capacity.*BESTMIX/);
    const own = await contents(sandbox, ['Sheet1']);

    const live = await write(sandbox, 'Write the Capacity sheet');
    expect(live).toEqual(['Findings', 'Capacity', 'Best mix']);
    await valuesOnly(sandbox).check();
    // A live Findings keeps spare rows, so its cells are not where its twin's are.
    const twins = await write(sandbox, 'Write the Capacity sheet');
    expect(await differences(sandbox, live.slice(1), twins.slice(1))).toEqual([]);

    await press(sandbox, 'Try the best shares');
    await press(sandbox, 'Copy best shares to a new table');
    expect(await outcome(sandbox)).toContain('The best shares are in');
    await button(sandbox, 'Write the main sheets').waitFor();
    expect(await sandbox.pane.getByText('over capacity').count()).toBe(0);
    expect(await contents(sandbox, ['Sheet1'])).toEqual(own);
  });
});
