import { INPUT, type InputKey } from '../catalogue';
import { shortened } from './wording';

/** `invalid` is a mistake in what was typed (#VALUE!); `infeasible` is a sound question with no answer (#N/A). */
type FaultKind = 'invalid' | 'infeasible';

export interface Place {
  /** The product's index in the table. */
  readonly product?: number;
  readonly input?: InputKey;
}

/** Why there is no result. Not an Error, as a sweep may hold thousands and stack traces are slow. */
export class Fault {
  constructor(
    readonly kind: FaultKind,
    readonly message: string,
    readonly place: Place = {},
  ) {}
}

/** What the library throws in place of a result. Its message is written for the user. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

export function refuse(message: string, kind: FaultKind = 'invalid'): never {
  throw new Refusal(new Fault(kind, message));
}

export function orRefuse<T>(result: T | Fault): T {
  if (result instanceof Fault) throw new Refusal(result);
  return result;
}

/** The work's result, or the fault it was refused for. */
export function attempt<T>(work: () => T): T | Fault {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error.fault;
    throw error;
  }
}

/** A fault in one cell: "Item 3, Demand: …". */
export function cellFault(
  names: readonly string[],
  product: number,
  input: InputKey,
  problem: string,
  kind: FaultKind = 'invalid',
): Fault {
  return new Fault(kind, `${shortened(names[product])}, ${INPUT[input].header}: ${problem}`, {
    product,
    input,
  });
}
