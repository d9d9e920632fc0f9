// What the pane says of the sheets: after a click, and as they stand.
import { counted, grouped } from '../../src/products/messages/wording';
import {
  COPY_CLEARS,
  type Examined,
  type MissingResult,
  type Obstacle,
  type OwnSheet,
  type WorkbookState,
  type WrittenSheet,
} from '../excel/workbook';
import { named, type Notice } from '../notice';
import { isPlannersOwn } from './jobs';

/** Excel on the web limits the cells passed to a custom function. Microsoft gives no figure, but this one is reported. */
const WEB_CELLS = 10_000;

const ANYWAY = 'Choose Update anyway to update it, and keep your version as a copy.';
const OBSTACLES: Record<Obstacle, { why: string; fix: string }> = {
  changed: { why: 'changed outside the shaded cells', fix: ANYWAY },
  protected: { why: 'protected', fix: 'Choose Review > Unprotect Sheet, then Update sheets.' },
  noPlace: { why: 'the new layout has no place for what you typed', fix: ANYWAY },
  holdsTable: { why: 'it holds a table of yours', fix: 'Write the study again for a new sheet beside it.' },
};

const AS_VALUES = 'tick Values only and write the sheets again.';
const ERROR_FIXES: Partial<Record<string, string>> = {
  '#NAME?': `Close and open the workbook to load MMR’s functions, or ${AS_VALUES}`,
  '#CALC!': `The table may be too large for formulas in this Excel. To get the results, ${AS_VALUES}`,
};
export const AS_VALUES_NOTE = 'Results are plain values, which will not follow your table.';
export const LIVE_NOTE = 'Results follow your table. Shaded input cells can be edited.';
const OTHER_FIX = `Check the shaded cells there, and that nothing is in the way of the table on your mapping’s sheet, if you have one. Or ${AS_VALUES}`;

export const FROM_1904 =
  'Turn off Use 1904 date system, under File > Options > Advanced, or Preferences > Calculation on a Mac. ' +
  'That moves each date back four years and a day, so paste your tables again, and retype other dates.';

type Tried = Pick<WrittenSheet, 'name' | 'obstacle'>;

function sheetsIn(sheets: readonly Tried[]): string {
  return sheets.length === 1 ? `the sheet ${sheets[0].name}` : counted(sheets.length, 'sheet');
}

/** A line for each obstacle. A sheet that has just had a new one written beside it needs no fix. */
export function leftAloneLines(sheets: readonly Tried[], withFix = true): string[] {
  return Object.entries(OBSTACLES).flatMap(([key, { why, fix }]) => {
    const names = sheets.filter(({ obstacle }) => obstacle === key).map(({ name }) => name);
    return names.length === 0 ? [] : `Left ${named(names)} alone: ${why}.${withFix ? ` ${fix}` : ''}`;
  });
}

export function unrecordedLines(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  return [
    `Left ${named(names)} alone: copied, or written by another version of MMR. Only this version’s own sheets can be updated.`,
  ];
}

function besideLines(sheets: readonly WrittenSheet[]): string[] {
  return sheets.flatMap(({ name, beside }) =>
    beside
      ? `Left ${beside.sheet} as it was, as ${beside.reader} reads a figure that would have moved. Its update is on ${name}. Point your formulas there, then delete ${beside.sheet}.`
      : [],
  );
}

/** What became of the sheets of a click. `missing` is null where their results could not be read. */
export interface Sent {
  readonly written: readonly WrittenSheet[];
  readonly missing: readonly MissingResult[] | null;
}

/** In place of a success, where results are missing. `done` is as in "Wrote 9 sheets". */
function missingNotice(done: string, missing: Sent['missing'], lines: readonly string[]): Notice | null {
  if (missing?.length === 0) return null;
  const failed = missing?.filter(({ error }) => error) ?? [];
  if (failed.length === 0) {
    const title = `${done}, but MMR has not seen the results yet.`;
    const wait = 'Excel may still be calculating. Look at the sheets before you rely on them.';
    return { intent: 'warning', title, lines: [wait, ...lines] };
  }
  const [{ sheet, cell, error }] = failed;
  const title = `${done}, but results are missing on ${named([...new Set(failed.map((one) => one.sheet))])}.`;
  const first = `Cell ${cell} of ${sheet} shows ${error}. ${ERROR_FIXES[error!] ?? OTHER_FIX}`;
  return { intent: 'error', title, lines: [first, ...lines] };
}

