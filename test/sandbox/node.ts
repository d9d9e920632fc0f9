// The stand-in without a browser. office.js runs in a context that has no way to reach the network.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import type * as Headless from '../../sandbox/headless';
import { OFFICE_FILES } from '../../sandbox/office/connection';
import { PROFILES, type Profile } from '../../sandbox/profiles';
import type { StandIn } from '../../sandbox/stand-in';
import type { User } from '../../sandbox/user';
import { bodiesFor, metadata } from '../support/addin';
import { cached, ROOT } from '../support/cache';

const OFFICE_URL = 'http://localhost/office/';
const GLOBALS = ['Office', 'Excel', 'OfficeExtension'];
const closers: (() => void)[] = [];
const { startHeadless } = loadHeadless();

/** Opens an empty workbook with the built functions or stand-ins for them, and gives the test office.js's globals. */
export async function openExcel(profile: Profile = PROFILES.desktop, standIns?: object): Promise<User> {
  const { excel, user, close } = startHeadless(metadata, profile);
  closers.push(close);
  const window = loadOffice(excel);
  window.CustomFunctions.associate(standIns ?? bodiesFor(window.CustomFunctions));
  await window.Office.onReady();
  for (const name of GLOBALS) Reflect.set(globalThis, name, window[name]);
  return user;
}

/** For `afterEach`. */
export function closeExcel(): void {
  for (const close of closers.splice(0)) close();
  for (const name of GLOBALS) Reflect.deleteProperty(globalThis, name);
}

function loadHeadless(): typeof Headless {
  const file = 'dist/sandbox/headless.js';
  return cached(file, () => vm.compileFunction(`${read(file)}; return headless`, [], { filename: file })());
}

function loadOffice(excel: StandIn): vm.Context {
  const ignore = (): void => undefined;
  const load = (script: { src: string; onload(): void }): void => {
    const file = script.src.replace(OFFICE_URL, '');
    if (!OFFICE_FILES.includes(file)) throw new Error(`office.js asked for ${script.src}.`);
    runScript(`node_modules/@microsoft/office-js/dist/${file}`, window);
    connection.loaded(file);
    script.onload();
  };
  const head = { appendChild: (script: Parameters<typeof load>[0]) => setTimeout(() => load(script)) };
  // An ordinary global object, where Node offers one, makes each use of Math and the like many times quicker.
  const window = Object.assign(vm.createContext(vm.constants?.DONT_CONTEXTIFY), {
    console,
    performance,
    setTimeout: untilClosed(setTimeout),
    setInterval: untilClosed(setInterval),
    clearTimeout,
    clearInterval,
    name: '',
    history: {},
    addEventListener: ignore,
    navigator: { userAgent: 'node' },
    location: { href: 'http://localhost/', protocol: 'http:', search: '', hash: '' },
    document: {
      readyState: 'complete',
      addEventListener: ignore,
      createElement: () => ({ setAttribute: ignore }),
      getElementsByTagName: (tag: string) =>
        tag === 'script' ? [{ src: `${OFFICE_URL}office.js` }] : [head],
    },
  });
  vm.runInContext('var window = this, self = this, top = this, parent = this; this.JSON = JSON;', window);
  const connection = excel.connect(window);
  runScript('node_modules/@microsoft/office-js/dist/office.js', window);
  return window;
}

/** A timer of office.js that outlived its test would touch objects that jest has since emptied. */
function untilClosed(start: (...given: any[]) => NodeJS.Timeout) {
  let closed = false;
  closers.push(() => (closed = true));
  return (handler: (...given: unknown[]) => void, ...rest: unknown[]) =>
    start((...given: unknown[]) => closed || handler(...given), ...rest).unref();
}

function runScript(file: string, window: vm.Context): void {
  cached(file, () => new vm.Script(read(file), { filename: file })).runInContext(window);
}

function read(file: string): string {
  return readFileSync(path.join(ROOT, file), 'utf8');
}
