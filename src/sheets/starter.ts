// Sheets that give a user a product table to edit, with the headline formulas over it.
import { HEADLINES } from '../analysis/outputs';
import { solve } from '../model/solve';
import { INPUT, type InputKey } from '../products/catalogue';
import { EXAMPLE } from '../products/example';
import { Fault } from '../products/messages/fault';
import { hasRetailer, type ProductTable } from '../products/product-table';
import { readField } from '../reader/headers/headers';
import { tableCells } from '../reader/write';
import { unitOf } from '../results/units';
import type { Area, SheetDescription } from './description';
import { area } from './layout/areas';
import { call, formula } from './layout/formula';
import { productCells } from './layout/product-cells';
import { SheetBuilder } from './layout/sheet-builder';
import { STYLES } from './layout/theme';

export interface StarterColumn {
  readonly header: string;
  readonly help: string;
  /** Missing for text, such as the product's name. */
  readonly limits?: { readonly min: number; readonly max: number };
}

export interface Starter {
  /** A workbook may already have it. */
  readonly tableName: string;
  /** With its header row. */
  readonly tableArea: Area;
  readonly columns: readonly StarterColumn[];
  /** The table's cells, and live formulas over `reference`, which is to name them. */
  sheet(reference: string): SheetDescription;
}

interface Wording {
  /** Left out, both are "Products". */
  readonly name?: string;
  readonly tableName?: string;
  readonly title: string;
  readonly note: string;
}

/** The functions that give the headline outputs, in their order. */
const FORMULAS = ['TSTAR', 'NSTAR', 'COST', 'UTILIZATION'];
const FORMULA_ROW = 2;
/** Above the table, the formulas stay in view and survive its rows being filtered or deleted. */
const TABLE_ROW = FORMULA_ROW + FORMULAS.length + 1;
const TEMPLATE_ROWS = 5;
const RETAILER_KEYS: readonly InputKey[] = ['retailerHoldingCost', 'shipmentCost', 'unitShippingCost'];

function starterSheet(table: ProductTable, wording: Wording, reference: string): SheetDescription {
  const sheet = new SheetBuilder(wording.name ?? 'Products', reference);
  sheet.cell(0, 0, wording.title, STYLES.title);
  sheet.cell(1, 0, wording.note, STYLES.muted);
  const isTemplate = table.names.length === 0;
  const solution = isTemplate ? new Fault('invalid', 'The table is empty.') : solve(table);
  const headlines = HEADLINES.map((output, i) => ({ ...output, source: FORMULAS[i] })).filter(
    ({ source }) => source !== 'NSTAR' || hasRetailer(table),
  );
  headlines.forEach(({ name, measure, of, source }, i) => {
    const value = solution instanceof Fault ? solution : of(solution);
    sheet.cell(FORMULA_ROW + i, 0, name, STYLES.result);
    const place = isTemplate
      ? sheet.cell(FORMULA_ROW + i, 1, '', STYLES.result, call('IFERROR', sheet.mmr(source), ''))
      : sheet.cell(FORMULA_ROW + i, 1, value, STYLES.result, sheet.mmr(source));
    sheet.formatNumbers(place, measure, [value instanceof Fault ? (measure === 'cost' ? 1e6 : 0.5) : value]);
    sheet.cell(FORMULA_ROW + i, 2, ` ${unitOf(measure, table.period)}`.trimEnd(), STYLES.muted);
  });
  if (isTemplate) {
    // Its results are blank while there is no plan, so the reason stands beside them once a figure is typed.
    const isSilent = formula`OR(ISNUMBER(${area(FORMULA_ROW, 1)}),COUNT(${{ code: reference }})=0)`;
    const reason = call('IFERROR', sheet.mmr('EXPLAIN'), 'No plan. The MMR pane says why.');
    sheet.cell(FORMULA_ROW, 3, '', STYLES.muted, call('IF', isSilent, '', reason));
  }
  productCells(sheet, table, TABLE_ROW, isTemplate ? TEMPLATE_ROWS : 0);
  return sheet.describe();
}

function starterFor(table: ProductTable, wording: Wording): Starter {
  const headers = tableCells(table)[0].map(String);
  const columns = headers.slice(1).map((header): StarterColumn => {
    const { help, measure, min, max } = readField(header)!.input;
    return { header, help, ...(measure !== 'text' && { limits: { min, max } }) };
  });
  return {
    tableName: wording.tableName ?? 'Products',
    tableArea: area(TABLE_ROW, 0, 1 + (table.names.length || TEMPLATE_ROWS), headers.length),
    columns: [{ header: headers[0], help: 'A name or code for the product.' }, ...columns],
    sheet: (reference) => starterSheet(table, wording, reference),
  };
}

export function exampleStarter(): Starter {
  return starterFor(EXAMPLE, {
    title: 'Example: five products on one machine',
    note: 'From Chiu, Chiu, Yeh and Wu, Mathematics 2020, 8, 2212 (CC BY 4.0). Change any figure and the results follow.',
  });
}

export function blankStarter(withRetailer = true): Starter {
  const { setupTime, defectRate, maxDefectRate } = INPUT;
  const leftOut = [maxDefectRate.key, ...(withRetailer ? [] : RETAILER_KEYS)];
  const keys = [...(Object.keys(EXAMPLE.columns) as InputKey[]), setupTime.key, defectRate.key];
  const columns = Object.fromEntries(
    keys.filter((key) => !leftOut.includes(key)).map((key) => [key, new Float64Array(0)]),
  );
  const wording = {
    title: 'Your products',
    note: 'Fill in a row for each product, all per year; the results appear once one is complete. Select a header for help.',
  };
  return starterFor({ names: [], period: 'year', columns }, wording);
}

/** A copy of a table that has the best shares in it. */
export function bestMixStarter(table: ProductTable): Starter {
  return starterFor(table, {
    name: 'Products at best mix',
    tableName: 'BestMixProducts',
    title: 'Your products at the best mix',
    note: 'A copy of your table with the outsourced shares of least cost. The original is unchanged.',
  });
}
