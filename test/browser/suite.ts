import { findBrowser } from './find-browser';
import { startBrowser, type TestBrowser } from './launch';

const NO_BROWSER = 'no Chrome, Edge or Chromium was found. Install one, or set MMR_BROWSER to its path.';
const SLOWEST_TEST_MILLISECONDS = 240_000;

const executable = findBrowser();
export let browser: TestBrowser;

/** Each page that its tests open must keep to the sandbox, and show no error. */
export const describeInBrowser = executable ? describe : describe.skip;

if (executable) {
  jest.setTimeout(SLOWEST_TEST_MILLISECONDS);
  beforeAll(async () => void (browser = await startBrowser(executable)));
  afterEach(() => expect(browser.takeFaults()).toEqual([]));
  afterAll(() => browser?.close());
} else if (process.env.MMR_REQUIRE_BROWSER === '1') {
  throw new Error(`MMR_REQUIRE_BROWSER is 1, but ${NO_BROWSER}`);
} else {
  process.stderr.write(`Skipped the browser tests: ${NO_BROWSER}\n`);
}
