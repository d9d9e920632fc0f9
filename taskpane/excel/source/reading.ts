// How formulas reach an export, and read it through its mapping.
import { call, formula, type Argument, type Expression } from '../../../src/sheets/layout/formula';
import type { ExportChoice, MappedChoice } from './setting';
import { EXTRA_SOURCE_ROWS, tableReference } from './source-range';

/**
 * The filled part of a room, since the web limits the cells passed to a custom function. Its end is looked for among
 * about as many rows as its first column fills. If any cell lies below those, it is among as many as there are cells.
 */
function filledPart(room: Expression): Expression {
  const corner = call('INDEX', room, 1, 1);
  const top = (rows: Expression): Expression =>
    formula`${corner}:INDEX(${room},MIN(ROWS(${room}),${rows}+${EXTRA_SOURCE_ROWS}),COLUMNS(${room}))`;
  const counts = formula`total,COUNTA(${room}),guess,COUNTA(INDEX(${room},0,1))`;
  const enough = formula`IF(COUNTA(${top(formula`guess`)})=total,guess,total)`;
  const last = formula`MAX(1,filled*SEQUENCE(ROWS(part))),MAX(1,filled*SEQUENCE(1,COLUMNS(part)))`;
  return formula`LET(${counts},part,${top(enough)},filled,1-ISBLANK(part),${corner}:INDEX(${room},${last}))`;
}

function cellsOf(table: ExportChoice): Expression {
  return table.kind === 'table' ? { code: tableReference(table.name!) } : filledPart({ code: table.name });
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
