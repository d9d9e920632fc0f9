import type { InputKey } from '../../products/catalogue';
import type { Column } from '../../products/column-values';
import { plain, quoted } from '../../products/messages/wording';
import { reportColumn, type Body } from '../body';
import type { InputColumn } from '../columns/column';
import { ignoreIf, mapAs } from '../fixes';
import { FIELD, type FieldKey } from '../headers/fields';
import { headerFor } from '../headers/headers';

export type Values = Partial<Record<FieldKey, Column>>;

/** A restated figure is often rounded for show. */
export const agree = (a: number, b: number, slack: number): boolean =>
  !(Math.abs(a - b) > slack + 0.02 * Math.abs(b));
export const SHARE_SLACK = 0.005;

/** Sets an input from the column that restates it. NaN in `implied` says nothing of a product. */
export function restate(
  body: Body,
  values: Values,
  column: InputColumn,
  key: InputKey,
  implied: Column,
  stated = values[key],
): void {
  const { header, measure } = FIELD[key];
  if (!stated) {
    values[key] = implied;
    return reportColumn(body, 'Note', column, `gave ${header}.`);
  }
  const product = stated.findIndex(
    (value, i) => !agree(value, implied[i], measure === 'share' ? SHARE_SLACK : 0),
  );
  if (product < 0) return reportColumn(body, 'Note', column, `was only checked against ${header}.`);
  const clash = `gives ${quoted(body.names[product].slice(0, 30))} a ${header} of ${plain(implied[product])}, but the table says ${plain(stated[product])}`;
  reportColumn(
    body,
    'Error',
    column,
    `${clash}.`,
    ...(column.isMapped ? [] : [mapAs('To use it', headerFor(column.input, column.unit))]),
    ignoreIf('To leave it out'),
  );
}
