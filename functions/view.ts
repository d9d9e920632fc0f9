import { attempt, Fault } from '../src/products/messages/fault';
import type { Cells } from '../src/reader/cell';
import type { Cell } from '../src/results/columns';

/** One table of a live sheet. It takes the ranges after the view's name. One that was left out is a blank cell. */
export type View = (products: Cells, ...ranges: Cells[]) => Cell[][];

/** A finding says why there is none, as an error's message may not show. */
export function orReason(view: View): View {
  return (...ranges) => {
    const rows = attempt(() => view(...ranges));
    return rows instanceof Fault ? [[`No plan. ${rows.message}`]] : rows;
  };
}
