// The steps of a calculation, cut down to those that a table has a use for.
import type { Quantity } from '../../results/units';
import { calculate, simplify, type Operand } from './calculate';
import { parse, symbolsIn, type Term, type Value } from './syntax';

/** A cell, or a column with a cell for each product. */
export interface Step {
  readonly symbol: string;
  readonly name: string;
  /** "period" stands for the table's own. */
  readonly unit: string;
  /** Its number in the paper. */
  readonly equation?: number;
  readonly formula: string;
  /** The check that must say OK. Until it does, the cell is blank. */
  readonly after?: string;
}

export interface Section {
  readonly title: string;
  readonly note?: string;
  readonly isPerProduct?: boolean;
  /** Its steps are shown only where another step needs them. */
  readonly isOnDemand?: boolean;
  readonly steps: readonly Step[];
}

export const OK = 'OK';

export function step(symbol: string, name: string, unit: string, formula: string, equation?: number): Step {
  return { symbol, name, unit, formula, equation };
}

/** Any other symbol is an input that the table lacks, which counts as 0. */
export interface Givens {
  readonly cells: Readonly<Record<string, Value>>;
  /** With the products' `names` among them. */
  readonly columns: Readonly<Record<string, readonly Operand[]>>;
}

export class Calculation {
  private readonly steps = new Map<string, Step & { isPerProduct?: boolean }>();
  /** Of the steps that keep a cell of their own. */
  private readonly formulas = new Map<string, Term>();
  private readonly meanings = new Map<string, Term>();
  private readonly results = new Map<string, readonly Operand[]>();
  private readonly used = new Set<string>();

  constructor(
    sections: readonly Section[],
    private readonly givens: Givens,
  ) {
    for (const { steps, isPerProduct } of sections) {
      for (const one of steps) this.steps.set(one.symbol, { ...one, isPerProduct });
    }
    for (const { steps, isOnDemand } of sections) {
      if (!isOnDemand) for (const { symbol } of steps) this.use(this.meaningOf(symbol));
    }
  }

  /** Whether a given or a step is needed, and is more than a constant or a copy of another. */
  shows(symbol: string): boolean {
    return this.used.has(symbol);
  }

  /** Undefined for a given. */
  formulaOf(symbol: string): Term | undefined {
    return this.formulas.get(symbol);
  }

  /** One value, or one for each product. */
  valuesOf(symbol: string): readonly Operand[] {
    const { cells, columns } = this.givens;
    if (symbol in cells) return [cells[symbol]];
    if (symbol in columns) return columns[symbol];
    if (!this.results.has(symbol)) {
      const at = (product?: number): Operand =>
        calculate(this.formulas.get(symbol)!, (other) => {
          const values = this.valuesOf(other);
          if (!this.isColumn(other)) return values[0];
          return product === undefined ? (values as readonly Value[]) : values[product];
        });
      const values = this.isColumn(symbol) ? columns.names.map((_, i) => at(i)) : [at()];
      this.results.set(symbol, values);
    }
    return this.results.get(symbol)!;
  }

  isColumn(symbol: string): boolean {
    return symbol in this.givens.columns || Boolean(this.steps.get(symbol)?.isPerProduct);
  }

  private use(term: Term): void {
    for (const symbol of symbolsIn(term)) {
      if (this.used.has(symbol)) continue;
      this.used.add(symbol);
      const formula = this.formulas.get(symbol);
      if (formula) this.use(formula);
    }
  }

  private meaningOf(symbol: string): Term {
    if (!this.meanings.has(symbol)) this.meanings.set(symbol, this.settle(symbol));
    return this.meanings.get(symbol)!;
  }

  private settle(symbol: string): Term {
    if (symbol in this.givens.cells || symbol in this.givens.columns) return { symbol };
    const { formula = '0', after } = this.steps.get(symbol) ?? {};
    const simplified = (text: string): Term => simplify(parse(text), (other) => this.meaningOf(other));
    const term = simplified(formula);
    // A check that cannot fail says what the one before it does.
    if (after && 'value' in term && term.value === OK) return this.meaningOf(after);
    if (!('call' in term)) return term;
    this.formulas.set(symbol, after ? simplified(`IF(${after}="${OK}",${formula},"")`) : term);
    return { symbol };
  }
}

export interface WorkingsInput {
  readonly input: { readonly header: string; readonly measure: Quantity };
  /** The paper's. */
  readonly symbol: string;
  readonly values: readonly number[];
}
