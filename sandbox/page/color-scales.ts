// Univer's own colour scales overlook spilled cells, which is what a live grid is made of.
import { ColorKit, InterceptorEffectEnum } from '@univerjs/core';
import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/sheets';
import { area, overlap } from '../../src/sheets/layout/areas';
import { mapCells } from '../grid/grid';
import type { StandIn } from '../stand-in';
import type { ColorScale } from '../workbook/formats';
import type { Worksheet } from '../workbook/worksheets';

export function showColorScales({ grid, workbook }: StandIn): void {
  const spans = new Map<ColorScale, { min: number; max: number }>();
  // Univer asks about every cell that it measures or paints, and looking a sheet up is slow.
  const sheets = new Map<string, Worksheet | null>();
  grid.onMutation(() => spans.clear());

  function fillAt(sheetId: string, row: number, column: number): string | undefined {
    if (!sheets.get(sheetId))
      sheets.set(sheetId, workbook.Worksheets.GetItemOrNullObject(workbook.idOf(sheetId)));
    const worksheet = sheets.get(sheetId);
    const scale = worksheet?.colorScales.find((one) => overlap(one.area, area(row, column)));
    if (!worksheet || !scale) return undefined;
    const read = grid.reader(worksheet.sheet);
    const value = read(row, column);
    if (typeof value !== 'number') return undefined;
    if (!spans.has(scale)) {
      const numbers = mapCells(scale.area, read)
        .flat()
        .filter((cell) => typeof cell === 'number');
      spans.set(scale, { min: Math.min(...numbers), max: Math.max(...numbers) });
    }
    const { min, max } = spans.get(scale)!;
    return ColorKit.mix(scale.low, scale.high, (value - min) / (max - min || 1)).toHexString();
  }

  grid.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    // Ahead of Univer's conditional formats, so that a highlight paints over the scale.
    priority: 50,
    effect: InterceptorEffectEnum.Style,
    handler(cell, { workbook: book, subUnitId, row, col }, next) {
      const rgb = fillAt(subUnitId, row, col);
      return next(rgb ? { ...cell, s: { ...book.getStyles().getStyleByCell(cell), bg: { rgb } } } : cell);
    },
  });
}
