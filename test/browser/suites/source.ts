import { version } from '../../../package.json';
import { button, near, outcome, PAPER, paperCell, press, scaled, shows, useTyped } from '../steps';
import { browser, describeInBrowser } from '../suite';

describeInBrowser('choosing and following a table', () => {
  test("the example gives the paper's policy in cells and in the pane, and its best shares can be copied", async () => {
    const sandbox = await browser.openSandbox();
    const { pane, user } = sandbox;
    await press(sandbox, 'Insert the example');
    await shows(sandbox, '2,390,389');
    expect(await pane.locator('dl').innerText()).toMatch(
      /Cycle time\s+31\.1\s+weeks\s+Shipments\s+3\s.*2,390,389/s,
    );

    await shows(sandbox, 'T = 0.5982 years, with n = 3 shipments');
    // Against the common cycle's 2,390,389, buying all of item 5 and making the rest costs 2,231,213.
    const recommended = pane.getByRole('region', { name: 'The recommended plan' });
    expect(
      Number(/saves ([\d,]+)/.exec(await recommended.innerText())[1].replace(',', '')),
    ).toBeGreaterThanOrEqual(159_176);
    expect(await pane.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual([
      'The recommended plan',
      '1 Your data',
      '2 The plan',
      '3 What if',
      '4 Orders',
    ]);

    await user.calculated();
    const sheet = await user.activeSheet();
    const values = await user.values(sheet);
    const beside = (label: string) =>
      values.flatMap((row) => (row.includes(label) ? row[row.indexOf(label) + 1] : []))[0];
    expect(beside('Cycle time')).toBeCloseTo(0.5982, 4);
    expect(beside('Shipments')).toBe(3);

    await press(sandbox, 'Try the best shares');
    await press(sandbox, 'Copy best shares to a new table');
    await shows(sandbox, '2,231,213');
    await user.calculated();
    expect(near(await user.values(await user.activeSheet()), 2_231_213, 1)).toBe(true);
    expect(await user.values(sheet)).toEqual(values);
  });

  test('the blank template asks to be filled in', async () => {
    const sandbox = await browser.openSandbox();
    await press(sandbox, 'Insert a blank template');
    await shows(sandbox, 'Fill in or fix the table');
    expect((await sandbox.user.values(await sandbox.user.activeSheet())).flat()).toContain('Setup cost');
    expect(await button(sandbox, 'Write all sheets').count()).toBe(0);
  });

  test('the pane follows edits, and remembers its table through a renamed sheet and an added row', async () => {
    const sandbox = await browser.openSandbox();
    const { user } = sandbox;
    await useTyped(sandbox, PAPER.slice(0, -1));
    await shows(sandbox, '4 products');
    await user.renameSheet('Sheet1', "Bob's plan (2)");
    await user.type("Bob's plan (2)", 'A6', PAPER.slice(-1));
    await shows(sandbox, '2,390,389');

    await sandbox.reloadPane();
    await shows(sandbox, "A1:S6 on Bob's plan (2)");
    await user.type("Bob's plan (2)", 'A1', scaled('Outsourced share', 0));
    await shows(sandbox, '2,238,032');
  });

  test('a click on a finding selects its cell, and diagnostics hold nothing from the workbook', async () => {
    const sandbox = await browser.openSandbox();
    const { pane, user } = sandbox;
    await useTyped(sandbox);
    const cell = paperCell('Outsourced share', 3);
    await user.type('Sheet1', cell, [[40]]);
    await pane.getByRole('button', { name: /Item 3, Outsourced share.*Did you mean 40%/ }).click();
    await sandbox.page.waitForFunction(
      (wanted) => (window as any).user.selection() === wanted,
      `Sheet1!${cell}`,
    );

    await press(sandbox, 'Copy diagnostics');
    expect(await outcome(sandbox)).toContain('Diagnostics copied');
    const copied = await pane.evaluate(() => navigator.clipboard.readText());
    expect(copied).toContain(`MMR ${version}`);
    expect(copied).toMatch(/Host: EXCEL on PC.*ExcelApi: 1\.\d+.*rows 6, columns 19, errors 1/s);
    expect(copied).not.toMatch(/Item|Sheet1|Outsourced|58000/);
  });

  test('an awkward selection, a cell being edited and a deleted table each get a plain message', async () => {
    const sandbox = await browser.openSandbox();
    const { user } = sandbox;
    const useSelection = async (cells: string) => {
      await user.select('Sheet1', cells);
      await press(sandbox, 'Use the selected table');
    };
    await user.type('Sheet1', 'A1', PAPER);
    await useSelection('A1:B2,D4');
    expect(await outcome(sandbox)).toContain('Several areas are selected');
    await useSelection('X:X');
    expect(await outcome(sandbox)).toContain('The selected cells are empty');

    await user.setSwitches({ editing: true });
    await useSelection('A:S');
    expect(await outcome(sandbox)).toContain('A cell is being edited');
    await user.setSwitches({ editing: false });
    await useSelection('A:S');
    await shows(sandbox, 'A1:S6 on Sheet1');

    await user.setSwitches({ editing: true });
    await sandbox.reloadPane();
    await shows(sandbox, 'A cell is being edited');
    await user.setSwitches({ editing: false });
    await press(sandbox, 'Try again');
    await shows(sandbox, '2,390,389');

    await user.addSheet('Other');
    await user.deleteSheet('Sheet1');
    await shows(sandbox, 'has been deleted');
    await press(sandbox, 'Insert the example');
    await shows(sandbox, '2,390,389');
  });

  test('the pane loads only its own files and office.js, and the functions before its interface', async () => {
    const sandbox = await browser.openSandbox({ example: true });
    await shows(sandbox, 'T = 0.5982');
    const start = sandbox.requests.length;
    await sandbox.reloadPane();
    await shows(sandbox, 'T = 0.5982');
    await press(sandbox, 'Copy diagnostics');
    await shows(sandbox, /Diagnostics/);
    const files = sandbox.requests.slice(start).map((url) => new URL(url).pathname);
    expect(files.filter((file) => !file.startsWith('/office/'))).toEqual(
      ['taskpane.html', 'functions.js', 'taskpane.js', 'ui.js', 'worker.js', 'diagnostics.js'].map(
        (file) => `/addin/${file}`,
      ),
    );
  });
});
