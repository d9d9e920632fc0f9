// All that the pane asks of Excel. `connectWorkbook()` in ./connect gives the real one, once Office is ready.
import type { CellPosition } from '../../src/products/messages/finding';
import type { Cells } from '../../src/reader/cell';
import type { Cell } from '../../src/results/columns';
import type { Area, Block, Headline, SheetDescription } from '../../src/sheets/description';
import type { Argument } from '../../src/sheets/layout/formula';
import type { Starter } from '../../src/sheets/starter';

export type CellProperty = 'values' | 'formulas' | 'numberFormat';

/** The selected table has taken the place of one of a source's. */
export interface Takeover {
  /** The number of that one, from 0. */
  readonly table: number;
  /** Its label, unless it has been deleted. */
  readonly from?: string;
  /** Whether it still stands elsewhere, and could be given its place back. */
  readonly mayKeepApart: boolean;
}

/** The user's product table as it stands now. */
export interface SourceRange {
  /** The cells of any further tables, which are joined to the first. */
  readonly more?: readonly Cells[];
  /** Their labels. One that has been deleted has null. */
  readonly moreLabels?: readonly (string | null)[];
  /** For people: "Products on Plan", or "B2:T7 on Plan" for a plain block. */
  readonly label: string;
  readonly cells: Cells;
  /** For formulas: "Products[#All]", or a defined name. It keeps meaning this source after another is chosen. */
  readonly reference: string;
  /** With a mapping, `cells` is the export, and `reference` names what MMR.READTABLE makes of it. */
  readonly mapping?: Cells;
  readonly machine?: string;
  /** With a mapping, the arguments of that MMR.READTABLE. */
  readonly readFrom?: readonly Argument[];
  /** Each table over which a paste stopped short, and the first row that it left. Both count from 0. */
  readonly leftOvers?: readonly { readonly table: number; readonly from: number }[];
  /** The first cell of each row of figures that lies below a table, and apart from it. */
  readonly strays?: readonly CellPosition[];
  /** For a plain block, what to give MMR.CHECK so that it also tells when the block has grown. */
  readonly checked?: readonly Argument[];
  /** Those of the first rows of a table with no mapping, if any shows a percentage. */
  readonly numberFormats?: SourceLooks['numberFormats'];
  /** Only from `useSelection`. */
  readonly takeover?: Takeover;
}

/** What a formula cannot see of the source. Both count from its top left. */
export interface SourceLooks {
  /** Those of any further tables. */
  readonly more?: readonly SourceLooks[];
  /** Empty where Excel is too old to tell. */
  readonly merges: readonly Area[];
  /** Of a long table, only the first rows. */
  readonly numberFormats: readonly (readonly string[])[];
}

/** A sheet that holds a mapping, the chosen machine, and the MMR.READTABLE formula that uses them. */
export interface MappingStarter {
  readonly name: string;
  readonly mappingArea: Area;
  readonly machineCell: Area;
  readonly tableCell: Area;
  sheet(readFrom: readonly Argument[]): SheetDescription;
}

export interface MappingCopy {
  readonly cells: Cells;
  readonly machine: string;
  /** Each cell that held a formula, in words. */
  readonly formulas?: readonly string[];
}

export interface MappingEdit {
  /** From the top of the mapping's area. The rest of it is cleared. A cell that has its value already is not written. */
  readonly rows?: readonly (readonly Cell[])[];
  /** '' for none. */
  readonly machine?: string;
}

/** Enough of a table to tell when a sheet no longer fits it: two hashes, and each column's sum. */
export interface Outline {
  readonly shape: string;
  readonly values: string;
  readonly sums: readonly number[];
  /** The two hashes for the columns at the right of a clean table, such as families. An older record lacks them. */
  readonly further?: { readonly shape: string; readonly values: string };
}

/** What a sheet was made of. It is stored with the sheet, as JSON. */
export interface Origin {
  /** Enough to build it again. */
  readonly study: string;
  readonly live: boolean;
  readonly table: Outline;
  /** The machine that it stays with. Without one, a live sheet follows the choice on the mapping's sheet. */
  readonly machine?: string;
  /** Orders or a calendar for all machines. It takes the place of any that one machine had. */
  readonly ofPlant?: true;
}

