import type { Area } from './description';

export function columnLetters(column: number): string {
  return (
    (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}

/** An area in A1 notation, such as B3 or B3:D9. */
export function address({ row, column, rows, columns }: Area): string {
  const first = `${columnLetters(column)}${row + 1}`;
  return rows * columns === 1 ? first : `${first}:${columnLetters(column + columns - 1)}${row + rows}`;
}

/** An area as $B$3:$D$9, on the named sheet if one is given. */
export function absoluteAddress(area: Area, sheetName?: string): string {
  const cells = address(area).replace(/[A-Z]+|\d+/g, '$$$&');
  return sheetName === undefined ? cells : `'${sheetName.replaceAll("'", "''")}'!${cells}`;
}
