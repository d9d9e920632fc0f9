// The workbook setting that remembers the source. It holds only what Excel keeps true through renaming and moving.

const KEY = 'MMR.source';
const VERSION = 1;

export const SIDES = ['below', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

export type Choice =
  | { readonly kind: 'table'; readonly id: string }
  /** A plain block under a defined name. It takes in cells typed on the sides that were empty when it was chosen. */
  | { readonly kind: 'block'; readonly name: string; readonly grows: readonly Side[] };

/** `later` was saved by a later version of the add-in. */
export type Setting = Choice | 'none' | 'later' | 'damaged';

export async function readSetting(context: Excel.RequestContext): Promise<Setting> {
  const setting = context.workbook.settings.getItemOrNullObject(KEY);
  setting.load('value');
  await context.sync();
  return setting.isNullObject ? 'none' : parse(setting.value);
}

export async function writeSetting(context: Excel.RequestContext, choice: Choice): Promise<void> {
  context.workbook.settings.add(KEY, JSON.stringify({ version: VERSION, ...choice }));
  await context.sync();
}

function parse(stored: unknown): Setting {
  try {
    const { version, kind, id, name, grows } = typeof stored === 'string' ? JSON.parse(stored) : stored;
    if (version > VERSION) return 'later';
    if (version !== VERSION) return 'damaged';
    if (kind === 'table' && typeof id === 'string') return { kind, id };
    if (kind === 'block' && typeof name === 'string' && Array.isArray(grows)) return { kind, name, grows };
    return 'damaged';
  } catch {
    return 'damaged';
  }
}
