// How the searches share out their work.
import { Effort } from '../../model/sequence/effort';
import { clamp } from '../../products/lists';
import type { Schedule } from './schedule';

/** A search from one starting point. */
export interface Search {
  /** The best score so far, with a penalty if the plan does not yet fit. */
  readonly merit: number;
  /** The best score of a plan that fits. */
  readonly score: number;
  readonly best: Schedule | undefined;
  improve(work: number): void;
}

interface Rules {
  readonly work: number;
  /** How many searches go on to the first round. */
  readonly entrants: number;
  /** No search is expected to score less. */
  readonly target: number;
}

const ROUNDS = 3;
const SURVIVORS = 1 / 3;
/** A round gets all its work while the best score is this far above the target, and less in proportion below that. */
const WIDE_GAP = 0.02;

/**
 * Opens searches with a quarter of the work. Then, round by round, the more promising share the next quarter.
 * Returns the best wheel of each.
 */
export function contest<Start>(
  starts: readonly Start[],
  open: (start: Start) => Search,
  effort: Effort,
  { work, entrants, target }: Rules,
): Schedule[] {
  const opened: Search[] = [];
  const share = work / (ROUNDS + 1);
  const before = effort.spent;
  for (const start of starts) {
    if (effort.spent - before >= share) break;
    opened.push(open(start));
  }

  let field = opened;
  for (let round = 0; round < ROUNDS; round++) {
    const gap = Math.min(...opened.map(({ score }) => score)) / target - 1;
    field = [...field].sort((a, b) => a.merit - b.merit).slice(0, Math.ceil(entrants * SURVIVORS ** round));
    for (const search of field) search.improve((share * clamp(gap / WIDE_GAP, 0, 1)) / field.length);
  }
  return opened.flatMap(({ best }) => best ?? []);
}
