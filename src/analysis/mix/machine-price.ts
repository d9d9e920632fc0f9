import type { Response } from './response';

/** The responses on either side of the price that just clears the machine, and the best lower bound seen. */
export interface Clearing {
  readonly bound: number;
  readonly over?: Response;
  readonly within?: Response;
}

interface PriceSearch {
  /** A likely price, above 0. */
  readonly guess: number;
  /** Stop at a bound this high, or when it cannot rise by more than `precision`. */
  readonly enough: number;
  readonly precision: number;
}

const MOST_STEPS = 60;
const ROUNDING = 1e-13;

/**
 * Finds the price of machine time that gives the highest lower bound. The bound is concave in the price,
 * so once the peak is bracketed, the tangents at the two ends cross above it and show where to look next.
 */
export function clearMachine(respondTo: (price: number) => Response, search: PriceSearch): Clearing {
  let over: Response | undefined;
  let within: Response | undefined;
  let bound = -Infinity;
  let price = search.guess;
  for (let step = 0; step < MOST_STEPS; step++) {
    const response = respondTo(price);
    bound = Math.max(bound, response.value);
    if (response.overload > ROUNDING) over = response;
    else within = response;
    if (bound >= search.enough || within?.price === 0) break;

    if (!within) price *= 1.1 ** (2 ** Math.min(step, 5));
    else if (!over) price = step === 0 ? price / 1.1 : 0;
    else {
      const rise = within.value - over.value - within.overload * (within.price - over.price);
      const run = rise / (over.overload - within.overload);
      if (over.value + over.overload * run - bound <= search.precision) break;
      price = Math.min(within.price, Math.max(over.price, over.price + run));
    }
  }
  return { bound, over, within };
}
