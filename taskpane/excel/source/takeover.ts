// What a selection means to the sources that the workbook keeps: one of them, the next export of one, or a new one.
import type { WorkbookChange } from '../change';
import { isSamePlace, readArea, type SourcePlace } from '../ranges';
import { nullIfRefused } from '../run';
import type { Takeover } from '../workbook';
import { fitOf, markOf, marksOf, SAMPLED_ROWS } from './marks';
import { pointAt, roomFor } from './room';
import { asExport, asSource, overlaps, selectedTable, selection, type Selected } from './selection';
import { tableChoices, withTables, type AnyTable, type SourceChoice } from './setting';
import { keysOf, locateMapping, locateTable, type Located } from './source-range';

/** One table of a source. */
interface Known {
  readonly source: SourceChoice;
  readonly number: number;
  /** Null once it has been deleted. */
  readonly found: Located<AnyTable> | null;
}

/** All that it takes to undo a takeover. */
export interface Replaced extends Known {
  readonly selected: Selected;
}

const topOf = ({ sheet, area }: SourcePlace): Promise<unknown[][]> =>
  readArea(sheet, { ...area, rows: Math.min(area.rows, SAMPLED_ROWS) }, 'values');

/** The table that the selected one is most likely the next export of. Among equals, a deleted one, and then the latest. */
async function bestFit(known: readonly Known[], selected: Selected): Promise<Known | undefined> {
  const cells = await topOf(selected);
  let best: { one?: Known; fit: number } = { fit: 0 };
  for (const one of known) {
    const { source, number, found } = one;
    const mapping = source.kind === 'mapped' ? source.copy?.cells : undefined;
    const mark = marksOf(source)[number] ?? (found && markOf(await topOf(found), mapping));
    // Before version 4, nothing was kept of a table. Whatever follows a deleted one in use is taken for its next export.
    const fit = mark ? fitOf(cells, mark, mapping) : Number(!found && source === known[0].source) / 2;
    const rank = fit && fit + (found ? Number(overlaps(found, selected)) : 0.01);
    if (rank > best.fit) best = { one, fit: rank };
  }
  return best.one;
}

/** A defined name is pointed at the new cells, so that every formula follows. An Excel table has none, and gives way. */
async function inPlaceOf(change: WorkbookChange, replacing: Replaced): Promise<AnyTable> {
  const { source, number, found, selected } = replacing;
  const old = found?.choice ?? tableChoices(source)[number];
  if (old.kind === 'table') {
    const replaced = { keys: [...(old.replaced?.keys ?? []), ...keysOf(old)], at: Date.now() };
    return { ...(await (source.kind === 'mapped' ? asExport : asSource)(change, selected)), replaced };
  }
  const { room, touching } = old.kind === 'room' ? await roomFor(selected) : { room: selected.area };
  await pointAt(change, old.name, { ...selected, area: room });
  change.keep('Formulas may read the selected table already. Try again to finish.');
  return { ...old, mark: undefined, ...(old.kind === 'room' ? { touching } : { grows: selected.grows }) };
}

/** The source that the selection stands for, and the one that this is a new state of. */
export async function chooseSelection(
  change: WorkbookChange,
  sources: readonly SourceChoice[],
): Promise<{ choice: SourceChoice; replaced?: Replaced }> {
  const { context } = change;
  const [range, place] = await selection(context);
  const known: Known[] = [];
  // Such an export is matched afresh, which reconnects its sheets.
  let hasLostMapping = false;
  for (const source of sources) {
    const mapped = source.kind === 'mapped' ? await locateMapping(context, source) : undefined;
    if (mapped?.mapping.sheet.id === place.sheet.id) return { choice: source };
    for (const [number, table] of tableChoices(source).entries()) {
      const found = await locateTable(context, table).catch(nullIfRefused);
      if (mapped !== null) known.push({ source, number, found });
      else hasLostMapping ||= found !== null && overlaps(found, place);
    }
  }
  const within = known.find(({ found }) => found && overlaps(found, place));
  if (within && Math.min(place.area.rows, place.area.columns) === 1) return { choice: within.source };

  const selected = await selectedTable(range);
  const same = known.find(({ found }) => isSamePlace(found, selected));
  if (same) return { choice: same.source };
  const old = hasLostMapping ? undefined : await bestFit(known, selected);
  if (!old)
    return { choice: within?.source.kind === 'mapped' ? within.source : await asSource(change, selected) };
  const replaced = { ...old, selected };
  const next = await inPlaceOf(change, replaced);
  const choice = withTables(old.source, (table, number) => (number === old.number ? next : table));
  return { choice, replaced };
}

export function takeoverOf({ number, found, selected }: Replaced): Takeover {
  return { table: number, from: found?.label, mayKeepApart: found !== null && !overlaps(found, selected) };
}

/** Gives the source its old table back. Returns the selected one as a source of its own. */
export async function takeBack(change: WorkbookChange, { found, selected }: Replaced): Promise<SourceChoice> {
  const { choice, named, sheet } = found!;
  // These were found by an earlier click.
  const [before, after] = [sheet, selected.sheet].map(({ id }) =>
    change.context.workbook.worksheets.getItem(id).load('id, name'),
  );
  await change.context.sync();
  if (named) await pointAt(change, choice.name!, { sheet: before, area: named });
  return asSource(change, { ...selected, sheet: after });
}
