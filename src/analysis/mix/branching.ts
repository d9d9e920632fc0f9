import type { Choices, Response } from './response';
import { BUY, MAKE, SPLIT, wayOf } from './sourcing';

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

/**
 * Divides the mixes so that no part holds both responses. Undefined if they source every product alike.
 *
 * Where many products are alike, settling one only passes the doubt to its twin. So the first cuts are
 * about all of them: whether any is split, and if none is, how many are made.
 */
export function divideChoices(choices: Choices, within: Response, over: Response): Choices[] | undefined {
  const { ways, someSplit, made } = choices;
  const doubtful = ways.findIndex(
    (allowed, i) =>
      (allowed & (allowed - 1)) !== 0 && wayOf(within.fractions[i]) !== wayOf(over.fractions[i]),
  );
  if (doubtful < 0) return undefined;

  if (!someSplit && !made) {
    const unsplit = ways.map((allowed) => allowed & ~SPLIT);
    if (!unsplit.includes(0)) {
      return [
        { ways, someSplit: true },
        { ways: unsplit, made: [0, ways.length] },
      ];
    }
  }
  if (made && sum(within.fractions) !== sum(over.fractions)) {
    const cut = Math.floor((sum(within.fractions) + sum(over.fractions)) / 2);
    return [
      { ways, made: [made[0], cut] },
      { ways, made: [cut + 1, made[1]] },
    ];
  }
  return [BUY, SPLIT, MAKE]
    .filter((way) => ways[doubtful] & way)
    .map((way) => ({ ...choices, ways: ways.slice().fill(way, doubtful, doubtful + 1) }));
}
