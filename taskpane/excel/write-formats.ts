import type { Format, Rule, SheetDescription } from '../../src/sheets/description';
import { cellAt, rangeAt } from './ranges';
import type { Step } from './requests';

const HORIZONTAL = { left: 'Left', center: 'Center', right: 'Right' } as const;
const VERTICAL = { top: 'Top', center: 'Center', bottom: 'Bottom' } as const;

/** In the default font a character is 7 pixels wide, a column has 5 of padding, and a pixel is 3/4 of a point. */
function widthInPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

export function formatSteps(sheet: Excel.Worksheet, description: SheetDescription): Step[] {
  const { columnWidths, rowHeights, merges, formats, rules } = description;
  return [
    { queue: () => (sheet.showGridlines = false) },
    ...columnWidths.map((width, column) => ({
      queue: () => (cellAt(sheet, 0, column).format.columnWidth = widthInPoints(width)),
    })),
    ...merges.map((area) => ({ queue: () => rangeAt(sheet, area).merge() })),
    ...formats.map((format) => ({ queue: () => applyFormat(rangeAt(sheet, format.area), format) })),
    ...rowHeights.map(({ row, height }) => ({
      queue: () => (cellAt(sheet, row, 0).format.rowHeight = height),
    })),
    ...rules.map((rule) => ({ queue: () => applyRule(rangeAt(sheet, rule.area), rule) })),
  ];
}

function applyFormat(range: Excel.Range, style: Format): void {
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.fontSize) format.font.size = style.fontSize;
  if (style.fontColor) format.font.color = style.fontColor;
  if (style.fill) format.fill.color = style.fill;
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.align) format.horizontalAlignment = HORIZONTAL[style.align];
  if (style.verticalAlign) format.verticalAlignment = VERTICAL[style.verticalAlign];
  // Excel repeats a single entry over the whole range.
  if (style.numberFormat) range.numberFormat = [[style.numberFormat]];
}

function applyRule(range: Excel.Range, rule: Rule): void {
  if (rule.kind === 'colorScale') {
    range.conditionalFormats.add('ColorScale').colorScale.criteria = {
      minimum: { type: 'LowestValue', color: rule.low },
      maximum: { type: 'HighestValue', color: rule.high },
    };
    return;
  }
  const { custom } = range.conditionalFormats.add('Custom');
  custom.rule.formula = rule.formula;
  custom.format.font.bold = true;
  if (rule.fill) custom.format.fill.color = rule.fill;
}
