import { absoluteAddress } from '../../../src/sheets/address';
import type { Format, Link, Rule, SheetDescription } from '../../../src/sheets/description';
import { footerCodes, pixelsAcross } from '../../../src/sheets/layout/page';
import { cellAt, rangeAt } from '../ranges';
import type { WriteStep } from '../steps';

const HORIZONTAL = { left: 'Left', center: 'Center', right: 'Right' } as const;
const VERTICAL = { top: 'Top', center: 'Center', bottom: 'Bottom' } as const;

/** The most that Excel takes, which leaves the length free. */
const ANY_PAGES = 32_767;

const POINTS_IN_A_PIXEL = 0.75;
/** In points. With Excel's own, the widest sheets would print at under 8 points. */
const MARGIN = 21.6;

export function tabSteps(sheet: Excel.Worksheet, { tabColor }: SheetDescription): WriteStep[] {
  return tabColor ? [{ queue: () => (sheet.tabColor = tabColor) }] : [];
}

/** What is set once, on a new sheet. After that it is the user's to change. */
export function setUpSteps(sheet: Excel.Worksheet, description: SheetDescription): WriteStep[] {
  const { print, frozenColumns } = description;
  const { pageLayout } = sheet;
  const zoom = { horizontalFitToPages: print?.pagesWide ?? 1, verticalFitToPages: ANY_PAGES };
  const steps: WriteStep[] = [
    { queue: () => (sheet.showGridlines = false) },
    { queue: () => (pageLayout.orientation = print?.landscape ? 'Landscape' : 'Portrait') },
    { queue: () => (pageLayout.zoom = zoom) },
    { queue: () => pageLayout.set({ leftMargin: MARGIN, rightMargin: MARGIN }) },
    ...tabSteps(sheet, description),
  ];
  if (!frozenColumns) return steps;
  const frozen = { row: 0, column: 0, rows: 1, columns: frozenColumns };
  return [
    ...steps,
    { queue: () => sheet.freezePanes.freezeColumns(frozenColumns) },
    { queue: () => pageLayout.setPrintTitleColumns(rangeAt(sheet, frozen).getEntireColumn()) },
  ];
}

export function formatSteps(sheet: Excel.Worksheet, description: SheetDescription): WriteStep[] {
  const { columnWidths, rowHeights, merges, formats, rules, links = [] } = description;
  return [
    // Before the formats, since a link brings a style of its own.
    ...links.map((link) => ({ queue: () => addLink(sheet, description, link) })),
    ...columnWidths.map((width, column) => ({
      queue: () => (cellAt(sheet, 0, column).format.columnWidth = pixelsAcross([width]) * POINTS_IN_A_PIXEL),
    })),
    ...merges.map((area) => ({ queue: () => rangeAt(sheet, area).merge() })),
    ...formats.map((format) => ({ queue: () => applyFormat(rangeAt(sheet, format.area), format) })),
    ...rowHeights.map(({ row, height }) => ({
      queue: () => (cellAt(sheet, row, 0).format.rowHeight = height),
    })),
    ...rules.map((rule) => ({ queue: () => applyRule(rangeAt(sheet, rule.area), rule) })),
    ...pageSteps(sheet, description),
  ];
}

function pageSteps(sheet: Excel.Worksheet, { print }: SheetDescription): WriteStep[] {
  const { area, repeatedRows, breaks = [], footer } = print ?? {};
  const steps: WriteStep[] = breaks.map((row) => ({
    queue: () => sheet.horizontalPageBreaks.add(cellAt(sheet, row, 0)),
  }));
  if (area) steps.push({ queue: () => sheet.pageLayout.setPrintArea(rangeAt(sheet, area)) });
  if (footer) {
    const { left, right } = footerCodes(footer);
    steps.push({
      queue: () =>
        sheet.pageLayout.headersFooters.defaultForAllPages.set({ leftFooter: left, rightFooter: right }),
    });
  }
  if (repeatedRows) {
    const rows = { ...repeatedRows, column: 0, columns: 1 };
    steps.push({ queue: () => sheet.pageLayout.setPrintTitleRows(rangeAt(sheet, rows).getEntireRow()) });
  }
  return steps;
}

function addLink(sheet: Excel.Worksheet, { blocks }: SheetDescription, { cell, sheet: target }: Link): void {
  const text = blocks.find(({ row, column }) => row === cell.row && column === cell.column)?.values[0][0];
  rangeAt(sheet, cell).hyperlink = {
    documentReference: absoluteAddress({ row: 0, column: 0, rows: 1, columns: 1 }, target),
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
