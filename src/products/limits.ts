import { refuse } from './messages/fault';
import { grouped } from './messages/wording';

/** Sizes that keep every call quick, and its result within what Excel takes. */
export const LIMITS = {
  products: 20_000,
  wheelProducts: 500,
  orderProducts: 500,
  orderWeeks: 52,
  /** That share products, in one plan of orders. */
  sharingMachines: 20,
  /** About as many as a result has cells for. */
  orders: 35_000,
  /** On one machine, where each pair has a changeover of its own. */
  families: 200,
  orderLines: 100_000,
  resultCells: 250_000,
  /** Excel on the web drops a reply of 5 MB. */
  replyBytes: 4_000_000,
  /** Products × points or draws, in one call. */
  productPoints: 20_000_000,
  fileBytes: 20_000_000,
  unzippedBytes: 200_000_000,
} as const;

/** Excel on Mac cuts a longer message. */
export const LONGEST_MESSAGE = 255;

export function limitResultCells(cells: number, advice: string): void {
  if (cells > LIMITS.resultCells) {
    refuse(
      `The result would have ${grouped(cells)} cells; the limit is ${grouped(LIMITS.resultCells)}. ${advice}`,
    );
  }
}

/** `effort` is how many times the usual work a point takes. */
export function limitProductPoints(products: number, points: number, noun = 'points', effort = 1): void {
  const limit = LIMITS.productPoints / effort;
  if (products * points > limit) {
    refuse(
      `${grouped(products)} products × ${grouped(points)} ${noun} is past the limit of ${limit < 1e6 ? grouped(limit) : `${limit / 1e6} million`} ` +
        `product-points in one call. Use at most ${grouped(Math.floor(limit / products))} ${noun}.`,
    );
  }
}
