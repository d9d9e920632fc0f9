import type { Finding } from '../products/messages/finding';
import type { ProductTable } from '../products/product-table';
import type { Cells } from '../reader/cell';
import type { Argument } from './layout/formula';
import type { ScenarioRow } from '../results/scenarios/changes';

/** The table that sheets are made from. */
export interface Source {
  readonly table: ProductTable;
  readonly findings: readonly Finding[];
  /** How a formula refers to the user's table, such as Products[#All]. Null makes sheets of values only. */
  readonly reference: string | null;
  /** The arguments of MMR.CHECK, where they are not just `reference`. */
  readonly readFrom?: readonly Argument[];
  /** The cells that `reference` covers, where a sheet may link to them one by one. */
  readonly cells?: Cells;
  /** The changes for the Scenarios sheet, in place of its examples. */
  readonly scenarios?: readonly ScenarioRow[];
  /** What the user typed on the sheet that this one replaces, by the name of its input cells. An axis keeps its length. */
  readonly typed?: Readonly<Record<string, readonly (readonly unknown[])[]>>;
}
