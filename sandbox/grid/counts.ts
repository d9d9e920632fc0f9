// Univer copies every cell of a range to size or count it, which takes seconds for the empty room below an export.
import {
  BaseFunction,
  NumberValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  type IFunctionService,
} from '@univerjs/engine-formula';
import { toArea } from './grid';

type Count = (range: BaseReferenceObject) => BaseValueObject;

const COUNTS: Record<string, Count> = {
  ROWS: (range) => NumberValueObject.create(toArea(range.getRangePosition()).rows),
  COLUMNS: (range) => NumberValueObject.create(toArea(range.getRangePosition()).columns),
  COUNTA: countFilled,
};

export function quickCounts(functions: IFunctionService): BaseFunction[] {
  return Object.entries(COUNTS).map(([name, count]) => new QuickCount(functions.getExecutor(name)!, count));
}

/** Anything but a single range goes to Univer's own function. */
class QuickCount extends BaseFunction {
  override needsReferenceObject = true;

  constructor(
    private readonly own: BaseFunction,
    private readonly count: Count,
  ) {
    super(own.name);
    this.minParams = own.minParams;
    this.maxParams = own.maxParams;
  }

  override calculate(...given: BaseValueObject[]): ReturnType<BaseFunction['calculate']> {
    const asRange = (value: BaseValueObject): BaseReferenceObject => value as unknown as BaseReferenceObject;
    if (given.length === 1 && given[0].isReferenceObject()) return this.count(asRange(given[0]));
    return this.own.calculate(
      ...given.map((value) => (value.isReferenceObject() ? asRange(value).toArrayValueObject() : value)),
    );
  }
}

function countFilled(range: BaseReferenceObject): BaseValueObject {
  const layers = [
    range.getCurrentActiveSheetData()?.cellData,
    range.getCurrentRuntimeSheetData(),
    range.getCurrentActiveArrayFormulaCellData(),
    range.getCurrentRuntimeActiveArrayFormulaCellData(),
  ];
  const usedRows = Math.max(...layers.map((cells) => cells?.getLength() ?? 0));
  const { startRow, endRow } = range.getRangePosition();
  const emptyRows = Math.max(0, endRow - Math.max(startRow, usedRows));
  const whole = range.getRangeData();
  range.setRangeData({ ...whole, endRow: whole.endRow - emptyRows });
  const count = range.toArrayValueObject().countA();
  range.setRangeData(whole);
  return count;
}