/** A sheet that MMR wrote from the chosen table. */
export interface OwnSheet {
  readonly id: string;
  readonly name: string;
  readonly origin: Origin;
  /** Its formulas may name an Excel table whose place another has taken. */
  readonly readsReplaced?: boolean;
}

/**
 * Why a sheet is left alone. With `noPlace`, the new sheet has no room for what was typed in its input cells.
 * With `holdsTable`, it was changed and now has data on it that other cells may read.
 */
export type Obstacle = 'changed' | 'protected' | 'noPlace' | 'holdsTable';

/** The obstacles that a copy of the sheet gets past. */
export const COPY_CLEARS: readonly (Obstacle | undefined)[] = ['changed', 'noPlace'];

export interface Examined extends OwnSheet {
  readonly obstacle?: Obstacle;
  /** Where its finding now stands, and what that says. Its plan and stake are as they were written. */
  readonly finding: Headline;
  /** The values of each input in which the user has typed. */
  readonly typed: Readonly<Record<string, readonly (readonly unknown[])[]>>;
}

export interface WorkbookState {
  /** The latest for each study and machine, live and as values. */
  readonly sheets: readonly OwnSheet[];
  /** The names of sheets that look like studies, but of which MMR has no record. */
  readonly unrecorded: readonly string[];
  /** The table has cells that `reference` will leave out until the next write. */
  readonly outgrown: boolean;
  /** Calculation is manual. */
  readonly manual: boolean;
  readonly onWeb: boolean;
  /** Dates count from 1904, which a function cannot tell. */
  readonly from1904: boolean;
}

export interface PlannedSheet extends SheetDescription {
  /** Without it, the sheet is not recorded, and is never updated. */
  readonly origin?: Origin;
  /** The names of the products that it may list. */
  readonly products?: readonly string[];
  /** The id of an examined sheet to rewrite in place. */
  readonly replaces?: string;
  /** Whether that sheet was found changed. */
  readonly isChanged?: boolean;
  /** The planned name of a new sheet that its formulas read, by a range from A1. */
  readonly reads?: string;
}

/** A sheet that goes out of use, and is kept as values under another name. */
export interface Retired {
  readonly id: string;
  readonly name: string;
  /** From A1. */
  readonly values: Cells;
}

export interface WriteOptions {
  /** For one that is being rewritten, a copy is kept. */
  readonly retire?: readonly Retired[];
  /** Cancels between two requests to Excel. */
  readonly signal?: AbortSignal;
  /** Called as each sheet is begun, with the count of those already written. */
  readonly onProgress?: (written: number, total: number, sheetName: string) => void;
  /** Called when Excel will not go on until the user comes back from another workbook. */
  readonly onWaiting?: () => void;
  /** Stays on the sheet that is showing. */
  readonly stay?: boolean;
  /** Rewrites a sheet that the user has changed too, once their version is on a copy. */
  readonly anyway?: boolean;
}

export interface WrittenSheet {
  /** As the workbook has it, such as "Summary (2)". */
  readonly name: string;
  /** Sentences for the user, where the sheet was kept although Excel refused a format or a chart. */
  readonly warnings: readonly string[];
  readonly obstacle?: Obstacle;
  /** The name of the copy that holds the user's version. */
  readonly copy?: string;
  /** The sheet that it was to replace, which stays as the formula at `reader` would have got another figure. */
  readonly beside?: { readonly sheet: string; readonly reader: string };
}

/** A formula that should show a result, and does not. */
export interface MissingResult {
  readonly sheet: string;
  readonly cell: string;
  /** Such as #REF!, or null while it is still calculating. */
  readonly error: string | null;
}

type Problem =
  | 'editing'
  | 'protected'
  | 'severalAreas'
  | 'emptySelection'
  | 'tooLarge'
  | 'noHeaders'
  | 'sourceDeleted'
  | 'mappingDeleted'
  | 'unknownSetting'
  | 'cancelled'
  | 'failed';

