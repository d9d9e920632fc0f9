// Whether a row is a total. A label alone is not enough: "Total Care" is a toothpaste.
import type { Fit } from './sums';

const TOTAL =
  '(?:sub|grand|zwischen)?(?:totals?|sum(?:me|a)?|gesamt(?:ergebnis)?|totaa?le?|итого|合计|合計|합계)';
const EXTREME = '^(?:min(?:imum)?|max(?:imum)?|median):?$';
const MENTIONS_TOTAL = new RegExp(
  `(?<![a-z])(?:${TOTAL}|averages?|avg|mean|all|overall)(?![a-z])|${EXTREME}`,
  'i',
);
const IS_TOTAL = new RegExp(
  `^[^a-z\\d]*(?:(?:grand|sub|overall)[- ])?(?:${TOTAL}|all|overall)(?: all)?(?: products| items| général| general)?(?: ?\\(.*\\))?[^\\p{L}\\d]*$|${EXTREME}`,
  'iu',
);
const IS_AVERAGE = /^(?:total ?\/ ?|weighted )?(?:averages?|avg\.?|mean):?$/i;

export const mentionsTotal = (cell: unknown): boolean =>
  typeof cell === 'string' && MENTIONS_TOTAL.test(cell);

/** Whether a label is worded as a spreadsheet words its totals: "Total", "Pumps Total". */
export function isWordedAsTotal(label: string): boolean {
  return IS_TOTAL.test(label) || /total\W*$/i.test(label);
}

interface Suspect {
  /** The text that mentions a total, or ''. */
  readonly label: string;
  readonly isNamed: boolean;
  /** The closest fit to the rows above or below it. */
  readonly fit: Fit | undefined;
  /** Whether it leaves most of the required columns blank, as no product does. */
  readonly isSparse: boolean;
  /** Whether the table has other totals, so that a group of one product may have its own. */
  readonly isAmongTotals: boolean;
}

type Verdict = 'total' | 'likely total' | 'in doubt' | 'likely product' | 'product';

export function judge({ label, isNamed, fit, isSparse, isAmongTotals }: Suspect): Verdict {
  if (IS_AVERAGE.test(label)) return 'likely total';
  if (IS_TOTAL.test(label)) {
    if (fit && (fit.size > 1 || fit.kind === 'sums')) return 'total';
    return isSparse ? 'likely total' : 'in doubt';
  }
  if (!fit) return 'product';
  const { size, kind } = fit;
  if (size === 1 && !(label && kind === 'sums')) return 'product';
  if (size === 1) return isAmongTotals || isSparse ? 'likely total' : 'likely product';
  if (kind === 'sums') return label ? 'total' : size > 2 || !isNamed ? 'likely total' : 'in doubt';
  return kind === 'mixed' && (label || (!isNamed && size > 2)) ? 'in doubt' : 'likely product';
}
