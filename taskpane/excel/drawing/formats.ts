import { absoluteAddress } from '../../../src/sheets/address';
import type { Format, Link, Rule, SheetDescription } from '../../../src/sheets/description';
import { area } from '../../../src/sheets/layout/areas';
import { footerCodes, pixelsAcross } from '../../../src/sheets/layout/page';
import { cellAt, rangeAt } from '../ranges';
import { stepIf, stepsFor, type WriteStep } from '../steps';

const HORIZONTAL = { left: 'Left', center: 'Center', right: 'Right' } as const;
const VERTICAL = { top: 'Top', center: 'Center', bottom: 'Bottom' } as const;

/** The most that Excel takes, which leaves the length free. */
const ANY_PAGES = 32_767;

const POINTS_IN_A_PIXEL = 0.75;
/** In points. With Excel's own, the widest sheets would print at under 8 points. */
const MARGIN = 21.6;

export function tabSteps(sheet: Excel.Worksheet, { tabColor }: SheetDescription): WriteStep[] {
  return stepIf(tabColor, (color) => (sheet.tabColor = color));
}

/** What is set once, on a new sheet. After that it is the user's to change. */
export function setUpSteps(sheet: Excel.Worksheet, description: SheetDescription): WriteStep[] {
  const { print, frozenColumns } = description;
  const { pageLayout } = sheet;
  const zoom = { horizontalFitToPages: print?.pagesWide ?? 1, verticalFitToPages: ANY_PAGES };
  return [
    { queue: () => (sheet.showGridlines = false) },
    { queue: () => (pageLayout.orientation = print?.landscape ? 'Landscape' : 'Portrait') },
    { queue: () => (pageLayout.zoom = zoom) },
    { queue: () => pageLayout.set({ leftMargin: MARGIN, rightMargin: MARGIN }) },
    ...tabSteps(sheet, description),
    ...stepIf(frozenColumns, (count) => sheet.freezePanes.freezeColumns(count)),
    ...stepIf(frozenColumns, (count) =>
      pageLayout.setPrintTitleColumns(rangeAt(sheet, area(0, 0, 1, count)).getEntireColumn()),
    ),
  ];
}

export function formatSteps(sheet: Excel.Worksheet, description: SheetDescription): WriteStep[] {
  const { columnWidths, rowHeights, merges, formats, rules, links = [], print } = description;
  const widths = columnWidths.map((width) => pixelsAcross([width]) * POINTS_IN_A_PIXEL);
  return [
    // Before the formats, since a link brings a style of its own.
    ...stepsFor(links, (link) => addLink(sheet, description, link)),
    ...stepsFor(widths, (width, column) => (cellAt(sheet, 0, column).format.columnWidth = width)),
    ...stepsFor(merges, (cells) => rangeAt(sheet, cells).merge()),
    ...stepsFor(formats, (format) => applyFormat(rangeAt(sheet, format.area), format)),
    ...stepsFor(rowHeights, ({ row, height }) => (cellAt(sheet, row, 0).format.rowHeight = height)),
    ...stepsFor(rules, (rule) => applyRule(rangeAt(sheet, rule.area), rule)),
    ...stepsFor(print?.breaks, (row) => sheet.horizontalPageBreaks.add(cellAt(sheet, row, 0))),
    ...stepIf(print?.area, (cells) => sheet.pageLayout.setPrintArea(rangeAt(sheet, cells))),
    ...stepIf(print?.footer, (footer) => setFooter(sheet, footer)),
    ...stepIf(print?.repeatedRows, ({ row, rows }) =>
      sheet.pageLayout.setPrintTitleRows(rangeAt(sheet, area(row, 0, rows)).getEntireRow()),
    ),
  ];
}

function setFooter({ pageLayout }: Excel.Worksheet, footer: string): void {
  const { left, right } = footerCodes(footer);
  pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: left, rightFooter: right });
}

function addLink(sheet: Excel.Worksheet, { blocks }: SheetDescription, { cell, sheet: target }: Link): void {
  const text = blocks.find(({ row, column }) => row === cell.row && column === cell.column)?.values[0][0];
  rangeAt(sheet, cell).hyperlink = {
    documentReference: absoluteAddress(area(0, 0), target),
    textToDisplay: String(text ?? target),
  };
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
