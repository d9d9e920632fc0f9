// A stored workbook's first line has the names and settings. Each other line is a sheet: its typed cells and its
// formulas, each by its first cell, and the values that each formula gave, to 11 digits. From 113196f on, a sheet also
// has its properties, and the formats and charts of which those hold a hash. From 14181ab on, a spill has only its first value.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseRange } from 'hucre';
import { columnLetters } from '../../src/sheets/address';
import { user } from '../taskpane/excel/fixtures';

export function stored(file) {
  const lines = readFileSync(path.join(__dirname, file), 'utf8').trim().split('\n');
  const [head, ...sheets] = lines.map((line) => JSON.parse(line));
  return { ...head, sheets };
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

function drawExtras(sheet: Excel.Worksheet, { rules, charts }) {
  const at = (cells) => {
    const { startRow, startCol, endRow, endCol } = parseRange(
      cells.includes(':') ? cells : `${cells}:${cells}`,
    );
    return sheet.getRangeByIndexes(startRow, startCol, endRow - startRow + 1, endCol - startCol + 1);
  };
  for (const [cells, formula] of rules)
    at(cells).conditionalFormats.add('Custom').custom.rule.formula = formula;
  for (const { type, title, cells, series } of charts) {
    const chart = sheet.charts.add(type, at(series[0][2]), 'Columns');
    chart.setPosition(at(cells).getCell(0, 0), at(cells).getLastCell());
    chart.title.text = title;
    for (const [name, , y] of series.slice(1)) chart.series.add(name).setValues(at(y));
  }
}

/** Makes the stand-in's workbook the stored one. */
export async function open(book) {
  typeConstants(book);
  for (const [name, place] of Object.entries<string>(book.tables ?? {})) {
    const [sheet, cells] = place.split('!');
    user.addTable(sheet, cells, name);
  }
  await Excel.run(async ({ workbook: { names, worksheets } }) => {
    for (const [name, formula] of Object.entries<string>(book.names)) names.add(name, formula);
    for (const sheet of book.sheets) {
      drawExtras(worksheets.getItem(sheet.name), sheet);
      if (sheet.hidden) worksheets.getItem(sheet.name).visibility = 'Hidden';
    }
  });
  for (const { name, styles, widths, merges, properties } of book.sheets) {
    for (const [areas, style] of styles)
      for (const cells of areas.split(',')) user.format(name, cells, { style });
    widths.forEach((width, column) => user.format(name, `${columnLetters(column)}1`, { width }));
    for (const cells of merges) user.merge(name, cells);
    for (const [key, value] of Object.entries<string>(properties)) user.setProperty(name, key, value);
  }
  user.setSetting('MMR.source', book.settings['MMR.source']);
  await typeFormulas(book);
}
