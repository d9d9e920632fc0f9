// Spills as Excel has them: with the whole sheet for room, and with references such as Plan!$B$2#.
import { ObjectMatrix, type Injector } from '@univerjs/core';
import {
  BaseFunction,
  FormulaDataModel,
  IFormulaRuntimeService,
  IFunctionService,
  type BaseReferenceObject,
  type BaseValueObject,
} from '@univerjs/engine-formula';
import { fitsSheet } from './areas';
import { SHEET_SIZE, toArea, type Grid } from './grid';

export function forUniver(formula: string): string {
  return formula.replace(/"[^"]*"|((?:(?:'(?:[^']|'')+'|\w+)!)?\$?[A-Z]+\$?\d+)#/g, (text, anchor) =>
    anchor ? `ANCHORARRAY(${anchor})` : text,
  );
}

export function fromUniver(formula: string): string {
  return formula.replace(/ANCHORARRAY\((.*?(?:\$?[A-Z]+\$?\d+|#REF!))\)/g, '$1#');
}

/**
 * Univer refuses a spill, or a SEQUENCE inside a formula, that is longer than the formula's sheet has been made so far.
 * So formulas are told Excel's size, and each sheet then grows to show what they gave.
 */
export function makeRoomForSpills(grid: Grid): void {
  const sequence = grid.injector.get(IFunctionService).getExecutor('SEQUENCE')!;
  sequence.needsSheetRowColumnCount = false;
  sequence.setSheetRowColumnCount(SHEET_SIZE.rows, SHEET_SIZE.columns);

  const running = grid.injector.get(IFormulaRuntimeService);
  const setCurrent = running.setCurrent.bind(running);
  running.setCurrent = (row, column, _rows, _columns, sheet, book) =>
    setCurrent(row, column, SHEET_SIZE.rows, SHEET_SIZE.columns, sheet, book);

  grid.api.getFormula().calculationEnd(() => {
    const spills = grid.injector.get(FormulaDataModel).getArrayFormulaRange()[grid.book.getId()];
    for (const sheet of grid.book.getSheets()) {
      new ObjectMatrix(spills?.[sheet.getSheetId()] ?? {}).forValue((_row, _column, spill) => {
        if (fitsSheet(toArea(spill))) grid.range(sheet, toArea(spill));
      });
    }
  });
}

/** Univer's own ANCHORARRAY gives just the first cell. */
export class SpillReference extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  constructor(private readonly injector: Injector) {
    super('ANCHORARRAY');
  }

  override calculate(given: BaseValueObject): BaseValueObject {
    if (!given.isReferenceObject()) return given;
    const anchor = given as unknown as BaseReferenceObject;
    const { startRow, startColumn } = anchor.getRangeData();
    const [book, sheet] = [anchor.getUnitId(), anchor.getSheetId()];
    const running = this.injector.get(IFormulaRuntimeService);
    // A formula worked out in this round has not yet reached the model.
    const isFresh = running.getUnitData()[book]?.[sheet]?.getValue(startRow, startColumn);
    const spills = isFresh
      ? running.getUnitArrayFormula()
      : this.injector.get(FormulaDataModel).getArrayFormulaRange();
    const spill = spills[book]?.[sheet]?.[startRow]?.[startColumn];
    anchor.setRangeData(spill ?? { startRow, startColumn, endRow: startRow, endColumn: startColumn });
    return given;
  }
}
