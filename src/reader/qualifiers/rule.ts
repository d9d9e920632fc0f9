import type { Body } from '../body';
import type { Offer } from '../fixes';

export interface Qualifier {
  readonly index: number;
  readonly label: string;
  /** Its header's words. */
  readonly words: string;
  /** Its different texts. */
  readonly texts: readonly string[];
  /** Whether it holds a number other than 0 and 1. */
  readonly multiplies: boolean;
}

/** What is wrong with a column, then the ways to apply it. Undefined where it is harmless. */
export type QualifierRule = (
  column: Qualifier,
  body: Body,
  all: readonly Qualifier[],
) => [problem: string, ...Offer[]] | undefined;
