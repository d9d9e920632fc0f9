/** An Error stops the calculation; a Warning may change the answer; a Note says how the table was read. */
export type Severity = 'Error' | 'Warning' | 'Note';

/** Zero-based, from the top left of the range that was read. */
export interface CellPosition {
  readonly row: number;
  readonly column: number;
  /** Which of several tables it is in. Left out for the first, which is 0. */
  readonly table?: number;
}

/** A row to put in the mapping, in place of any for the same input or column. */
export interface Fix {
  readonly input: string;
  readonly from: string | number;
  /** The case in which it is the right one, such as "If it is in hours". */
  readonly when?: string;
  /** The right side of the mapping's Table row that it must stand under, such as "2" or "open". */
  readonly table?: string;
}

export interface Finding {
  readonly severity: Severity;
  /** The product's name, or '' where the finding is not about one. */
  readonly product: string;
  /** The column's header, or ''. */
  readonly column: string;
  /** Complete by itself: it names the place and the fix. */
  readonly message: string;
  readonly cell?: CellPosition;
  /** Ways to settle it, and the message without them. */
  readonly fixes?: readonly Fix[];
  readonly problem?: string;
  /** The headers of inputs that would settle it, if the table or the mapping gave them. */
  readonly needs?: readonly string[];
  /** Where one machine must be chosen: those to choose from. */
  readonly machines?: readonly string[];
  /** Where a column of figures or codes is neither read nor ignored: its name in a mapping, and its first values. */
  readonly unused?: { readonly from: string; readonly samples: readonly string[] };
  /** Where a column of a few codes may choose the rows that count: each code, with its count of rows. '' is blank. */
  readonly filter?: {
    readonly table: string;
    readonly column: string;
    readonly codes: readonly { readonly code: string; readonly rows: number; readonly isKept: boolean }[];
  };
}

/** A finding that is about no one product or column, unless `parts` say so. */
export const findingOf = (severity: Severity, message: string, parts?: Partial<Finding>): Finding => ({
  severity,
  product: '',
  column: '',
  message,
  ...parts,
});

export const SEVERITIES: readonly Severity[] = ['Error', 'Warning', 'Note'];

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}

/** Whether a mapping can settle a finding. */
export function wantsMapping({ fixes, needs }: Finding): boolean {
  return Boolean(fixes ?? needs);
}
