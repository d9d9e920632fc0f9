// The library's results as Excel takes them. No cell gets NaN, Infinity or null, and an error says why.
import { OUT_OF_RANGE } from '../../src/model/solve';
import { attempt, Fault, refuse } from '../../src/products/messages/fault';
import { limitResultCells, LIMITS, LONGEST_MESSAGE } from '../../src/products/limits';
import { grouped, shortened } from '../../src/products/messages/wording';
import type { Cell } from '../../src/results/columns';

type Shown = string | number | CustomFunctions.Error;

/** The last whole sentences that leave room to say what is wrong, and where. */
const ADVICE = /[.?] ([A-Z].{0,150})$/s;

/** Numbers are slow to print, so among this few cells each counts as the longest. */
const FEW_CELLS = 20_000;
const LONGEST_NUMBER = 25;

/** A message that is too long loses the end of its problem, never its fix. */
function fitted(message: string): string {
  if (message.length <= LONGEST_MESSAGE) return message;
  const advice = ADVICE.exec(message)?.[1];
  return advice
    ? `${shortened(message, LONGEST_MESSAGE - advice.length - 1)} ${advice}`
    : shortened(message, LONGEST_MESSAGE);
}

function errorFor({ kind, message }: Fault): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(kind === 'invalid' ? invalidValue : notAvailable, fitted(message));
}

/** The work's result, or a Fault for whatever it throws, as Excel would drop a plain Error's message. */
export function resultOf<T>(work: () => T): T | Fault {
  try {
    return attempt(work);
  } catch (error) {
    return new Fault('invalid', `MMR failed unexpectedly. Please report this: ${String(error)}`);
  }
}

function finite(cell: Cell): Cell {
  return typeof cell === 'number' && !Number.isFinite(cell) ? OUT_OF_RANGE : cell;
}

/** What a cell takes in a reply, with its comma. An error is as long as the runtime writes it. */
function bytesOf(cell: Shown): number {
  const json = JSON.stringify(cell);
  return 1 + (/^[ -~]*$/.test(json) ? json.length : new TextEncoder().encode(json).length);
}

function refuseSize(bytes: number, errors: number): never {
  const size = `The result would take ${grouped(Math.ceil(bytes / 1e5) / 10, 1)} MB; the limit is ${LIMITS.replyBytes / 1e6} MB.`;
  return refuse(
    errors > FEW_CELLS / 2
      ? `${size} ${grouped(errors)} of its cells have no answer, and those take most room. Use fewer values, or a narrower range.`
      : `${size} Use fewer values or products, or the mmr command on a file.`,
  );
}

/** The rows within the size of a reply. Errors carry their messages for as long as there is room. */
function reply(rows: readonly (readonly Cell[])[]): Shown[][] {
  const count = rows.length * rows[0].length;
  limitResultCells(count, 'Use fewer products, or the mmr command on a file.');
  const bare = {
    invalid: errorFor(new Fault('invalid', '')),
    infeasible: errorFor(new Fault('infeasible', '')),
  };
  const bareBytes = { invalid: bytesOf(bare.invalid), infeasible: bytesOf(bare.infeasible) };

  let bytes = 2 * rows.length + 1;
  let errors = 0;
  for (const row of rows) {
    for (const given of row) {
      const cell = finite(given);
      if (cell instanceof Fault) {
        bytes += bareBytes[cell.kind];
        errors += 1;
      } else if (typeof cell === 'string') bytes += bytesOf(cell);
      else bytes += count <= FEW_CELLS ? LONGEST_NUMBER : String(cell).length + 1;
    }
  }
  if (bytes > LIMITS.replyBytes) refuseSize(bytes, errors);

  const shown = (given: Cell): Shown => {
    const cell = finite(given);
    if (!(cell instanceof Fault)) return cell;
    if (bytes >= LIMITS.replyBytes) return bare[cell.kind];
    const error = errorFor(cell);
    bytes += bytesOf(error) - bareBytes[cell.kind];
    return bytes < LIMITS.replyBytes ? error : bare[cell.kind];
  };
  return rows.map((row) => row.map(shown));
}

/** A function's value or rows, for Excel. It throws a Fault as Excel's error. */
export function answerFor(result: unknown): Shown | Shown[][] {
  const answer = Array.isArray(result) ? resultOf(() => reply(result)) : finite(result as Cell);
  if (answer instanceof Fault) throw errorFor(answer);
  return answer;
}
