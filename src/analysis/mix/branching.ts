import type { Choices, Response } from './response';
import { BUY, MAKE, SPLIT, wayOf } from './sourcing';

const runsIn = ({ fractions }: Response): number =>
  fractions.reduce((count, part) => count + Math.sign(part), 0);

/** Twins can swap places, so only mixes in which an earlier twin makes at least as much as a later one are kept. */
function settled(ways: Uint8Array, twins: Int32Array, product: number, way: number): Uint8Array {
  const [orMore, orLess] = [~(way - 1), 2 * way - 1];
  return ways.map((allowed, i) => {
    if (twins[i] !== twins[product]) return allowed;
    return i === product ? way : allowed & (i < product ? orMore : orLess);
  });
}

/**
 * Divides the mixes so that no part holds both responses. Undefined if they source every product alike.
 *
 * Where many products are alike, settling one only passes the doubt to the next. So the first cuts are
 * about all of them: whether any is split, and how many are run.
 */
export function divideChoices(
  choices: Choices,
  twins: Int32Array,
  within: Response,
  over: Response,
): Choices[] | undefined {
  const { ways, someSplit, runs } = choices;
  const doubtful = ways.findIndex(
    (allowed, i) =>
      (allowed & (allowed - 1)) !== 0 && wayOf(within.fractions[i]) !== wayOf(over.fractions[i]),
  );
  if (doubtful < 0) return undefined;

  if (someSplit === undefined) {
    const unsplit = ways.map((allowed) => allowed & ~SPLIT);
    if (!unsplit.includes(0)) {
      return [
        { ...choices, someSplit: true },
        { ...choices, someSplit: false, ways: unsplit },
      ];
    }
  }
  if (runsIn(within) !== runsIn(over)) {
    const [fewest, most] = runs ?? [0, ways.length];
    const cut = Math.floor((runsIn(within) + runsIn(over)) / 2);
    return [
      { ...choices, runs: [fewest, cut] },
      { ...choices, runs: [cut + 1, most] },
    ];
  }
  return [BUY, SPLIT, MAKE]
    .filter((way) => ways[doubtful] & way)
    .map((way) => ({ ...choices, ways: settled(ways, twins, doubtful, way) }))
    .filter((part) => !part.ways.includes(0));
}