function offering(notice: Notice, sheets: readonly Tried[]): Notice {
  return sheets.some(({ obstacle }) => COPY_CLEARS.includes(obstacle))
    ? { ...notice, offersUpdateAnyway: true }
    : notice;
}

const intentOf = (warnings: readonly string[]): Notice['intent'] => (warnings.length ? 'warning' : 'success');

function warningsOf(sheets: readonly WrittenSheet[], leftAlone: readonly Examined[] = []): string[] {
  const ofExcel = sheets.flatMap(({ warnings }) => warnings);
  return [...ofExcel, ...besideLines(sheets), ...leftAloneLines([...sheets, ...leftAlone])];
}

export function writtenNotice(sent: Sent, upkeep: string, lines: readonly string[]): Notice {
  const written = sent.written.filter(({ obstacle }) => !obstacle);
  const warnings = warningsOf(sent.written);
  const said = [...warnings, ...lines];
  if (written.length === 0)
    return offering({ intent: 'warning', title: 'No sheet was written.', lines: said }, sent.written);
  const done = `Wrote ${sheetsIn(written)}`;
  const usual: Notice = { intent: intentOf(warnings), title: `${done}.`, lines: [upkeep, ...said] };
  return offering(missingNotice(done, sent.missing, said) ?? usual, sent.written);
}

function copyLines(sheets: readonly WrittenSheet[]): string[] {
  const copied = sheets.filter(({ copy }) => copy);
  if (copied.length === 0) return [];
  const [names, copies] = [named(copied.map(({ name }) => name)), named(copied.map(({ copy }) => copy!))];
  const where = copied.length === 1 ? `version of ${names} is on the sheet` : 'versions are on the sheets';
  return [`Your ${where} ${copies}. Formulas on other sheets still refer to ${names}.`];
}

export function updatedNotice(
  { written: sheets, missing }: Sent,
  leftAlone: readonly Examined[],
  outgrown: boolean,
  lines: readonly string[],
): Notice {
  const updated = sheets.filter(({ obstacle }) => !obstacle);
  const warnings = [...warningsOf(sheets, leftAlone), ...lines];
  const said = [...copyLines(sheets), ...warnings];
  const otherwise = outgrown ? 'Formulas now read the whole table' : 'No sheet was updated';
  const done = updated.length > 0 ? `Updated ${sheetsIn(updated)}` : otherwise;
  const usual: Notice = { intent: intentOf(warnings), title: `${done}.`, lines: said };
  return offering(missingNotice(done, missing, said) ?? usual, [...sheets, ...leftAlone]);
}

/** What the user should know before trusting the sheets. `cells` counts those of the table. */
export function cautions(
  state: WorkbookState,
  stale: readonly OwnSheet[],
  cells: number,
  hasDates = false,
): Notice[] {
  const found: Notice[] = [];
  const warn = (title: string, ...lines: string[]): unknown =>
    found.push({ intent: 'warning', title, lines });
  if (state.manual) {
    warn(
      'Calculation is manual.',
      'Formulas will not follow your edits until you press F9, or choose Formulas > Calculation Options > Automatic.',
    );
  }
  if (state.from1904 && (hasDates || state.sheets.some(({ origin }) => isPlannersOwn(origin))))
    warn('This workbook counts dates from 1904, so MMR misreads them.', FROM_1904);
  if (state.onWeb && cells > WEB_CELLS) {
    warn(
      'This table may be too large for formulas on the web.',
      `It has ${grouped(cells)} cells, and past about ${grouped(WEB_CELLS)} they may show #CALC!. ` +
        'Choose Values only, or open the workbook in Excel for Windows or Mac.',
    );
  }
  if (state.outgrown) {
    warn(
      'The table has grown.',
      'Formulas and sheets cannot read the new cells until you choose Update sheets.',
    );
  } else if (stale.length > 0) {
    warn(
      stale.length === 1
        ? `The sheet ${stale[0].name} no longer fits the table.`
        : `${stale.length} sheets no longer fit the table.`,
      stale.every(({ origin, readsReplaced }) => origin.live && !readsReplaced)
        ? 'Results have followed it, but charts, axes and lists are as they were written.'
        : 'Some figures are still the old ones.',
    );
  }
  return found;
}
