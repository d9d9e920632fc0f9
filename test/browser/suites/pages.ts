import { faultsOf } from '../axe';
import { browser, describeInBrowser } from '../suite';

describeInBrowser('the help page, and the pane outside Excel', () => {
  test.each(['light', 'dark'] as const)(
    'the help page fits 320 px, and axe finds nothing in the %s',
    async (colorScheme) => {
      const page = await browser.openPage('help.html', {
        colorScheme,
        viewport: { width: 320, height: 700 },
      });
      expect(await faultsOf(page.mainFrame(), `${colorScheme}-help`)).toEqual([]);
    },
  );

  // Outside Office the real office.js fetches more scripts, some from the web, so a stub gives its answers here.
  test.each([
    ['names no host', 'Promise.resolve({ host: null, platform: null })'],
    ['never answers', 'new Promise(() => {})'],
  ])('opened outside Excel, where office.js %s, the pane says where it belongs', async (_, answer) => {
    const officeJs = `
      var CustomFunctions = { associate() {} };
      var Office = { HostType: { Excel: 'Excel' }, onReady: () => ${answer} };`;
    const page = await browser.openPage('taskpane.html', { officeJs });
    await page.getByText('This page is an Excel add-in').waitFor();
    expect(await faultsOf(page.mainFrame(), 'outside-excel')).toEqual([]);
  });
});
