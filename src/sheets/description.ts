// A sheet as plain data. The task pane and the xlsx writer each draw it. Rows and columns count from 0.
import type { Cell } from '../results/columns';

/** Excel's limit, in characters. */
export const LONGEST_SHEET_NAME = 31;

export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A rectangle of cells. Blocks never overlap. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly values: readonly (readonly Cell[])[];
  /** If present, this goes in the top-left cell in place of the values, and spills to give them. Starts with "=". */
  readonly formula?: string;
  /**
   * An ordinary formula for each cell, starting with "=", or undefined where the value itself goes. They call no MMR
   * function, so every writer keeps them, in a report too, with the values as their results.
   */
  readonly cellFormulas?: readonly (readonly (string | undefined)[])[];
  /** The cell of another described sheet that `formula` repeats. */
  readonly repeats?: { readonly sheet: string; readonly cell: Area };
}

/** Shaded cells for the user to type in. */
export interface InputCells {
  /** Unique on its sheet, and the same at each writing for as long as the cells mean the same. */
  readonly name: string;
  readonly area: Area;
}

/** A click on the cell, whose text is in a block, leads to the top of another described sheet. */
export interface Link {
  readonly cell: Area;
  readonly sheet: string;
}

/** A sheet prints as many pages long as it takes. */
export interface PrintSetup {
  readonly landscape: boolean;
  /** Left out, 1. */
  readonly pagesWide?: number;
  /** Left out, all that the sheet holds. */
  readonly area?: Area;
  /** Rows to repeat at the top of each later page. */
  readonly repeatedRows?: Pick<Area, 'row' | 'rows'>;
  /** Rows that start a new page. */
  readonly breaks?: readonly number[];
  /** Text for the foot of each page, beside the date of printing and the page number. See `footerCodes`. */
  readonly footer?: string;
}

/** What a study found, in the sentence below its title. */
export interface Headline {
  readonly cell: Area;
  readonly value: string;
  /** On a live sheet. It may refer to the sheet's own cells. */
  readonly formula?: string;
  /** The plan that it is about, such as "Common cycle". */
  readonly plan?: string;
  /** The money per period that the study finds to save, or else that a tenth more of its input moves. */
  readonly stake?: number;
}

/** Colours are "#RRGGBB". What is left out stays as it was. */
export interface Style {
  readonly bold?: boolean;
  readonly fontSize?: number;
  readonly fontColor?: string;
  readonly fill?: string;
  readonly wrap?: boolean;
  readonly align?: 'left' | 'center' | 'right';
  readonly verticalAlign?: 'top' | 'center' | 'bottom';
  readonly numberFormat?: string;
}

/** Formats apply in order, so a later one wins. An area may reach past the values, to leave room for a spill. */
export interface Format extends Style {
  readonly area: Area;
}

/** Conditional formatting, which stays right as a live sheet recalculates. */
export type Rule =
  | { readonly kind: 'colorScale'; readonly area: Area; readonly low: string; readonly high: string }
  /** Bold, with the fill if there is one, where the formula holds. It starts with "=" and is written for the top-left cell. */
  | { readonly kind: 'highlight'; readonly area: Area; readonly formula: string; readonly fill?: string };

export interface Series {
  readonly name: string;
  /** One row or column: the x values of a scatter chart, the categories of the others. */
  readonly x: Area;
  readonly y: Area;
  /** Null draws nothing, as for the bar that holds a Gantt chart's offset. It is left out of the legend. */
  readonly color: string | null;
  /** In a scatter chart: a straight line without markers (the default), or a single point's marker. */
  readonly look?: 'line' | 'dashed' | 'circle' | 'diamond' | 'square';
}

export interface ChartAxis {
  readonly title: string;
  readonly numberFormat?: string;
  /** Left out, Excel chooses. */
  readonly min?: number;
  readonly max?: number;
  /** Between ticks, such as 7 for weeks on an axis of dates. */
  readonly step?: number;
}

/**
 * Bars run sideways with the first category on top; `overlaidBar` draws each category's series over one another.
 * Axis labels always sit at the low edge, clear of the data, and the legend below.
 */
export interface Chart {
  readonly kind: 'scatter' | 'column' | 'bar' | 'stackedBar' | 'overlaidBar';
  readonly title: string;
  /** The cells it covers, all empty. */
  readonly area: Area;
  /** The category axis, or a scatter chart's horizontal axis. */
  readonly x: ChartAxis;
  /** The value axis. */
  readonly y: ChartAxis;
  readonly series: readonly Series[];
  readonly legend: boolean;
}

/** Drawn without gridlines. */
export interface SheetDescription {
  /** Valid as a sheet name, though a workbook may already have it. Writers change it with `renamed`. */
  readonly name: string;
  /** In characters, from the first column on. */
  readonly columnWidths: readonly number[];
  /** In points. */
  readonly rowHeights: readonly { readonly row: number; readonly height: number }[];
  readonly blocks: readonly Block[];
  readonly merges: readonly Area[];
  readonly formats: readonly Format[];
  readonly rules: readonly Rule[];
  readonly charts: readonly Chart[];
  readonly inputs?: readonly InputCells[];
  readonly links?: readonly Link[];
  /** Left out, portrait. */
  readonly print?: PrintSetup;
  /** How many columns stay in view when scrolling, and repeat on each printed page. */
  readonly frozenColumns?: number;
  readonly finding?: Headline;
  /** The colour of its tab. */
  readonly tabColor?: string;
}
