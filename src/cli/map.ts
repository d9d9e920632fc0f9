import { attempt, Fault, Refusal } from '../products/messages/fault';
import { listed } from '../products/messages/wording';
import type { Cells } from '../reader/cell';
import { samplesOf } from '../reader/columns/unused';
import { TABLE } from '../reader/fixes';
import { cellsIn } from '../reader/layout/grid';
import { CALENDAR } from '../reader/lists/calendar';
import { List } from '../reader/lists/list';
import { OPEN_ORDERS } from '../reader/lists/open-orders';
import { draftMapping, NOT_READ, samplesNote, viewColumns, withJoins } from '../reader/mapping/draft';
import type { ListKind } from '../reader/mapping/mapping';
import { planMachines } from '../results/rows/machines';
import { printable, type Flags, type Terminal } from './command';
import { openTableFiles, readMappingFile, sheetsIn } from './files/read-file';
import { loadMapping } from './load';
import { csvLine } from './table-text';

/** Open production orders would join as if they were customers'. */
const WORKS_ORDERS = /(works?|prod\w*|planned|shop).?orders|^[wm]os?$/i;

/** How many inputs some sheets give once they are joined, or -1 where they cannot be. */
async function inputsIn(file: string, sheets: readonly string[], mapping: Cells): Promise<number> {
  try {
    const { survey } = (await withJoins(await openTableFiles([file], sheets, mapping), mapping)).plant;
    if (!survey) return -1;
    return new Set(viewColumns(survey, []).map(({ read, guess }) => (read ?? guess)?.input)).size;
  } catch (error) {
    if (error instanceof Refusal) return -1;
    throw error;
  }
}

/** Of a workbook's sheets, the one that says most of the products, and then each that can be joined to it. */
async function sheetsToJoin(file: string, sheets: readonly string[], mapping: Cells): Promise<string[]> {
  const counts = new Map<string, number>();
  for (const sheet of sheets) counts.set(sheet, await inputsIn(file, [sheet], mapping));
  const [first, ...others] = [...sheets].sort((a, b) => counts.get(b)! - counts.get(a)!);
  const kept = [first];
  for (const sheet of others.filter((name) => !WORKS_ORDERS.test(name)))
    if ((await inputsIn(file, [...kept, sheet], mapping)) >= 0) kept.push(sheet);
  return kept;
}

/** A row for each column of a list that is not mapped yet. One that is read by its header needs no left side. */
async function draftOfList(kind: ListKind, file: string | undefined, mapping: Cells): Promise<string[][]> {
  if (file === undefined) return [];
  const list = new List(kind, await readMappingFile(file, 'A list'), mapping);
  const { labels, rows, grid } = list.part;
  const columns = labels.flatMap((label, index) => {
    const read = kind.fields.map((field) => list.column(field)).find((column) => column?.index === index);
    if (!label || read?.isMapped) return [];
    const fate = read ? `Read as ${read.input.header}.` : NOT_READ;
    return [['', label, `${fate} ${samplesNote(samplesOf(cellsIn(grid, rows, index)))}`]];
  });
  const inputs = kind.fields.map(({ header }) => header).join(', ');
  return columns.length > 0 ? [[TABLE, kind.scope, `Its inputs are ${inputs}.`], ...columns] : [];
}

export async function mapCommand(files: readonly string[], flags: Flags, terminal: Terminal): Promise<void> {
  const mapping = (await loadMapping(flags)) ?? [];
  const [found, notes] = [[] as string[], [] as string[]];
  for (const file of flags.sheet ? [] : files) {
    const sheets = await sheetsIn(file);
    if (sheets.length < 2) continue;
    found.push(...(await sheetsToJoin(file, sheets, mapping)));
    const others = sheets.filter((sheet) => !found.includes(sheet));
    if (others.length) notes.push(`These sheets of ${file} do not join: ${listed(others, 20)}.`);
  }
  if (found.length) notes.push(`Use this mapping with --sheet "${found.join('" --sheet "')}".`);
  const read = await openTableFiles(files, flags.sheet ?? found, mapping);
  const isSound = async (cells: Cells): Promise<boolean> => {
    const other = await read(cells);
    const plans = attempt(() => planMachines(other));
    return !(plans instanceof Fault) && plans.every(({ solution }) => !(solution instanceof Fault));
  };
  const draft = await draftMapping(read, mapping, isSound);
  const lists = [
    ...(await draftOfList(CALENDAR, flags.calendar, mapping)),
    ...(await draftOfList(OPEN_ORDERS, flags.open, mapping)),
  ];
  for (const note of notes) terminal.error(printable(`Note: ${note}`));
  terminal.out([...draft, ...lists, ...notes.map((note) => ['', '', note])].map(csvLine).join('\n'));
}
