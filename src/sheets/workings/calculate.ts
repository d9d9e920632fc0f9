// What the formulas come to, for a file's cached results, and which parts of them a table has no use for.
import { totalOf } from '../../products/lists';
import type { Term, Value } from './syntax';

/** A cell or a range. */
export type Operand = Value | readonly Value[];

type Operation = (...args: Operand[]) => Value;

const ofNumbers =
  (operation: (...numbers: number[]) => Value): Operation =>
  (...args) =>
    operation(...args.flat().map(Number));

const OPERATIONS: Readonly<Record<string, Operation>> = {
  '+': ofNumbers((a, b) => a + b),
  '-': ofNumbers((a, b) => a - b),
  '*': ofNumbers((a, b) => a * b),
  '/': ofNumbers((a, b) => a / b),
  '<': ofNumbers((a, b) => a < b),
  '>': ofNumbers((a, b) => a > b),
  '>=': ofNumbers((a, b) => a >= b),
  '=': (a, b) => a === b,
  '&': (a, b) => `${a}${b}`,
  AND: (...tests) => tests.every(Boolean),
  OR: (...tests) => tests.some(Boolean),
  SUM: ofNumbers((...numbers) => totalOf(numbers)),
  MIN: ofNumbers(Math.min),
  MAX: ofNumbers(Math.max),
  SQRT: ofNumbers(Math.sqrt),
  INT: ofNumbers(Math.floor),
  ROUND: ofNumbers((number, decimals) => Number(number.toFixed(decimals))),
  ROUNDUP: ofNumbers((number, decimals) => Math.ceil(number * 10 ** decimals) / 10 ** decimals),
  N: (cell) => (typeof cell === 'number' ? cell : 0),
  ISTEXT: (cell) => typeof cell === 'string',
  COUNT: (cells) => [cells].flat().filter((cell) => typeof cell === 'number').length,
  COUNTA: (cells) => [cells].flat().length,
  MATCH: (wanted, cells) => [cells].flat().indexOf(wanted as Value) + 1,
  INDEX: (cells, position) => [cells].flat()[Number(position) - 1],
};

export function calculate(term: Term, valueOf: (symbol: string) => Operand): Operand {
  if ('value' in term) return term.value;
  if ('symbol' in term) return valueOf(term.symbol);
  const { call, args } = term;
  if (call === 'IF') return calculate(args[calculate(args[0], valueOf) ? 1 : 2], valueOf);
  return OPERATIONS[call](...args.map((arg) => calculate(arg, valueOf)));
}

const is = (term: Term, value: Value): boolean => 'value' in term && term.value === value;

/** The argument that leaves an operation's result as it is. MAX only ever compares times and counts. */
const NEUTRAL: Readonly<Record<string, Value>> = { '+': 0, '*': 1, MAX: 0, AND: true, OR: false };
/** The argument that settles an operation's result. */
const DECISIVE: Readonly<Record<string, Value>> = { '*': 0, AND: false, OR: true };

function shortest(call: string, args: readonly Term[]): Term {
  const [first, second, third] = args;
  if (call === 'IF') {
    if ('value' in first) return first.value ? second : third;
    return is(second, 0) && (is(third, 0) || is(third, '')) ? second : { call, args };
  }
  const constants = args.flatMap((arg) => ('value' in arg ? [arg.value] : []));
  if (constants.length === args.length) return { value: OPERATIONS[call](...constants) };
  if (constants.includes(DECISIVE[call])) return { value: DECISIVE[call] };
  if (call === '-' && is(second, 0)) return first;
  if (call === '/' && (is(first, 0) || is(second, 1))) return first;
  const rest = args.filter((arg) => !is(arg, NEUTRAL[call]));
  return rest.length === 1 && args.length > 1 ? rest[0] : { call, args: rest };
}

/** The formula with each symbol replaced by what it stands for, and without the steps that then change nothing. */
export function simplify(term: Term, meaningOf: (symbol: string) => Term): Term {
  if ('value' in term) return term;
  if ('symbol' in term) return meaningOf(term.symbol);
  const args = term.args.map((arg) => simplify(arg, meaningOf));
  return shortest(term.call, args);
}
