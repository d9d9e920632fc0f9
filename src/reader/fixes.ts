// A finding's fixes, and how its message words them.
import type { Finding, Fix } from '../products/messages/finding';
import { LONGEST_MESSAGE } from '../products/limits';
import { capitalised, inSentence } from '../products/messages/wording';

export const IGNORE = 'Ignore';
export const TABLE = 'Table';

/** A fix. With no `from`, it is about the column that the finding is about. */
export interface Offer extends Omit<Fix, 'from'> {
  readonly from?: Fix['from'];
  /** Whether giving the column that header does the same. */
  readonly orRename?: boolean;
}

/** One that does not apply may stand in the list as false or undefined. */
export type Offers = readonly (Offer | false | undefined)[];

export const mapAs = (when: string, input: string, from?: Fix['from']): Offer => ({ when, input, from });
export const renameAs = (when: string, input: string): Offer => ({ when, input, orRename: true });
export const ignoreIf = (when: string): Offer => ({ when, input: IGNORE });

/** A message with one more sentence, if there is room for it. */
export const withHint = (message: string, hint: string): string =>
  message.length + hint.length < LONGEST_MESSAGE ? `${message} ${hint}` : message;

function action({ input, from, orRename, table }: Offer, isFirst: boolean): string {
  const as = `as "${input}"${table ? ` under "${TABLE}, ${table}"` : ''}`;
  if (from !== undefined) return `map "${from}" ${as}`;
  return isFirst ? `${orRename ? 'rename or ' : ''}map it ${as}` : as;
}

function worded(offers: readonly Offer[], withCases: boolean): string {
  const clauses = offers.map((offer, i) => {
    const when = withCases && offer.when;
    const isFirst = i === 0 || offers[i - 1].from !== undefined;
    return when
      ? `${i ? '; ' + inSentence(when) : when}, ${action(offer, isFirst)}`
      : `${i ? ', or ' : ''}${action(offer, isFirst)}`;
  });
  return `${capitalised(clauses.join(''))}.`;
}

/** The parts of a finding that a problem and its fixes give. `from` and `table` say which column, as a mapping does. */
export function withFixes(
  problem: string,
  given: Offers,
  from: Fix['from'] = '',
  table?: string,
): Pick<Finding, 'message' | 'problem' | 'fixes'> {
  const offers = given.flatMap((offer) =>
    offer ? (offer.from === undefined ? { table, ...offer } : offer) : [],
  );
  if (!offers.length) return { message: problem };
  const long = `${problem} ${worded(offers, true)}`;
  return {
    message: long.length <= LONGEST_MESSAGE ? long : `${problem} ${worded(offers, false)}`,
    problem,
    fixes: offers.map(({ input, when, ...offer }) => ({
      input,
      from: offer.from ?? from,
      ...(when && { when }),
      ...(offer.table && { table: offer.table }),
    })),
  };
}
