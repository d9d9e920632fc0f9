// How formulas reach an export, and read it through its mapping.
import { OUT_OF_ROOM } from '../../../src/reader/cell';
import { call, formula, type Argument, type Expression } from '../../../src/sheets/layout/formula';
import { EXTRA_SOURCE_ROWS, fenceOf, ROOM_SIDES } from './room';
import type { ExportChoice, MappedChoice, RoomChoice } from './setting';
import { tableReference } from './source-range';

/** Whether more cells touch a named table than did when it was measured. */
const isCrossed = (name: string, touching: number): Expression =>
  formula`COUNTA(${{ code: fenceOf(name) }})>COUNTA(${{ code: name }})+${touching}`;

const unlessFull = (cells: Expression, ...isFull: Expression[]): Expression =>
  isFull.length > 0 ? formula`CHOOSE(1+${call('OR', ...isFull)},${cells},${OUT_OF_ROOM})` : cells;

/** A block, for MMR.CHECK to say when it has grown past its name. */
export const checkedBlock = (name: string): Expression => unlessFull({ code: name }, isCrossed(name, 0));

/**
 * The filled part of a room, since the web limits the cells passed to a custom function. Its end is looked for among
 * about as many rows as its first column fills. If any cell lies below those, it is among as many as there are cells.
 * An export that reaches the last row or column may go on beyond it, and is not read.
 */
function filledPart({ name, touching }: RoomChoice): Expression {
  // A formula has at most 8,192 characters, and may read eight tables twice.
  const room = { code: 'room' };
  const corner = call('INDEX', room, 1, 1);
  const top = (rows: Expression): Expression =>
    formula`${corner}:INDEX(${room},MIN(ROWS(${room}),${rows}+${EXTRA_SOURCE_ROWS}),COLUMNS(${room}))`;
  const counts = formula`${room},${{ code: name }},total,COUNTA(${room}),guess,COUNTA(INDEX(${room},0,1))`;
  const enough = formula`IF(COUNTA(${top(formula`guess`)})=total,guess,total)`;
  const last = formula`down,MAX(1,filled*SEQUENCE(ROWS(part))),across,MAX(1,filled*SEQUENCE(1,COLUMNS(part)))`;
  const edges = { below: formula`down=ROWS(${room})`, right: formula`across=COLUMNS(${room})` };
  const isFull = [
    ...ROOM_SIDES.flatMap((side) => (touching?.sides.includes(side) ? [] : edges[side])),
    ...(touching?.cells === undefined ? [] : [isCrossed(name, touching.cells)]),
  ];
  const read = unlessFull(formula`${corner}:INDEX(${room},down,across)`, ...isFull);
  return formula`LET(${counts},part,${top(enough)},filled,1-ISBLANK(part),${last},${read})`;
}

function cellsOf(table: ExportChoice): Expression {
  return table.kind === 'table' ? { code: tableReference(table.name!) } : filledPart(table);
}

type Reading = Omit<MappedChoice, 'kind' | 'table'>;

/** The arguments of MMR.READTABLE and MMR.CHECK, for the machine that is chosen on the mapping's sheet. */
export function readingArguments({ data, more = [], mapping, machine }: Reading): Argument[] {
  const chosen = formula`IF(${{ code: machine }}="","",${{ code: machine }})`;
  return [cellsOf(data), { code: mapping }, chosen, ...more.map(cellsOf)];
}

/** Those arguments for another machine. Without one, they read all machines. */
export function forMachine([data, mapping, , ...more]: readonly Argument[], machine?: Argument): Argument[] {
  return [data, mapping, machine, ...more];
}
