import type { Finding } from '../../src/products/messages/finding';
import type { Survey } from '../../src/reader/read';

/** The errors that a mapping can settle, unlike those in a product's cells. */
export function obstaclesIn(findings: readonly Finding[], survey: Survey | undefined): Finding[] {
  const { grid, headerRow = 0, labels = [] } = survey?.columns ?? {};
  const headers = new Set(labels.map((_, index) => JSON.stringify(grid!.at(headerRow, index))));
  return findings.filter(
    ({ severity, cell, fixes, product }) =>
      severity === 'Error' && (!survey || !cell || headers.has(JSON.stringify(cell)) || (fixes && !product)),
  );
}
