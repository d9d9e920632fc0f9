// Lets Univer call the add-in's custom functions, by the messages that Excel sends to office.js.
import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from '@univerjs/engine-formula';
import { area } from '../../src/sheets/layout/areas';
import type { Message } from '../office/connection';
import { bytesOf, MOST_BYTES } from '../office/gate';
import type { Profile } from '../profiles';
import { quickCounts } from './counts';
import { mapCells, type Grid } from './grid';
import { SpillReference } from './spills';

export const NAMESPACE = 'MMR';
const NOWHERE = { unitId: '', sheetId: '', row: -1, column: -1 };
const INVOCATION = { messageCategory: 1, messageType: 1000 };
const ERROR_CODES: Record<number, ErrorType> = {
  1: ErrorType.NA,
  5: ErrorType.DIV_BY_ZERO,
  6: ErrorType.NUM,
};

/** An entry of functions.json. */
export interface Declaration {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly type: 'any' | 'number' | 'string' | 'boolean';
  readonly dimensionality?: 'scalar' | 'matrix';
  readonly optional?: boolean;
}

type Result = [id: number, succeeded: boolean, value: unknown, errorCode?: number];

/** The calls under way. Its PascalCase members are those that office.js's function runtime calls. */
export class FunctionCalls {
  private readonly waiting = new Map<number, { message: Message; resolve(result: Result): void }>();
  private count = 0;
  private ready = false;

  constructor(
    grid: Grid,
    profile: Profile,
    declarations: readonly Declaration[],
    private readonly send: (message: Message) => void,
  ) {
    const functions = grid.injector.get(IFunctionService);
    functions.registerExecutors(...declarations.map((one) => new Remote(one, profile, this)));
    functions.registerExecutors(new SpillReference(grid.injector), ...quickCounts(functions));
    functions.unregisterExecutors(...profile.missingFunctions);
  }

  /** The page is loading anew. Calls wait for it, and those it had not answered are sent again. */
  suspend(): void {
    this.ready = false;
  }

  _SetOsfControlContainerReadyForCustomFunctions(): void {
    this.ready = true;
    for (const { message } of this.waiting.values()) this.send(message);
  }

  NotifyActionHandlerReady(): void {}

  SetInvocationArrayResults(results: readonly Result[]): void {
    for (const result of results) {
      this.waiting.get(result[0])?.resolve(result);
      this.waiting.delete(result[0]);
    }
  }

  invoke(id: string, values: unknown[]): Promise<Result> {
    const message = { ...INVOCATION, message: JSON.stringify([++this.count, id, values, '', 0]) };
    return new Promise((resolve) => {
      this.waiting.set(this.count, { message, resolve });
      if (this.ready) this.send(message);
    });
  }
}

/** Univer's simpler way to register a function would turn blank cells into 0. */
class Remote extends BaseFunction {
  constructor(
    private readonly declaration: Declaration,
    private readonly profile: Profile,
    private readonly calls: FunctionCalls,
  ) {
    super(`${NAMESPACE}.${declaration.name}`);
    this.minParams = declaration.parameters.filter(({ optional }) => !optional).length;
    this.maxParams = declaration.parameters.length;
  }

  override isAsync(): boolean {
    return true;
  }

  // Univer awaits the result of an asynchronous function, though its typings do not say so.
  override calculate(...given: BaseValueObject[]): BaseValueObject {
    return this.call(given) as unknown as BaseValueObject;
  }

  private async call(given: readonly BaseValueObject[]): Promise<BaseValueObject> {
    const { declaration, profile } = this;
    const values = declaration.parameters.map((parameter, i) => argument(parameter, given[i], profile));
    const refused = values.find((value) => value instanceof ErrorValueObject);
    if (refused) return refused;
    const [, succeeded, value, code = 0] = await this.calls.invoke(declaration.id, values);
    if (!succeeded) return ErrorValueObject.create(ERROR_CODES[code] ?? ErrorType.VALUE);
    // office.js drops a reply that Excel will not take, and the cell waits for ever.
    if (bytesOf(JSON.stringify(value)) > MOST_BYTES) return StringValueObject.create('#BUSY!');
    return resultOf(value, profile);
  }
}

/** What Excel passes for a parameter, or the error that it shows without calling the function. */
function argument(parameter: Parameter, given: BaseValueObject | undefined, profile: Profile): unknown {
  const { type, dimensionality } = parameter;
  if (!given || given.isNull()) return null;
  if (given.isError()) return given;
  const cells = cellsOf(given);
  if (cells.length * cells[0].length > profile.mostArgumentCells)
    return ErrorValueObject.create(ErrorType.CALC);
  if (dimensionality === 'matrix') {
    const error = profile.richErrors ? undefined : cells.flat().find((cell) => cell?.isError());
    return error ?? cells.map((row) => row.map((cell) => plain(cell) ?? profile.blank));
  }
  if (cells.length * cells[0].length > 1) return ErrorValueObject.create(ErrorType.VALUE);
  const [[cell]] = cells;
  if (cell?.isError()) return cell;
  const value = plain(cell);
  if (type === 'string') return String(value ?? '');
  if (type !== 'number') return value ?? profile.blank;
  return Number.isNaN(Number(value)) ? ErrorValueObject.create(ErrorType.VALUE) : Number(value);
}

function cellsOf(given: BaseValueObject): (BaseValueObject | null | void)[][] {
  if (!given.isArray()) return [[given]];
  const array = given as ArrayValueObject;
  return mapCells(area(0, 0, array.getRowCount(), array.getColumnCount()), (row, column) =>
    array.get(row, column),
  );
}

function plain(cell: BaseValueObject | null | void): unknown {
  if (!cell || cell.isNull()) return null;
  const value = cell.getValue();
  return cell.isError() ? { type: 'Error', basicType: 'Error', basicValue: value } : value;
}

function resultOf(value: unknown, { breaks }: Profile): BaseValueObject {
  if (!Array.isArray(value)) return cellOf(value);
  const rows: unknown[][] = value;
  if (!rows[0]?.length || rows.some((row) => row.length !== rows[0].length)) {
    return ErrorValueObject.create(ErrorType.VALUE);
  }
  const cells = rows.map((row) => row.map(cellOf));
  if (breaks === 'spills') return cells[0][0];
  const error = breaks === 'errorsInSpills' && cells.flat().find((cell) => cell.isError());
  if (error) return error;
  const size = { rowCount: rows.length, columnCount: rows[0].length };
  return ArrayValueObject.create({ calculateValueList: cells, ...size, ...NOWHERE });
}

function cellOf(value: unknown): BaseValueObject {
  if (typeof value === 'string') return StringValueObject.create(value);
  if (typeof value === 'boolean') return BooleanValueObject.create(value);
  if (typeof value === 'number' || value === null) return NumberValueObject.create(value ?? 0);
  return ErrorValueObject.create((value as { code?: ErrorType }).code ?? ErrorType.VALUE);
}
