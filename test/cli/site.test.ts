import fs from 'node:fs';
import path from 'node:path';
import { XMLValidator } from 'fast-xml-parser';
import { version } from '../../package.json';
import { writeSite } from '../../src/cli/site';
import { spawnSync } from 'node:child_process';
import { readXlsx } from 'hucre';
import { load } from 'js-yaml';
import { run, saved, scratch, solved } from './run';

const SITE = 'https://example.com/tools/mmr';
let out: string;

beforeEach(() => void (out = scratch('www/site')));

const read = (name: string) => fs.readFileSync(path.join(out, name), 'utf8');
const contents = () =>
  Object.fromEntries(
    fs
      .readdirSync(out, { withFileTypes: true })
      .map((entry) => [entry.name, entry.isFile() && read(entry.name)]),
  );
const helpUrls = () => JSON.parse(read('functions.json')).functions.map(({ helpUrl }) => helpUrl);
const refusal = (message: string) => ({ name: 'Refusal', message: expect.stringContaining(message) });

function put(name: string, text: string) {
  fs.mkdirSync(out, { recursive: true });
  fs.writeFileSync(path.join(out, name), text);
}

test('every address follows the URL, and names a file of the site', async () => {
  await writeSite({ url: SITE, out });
  const manifestUrls = [...read('manifest.xml').matchAll(/DefaultValue="(\w+:.*?)"/g)].map(([, url]) => url);
  const files = [...manifestUrls, ...helpUrls()].map((url) => url.replace(`${SITE}/`, '').replace(/#.*/, ''));
  expect(files.length).toBeGreaterThan(20);
  expect(fs.readdirSync(out)).toEqual(expect.arrayContaining(files));
  expect(Object.keys(contents()).filter((name) => read(name).includes('localhost:3000'))).toEqual([]);
});

test('versions agree with the package', async () => {
  await writeSite({ url: SITE, out });
  expect(read('manifest.xml')).toContain(`<Version>${version}.0</Version>`);
  expect(read('taskpane.html')).toContain(`functions.js?v=${version}"`);
});

test("the pages name only the site's own files, by relative address, and Microsoft's office.js", async () => {
  await writeSite({ url: SITE, out });
  const foreign = (page: string) =>
    [...read(page).matchAll(/(?:src|href)="([^"#?]+)/g)]
      .map(([, address]) => address)
      .filter((address) => !fs.readdirSync(out).includes(address));
  expect(foreign('taskpane.html')).toEqual(['https://appsforoffice.microsoft.com/lib/1/hosted/office.js']);
  expect(['help.html', 'index.html', 'privacy.html'].flatMap(foreign)).toEqual([]);
});

test.each([
  ['https://example.com', 'https://example.com'],
  ['HTTPS://Example.com:8443/mmr//', 'https://example.com:8443/mmr'],
  ['https://example.com/R&D/$&/my "tools"', 'https://example.com/R&D/$&/my%20%22tools%22'],
])('%s is served as %s', async (url, address) => {
  await writeSite({ url, out });
  expect(helpUrls()).toContain(`${address}/help.html#tstar`);
  expect(XMLValidator.validate(read('manifest.xml'))).toBe(true);
  expect(read('manifest.xml')).toContain(`"${address.replaceAll('&', '&amp;')}/taskpane.html"`);
});

test.each([
  ['http://example.com', 'not an HTTPS address'],
  ['example.com/mmr', 'not an HTTPS address'],
  ['https://', 'not an HTTPS address'],
  ['https://me:secret@example.com', 'user name or password'],
  ['https://example.com/mmr?v=2', 'not the address of a folder'],
  ['https://example.com/mmr#top', 'not the address of a folder'],
  ['https://example.com/taskpane.html', 'not the address of a folder'],
])('%s is refused, and nothing is written', async (url, message) => {
  await expect(writeSite({ url, out })).rejects.toMatchObject(refusal(message));
  expect(fs.readdirSync(scratch())).toEqual([]);
});

test('an earlier site is replaced only by force, which keeps the other files', async () => {
  await writeSite({ url: 'https://old.example.com', out });
  put('web.config', 'mine');
  const before = contents();
  await expect(writeSite({ url: SITE, out })).rejects.toMatchObject(refusal('--force'));
  expect(contents()).toEqual(before);

  await writeSite({ url: SITE, out, force: true });
  expect(Object.keys(contents())).toEqual(Object.keys(before));
  expect(read('web.config')).toBe('mine');
  expect(read('manifest.xml')).not.toContain('old.example.com');
});

test.each(['manifest.xml', 'Help.html'])("a user's own %s is not replaced, even by force", async (name) => {
  put(name, '<Id>mine</Id>');
  await expect(writeSite({ url: SITE, out, force: true })).rejects.toMatchObject(refusal('never replaced'));
  expect(contents()).toEqual({ [name]: '<Id>mine</Id>' });
});

test("an owner's own front page stays, beside an earlier site too", async () => {
  put('index.html', 'mine');
  expect(await writeSite({ url: SITE, out, force: true })).toEqual(['index.html']);
  expect(await writeSite({ url: SITE, out, force: true })).toEqual(['index.html']);
  expect([read('index.html'), read('privacy.html')]).toEqual(['mine', expect.stringContaining('Privacy')]);
});

test('as the privacy page says, no script can send or store anything outside the workbook', async () => {
  await writeSite({ url: SITE, out });
  const scripts = Object.keys(contents()).filter((name) => name.endsWith('.js') && name !== 'diagnostics.js');
  expect(scripts).toContain('taskpane.js');
  const ways =
    /\bfetch\(|XMLHttpRequest|WebSocket|sendBeacon|EventSource|localStorage|sessionStorage|indexedDB|\.cookie\b/;
  expect(scripts.filter((name) => ways.test(read(name)))).toEqual([]);
});

test('the sample export is the paint plant, and the sample reports hold its orders and the paper’s plan', async () => {
  await writeSite({ url: SITE, out });
  const sample = (name) => path.join(out, `mmr-${name}.xlsx`);
  const mapped = ['--map', 'examples/paint-map.csv', '--machine', 'Line 2'];
  expect((await solved(sample('paint-export'), ...mapped)).cost).toBe(
    (await solved('examples/paint.csv', ...mapped)).cost,
  );
  expect((await readXlsx(fs.readFileSync(sample('paint-report')))).sheets.map(({ name }) => name)).toContain(
    'Orders',
  );
  expect((await solved(sample('paper-report'), '--sheet', 'Inputs')).cycle).toBeCloseTo(0.5982, 4);
});

test('the sample export needs no figure typed, and gives the guide’s cost once its washes are named', async () => {
  const sample = 'dist/addin/mmr-paint-export.xlsx';
  const draft = (await run('map', sample)).out;
  expect(draft).not.toContain('Needed');
  const mapping = saved('map.csv', draft.replace(',Wash (min)', 'Family changeover (minutes)$&'));
  expect((await solved(sample, '--map', mapping, '--machine', 'Line 1')).cost).toBeCloseTo(6_698_344, 0);
});

describe('the workflow that publishes', () => {
  const { steps } = load(fs.readFileSync('.github/workflows/publish.yml', 'utf8')).jobs.build;
  const publish = (tag) =>
    spawnSync('bash', ['-e', '-c', steps.find(({ name }) => name === 'Write the site').run], {
      env: { ...process.env, GITHUB_REF_NAME: tag, SITE_URL: SITE, SITE_FOLDER: out },
      encoding: 'utf8',
    });

  test('writes the site for the Pages address', () => {
    expect(publish(`v${version}`).status).toBe(0);
    expect(read('manifest.xml')).toContain(`${SITE}/taskpane.html`);
  });

  test("stops at a tag that is not the package's version, as Office would keep its cached functions", () => {
    expect(publish('v0.0.1')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Raise the version'),
    });
    expect(fs.existsSync(out)).toBe(false);
  });
});

test('a file in place of the folder is refused', async () => {
  put('notes', 'mine');
  const writing = writeSite({ url: SITE, out: path.join(out, 'notes'), force: true });
  await expect(writing).rejects.toMatchObject(refusal('is not a folder'));
  expect(read('notes')).toBe('mine');
});

test('a failure midway leaves an earlier site as it was', async () => {
  await writeSite({ url: 'https://old.example.com', out });
  fs.rmSync(path.join(out, 'taskpane.js'));
  fs.mkdirSync(path.join(out, 'taskpane.js'));
  const before = contents();
  await expect(writeSite({ url: SITE, out, force: true })).rejects.toMatchObject(
    refusal('taskpane.js is a folder'),
  );
  expect(contents()).toEqual(before);
});

test('a failure midway leaves no new folder', async () => {
  const fullDisk = jest
    .spyOn(fs.promises, 'writeFile')
    .mockRejectedValueOnce(new Error('no space left on device'));
  await expect(writeSite({ url: SITE, out })).rejects.toMatchObject(refusal('no space left'));
  fullDisk.mockRestore();
  expect(fs.readdirSync(scratch())).toEqual([]);
});