/** Its message is written for the user, and may name a sheet. `problem` and `detail` hold nothing of theirs. */
export class WorkbookError extends Error {
  override readonly name = 'WorkbookError';

  constructor(
    readonly problem: Problem,
    message: string,
    /** Excel's error code and the call that failed, for diagnostics. */
    readonly detail = '',
  ) {
    super(message);
  }
}

/** Every promise rejects with a WorkbookError. A call that fails or is cancelled removes the sheets it added. */
export interface Workbook {
  /** Puts the starter on a new sheet as an Excel table, shows it, and remembers it as the source. */
  insertStarter(starter: Starter): Promise<SourceRange>;
  /**
   * Goes back to the source that the selection is in. Any other table or block takes the place of the one that its
   * headers fit, or else is a new source. One cell inside it is enough. None of the user's cells is changed.
   */
  useSelection(): Promise<SourceRange>;
  /** Straight after a takeover: gives the old table its place back, and makes the new one a source of its own. */
  keepApart(): Promise<SourceRange>;
  /** Ends the warning of rows that a paste left. */
  keepRows(): Promise<SourceRange>;
  /** Puts a mapping of the source's export on a new sheet, shows it, and reads the source through it from now on. */
  insertMapping(starter: MappingStarter): Promise<SourceRange>;
  /** Puts a deleted mapping on a new sheet, under the names that formulas know it by. There may be no copy of it. */
  restoreMapping(starterFor: (copy?: MappingCopy) => MappingStarter): Promise<SourceRange>;
  changeMapping(edit: MappingEdit): Promise<SourceRange>;
  /** Joins the selected table or block to the source. That and a removal last only if a mapping is then saved. */
  addTable(): Promise<SourceRange>;
  /** By its index in `more`. */
  removeTable(index: number): Promise<SourceRange>;
  /** Goes back to the tables that were last saved. */
  revertTables(): Promise<SourceRange>;
  /** Only for a click: reading merged cells has been reported to clear Excel's undo history. */
  inspectSource(): Promise<SourceLooks>;
  /** Null where none was chosen. Excel announces no renaming, so call this just before using `reference`. */
  loadSource(): Promise<SourceRange | null>;
  /**
   * Tells the listener whenever an edit, a recalculation or a deletion has changed the source, or made it unreadable.
   * It does not report the present state: `loadSource` does. Returns the function that stops it.
   */
  watchSource(listener: (source: SourceRange | WorkbookError) => void): () => void;
  /** Shows and selects a cell of one of the source's tables, counted from its top left. */
  selectCell(cell: CellPosition): Promise<void>;
  /** Quick enough to call after each edit. `studyNames` help to tell which sheets look like studies. */
  readState(studyNames: readonly string[]): Promise<WorkbookState>;
  /** Reads the wanted sheets through, to see what the user has done to them. */
  examineSheets(wanted: (sheet: OwnSheet) => boolean): Promise<Examined[]>;
  /** A sheet by its id, from A1 to the last filled cell. Left out, its values. */
  readSheet(id: string, property?: CellProperty, mostColumns?: number): Promise<Cells>;
  /** Types into a sheet by its id. */
  editSheet(id: string, blocks: readonly Block[]): Promise<void>;
  /** Remembers the selected table or block as a planning system's open orders. */
  useOpenOrders(): Promise<void>;
  /** Those as they stand, from the sheet's first row. Null where none were chosen, or they have been deleted. */
  loadOpenOrders(): Promise<Pick<SourceRange, 'label' | 'cells'> | null>;
  /** Writes each to a new, uniquely named sheet or over the one that it replaces, and shows the first. */
  writeSheets(sheets: readonly PlannedSheet[], options?: WriteOptions): Promise<WrittenSheet[]>;
  /** Waits a while for written sheets to calculate. They have the names that they got in the workbook. */
  awaitResults(sheets: readonly SheetDescription[], signal: AbortSignal): Promise<MissingResult[]>;
}
