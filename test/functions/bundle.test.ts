import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { PURPOSES } from '../../taskpane/help/purposes';
import { metadata } from '../support/addin';

const bundle = readFileSync('dist/addin/functions.js');

test('the functions take at most 180 kB gzipped, and touch neither the page nor the network', () => {
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(180_000);
  expect(bundle.toString()).not.toMatch(/\b(document\.|window\.|fetch\(|XMLHttpRequest|WebSocket)/);
});

test('the metadata generator kept every function, and took every table for a range', () => {
  const associated = [];
  new Function('CustomFunctions', bundle.toString())({ associate: (id) => associated.push(id) });
  expect(associated.sort()).toEqual(metadata.map(({ id }) => id).sort());
  expect(metadata.filter(({ options }) => !options.cancelable)).toEqual([]);
  const tables = metadata.flatMap(({ parameters }) => parameters.slice(0, 1));
  expect(tables.map(({ type, dimensionality }) => [type, dimensionality])).toEqual(
    Array(metadata.length - 1).fill(['any', 'matrix']),
  );
});

test('the formula bar lists the functions that an analyst types, and no others', () => {
  const listed = metadata.filter(({ options }) => !options?.excludeFromAutoComplete).map(({ name }) => name);
  expect(listed.sort()).toEqual(PURPOSES.flatMap(([, names]) => names).sort());
  expect(listed).not.toContain('TABLE');
});
