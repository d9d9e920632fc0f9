import { writeSite } from '../../../src/cli/site';
import { scratch } from '../../cli/run';
import { faultsOf } from '../axe';
import { browser, describeInBrowser } from '../suite';

const SITE = 'https://example.com/tools/mmr';

/** Serves what `mmr site` wrote under a sub-path of the test's own server, whose root has none of its files. */
async function openSite(colorScheme) {
  await writeSite({ url: SITE, out: scratch('site') });
  const page = await browser.openPage('privacy.html', { colorScheme, viewport: { width: 360, height: 700 } });
  await page.route('**/tools/mmr/**', (route) =>
    route.fulfill({ path: scratch(`site/${route.request().url().split('/tools/mmr/')[1] || 'index.html'}`) }),
  );
  await page.goto(new URL('/tools/mmr/', page.url()).href);
  return page;
}

describeInBrowser('the site under a sub-path', () => {
  test.each(['light', 'dark'])(
    'shows its picture, and leads to its other pages, in the %s',
    async (colorScheme) => {
      const page = await openSite(colorScheme);
      expect(await page.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(800);
      expect(await faultsOf(page.mainFrame(), `${colorScheme}-site`)).toEqual([]);
      await page.getByRole('link', { name: 'Privacy' }).click();
      await page.getByRole('heading', { name: 'What it stores' }).waitFor();
      expect(await faultsOf(page.mainFrame(), `${colorScheme}-privacy`)).toEqual([]);
      await page.getByRole('link', { name: 'About MMR' }).click();
      await page.getByRole('link', { name: 'reference' }).click();
      await page.getByRole('heading', { name: 'TSTAR' }).waitFor();
    },
  );

  test('offers a manifest for its own address, and the sample workbooks', async () => {
    const page = await openSite('light');
    const files = await page
      .locator('a[download]')
      .evaluateAll((links) => Promise.all(links.map(async ({ href }) => (await fetch(href)).text())));
    expect(files[0]).toContain(`"${SITE}/taskpane.html"`);
    expect(files.slice(1).map((text) => text.slice(0, 2))).toEqual(['PK', 'PK', 'PK']);
  });
});
