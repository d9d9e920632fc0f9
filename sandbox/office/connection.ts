// Poses as Excel for Windows to Microsoft's unmodified office.js, in a browser window or a Node context.
import type { Profile } from '../profiles';

const REQUIREMENT_SETS = {
  customfunctions: 1.7,
  customfunctionsruntime: 1.3,
  sharedruntime: 1.1,
  richapiruntime: 1.3,
  delayforcelledit: 1.1,
};
/** The last field asks for a shared runtime (1) with custom functions (2). */
const HOST_INFO = 'Excel$Win32$16.01$en-US$$$disableLogging$3';
const DELAY_FOR_CELL_EDIT = 64;
const MESSAGE_EVENT = 5;
const UNDO_GROUP = 'Undo group';

/** The only files of office.js that may load. The others include its telemetry. */
export const OFFICE_FILES = ['office.js', 'excel-win32-16.01.js', 'en-us/office_strings.js'];

const colors = (background: number, foreground: number): object => ({
  bodyBackgroundColor: background,
  bodyForegroundColor: foreground,
  controlBackgroundColor: background,
  controlForegroundColor: foreground,
});
const THEMES = { light: colors(0xffffff, 0x242424), dark: colors(0x262626, 0xffffff) };
export type Theme = keyof typeof THEMES;

export interface RunOptions {
  /** Waits for a cell edit to end. */
  readonly patient: boolean;
  /** Shared by the batches that are to make one undo step. */
  readonly undoGroup?: string;
}

export interface Host {
  readonly profile: Profile;
  readonly theme: Theme;
  /** Takes a batch and gives its answer, both as JSON. */
  answer(request: string, options: RunOptions): Promise<string>;
}

export interface Message {
  readonly messageCategory: number;
  readonly messageType: number;
  readonly targetId?: string;
  readonly message: string;
}

type Listener = (event: { entries: Message[] }) => void;

export class Connection {
  private readonly listeners = new Set<Listener>();
  private sending = false;
  private undoGroups = 0;

  /** Call before office.js loads. The window is untyped, as all of this is internal to office.js. */
  constructor(
    private readonly window: any,
    private readonly host: Host,
  ) {
    const ignore = (): void => undefined;
    const context = {
      GetAppType: () => 1,
      GetSolutionRef: () => 'mmr',
      GetAppVersionMajor: () => 16,
      GetAppVersionMinor: () => 1,
      GetAppUILocale: () => 'en-US',
      GetAppDataLocale: () => 'en-US',
      GetDocUrl: () => '',
      GetAppCapabilities: () => 0,
      GetActivationMode: () => 0,
      GetControlIntegrationLevel: () => 0,
      GetSettings: () => ({ Read: ignore, Write: ignore }),
      GetSupportedMatrix: () => JSON.stringify({ ...REQUIREMENT_SETS, excelapi: host.profile.excelApi }),
      GetOfficeThemeInfo: () => JSON.stringify(THEMES[host.theme]),
      RegisterEvent: ignore,
      Execute: ignore,
    };
    window.external = {
      GetHostInfo: () => HOST_INFO,
      GetLoggingAllowed: () => false,
      GetContext: () => context,
    };
    this.hurryResults();
  }

  /** Call as soon as each script has run, and before office.js hears of it. */
  loaded(source: string): void {
    if (!source.endsWith('excel-win32-16.01.js')) return;
    const { OSF, OTel, OfficeExtension, JSON: theirJson } = this.window;
    OSF.AppTelemetry.enableTelemetry = false;
    OTel.OTelLogger.Enabled = false;
    OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    const executeAsync = async (tag: string, flags: number, request: { Body: unknown }): Promise<object> => {
      const answer = await this.host.answer(JSON.stringify(request.Body), {
        patient: (flags & DELAY_FOR_CELL_EDIT) !== 0,
        undoGroup: tag.startsWith(UNDO_GROUP) ? tag : undefined,
      });
      return { ErrorCode: '', ErrorMessage: '', Headers: {}, Body: theirJson.parse(answer) };
    };
    const events = {
      register: async (id: number, _: string, listener: Listener) => {
        if (id === MESSAGE_EVENT) this.listeners.add(listener);
      },
      unregister: async (_id: number, _: string, listener: Listener) => void this.listeners.delete(listener),
    };
    OfficeExtension._Internal.officeJsEventRegistration = events;
    OfficeExtension.SessionBase._overrideSession = Object.assign(new OfficeExtension.SessionBase(), {
      _resolveRequestUrlAndHeaderInfo: async () => null,
      _createRequestExecutorOrNull: () => ({ executeAsync }),
      getEventRegistration: () => events,
    });
    this.tagUndoGroups();
    this.window.OfficeExt.HostName.Host.getInstance().getPlatform = () => this.host.profile.platform;
  }

  send(message: Message): void {
    this.sending = true;
    try {
      for (const listener of this.listeners) listener({ entries: [{ ...message }] });
    } finally {
      this.sending = false;
    }
  }

  /** The office.js that may be installed is older than `mergeUndoGroup`, and would drop it. */
  private tagUndoGroups(): void {
    const { Excel } = this.window;
    const { run } = Excel;
    Excel.run = (...given: any[]) => {
      const [options, work] = given;
      if (!options.mergeUndoGroup) return run(...given);
      const _customData = `${UNDO_GROUP} ${++this.undoGroups}`;
      return run(options, (context: object) => work(Object.assign(context, { _customData })));
    };
  }

  /**
   * office.js gathers function results for 50 ms, then rests for 500 ms. Excel has many calls under way at once, but
   * Univer waits for each, so those two timers are cut short.
   */
  private hurryResults(): void {
    const setTimer = this.window.setTimeout.bind(this.window);
    this.window.setTimeout = (handler: () => void, delay: number, ...rest: unknown[]) => {
      if (String(handler).includes('_inProgressContextSyncExpectedFinishTime')) return handler();
      return setTimer(handler, this.sending ? 0 : delay, ...rest);
    };
  }
}
