// Arithmetic on the right of a mapping's row, such as [Setup] + [Cleanup]. It is parsed here, and never run as code.
import { refuse } from '../../products/messages/fault';
import { quoted } from '../../products/messages/wording';

type Term = (operand: (index: number) => number) => number;

export interface Arithmetic {
  /** The indexes of its columns. */
  readonly operands: readonly number[];
  /** Whether it only adds and takes away columns, so that the result is in their unit. */
  readonly isSum: boolean;
  readonly valueOf: Term;
}

const LONGEST = 500;
/** A column's name may hold brackets of its own, one deep. */
const TOKEN = /\[(?:[^[\]]|\[[^[\]]*\])*\]|[\d.,]+%?|\p{L}+|\S/gu;
const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** Numbers alone are arithmetic unless they could be a header that is gone, such as 01/2026. */
export function isArithmetic(text: string): boolean {
  return /^[=(\d\s.*/+-]*\[/.test(text) || (/^[=\d\s.%*×/+()-]+$/.test(text) && /[*×+(]|\s[/-]\s/.test(text));
}

/** Refuses with what is wrong. `indexOf` finds a column by its name, or refuses. */
export function parseArithmetic(text: string, indexOf: (name: string) => number): Arithmetic {
  if (text.length > LONGEST) refuse(`it has more than ${LONGEST} characters. Shorten it.`);
  const tokens = text.replace(/^=/, '').match(TOKEN) ?? [];
  const operands: number[] = [];
  let at = 0;
  const fail = (): never =>
    refuse(
      `${tokens[at] ? `${quoted(tokens[at])} is out of place` : 'it ends too soon'}. Use [headers], numbers such as 0.5, + - * / and brackets.`,
    );
  const take = (...signs: string[]): string | undefined => {
    const sign = tokens[at]?.replace('×', '*');
    if (!signs.includes(sign)) return undefined;
    at++;
    return sign;
  };

  function factor(): Term {
    if (take('-')) {
      const negated = factor();
      return (operand) => -negated(operand);
    }
    if (take('(')) {
      const inner = sum();
      return take(')') ? inner : fail();
    }
    const token = tokens[at] ?? '';
    if (/^\[.+\]$/s.test(token)) {
      const index = indexOf(token.slice(1, -1).trim());
      operands.push(index);
      at++;
      return (operand) => operand(index);
    }
    if (!/^(\d+\.?\d*|\.\d+)%?$/.test(token)) fail();
    at++;
    return () => parseFloat(token) / (token.endsWith('%') ? 100 : 1);
  }

  function chain(part: () => Term, ...signs: string[]): Term {
    let result = part();
    for (let sign = take(...signs); sign; sign = take(...signs)) {
      const [left, right, operate] = [result, part(), OPERATIONS[sign]];
      result = (operand) => operate(left(operand), right(operand));
    }
    return result;
  }

  const sum = (): Term => chain(() => chain(factor, '*', '/'), '+', '-');
  const valueOf = sum();
  if (at < tokens.length) fail();
  return { operands: [...new Set(operands)], isSum: !tokens.some((token) => /^[*×/]$/.test(token)), valueOf };
}

/** A column as arithmetic that changes nothing. Mapped so, it takes no unit from its header. */
export const asItIs = (label: string): string => `[${label}] * 1`;
