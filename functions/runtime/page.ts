// The entry of functions.js. A call starts on the page, and goes to the worker as soon as it turns out to be long.
import '..';
import { Fault } from '../../src/products/messages/fault';
import { watched } from '../../src/model/work';
import { answerFor, resultOf } from './answers';
import { hasWorker, inWorker } from './client';
import { BODIES } from './registry';

/** Reading more cells than this may itself be long. */
const MANY_CELLS = 250_000;
const CANCELLED = new Fault('infeasible', 'The calculation was cancelled. Enter the formula again.');

/** Excel adds it after the arguments. A program may not. */
const isInvocation = (last: unknown): last is CustomFunctions.CancelableInvocation =>
  typeof last === 'object' && last !== null && !Array.isArray(last) && !('basicValue' in last);

const cellsIn = (range: unknown): number =>
  Array.isArray(range) ? range.length * (range[0]?.length ?? 0) : 0;

/** The result, or undefined where the work is long. */
function quickResult(work: () => unknown): unknown {
  let isLong = false;
  const result = resultOf(() =>
    watched(work, () => {
      isLong = true;
      throw new Error('The work is too long for the page.');
    }),
  );
  return isLong ? undefined : result;
}

function call(id: string, given: unknown[]): unknown {
  const last = given.at(-1);
  const args = isInvocation(last) ? given.slice(0, -1) : given;
  const work = (): unknown => BODIES.get(id)!(...args);
  if (!hasWorker()) return answerFor(resultOf(work));
  const isLarge = args.reduce((cells: number, range) => cells + cellsIn(range), 0) > MANY_CELLS;
  const quick = isLarge ? undefined : quickResult(work);
  if (quick !== undefined) return answerFor(quick);

  const cancel = new AbortController();
  if (isInvocation(last)) last.onCanceled = () => cancel.abort();
  const result = inWorker({ task: id, args }, () => resultOf(work), { signal: cancel.signal });
  return result.then((found) => answerFor(found ?? CANCELLED));
}

function associateAll(runtime: typeof CustomFunctions): void {
  for (const id of BODIES.keys()) runtime.associate(id, (...given: unknown[]) => call(id, given));
}

associateAll(CustomFunctions);
