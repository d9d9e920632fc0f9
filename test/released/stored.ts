// A stored workbook's first line has the names and settings. Each other line is a sheet: its typed cells and its
// formulas, each by its first cell, and the values that each formula gave, to 11 digits.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { user } from '../taskpane/excel/fixtures';

export function stored(file) {
  const lines = readFileSync(path.join(__dirname, file), 'utf8').trim().split('\n');
  const [{ names, settings }, ...sheets] = lines.map((line) => JSON.parse(line));
  return { names, settings, sheets };
}

/** Adds the sheets, with all but their formulas. */
export function typeConstants({ sheets }) {
  const asText = (cell) => (typeof cell === 'string' && cell !== '' ? `'${cell}` : cell);
  for (const { name, typed } of sheets) {
    user.addSheet(name);
    for (const [cell, rows] of Object.entries<any>(typed))
      user.type(
        name,
        cell,
        rows.map((row) => row.map(asText)),
      );
  }
}

export function typeFormulas({ sheets }) {
  for (const { name, formulas } of sheets) {
    for (const [cell, [formula]] of Object.entries<any>(formulas)) user.type(name, cell, [[formula]]);
  }
  return user.calculated();
}
