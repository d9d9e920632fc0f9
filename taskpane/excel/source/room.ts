// The room that a defined name leaves for a longer export, and what happens at its edge. Only `pointAt` writes.
import { LIMITS } from '../../../src/products/limits';
import { absoluteAddress } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { area, below, bounding, overlap } from '../../../src/sheets/layout/areas';
import type { WorkbookChange } from '../change';
import { namedPlace } from '../names';
import { areaAround, isSamePlace, rangeAt, readArea, usedArea, type SourcePlace } from '../ranges';
import type { RoomChoice, Side, Touching } from './setting';

/** Beyond the most products that MMR takes, for titles and totals. */
export const EXTRA_SOURCE_ROWS = 100;
const SPARE_COLUMNS = 10;
export const ROOM_SIDES = ['below', 'right'] as const;

/** A second name, which takes in the next row or column too. By it a formula sees data run past a table with no room. */
export const fenceOf = (name: string): string => `${name}_Edge`;

const rightOf = ({ column, columns }: Area): number => column + columns;

/** The area, stretched on the given sides to the edges of a larger one. */
export function grown(area: Area, larger: Area, sides: readonly Side[]): Area {
  const [under, left, right] = (['below', 'left', 'right'] as const).map((side) =>
    sides.includes(side) ? larger : area,
  );
  return {
    row: area.row,
    column: left.column,
    rows: below(under) - area.row,
    columns: rightOf(right) - left.column,
  };
}

/** With one more row or column on each of the sides. */
export function fenced(inner: Area, sides: readonly Side[]): Area {
  const corners = [area(inner.row, Math.max(0, inner.column - 1)), area(below(inner), rightOf(inner))];
  return grown(inner, corners.reduce(bounding), sides);
}

const sidesReached = (filled: Area, room: Area): Side[] =>
  ROOM_SIDES.filter((side) => (side === 'below' ? filled.rows >= room.rows : filled.columns >= room.columns));

type FilledCell = { at: Area; entry: string };

/** The filled cells of `outer` that lie below or to the right of `inner`. */
async function cellsBeyond(sheet: Excel.Worksheet, inner: Area, outer: Area): Promise<FilledCell[]> {
  const strips = [
    area(below(inner), inner.column, below(outer) - below(inner), inner.columns),
    area(outer.row, rightOf(inner), outer.rows, rightOf(outer) - rightOf(inner)),
  ];
  const found = [];
  for (const strip of strips.filter(({ rows, columns }) => rows > 0 && columns > 0)) {
    const used = await usedArea(rangeAt(sheet, strip));
    if (!used) continue;
    const values = await readArea(sheet, used, 'values');
    // A spilled cell has a value alone.
    for (const [i, entries] of (await readArea(sheet, used, 'formulas')).entries())
      for (const [j, entry] of entries.entries())
        found.push({ at: area(used.row + i, used.column + j), entry: String(entry) || String(values[i][j]) });
  }
  return found.filter(({ entry }) => entry !== '');
}

/** The export with the empty cells below and beside it, short of whatever else the sheet holds. */
export async function roomFor(place: SourcePlace): Promise<{ room: Area; touching?: Touching }> {
  const { sheet, area: own } = place;
  const spare = Math.max(LIMITS.orderLines - own.rows, 0) + EXTRA_SOURCE_ROWS;
  const under = await usedArea(rangeAt(sheet, { ...own, row: below(own), rows: spare }));
  const rows = under ? under.row - own.row : own.rows + spare;
  const beside = await usedArea(rangeAt(sheet, area(own.row, rightOf(own), rows, SPARE_COLUMNS)));
  const room = { ...own, rows, columns: beside ? beside.column - own.column : own.columns + SPARE_COLUMNS };
  const sides = sidesReached(own, room);
  if (sides.length === 0) return { room };
  const cells = await cellsBeyond(sheet, room, fenced(room, sides));
  // To count a formula that reads the plan would be a circular reference.
  const mayCount = !cells.some(({ entry }) => /^=.*(MMR|!)/s.test(entry));
  return { room, touching: { sides, cells: mayCount ? cells.length : undefined } };
}

/** The sides on which the formulas find an export out of room. */
export async function fullSides(
  { sheet, area: room }: SourcePlace,
  filled: Area,
  { name, touching }: RoomChoice,
): Promise<Side[]> {
  const fence = touching?.cells !== undefined && (await namedPlace(sheet.context, fenceOf(name)));
  const isCrossed = fence && (await cellsBeyond(sheet, room, fence.area)).length > touching.cells!;
  const reached = sidesReached(filled, room).filter((side) => !touching?.sides.includes(side));
  return isCrossed ? [...reached, ...touching.sides] : reached;
}

/** The export as far as it goes on those sides: over single blank rows, but not into a formula that reads it. */
export async function overflowed({ sheet, area }: SourcePlace, sides: readonly Side[]): Promise<Area> {
  let whole = area;
  for (let next: Area | null = area; next;) {
    whole = grown(whole, await areaAround(rangeAt(sheet, bounding(whole, next))), sides);
    next = sides.includes('below')
      ? await usedArea(rangeAt(sheet, { ...whole, row: below(whole), rows: 2 }))
      : null;
  }
  for (const { at, entry } of await cellsBeyond(sheet, area, whole)) {
    if (!/^=.*MMR/s.test(entry) || !overlap(at, whole)) continue;
    const isBeside = at.column >= rightOf(area);
    whole = isBeside
      ? { ...whole, columns: at.column - whole.column }
      : { ...whole, rows: at.row - whole.row };
  }
  return whole;
}

/** Points a name at some cells, unless it is there already, as that would have every formula worked out again. */
export async function pointAt(change: WorkbookChange, name: string, place: SourcePlace): Promise<void> {
  const now = await namedPlace(change.context, name);
  if (!isSamePlace(now, place))
    await change.redefine(name, `=${absoluteAddress(place.area, place.sheet.name)}`);
}
