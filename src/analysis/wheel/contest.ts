// How the searches share out their work. It is counted, not timed, so a table always gives the same wheel.
import type { Effort } from '../../model/order/effort';
import { better, type Schedule } from './schedule';

/** A search from one starting point. */
export interface Search {
  /** The best score so far, with a penalty if the plan does not yet fit. */
  readonly merit: number;
  readonly best: Schedule | undefined;
  improve(work: number): void;
}

const ROUNDS = 3;
const SURVIVORS = 1 / 3;

/** Opens searches with a quarter of the work. Then, round by round, the more promising share the next quarter. */
export function contest<Start>(
  starts: readonly Start[],
  open: (start: Start) => Search,
  effort: Effort,
  work: number,
  entrants: number,
): Schedule | undefined {
  const share = work / (ROUNDS + 1);
  const opened: Search[] = [];
  for (const end = effort.spent + share; opened.length < starts.length && effort.spent < end;)
    opened.push(open(starts[opened.length]));

  let field = opened;
  for (let round = 0; round < ROUNDS; round++) {
    field = [...field].sort((a, b) => a.merit - b.merit).slice(0, Math.ceil(entrants * SURVIVORS ** round));
    for (const search of field) search.improve(share / field.length);
  }
  return opened.map(({ best }) => best).reduce(better, undefined);
}
