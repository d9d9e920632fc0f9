// Reads a worksheet's table, allowing for what only a file shows: merged cells, and hidden rows and columns.
import type { CellPosition } from '../../products/messages/finding';
import { counted, grouped, listed } from '../../products/messages/wording';
import { isNumberLike, type Cells } from '../../reader/cell';
import { readPlant, type Plant, type Survey } from '../../reader/read';
import { withFileFindings, type FileFinding, type FileTable } from './file-reading';
import type { Worksheet } from './worksheet';

/**
 * A merged cell shows its value to every product that it spans, but holds it only in its first cell.
 * Names and demands are not repeated: that would turn one product into several.
 */
function unmerged({ cells, merges }: Worksheet, { columns, figures, nameIndex }: Survey): Cells | undefined {
  const { grid, read, unknown } = columns;
  const inputs = read.filter(({ input }) => input.key !== 'demand').map(({ index }) => index);
  const byLine = new Map<number, typeof merges>();
  for (const merge of merges) {
    const [start, length] = grid.isTurned ? [merge.row, merge.rows] : [merge.column, merge.columns];
    const end = Math.min(start + length, columns.labels.length + (grid.isTurned ? cells.length : 0));
    for (let line = start; line < end; line++) if (!byLine.get(line)?.push(merge)) byLine.set(line, [merge]);
  }
  const products = new Set(figures.rows);
  let filled: (readonly unknown[])[] | undefined;
  for (const index of [...inputs, ...unknown].filter((one) => one >= 0 && one !== nameIndex)) {
    const { row: line, column: ownColumn } = grid.at(columns.headerRow, index);
    for (const merge of byLine.get(grid.isTurned ? line : ownColumn) ?? []) {
      const value = cells[merge.row]?.[merge.column];
      const [start, length, breadth] = grid.isTurned
        ? [merge.column, merge.columns, merge.rows]
        : [merge.row, merge.rows, merge.columns];
      // Text across several columns is a heading or a remark.
      if (!products.has(start) || (breadth > 1 && !isNumberLike(value))) continue;
      for (let product = start; product < start + length && product < grid.rows.length; product++) {
        if (!products.has(product)) continue;
        const { row, column } = grid.at(product, index);
        filled ??= cells.map((own) => [...own]);
        (filled[row] as unknown[])[column] = value;
      }
    }
  }
  return filled;
}

function hiddenFindings({ hiddenRows, hiddenColumns }: Worksheet, { columns, rows }: Survey): FileFinding[] {
  const { grid, headerRow, read } = columns;
  const [productLine, inputLine] = grid.isTurned ? ['column', 'row'] : ['row', 'column'];
  const isHidden = ({ row, column }: CellPosition, line: string): boolean =>
    line === 'row'
      ? hiddenRows.has(row)
      : hiddenColumns.some(([first, last]) => column >= first && column <= last);
  const products = rows.filter((row) => isHidden(grid.at(row, 0), productLine)).length;
  const labels = read
    .filter(({ index }) => index >= 0 && isHidden(grid.at(headerRow, index), inputLine))
    .map(({ label }) => label);
  return [
    products &&
      `Hidden or filtered ${productLine}s were read too: ${counted(products, 'product')}. To leave them out, delete them.`,
    labels.length &&
      `Hidden ${inputLine}s were read too: ${listed(labels)}. To leave one out, map it as "Ignore".`,
  ].flatMap((message) => (message ? [{ severity: 'Warning' as const, message }] : []));
}

export function plantOf(worksheet: Worksheet, mapping: Cells | undefined): Plant {
  const first = readPlant(worksheet.cells, { mapping });
  const filled = first.survey && unmerged(worksheet, first.survey);
  const plant = filled ? readPlant(filled, { mapping }) : first;
  const found = plant.survey ? hiddenFindings(worksheet, plant.survey) : [];
  if (filled)
    found.push({ severity: 'Note', message: 'A merged cell was read for each product that it spans.' });
  return withFileFindings(plant, found);
}

/** Below the header, a cell that is merged down a column is read in each of its rows, as a routing's item often is. */
export function sheetTable(worksheet: Worksheet, name: string, isFirst: boolean): FileTable {
  const { cells, merges, hiddenRows } = worksheet;
  const down = merges.filter(({ columns, row }) => columns === 1 && cells[row]?.some(isNumberLike));
  const filled = down.length ? cells.map((row) => [...row]) : undefined;
  for (const { row, column, rows } of down) {
    const isNames = isFirst && column === 0;
    for (let at = row + 1; at < Math.min(row + rows, cells.length) && !isNames; at++)
      filled![at][column] = cells[row][column];
  }
  return {
    name,
    cells: filled ?? cells,
    findings({ grid, rows }) {
      const hidden = rows.filter((row) => hiddenRows.has(grid.at(row, 0).row)).length;
      const message = `Hidden or filtered rows were read too: ${grouped(hidden)}. To leave them out, delete them.`;
      return hidden ? [{ severity: 'Warning', message }] : [];
    },
  };
}
