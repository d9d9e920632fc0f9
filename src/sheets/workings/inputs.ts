import { statedColumns, type ProductTable } from '../../products/product-table';
import { changeoverInputs } from './changeovers';
import { Calculation, type Givens, type Section, type WorkingsInput } from './steps';

/** Inputs with the same bounds stand side by side, so that one range checks them. */
const KINDS = ['amounts', 'shares', 'factors'] as const;

function kindOf({ input: { measure } }: WorkingsInput): (typeof KINDS)[number] {
  return measure === 'share' ? 'shares' : measure === 'factor' ? 'factors' : 'amounts';
}

/** The runs of neighbouring inputs that the checks read as ranges, by symbol. */
export function rangesOf(inputs: readonly WorkingsInput[]): [string, readonly WorkingsInput[]][] {
  const kinds = KINDS.map((kind): [string, WorkingsInput[]] => [
    kind,
    inputs.filter((one) => kindOf(one) === kind),
  ]);
  return [['inputs', inputs], ...kinds.filter(([, members]) => members.length > 0)];
}

/** The cells that fix the cycle and the shipments start blank, which a formula reads as 0. */
export function givensOf(
  { names }: ProductTable,
  inputs: readonly WorkingsInput[],
  hasRanges = true,
): Givens {
  const ranges = (hasRanges ? rangesOf(inputs) : []).map(([symbol, members]) => [
    symbol,
    names.map((_, i) => members.map(({ values }) => values[i])),
  ]);
  return {
    cells: { fixedT: 0, fixedN: 0 },
    columns: {
      names,
      ...Object.fromEntries([...inputs.map(({ symbol, values }) => [symbol, values]), ...ranges]),
    },
  };
}

/** The table's columns that can change the plan, and its changeovers. */
export function inputsOf(table: ProductTable, sections: readonly Section[]): WorkingsInput[] {
  const columns = statedColumns(table)
    .filter(({ input }) => !input.usedBy)
    .map(({ input, values }) => ({ input, symbol: input.symbols[0], values: Array.from(values) }));
  const stated = [...columns, ...changeoverInputs(table)];
  const trial = new Calculation(sections, givensOf(table, stated, false));
  return KINDS.flatMap((kind) => stated.filter((one) => kindOf(one) === kind && trial.shows(one.symbol)));
}
