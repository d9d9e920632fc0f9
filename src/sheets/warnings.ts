// The errors and warnings of the user's own table and its mapping. The clean table would have lost most of them.
import type { Cell } from '../results/columns';
import { call, formula } from './layout/formula';
import type { Computed } from './layout/sheet-builder';
import type { Source } from './source';

const NONE = 'No warnings.';
const FIX_FIRST = 'Fix this to get a plan: ';
/** Excel 2021 calls no function on a range that holds an error. */
const UNCHECKED =
  'The table could not be checked. Open the MMR pane, which names any cell that shows an error.';

/** A row for each, gravest first: its severity and its message. With none, one blank row. */
export function warningRows({ findings, reference, readFrom }: Source): Required<Computed<Cell[][]>> {
  const rows = findings.flatMap(({ severity, message }) =>
    severity === 'Note' ? [] : [[severity, message]],
  );
  const check = call('MMR.CHECK', ...(readFrom ?? [{ code: reference ?? '' }]));
  const grave = formula`SUM(--(INDEX(found,0,1)="Error"),--(INDEX(found,0,1)="Warning"))`;
  const first = formula`INDEX(found,SEQUENCE(grave,1,2),{1,4})`;
  return {
    value: rows.length > 0 ? rows : [['', '']],
    formula: formula`LET(found,${check},grave,${grave},IF(grave=0,{"",""},${first}))`,
  };
}

/** The gravest of those rows, and how many more there are. `where` says where the rest are listed. */
export function warningsLine(
  rows: Required<Computed<Cell[][]>>,
  where: string,
  ofError = FIX_FIRST,
): Computed<string> {
  const [[severity, message], ...others] = rows.value;
  const lead = severity === 'Error' ? ofError : 'Warning: ';
  const rest = others.length > 0 ? ` And ${others.length} more, ${where}.` : '';

  const liveLead = formula`IF(INDEX(listed,1,1)="Error",${ofError},"Warning: ")`;
  const liveRest = formula`IF(ROWS(listed)>1," And "&(ROWS(listed)-1)&${` more, ${where}.`},"")`;
  const line = formula`IF(INDEX(listed,1,1)="",${NONE},${liveLead}&INDEX(listed,1,2)&${liveRest})`;
  return {
    value: severity === '' ? NONE : `${lead}${message}${rest}`,
    formula: formula`IFERROR(LET(listed,${rows.formula},${line}),${UNCHECKED})`,
  };
}
