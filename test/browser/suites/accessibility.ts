import type { SandboxOptions } from '../launch';
import { EXPORT } from '../../taskpane/matching/exports';
import { faultsOf } from '../axe';
import {
  button,
  focused,
  outcome,
  PAPER,
  paperCell,
  press,
  pressByKeys,
  scaled,
  shows,
  useTyped,
} from '../steps';
import { browser, describeInBrowser } from '../suite';

const THEMES: [string, SandboxOptions, string][] = [
  ['light', { theme: 'light', colorScheme: 'dark' }, 'rgb(255, 255, 255)'],
  ['dark', { theme: 'dark', colorScheme: 'light' }, 'rgb(41, 41, 41)'],
  ['high-contrast', { theme: 'dark', colorScheme: 'dark', forcedColors: 'active' }, 'rgb(0, 0, 0)'],
];

describeInBrowser('accessibility', () => {
  test.each(THEMES)(
    'axe finds nothing in any state at 320 px, in the %s theme',
    async (theme, options, background) => {
      const sandbox = await browser.openSandbox({ ...options, paneWidth: 320 });
      const { pane, user } = sandbox;
      const faults: string[] = [];
      const check = async (state: string) => faults.push(...(await faultsOf(pane, `${theme}-${state}`)));

      await shows(sandbox, 'Choose a product table');
      expect(
        await pane
          .locator('#pane > *')
          .first()
          .evaluate((page) => getComputedStyle(page).backgroundColor),
      ).toBe(background);
      await check('start');
      await press(sandbox, 'Use the selected table');
      await outcome(sandbox);
      await check('refused');

      await useTyped(sandbox);
      await check('solved');
      await press(sandbox, 'One study at a time');
      await check('studies');
      await user.setSwitches({ holdAfter: 0 });
      await press(sandbox, 'Write Summary');
      await check('progress');
      await user.setSwitches({ holdAfter: null });
      await outcome(sandbox);
      await check('written');

      await press(sandbox, 'Dismiss');
      await press(sandbox, 'One study at a time');
      await press(sandbox, 'Your own study');
      await user.type('Sheet1', 'A2', [
        ['A-product-with-a-very-long-name-and-no-spaces-at-which-to-break-it'],
      ]);
      await pane.getByRole('option', { name: /^A-product/ }).waitFor({ state: 'attached' });
      await button(sandbox, 'Write this study').scrollIntoViewIfNeeded();
      await check('one-way');
      await pane.getByLabel('Two inputs').check();
      await pane.getByLabel('Points').last().fill('1');
      await check('two-way');
      await press(sandbox, 'Your own study');

      await user.type('Sheet1', 'A2', scaled('Demand', 3).slice(1));
      await press(sandbox, 'Try the best shares');
      await shows(sandbox, 'over capacity');
      await check('overloaded');
      await user.type(
        'Sheet1',
        paperCell('Outsourced share', 1),
        PAPER.slice(1).map(() => [40]),
      );
      await shows(sandbox, 'Did you mean 40%');
      await check('errors');

      await pane.evaluate(
        () => (navigator.clipboard.writeText = () => Promise.reject(new Error('Not allowed'))),
      );
      await press(sandbox, 'Copy diagnostics');
      await pane.getByRole('textbox', { name: 'Diagnostics' }).waitFor();
      await check('diagnostics');
      await user.deleteSheet('Sheet1');
      await shows(sandbox, 'has been deleted');
      await check('deleted');

      await user.addSheet('Export');
      await user.type(
        'Export',
        'A1',
        EXPORT.map((row, i) => [...row, i ? i : 'Pack size']),
      );
      await user.select('Export', 'B2');
      await press(sandbox, 'Use the selected table');
      await press(sandbox, 'Retailer optional');
      await check('matching');
      for (const [label, number] of Object.entries({
        'Machine cost': 120,
        'Holding cost': 25,
        'Hours per year': 4000,
      }))
        await pane.getByLabel(`${label}, number`).fill(String(number));
      await press(sandbox, 'Ignore "Pack size"');
      await press(sandbox, 'Finish');
      await shows(sandbox, '3 products on Line 1');
      await check('machines');
      expect(faults).toEqual([]);
    },
  );

  test('the keyboard alone goes from the start to a written sheet, and never loses its place', async () => {
    const sandbox = await browser.openSandbox();
    const { pane } = sandbox;
    const tabTo = (name: string) => pressByKeys(sandbox, name);
    await button(sandbox, 'Use the selected table').focus();
    await tabTo('Insert the example');
    await shows(sandbox, '2,390,389');
    expect(await focused(sandbox)).toBe(await pane.getByRole('heading', { level: 1 }).innerText());
    await tabTo('One study at a time');
    await tabTo('Write Summary');
    expect(await outcome(sandbox)).toContain('Wrote the sheet Summary');
    await button(sandbox, 'Write Summary').focus();
    await tabTo('Dismiss');
    expect(await focused(sandbox)).toBe('Write Summary');
  });
});
