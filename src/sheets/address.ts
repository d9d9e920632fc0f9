import type { Area, SheetDescription } from './description';

export function columnLetters(column: number): string {
  return (
    (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}

/** The column of a reference such as AB12, counted from 0. */
export function columnIndex(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) > 64; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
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

/** A sheet with its own name, and each name that it refers to, as they are in the workbook. */
export function renamed(sheet: SheetDescription, finalName: (name: string) => string): SheetDescription {
  return {
    ...sheet,
    name: finalName(sheet.name),
    links: sheet.links?.map((link) => ({ ...link, sheet: finalName(link.sheet) })),
    blocks: sheet.blocks.map((block) => {
      if (!block.repeats) return block;
      const repeats = { ...block.repeats, sheet: finalName(block.repeats.sheet) };
      return { ...block, repeats, formula: `=${absoluteAddress(repeats.cell, repeats.sheet)}` };
    }),
  };
}
