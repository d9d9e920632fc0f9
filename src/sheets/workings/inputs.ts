import { groupedBy } from '../../products/lists';
import { statedColumns, type ProductTable } from '../../products/product-table';
import { changeoverInputs } from './changeovers';
import { Calculation, type Givens, type Section, type WorkingsInput } from './steps';

/** Inputs with the same bounds stand side by side, so that one range checks them. */
const KINDS = ['amounts', 'shares', 'factors'] as const;

function kindOf({ input: { measure } }: WorkingsInput): (typeof KINDS)[number] {
  return measure === 'share' ? 'shares' : measure === 'factor' ? 'factors' : 'amounts';
}

/** A symbol for neighbouring inputs that the checks read as one range. */
type InputRange = readonly [symbol: string, members: readonly WorkingsInput[]];

export function rangesOf(inputs: readonly WorkingsInput[]): InputRange[] {
  return [['inputs', inputs], ...groupedBy(inputs, kindOf)];
}

/** The cells that fix the cycle and the shipments start blank, which a formula reads as 0. No link's check fails yet. */
export function givensOf(table: ProductTable, inputs: WorkingsInput[], ranges: InputRange[] = []): Givens {
  const { names, machines } = table;
  const rowsOf = (members: InputRange[1]): number[][] =>
    names.map((_, i) => members.map(({ values }) => values[i]));
  const links = { otherColumns: false, otherProducts: false, ...(machines && { otherMachines: false }) };
  const columns = Object.fromEntries([
    ...inputs.map(({ symbol, values }) => [symbol, values]),
    ...ranges.map(([symbol, members]) => [symbol, rowsOf(members)]),
  ]);
  return { cells: { fixedT: 0, fixedN: 0, ...links }, columns: { names, ...columns } };
}

/** The table's columns that can change the plan, and its changeovers. */
export function inputsOf(table: ProductTable, sections: readonly Section[]): WorkingsInput[] {
  const columns = statedColumns(table)
    .filter(({ input }) => !input.usedBy)
    .map(({ input, values }) => ({ input, symbol: input.symbols[0], values: Array.from(values) }));
  const stated = [...columns, ...changeoverInputs(table)];
  const trial = new Calculation(sections, givensOf(table, stated));
  return KINDS.flatMap((kind) => stated.filter((one) => kindOf(one) === kind && trial.shows(one.symbol)));
}
