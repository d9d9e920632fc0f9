import type { CellStyle, ConditionalRule, NamedRange, WriteSheet } from 'hucre' with {
  'resolution-mode': 'import',
};
import { absoluteAddress, address, columnLetters } from '../../sheets/address';
import type { Rule, SheetDescription, Style } from '../../sheets/description';
import { area } from '../../sheets/layout/areas';
import { footerCodes } from '../../sheets/layout/page';
import { chartFor } from './chart';

export const FONT = { name: 'Calibri', size: 11 };
const SOLID = { type: 'pattern', pattern: 'solid' } as const;

const rgb = (color: string): { rgb: string } => ({ rgb: color.slice(1) });

function styleFor(style: Style): CellStyle {
  const { bold, fontSize = FONT.size, fontColor, fill, wrap, align, verticalAlign, numberFormat } = style;
  return {
    font: { name: FONT.name, size: fontSize, bold, color: fontColor ? rgb(fontColor) : undefined },
    fill: fill ? { ...SOLID, fgColor: rgb(fill) } : undefined,
    alignment: { horizontal: align, vertical: verticalAlign, wrapText: wrap },
    numFmt: numberFormat,
  };
}

function ruleFor(rule: Rule): Omit<ConditionalRule, 'priority' | 'range'> {
  if (rule.kind === 'colorScale') {
    const colors = [rule.low, rule.high].map((color) => `FF${color.slice(1)}`);
    return { type: 'colorScale', colorScale: { cfvo: [{ type: 'min' }, { type: 'max' }], colors } };
  }
  // A conditional fill takes its colour from the pattern's background.
  const fill = rule.fill ? { ...SOLID, bgColor: rgb(rule.fill) } : undefined;
  return { type: 'expression', formula: rule.formula.slice(1), style: { font: { bold: true }, fill } };
}

/** The first row has a sample of each style, for hucre to number. With no text, it would write no shared strings. */
function samplesAndLinks({ links = [] }: SheetDescription, styles: readonly Style[]): WriteSheet['cells'] {
  const cells: WriteSheet['cells'] = new Map();
  styles.forEach((style, i) => cells.set(`0,${i}`, { value: 'Sample', style: styleFor(style) }));
  for (const { cell, sheet } of links) {
    const key = `${cell.row},${cell.column}`;
    const hyperlink = { target: '', location: absoluteAddress(area(0, 0), sheet) };
    cells.set(key, { ...cells.get(key), hyperlink });
  }
  return cells;
}

/** hucre's own print settings leave a sheet's name unquoted, which breaks at a space. */
export function printNames({ name, print, frozenColumns }: SheetDescription): NamedRange[] {
  const { area: printed, repeatedRows: rows } = print ?? {};
  const onSheet = (cells: string): string =>
    absoluteAddress(area(0, 0), name).replace(/\$A\$1$/, () => cells);
  const titles = [
    ...(frozenColumns ? [`$A:$${columnLetters(frozenColumns - 1)}`] : []),
    ...(rows ? [`$${rows.row + 1}:$${rows.row + rows.rows}`] : []),
  ];
  return Object.entries({
    '_xlnm.Print_Area': printed && absoluteAddress(printed, name),
    '_xlnm.Print_Titles': titles.map(onSheet).join(','),
  }).flatMap(([builtIn, range]) => (range ? [{ name: builtIn, range, scope: name }] : []));
}

/** All of a sheet but its cells. */
export function worksheetFor(sheet: SheetDescription, styles: readonly Style[]): WriteSheet {
  const footer = sheet.print?.footer && footerCodes(sheet.print.footer);
  return {
    name: sheet.name,
    columns: sheet.columnWidths.map((width) => ({ width })),
    cells: samplesAndLinks(sheet, styles),
    merges: sheet.merges.map(({ row, column, rows, columns }) => ({
      startRow: row,
      startCol: column,
      endRow: row + rows - 1,
      endCol: column + columns - 1,
    })),
    conditionalRules: [...sheet.rules]
      .reverse()
      .map((rule, i) => ({ ...ruleFor(rule), priority: i + 1, range: address(rule.area) })),
    charts: sheet.charts.map((chart) => chartFor(chart, sheet.name)),
    freezePane: sheet.frozenColumns ? { columns: sheet.frozenColumns } : undefined,
    view: { showGridLines: false, tabColor: sheet.tabColor ? rgb(sheet.tabColor) : undefined },
    rowBreaks: sheet.print?.breaks?.map((row) => row - 1),
    headerFooter: footer ? { oddFooter: `&L${footer.left}&R${footer.right}` } : undefined,
    pageSetup: {
      orientation: sheet.print?.landscape ? 'landscape' : 'portrait',
      fitToPage: true,
      fitToWidth: sheet.print?.pagesWide ?? 1,
      fitToHeight: 0,
      margins: { left: 0.3, right: 0.3, top: 0.5, bottom: footer ? 0.7 : 0.5 },
    },
  };
}

/** The numbers that hucre gave the samples, from the worksheet's XML. */
export function styleIdsIn(xml: string, styles: readonly Style[]): Map<Style, string> {
  const samples = xml.match(/<c [^>]*>/g) ?? [];
  return new Map(samples.map((sample, i) => [styles[i], / s="(\d+)"/.exec(sample)?.[1] ?? '0']));
}
