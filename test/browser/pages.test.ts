import { EXAMPLES } from '../../taskpane/help/examples';
import { faultsOf } from './axe';
import { describeInBrowser } from './suite';

describeInBrowser('the help page, and the pane outside Excel', (browser) => {
  test.each(['light', 'dark'] as const)(
    'the help page fits 320 px, and axe finds nothing in the %s',
    async (colorScheme) => {
      const { page } = await browser.openPage('help.html', {
        colorScheme,
        viewport: { width: 320, height: 700 },
      });
      expect(await faultsOf(page.mainFrame(), `${colorScheme}-help`)).toEqual([]);
    },
  );

  test('every example on the help page calculates, and gives what the page says', async () => {
    const { user } = await browser.openSandbox();
    const examples = Object.values(EXAMPLES).map(([formula, meaning], i) => ({
      formula,
      meaning,
      row: 60 * i + 1,
    }));
    for (const { formula, row } of examples) await user.type('Sheet1', `A${row}`, [[formula]]);
    await user.calculated();
    const values = await user.values('Sheet1');
    expect(values.flat().filter((value) => String(value).startsWith('#'))).toEqual([]);
    for (const { formula, meaning, row } of examples) {
      expect([formula, values[row - 1].join('')]).toEqual([formula, expect.stringMatching(/./)]);
      const stated = /^gives ([\d,.]*\d)/.exec(meaning)?.[1].replaceAll(',', '');
      if (stated) expect(values[row - 1][0]).toBeCloseTo(Number(stated), stated.split('.')[1]?.length ?? 0);
    }
  });

  // Outside Office the real office.js fetches more scripts, some from the web, so a stub gives its answers here.
  test.each([
    ['names no host', 'Promise.resolve({ host: null, platform: null })'],
    ['never answers', 'new Promise(() => {})'],
  ])('opened outside Excel, where office.js %s, the pane says where it belongs', async (_, answer) => {
    const officeJs = `
      var CustomFunctions = { associate() {} };
      var Office = { HostType: { Excel: 'Excel' }, onReady: () => ${answer} };`;
    const { page } = await browser.openPage('taskpane.html', { officeJs });
    await page.getByText('This page is an Excel add-in').waitFor();
    expect(await faultsOf(page.mainFrame(), 'outside-excel')).toEqual([]);
  });
});
