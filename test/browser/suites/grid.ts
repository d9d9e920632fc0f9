import { press, write } from '../steps';
import { browser, describeInBrowser } from '../suite';

describeInBrowser("the sandbox's grid", () => {
  let sandbox;
  beforeAll(async () => void (sandbox = await browser.openSandbox({ example: true, grid: true })));

  async function typeInto(cell, text) {
    const { page, user } = sandbox;
    await page.mouse.click(600, 600);
    await user.select('Products', cell);
    await page.keyboard.type(text, { delay: 30 });
  }

  async function enter() {
    await sandbox.page.keyboard.press('Enter');
    await sandbox.user.calculated();
  }

  test('a typed formula calculates, and follows a typed edit', async () => {
    const cycle = async () => (await sandbox.user.values('Products', 'B16'))[0][0];
    await typeInto('B16', '=MMR.TSTAR(A8:S13)');
    await enter();
    const before = await cycle();
    expect(before).toBeCloseTo(0.5982, 4);
    // A dearer setup calls for a longer cycle.
    await typeInto('D9', '50000');
    await enter();
    expect(await cycle()).toBeGreaterThan(before);
  });

  test('typing in a cell is edit mode for the pane', async () => {
    await typeInto('B18', 'unfinished');
    const code = await sandbox.pane.evaluate(() =>
      Excel.run(async (context) => void context.workbook.worksheets.load('items/name')).catch(
        ({ code }) => code,
      ),
    );
    await enter();
    expect(code).toBe('InvalidOperationInCellEditMode');
  });

  test('the functions and the theme reach a reloaded pane', async () => {
    await sandbox.reloadPane('dark');
    await sandbox.user.type('Products', 'B20', [['=MMR.NSTAR(MMR.EXAMPLE())']]);
    await sandbox.user.calculated();
    expect(await sandbox.user.values('Products', 'B20')).toEqual([[3]]);
    expect(await sandbox.pane.evaluate(() => Office.context.officeTheme.bodyBackgroundColor)).toBe('#262626');
  });

  test('a cell under a conditional format keeps its result', async () => {
    const { user } = sandbox;
    await press(sandbox, 'Your own study');
    const [study] = await write(sandbox, 'Write this study');
    await user.type('Products', 'B22', [['=MMR.COST(A8:S13)']]);
    await user.calculated();
    const [[cost]] = await user.values('Products', 'B22');
    const [{ series }] = await user.charts(study);
    expect(series.find(({ name }) => name === 'Base').y).toEqual([cost]);
  });

  test('charts are drawn, and follow the cells', async () => {
    const { page, pane, user } = sandbox;
    await pane.getByRole('button', { name: 'One study at a time' }).click();
    await pane.getByRole('button', { name: /Summary/ }).click();
    const canvas = page.locator('#charts canvas').first();
    await canvas.waitFor();
    await user.calculated();
    // Charts are redrawn at the next frame.
    const picture = async () => {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      return canvas.evaluate((element) => element.toDataURL());
    };
    const before = await picture();
    await user.type('Products', 'B9', [[6000]]);
    await user.calculated();
    expect(await picture()).not.toBe(before);
    expect(await page.locator('#charts canvas').count()).toBe((await user.charts('Summary')).length);
  });
});
