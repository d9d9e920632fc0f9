// The sandbox page: Univer's grid, with the production pane in a frame beside it.
// "?empty" leaves out the example, "?headless" draws no grid, and "?profile=web" chooses the kind of Excel.
import type { Declaration } from '../grid/functions';
import type { Theme } from '../office/connection';
import { PROFILES, type ProfileName } from '../profiles';
import type { StandIn } from '../stand-in';
import { User } from '../user';

/** What the page offers to its frames and to browser tests. */
export interface SandboxWindow extends Window {
  connectFrame(frame: Window): void;
  /** Loads the pane anew, as when the workbook is opened again. */
  loadPane(theme?: Theme): Promise<void>;
  /** Starts on another workbook. Only a page that draws no grid can. */
  openWorkbook(query: string): Promise<void>;
  /** Set once the pane has loaded. */
  user: User;
}

const sandbox = window as unknown as SandboxWindow;
const pane = document.querySelector<HTMLIFrameElement>('#pane')!;
const { functions }: { functions: Declaration[] } = await (await fetch('addin/functions.json')).json();

let excel: StandIn;
let closeWorkbook: (() => void) | undefined;

sandbox.connectFrame = (frame) => {
  const connection = excel.connect(frame);
  const announce = ({ target }: Event): void => connection.loaded((target as HTMLScriptElement).src ?? '');
  frame.document.addEventListener('load', announce, true);
};
sandbox.loadPane = (theme = excel.theme) => {
  excel.theme = theme;
  return navigate('addin/taskpane.html');
};

sandbox.openWorkbook = async (query) => {
  await navigate('about:blank');
  closeWorkbook?.();
  const options = new URLSearchParams(query);
  const profile = PROFILES[options.get('profile') as ProfileName] ?? PROFILES.desktop;
  if (options.has('headless'))
    ({ excel, close: closeWorkbook } = (await import('../headless')).startHeadless(functions, profile));
  else excel = await (await import('./visible')).startVisible(functions, profile);
  const user = new User(excel);
  if (!options.has('empty')) await insertExample(user);
  await sandbox.loadPane((options.get('theme') as Theme | null) ?? undefined);
  sandbox.user = user;
};

await sandbox.openWorkbook(location.search);

/** A page of its own inserts the example through the add-in's adapter, so the pane opens as in a saved workbook. */
async function insertExample(user: User): Promise<void> {
  await navigate('example.html');
  await (pane.contentWindow as Window & { inserted?: Promise<unknown> }).inserted;
  user.deleteSheet('Sheet1');
}

function navigate(address: string): Promise<void> {
  return new Promise((resolve) => {
    pane.onload = () => resolve();
    pane.src = address;
  });
}
