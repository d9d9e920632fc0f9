import { CellError } from './addin';

export function expectNear(actual, expected: number, relative = 1e-9) {
  // A call of `expect` is slow, and property tests make millions.
  if (
    Math.abs(actual - expected) < relative * Math.max(Math.abs(expected), 1e-3) &&
    typeof actual === 'number'
  )
    return;
  const digits = -Math.log10(2 * relative * Math.max(Math.abs(expected), 1e-3));
  expect(actual).toBeCloseTo(expected, digits);
}

export function expectError(answer, code: '#VALUE!' | '#N/A', message: RegExp) {
  expect(answer).toEqual(new CellError(code, expect.stringMatching(message)));
}
