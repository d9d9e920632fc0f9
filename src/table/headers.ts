import { INPUTS, type Input } from './catalogue';
import { squeezed } from './spelling';

const BY_NAME = new Map<string, Input>(
  INPUTS.flatMap((input) =>
    [input.header, ...input.symbols, ...input.symbols.map((symbol) => `${symbol}i`)].map(
      (name): [string, Input] => [squeezed(name), input],
    ),
  ),
);

/** The input that a header or symbol names. */
export function findInput(name: string): Input | undefined {
  return BY_NAME.get(squeezed(name));
}
