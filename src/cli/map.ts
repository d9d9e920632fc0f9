import { attempt, Fault, Refusal } from '../products/messages/fault';
import { listed } from '../products/messages/wording';
import type { Cells } from '../reader/cell';
import { CALENDAR } from '../reader/lists/calendar';
import { OPEN_ORDERS } from '../reader/lists/open-orders';
import { draftMapping, listRows, viewColumns, withJoins } from '../reader/mapping/draft';
import { MOST_TABLES } from '../reader/mapping/mapping';
import type { Survey } from '../reader/read';
import { planMachines } from '../sheets/plant/machine-rows';
import { csvLine, printable, type Flags, type Terminal } from './command';
import { openTableFiles, readMappingFile, sheetsIn } from './files/read-file';
import { loadMapping } from './load';

/** Open production orders would join as if they were customers'. */
const LISTS = /(works?|prod\w*|planned|shop).?orders|^[wm]os?$/i;

/** Of a workbook's sheets, the one that says most of the products, and then each that can be joined to it. */
async function sheetsToRead(
  files: readonly string[],
  mapping: Cells,
): Promise<{ kept: string[]; others: string[] }> {
  const books = await Promise.all(files.map(async (file) => ({ file, sheets: await sheetsIn(file) })));
  const all = books.flatMap(({ file, sheets }) =>
    sheets.length > 1 ? sheets.map((sheet) => ({ file, sheet })) : [],
  );
  const surveyOf = async (
    paths: readonly string[],
    sheets: readonly string[],
  ): Promise<Survey | undefined> => {
    try {
      return (await withJoins(await openTableFiles(paths, sheets, mapping), mapping)).plant.survey;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
  const ranked = [];
  for (const { file, sheet } of all) {
    const survey = await surveyOf([file], [sheet]);
    const inputs = survey
      ? viewColumns(survey, []).flatMap(({ read, guess }) => (read ?? guess)?.input ?? [])
      : [];
    ranked.push({ sheet, inputs: new Set(inputs).size });
  }
  const kept: string[] = [];
  for (const { sheet } of ranked.sort((a, b) => b.inputs - a.inputs)) {
    const named = [...kept, sheet];
    const paths = books
      .filter(({ sheets }) => sheets.length < 2 || sheets.some((own) => named.includes(own)))
      .map(({ file }) => file);
    if (kept.length < MOST_TABLES && !LISTS.test(sheet) && (await surveyOf(paths, named))) kept.push(sheet);
  }
  if (!kept.length) kept.push(...ranked.slice(0, 1).map(({ sheet }) => sheet));
  return { kept, others: all.map(({ sheet }) => sheet).filter((sheet) => !kept.includes(sheet)) };
}

export async function mapCommand(files: readonly string[], flags: Flags, terminal: Terminal): Promise<void> {
  const mapping = (await loadMapping(flags)) ?? [];
  const { kept, others } = flags.sheet
    ? { kept: flags.sheet, others: [] }
    : await sheetsToRead(files, mapping);
  const read = await openTableFiles(files, kept, mapping);
  const isSound = async (cells: Cells): Promise<boolean> => {
    const other = await read(cells);
    const plans = attempt(() => planMachines(other));
    return !(plans instanceof Fault) && plans.every(({ solution }) => !(solution instanceof Fault));
  };
  const draft = await draftMapping(read, mapping, isSound);
  for (const [kind, file] of [
    [CALENDAR, flags.calendar],
    [OPEN_ORDERS, flags.open],
  ] as const)
    if (file !== undefined) draft.push(...listRows(kind, await readMappingFile(file, kind.name), mapping));
  if (!flags.sheet && kept.length) {
    const left = others.length ? ` These sheets do not join: ${listed(others, MOST_TABLES)}.` : '';
    const note = `Use this mapping with ${kept.map((sheet) => `--sheet "${sheet}"`).join(' ')}.${left}`;
    draft.push(['', '', note]);
    terminal.error(printable(`Note: ${note}`));
  }
  terminal.out(draft.map(csvLine).join('\n'));
}
