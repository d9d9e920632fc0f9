import { absoluteAddress } from '../address';
import type { Area } from '../description';

/** Part of a formula, to be used as it is. Plain strings are always quoted, so a user's text cannot become code. */
export interface Expression {
  readonly code: string;
}

export type Argument = string | number | readonly (string | number)[] | Area | Expression | undefined;

/** Excel refuses a longer text inside a formula. */
export const LONGEST_LITERAL = 255;

function literal(value: string | number): string {
  return typeof value === 'number' ? String(value).toUpperCase() : `"${value.replaceAll('"', '""')}"`;
}

function codeOf(argument: Argument): string {
  if (argument === undefined) return '';
  if (typeof argument !== 'object') return literal(argument);
  if ('code' in argument) return argument.code;
  return 'row' in argument ? absoluteAddress(argument) : `{${argument.map(literal).join(',')}}`;
}

/** A function call. An undefined argument is left out. */
export function call(name: string, ...args: Argument[]): Expression {
  const given = args.slice(0, args.map((argument) => argument !== undefined).lastIndexOf(true) + 1);
  return { code: `${name}(${given.map(codeOf).join(',')})` };
}

/** A tag for arithmetic: formula`${cell}*${52}`. */
export function formula(parts: TemplateStringsArray, ...args: Argument[]): Expression {
  return { code: parts.map((part, i) => part + codeOf(args[i])).join('') };
}

/** An input cell, or `fallback` once it is cleared: Excel on the desktop would pass a blank as 0. */
export function unlessBlank(cell: Area, fallback: Argument = ''): Expression {
  return formula`IF(${cell}="",${fallback},${cell})`;
}

/** Rows and columns of a function's result, counted from 0. */
interface Part {
  readonly row?: number;
  /** At most this many. Left out, all the rest. */
  readonly rows?: number;
  readonly column?: number;
  /** So many from `column` on, or just these. Left out, all the rest. */
  readonly columns?: number | readonly number[];
}

/** Excel 2021 has no DROP or TAKE. LET keeps the function to one call. */
export function partOf(result: Expression, { row = 0, column = 0, rows, columns }: Part): Expression {
  const rest = formula`ROWS(whole)-${row}`;
  const down = call('SEQUENCE', rows ? call('MIN', rows, rest) : rest, 1, row + 1);
  const across =
    typeof columns === 'object'
      ? columns.map((index) => index + 1)
      : call('SEQUENCE', 1, columns ?? formula`COLUMNS(whole)-${column}`, column + 1);
  return formula`LET(whole,${result},INDEX(whole,${down},${across}))`;
}
