// A range's formats, which Univer shows, and its data validation, which is only checked and recorded.
import type { IStyleData } from '@univerjs/core';
import type { FRange, FWorksheet } from '@univerjs/sheets/facade';
import type { Area } from '../../src/sheets/description';
import { toArea, type Grid } from '../grid/grid';
import { color, flag, formula, number, oneOf, settable, shape, text } from './checks';

export const PIXELS_PER_POINT = 4 / 3;
// Univer's name for right alignment is "normal".
const HORIZONTAL = { Left: 'left', Center: 'center', Right: 'normal' } as const;
const VERTICAL = { Top: 'top', Center: 'middle', Bottom: 'bottom' } as const;

export function rangeFormat(grid: Grid, sheet: FWorksheet, cells: FRange): object {
  const pixels = (points: unknown, most: number): number =>
    Math.round(number(0, most)(points) * PIXELS_PER_POINT);
  return settable(
    {
      ColumnWidth: (width) => grid.setColumnWidth(sheet, cells, pixels(width, 1342)),
      RowHeight: (height) =>
        sheet.setRowHeightsForced(cells.getRow(), cells.getHeight(), pixels(height, 409)),
      WrapText: (wrap) => cells.setWrap(flag(wrap)),
      HorizontalAlignment: (side) =>
        cells.setHorizontalAlignment(HORIZONTAL[oneOf('Left', 'Center', 'Right')(side)]),
      VerticalAlignment: (side) =>
        cells.setVerticalAlignment(VERTICAL[oneOf('Top', 'Center', 'Bottom')(side)]),
    },
    {
      AutofitRows: () => grid.resetRowHeights(sheet, cells),
      Fill: settable({ Color: (fill) => cells.setBackground(color(fill)) }),
      Font: settable({
        Bold: (bold) => cells.setFontWeight(flag(bold) ? 'bold' : 'normal'),
        Size: (size) => cells.setFontSize(number(1, 409)(size)),
        Color: (ink) => cells.setFontColor(color(ink)),
      }),
    },
  );
}

/** How a cell looks, whichever properties were asked for. */
export function cellProperties(style: IStyleData): object {
  const { ff, bl, it, fs, cl, bd, bg, ht, tb } = style;
  const font = { name: ff, bold: bl === 1, italic: it === 1, size: fs, color: cl?.rgb };
  const borders = { bottom: { style: bd?.b?.s } };
  return { format: { font, borders, fill: { color: bg?.rgb }, horizontalAlignment: ht, wrapText: tb } };
}

export interface ColorScale {
  readonly area: Area;
  readonly low: string;
  readonly high: string;
}

export function conditionalFormats(sheet: FWorksheet, colorScales: ColorScale[], cells: FRange): object {
  return {
    // The add-in asks these two only of the whole sheet.
    items: [
      ...sheet.getConditionalFormattingRules().map(() => ({ Type: 'Custom' })),
      ...colorScales.map(() => ({ Type: 'ColorScale' })),
    ].map((rule, index) => ({ ...rule, Id: String(index) })),
    ClearAll() {
      sheet.clearConditionalFormatRules();
      colorScales.length = 0;
    },
    Add: (type: unknown) =>
      oneOf('ColorScale', 'Custom')(type) === 'Custom'
        ? { Custom: highlight(sheet, cells) }
        : { ColorScale: colorScale(colorScales, toArea(cells.getRange())) },
  };
}

const criteria = shape({
  minimum: shape({ type: oneOf('LowestValue'), color }),
  maximum: shape({ type: oneOf('HighestValue'), color }),
});

function colorScale(scales: ColorScale[], area: Area): object {
  return settable({
    Criteria(given) {
      const { minimum, maximum } = criteria(given);
      scales.push({ area, low: color(minimum?.color), high: color(maximum?.color) });
    },
  });
}

/** Excel builds the rule a property at a time, so each change replaces Univer's. */
function highlight(sheet: FWorksheet, cells: FRange): object {
  const builder = sheet.newConditionalFormattingRule().whenFormulaSatisfied('=FALSE');
  const added = builder.setRanges([cells.getRange()]).build();
  sheet.addConditionalFormattingRule(added);
  const update = (changed: typeof builder): unknown =>
    sheet.setConditionalFormattingRule(added.cfId, changed.build());
  return {
    Rule: settable({ Formula: (given) => update(builder.whenFormulaSatisfied(formula(given))) }),
    Format: {
      Font: settable({ Bold: (bold) => update(builder.setBold(flag(bold))) }),
      Fill: settable({ Color: (fill) => update(builder.setBackground(color(fill))) }),
    },
  };
}

const operator = oneOf('Between', 'GreaterThanOrEqualTo');

export type Validation = ReturnType<typeof newValidation>;

export function newValidation() {
  return settable({
    Prompt: shape({ showPrompt: flag, title: text(32), message: text(255) }),
    ErrorAlert: shape({ showAlert: flag, style: oneOf('Stop'), title: text(32), message: text(225) }),
    Rule: shape({ decimal: shape({ operator, formula1: number(), formula2: number() }) }),
  });
}
