// The sandbox in a headless browser, for tests of the production build.
import { chromium, type Frame, type Page } from 'playwright-core';
import type { Theme } from '../../sandbox/office/connection';
import type { SandboxWindow } from '../../sandbox/page/main';
import { serveSandbox } from '../../sandbox/page/server';
import type { ProfileName } from '../../sandbox/profiles';
import type { User } from '../../sandbox/user';
import { ROOT } from '../support/cache';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Pages are soon replaced, so the engine's last tier of optimizing costs more than it saves. */
const LIGHT_COMPILING = '--js-flags=--max-opt=2';

const VIEWPORT = { width: 1400, height: 900 };

interface ScreenOptions {
  readonly colorScheme?: 'light' | 'dark';
  readonly forcedColors?: 'active' | 'none';
  readonly viewport?: { width: number; height: number };
}

export interface Sandbox {
  readonly page: Page;
  /** Every address asked for since it was opened. */
  readonly requests: string[];
  readonly pane: Frame;
  /** The `User` inside the page. */
  readonly user: {
    [Key in keyof User]: (...given: Parameters<User[Key]>) => Promise<Awaited<ReturnType<User[Key]>>>;
  };
  /** Loads the pane anew and keeps the workbook, in another Office theme if one is given. */
  reloadPane(theme?: Theme): Promise<void>;
}

export interface SandboxOptions extends ScreenOptions {
  readonly example?: boolean;
  /** Drawing the grid takes longer than all else, so it is left out unless a test looks at it. */
  readonly grid?: boolean;
  readonly profile?: ProfileName;
  readonly theme?: Theme;
  /** In pixels. */
  readonly paneWidth?: number;
}

interface PageOptions extends ScreenOptions {
  /** A script to serve in place of office.js. */
  readonly officeJs?: string;
}

/** It has one tab, as a second takes seconds to compile the sandbox again. Each page opened takes the last one's place. */
export interface TestBrowser {
  /** An empty workbook with one sheet, Sheet1, unless the example is asked for. */
  openSandbox(options?: SandboxOptions): Promise<Sandbox>;
  /** A page of the add-in by itself, outside Excel, such as "help.html". */
  openPage(file: string, options?: PageOptions): Promise<Page>;
  /** Since the last call: each request for another server, which was not sent, and each error in any frame. */
  takeFaults(): string[];
  close(): Promise<void>;
}

export async function startBrowser(executablePath: string): Promise<TestBrowser> {
  const server = await serveSandbox(ROOT);
  const args = [...OFFLINE, LIGHT_COMPILING];
  const browser = await chromium.launch({ executablePath, args }).catch(async (error) => {
    await server.close();
    throw error;
  });

  // Without the server's content policy, a stray request reaches the route below and is recorded.
  const context = await browser.newContext({
    bypassCSP: true,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  const requests: string[] = [];
  const faults: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  await context.route(
    (url) => !url.href.startsWith(server.url),
    (route) => {
      faults.push(`Refused ${route.request().url()}`);
      return route.abort();
    },
  );
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));

  async function open(address: string, options: PageOptions = {}): Promise<Page> {
    const { officeJs, colorScheme = 'light', forcedColors = 'none', viewport = VIEWPORT } = options;
    await page.unrouteAll();
    if (officeJs)
      await page.route(`${server.url}office/office.js`, (route) => route.fulfill({ body: officeJs }));
    await page.emulateMedia({ colorScheme, forcedColors, reducedMotion: 'reduce' });
    await page.setViewportSize(viewport);
    requests.length = 0;
    // The stand-in's code stays compiled while its page stays loaded.
    if ([page.url(), address].every((url) => url.endsWith('&headless')))
      await page.evaluate((query) => window.openWorkbook(query), address);
    else await page.goto(server.url + address);
    return page;
  }

  return {
    openPage: (file, options) => open(`addin/${file}`, options),
    async openSandbox({
      example = false,
      grid = false,
      profile = 'desktop',
      theme = 'light',
      paneWidth = 360,
      ...options
    } = {}) {
      await open(
        `?profile=${profile}&theme=${theme}${example ? '' : '&empty'}${grid ? '' : '&headless'}`,
        options,
      );
      return { ...(await asSandbox(page, faults, paneWidth)), requests };
    },
    takeFaults: () => faults.splice(0),
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

declare const window: SandboxWindow;

async function asSandbox(
  page: Page,
  errors: string[],
  paneWidth: number,
): Promise<Omit<Sandbox, 'requests'>> {
  await page.addStyleTag({ content: `body { --pane-width: ${paneWidth}px }` });
  await page
    .waitForFunction(() => 'user' in window)
    .catch(() => Promise.reject(new Error(`The sandbox did not start. ${errors.join('\n')}`)));
  const call = (method: string, given: unknown[]): Promise<unknown> =>
    page.evaluate(({ method, given }) => Reflect.get(window.user, method).apply(window.user, given), {
      method,
      given,
    });
  return {
    page,
    pane: page.frame('pane')!,
    // Without a `then`, the proxy is not taken for a promise.
    user: new Proxy({} as Sandbox['user'], {
      get: (_, method: string) =>
        method === 'then' ? undefined : (...given: unknown[]) => call(method, given),
    }),
    reloadPane: (theme) => page.evaluate((chosen) => window.loadPane(chosen), theme),
  };
}
