// The present values that the Scenarios sheet shows beside the new ones.
import { presentValues } from '../../analysis/what-if/current';
import { scalesChangeovers } from '../../analysis/what-if/editor';
import type { Variable } from '../../analysis/what-if/variables';
import { tableForOrders } from '../../products/aside';
import { INPUTS } from '../../products/catalogue';
import { hasChangeovers } from '../../products/changeovers';
import { attempt, Fault } from '../../products/messages/fault';
import { statedColumns, type ProductTable } from '../../products/product-table';
import type { Cell } from '../columns';
import { spokenValue } from '../units';
import { findVariable, offeredName } from '../what-if/find-variable';
import { doubtsOf } from '../sentences/doubts';
import { rowKey, type MadeChange, type MadeScenario } from './changes';

/** How the text beside a row starts where that needs a second look. */
export const CHECK = 'Check';

/** Such as "45 to 150 minutes", over the named products or all. */
function spokenValues(table: ProductTable, variable: Variable, products?: readonly string[]): string {
  const all = attempt(() => presentValues(table, variable));
  const named = products && new Set(products);
  const values =
    all instanceof Fault
      ? []
      : all.filter((value, i) => !Number.isNaN(value) && (named?.has(rowKey(table, i)) ?? true)).sort();
  return values.length ? spokenValue(table, variable, values[0], values.at(-1)!) : 'none';
}

export function doubtAbout(made: MadeChange | Fault): string {
  return made instanceof Fault || made.move ? '' : doubtsOf(made.before, made.change)(made.value);
}

function effectOf(made: MadeChange | Fault): string {
  if (made instanceof Fault) return `${CHECK} this row: see the note above the list.`;
  if (made.move) return made.move;
  const { change, products, before, after } = made;
  const [now, then] = [before, after].map((table) =>
    spokenValues(products ? tableForOrders(table) : table, change.variable, products),
  );
  const isOfSetups = change.variable.input?.key === 'setupTime' && hasChangeovers(before);
  const changeovers = scalesChangeovers(before, change) ? '. Changeovers scale too.' : '. Changeovers stay.';
  const isOfHours = change.variable.input?.key === 'hoursPerYear' && !before.columns.overtimeCost;
  const outcome = after.names.length < before.names.length ? 'dropped' : then;
  return `${doubtAbout(made) && `${CHECK}: `}${now} → ${outcome}${isOfSetups ? changeovers : isOfHours ? '. Hours are free without Overtime cost.' : ''}`;
}

/** A cell for each of `count` rows below the list's header, which is row `top`. */
export function changeRows(
  { all }: { all: readonly Pick<MadeScenario, 'changes'>[] },
  top: number,
  count: number,
): Cell[][] {
  const made = new Map(all.flatMap(({ changes }) => [...changes]));
  return Array.from({ length: count }, (_, i) => [
    made.has(top + 1 + i) ? effectOf(made.get(top + 1 + i)!) : '',
  ]);
}

/** The table's inputs that bear on the common cycle, each in the user's own unit. */
export function offeredInputs(table: ProductTable): string[] {
  const stated = statedColumns(table, INPUTS).filter(({ input }) => !input.usedBy);
  return [...new Set(stated.map(({ input }) => offeredName(table, input)))];
}

export function presentRows(table: ProductTable, names: readonly string[]): Cell[][] {
  return names.map((name) => [spokenValues(table, findVariable(name, table.period))]);
}
