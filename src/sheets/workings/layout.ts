// Where each step goes, and its formula with the symbols turned into references.
import type { Period } from '../../products/time/time-units';
import { largestSize, type Cell, type Field } from '../../results/columns';
import { absoluteAddress, address } from '../address';
import type { Area } from '../description';
import { area, bounding, cellOf, columnOf } from '../layout/areas';
import { SheetBuilder, type Computed } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { Calculation, type Section, type Step } from './steps';
import { print } from './syntax';

type Label = Pick<Step, 'name' | 'unit' | 'equation'>;

const FORMATS: Readonly<Record<string, string>> = { share: '0.00%', 'a cycle': '0', '1 or 0': '0' };

export class WorkingsLayout {
  readonly places = new Map<string, Area>();
  /** Symbols that stand for a piece of a formula, and not for cells. */
  codes: Readonly<Record<string, string>> = {};

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly calculation: Calculation,
    private readonly period: Period | null,
  ) {}

  /** Lists sections downwards, a step to a row, each under its title. Returns the next free row. */
  placeRows(sections: readonly Section[], top: number): number {
    return sections.reduce((row, section) => {
      const steps = this.shown(section);
      steps.forEach(({ symbol }, i) => this.places.set(symbol, area(row + 1 + i, 1)));
      return row + steps.length + 2;
    }, top);
  }

  /** Gives each symbol a column to the right of an area, and returns the area they take. */
  placeColumns(symbols: readonly { symbol: string }[], left: Area): Area {
    const column = left.column + left.columns;
    symbols.forEach(({ symbol }, i) => this.places.set(symbol, area(left.row, column + i, left.rows)));
    return { ...left, column, columns: symbols.length };
  }

  shown({ steps }: Section): Step[] {
    return steps.filter(({ symbol }) => this.calculation.shows(symbol) && this.calculation.formulaOf(symbol));
  }

  /** The cells of a section, from its first step's to its last's. */
  areaOf(section: Section): Area {
    const places = this.shown(section).map(({ symbol }) => this.places.get(symbol)!);
    return places.reduce(bounding);
  }

  drawRows(section: Section): void {
    const steps = this.shown(section);
    const place = this.areaOf(section);
    this.sheet.cell(place.row - 1, 0, section.title, STYLES.caption);
    if (section.note) this.sheet.cell(place.row - 1, 1, section.note, STYLES.muted);
    const rows = steps.map((one) => [{ value: one.name }, ...this.cellsOf(one)]);
    this.sheet.putFormulas(place.row, 0, rows);
    steps.forEach((one, i) => {
      if (!one.unit) return;
      this.formatNumbers(cellOf(place, i, 0), one, this.cellsOf(one));
      this.sheet.cell(place.row + i, 2, ` ${this.notesOn(one).join(', ')}`, STYLES.muted);
    });
  }

  drawColumns(section: Section): void {
    const steps = this.shown(section);
    const columns = steps.map((one) => this.cellsOf(one));
    this.drawTable(section.title, this.areaOf(section), steps, columns);
  }

  /** Columns of cells, with their headers above and a title above those. */
  drawTable(
    title: string,
    place: Area,
    labels: readonly Label[],
    columns: readonly Computed<Cell>[][],
    gap = 0,
  ): void {
    const rows = columns[0].map((_, i) => columns.map((cells) => cells[i]));
    const fields = labels.map((label): Field => {
      const [unit, ...equation] = this.notesOn(label);
      return { header: [label.name, `(${unit})`, ...equation].join('\n'), quantity: 'units' };
    });
    this.sheet.putFormulas(place.row, place.column, rows);
    labels.forEach((label, i) => this.formatNumbers(columnOf(place, i), label, columns[i]));
    this.sheet.header(place.row - 1, place.column, fields, true);
    this.sheet.cell(place.row - 2 - gap, place.column, title, STYLES.caption);
  }

  private formatNumbers(place: Area, { unit }: Label, cells: readonly Computed<Cell>[]): void {
    const values = cells.map(({ value }) => value);
    this.sheet.formatNumbers(place, 'money', values);
    // Cells that are blank or 0 for now say nothing of the decimals that they will need.
    const numberFormat = FORMATS[unit] ?? (largestSize(values) === 0 ? 'General' : undefined);
    if (numberFormat) this.sheet.format(place, { numberFormat });
  }

  private notesOn({ unit, equation }: Label): string[] {
    return [unit.replaceAll('period', this.period ?? 'period'), ...(equation ? [`Eq. (${equation})`] : [])];
  }

  private cellsOf({ symbol }: Step): Computed<Cell>[] {
    const { calculation } = this;
    return calculation.valuesOf(symbol).map((value, product) => {
      const code = print(calculation.formulaOf(symbol)!, (other) =>
        this.reference(other, calculation.isColumn(symbol) ? product : undefined),
      );
      return { value: value as Cell, formula: { code } };
    });
  }

  /** In a product's row a column means its own cell, and all else is anchored, so that the row can be copied. */
  private reference(symbol: string, product: number | undefined): string {
    const place = this.places.get(symbol);
    if (!place) return this.codes[symbol];
    if (product === undefined) return address(place);
    if (!this.calculation.isColumn(symbol)) return absoluteAddress(place);
    return address({ ...place, row: place.row + product, rows: 1 });
  }
}
