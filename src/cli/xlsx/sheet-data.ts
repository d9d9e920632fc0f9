// A sheet's cells as XML. hucre writes all that surrounds them, but takes ten times as long over a large table.
import { Fault } from '../../products/messages/fault';
import type { Cell } from '../../results/columns';
import { address, columnLetters } from '../../sheets/address';
import type { SheetDescription, Style } from '../../sheets/description';
import { area } from '../../sheets/layout/areas';
import type { DrawnCells } from './grid';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** The file format spells what XML cannot hold as _x0008_, so text that looks like that is escaped too. */
export function escaped(text: string): string {
  return text.replace(
    /[&<>\uFFFE\uFFFF]|[^\P{Cc}\t\n]|_(?=[xX]\p{AHex}{4}_)/gu,
    (sign) => ENTITIES[sign] ?? `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** The workbook's texts, each stored once, with their numbers. */
export type SharedStrings = Map<string, number>;

export function stringsXml(strings: SharedStrings): string {
  // The schema has no xml:space, but Excel needs it to keep a space at either end, so it goes only where it matters.
  const items = [...strings.keys()].map(
    (text) => `<si><t${/^\s|\s$|[\t\n]/.test(text) ? ' xml:space="preserve"' : ''}>${escaped(text)}</t></si>`,
  );
  return (
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>' +
    `<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">${items.join('')}</sst>`
  );
}

/** What follows a cell's address and style: its type, any formula, and its value. */
function content(cell: Cell, formula: string | undefined, strings: SharedStrings): string {
  const code = formula ? `<f>${escaped(formula.slice(1))}</f>` : '';
  if (cell instanceof Fault) return ` t="e">${code}<v>${cell.kind === 'invalid' ? '#VALUE!' : '#N/A'}</v>`;
  if (Number.isFinite(cell)) return `>${code}<v>${cell}</v>`;
  if (typeof cell === 'number') return ` t="e">${code}<v>#NUM!</v>`;
  if (formula) return ` t="str">${code}<v>${escaped(cell)}</v>`;
  if (cell === '') return '>';
  if (!strings.has(cell)) strings.set(cell, strings.size);
  return ` t="s"><v>${strings.get(cell)}</v>`;
}

/** Puts the cells into a worksheet's XML, in place of those it has. */
export function withCellsXml(
  xml: string,
  { rowHeights }: SheetDescription,
  { values, formulas, styles }: DrawnCells,
  styleIds: ReadonlyMap<Style | undefined, string>,
  strings: SharedStrings,
): string {
  const heights = new Map(rowHeights.map(({ row, height }) => [row, ` ht="${height}" customHeight="1"`]));
  const lastSized = rowHeights.reduce((last, { row }) => Math.max(last, row), 0);
  const rowCount = Math.max(lastSized + 1, values.length, styles.length);
  const letters = [columnLetters(0)];
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const [line = [], looks = []] = [values[row], styles[row]];
    const cells: string[] = [];
    for (let column = 0; column < Math.max(line.length, looks.length); column++) {
      const [cell = '', formula] = [line[column], formulas[row]?.[column]];
      const style = styleIds.get(looks[column]);
      letters[column] ??= columnLetters(column);
      if (cell === '' && !formula && !style) continue;
      const attributes = `r="${letters[column]}${row + 1}"${style ? ` s="${style}"` : ''}`;
      cells.push(`<c ${attributes}${content(cell, formula, strings)}</c>`);
    }
    return `<row r="${row + 1}"${heights.get(row) ?? ''}>${cells.join('')}</row>`;
  });
  return xml
    .replace(/<dimension [^>]*>/, `<dimension ref="${address(area(0, 0, rowCount, letters.length))}"/>`)
    .replace(/<sheetData>.*<\/sheetData>/s, () => `<sheetData>${rows.join('')}</sheetData>`);
}
