import { existsSync } from 'node:fs';
import path from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** The path of Chrome, Edge or Chromium. MMR_BROWSER names one that is installed elsewhere. */
export function findBrowser(): string | undefined {
  const { MMR_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (MMR_BROWSER) return MMR_BROWSER;
  const within = (folders: (string | undefined)[], files: string[]): string[] =>
    folders.flatMap((folder) => (folder ? files.map((file) => path.join(folder, file)) : []));
  return [
    ...within(PATH.split(path.delimiter), COMMANDS),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...within([PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA], WINDOWS_PROGRAMS),
  ].find((candidate) => existsSync(candidate));
}
