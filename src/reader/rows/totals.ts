// Leaves out the rows that total other rows.
import { USUAL } from '../../products/catalogue';
import { sumOf } from '../../products/lists';
import { quoted } from '../../products/messages/wording';
import type { Rows } from '../body';
import { isBlank, textOf } from '../cell';
import { figureIn, mappingName, type Columns, type InputColumn } from '../columns/column';
import { mapAs } from '../fixes';
import type { Field } from '../headers/fields';
import { rowLabel, textAt } from '../layout/grid';
import { VERBATIM_NAME_HEADER } from '../mapping/mapping';
import { NumberReader } from '../values/decimal-mark';
import { firstHiddenSubtotal, isAbout, Sums, type Figure, type Fit } from './sums';
import { isWordedAsTotal, judge, mentionsTotal } from './total-verdict';

/** A subtotal is compared with the rows since each of so many earlier ones. */
const MOST_GROUPS_BACK = 30;
const FEWEST_COMPARED = 3;

function closestFit(fits: readonly (Fit | undefined)[]): Fit | undefined {
  const found = fits.filter((fit) => fit !== undefined).sort((a, b) => b.size - a.size);
  return found.find(({ kind }) => kind === 'sums') ?? found.find(({ kind }) => kind === 'mixed') ?? found[0];
}

const REPORTS = {
  total: ['Note', 'is a total and was skipped.'],
  'likely total': [
    'Warning',
    'was taken for a total and skipped. If it is a product, check its name and figures.',
  ],
  'in doubt': ['Error', 'may be a total or a product. If it is a total, remove it.'],
  'likely product': [
    'Warning',
    'was read as a product, though its Demand is the sum of others. If it is a total, remove it.',
  ],
} as const;

/** The quick look that settles most tables: every row has a plain name, and the last is not the sum of the rest. */
function isFreeOfTotals({ grid, nameIndex, byKey }: Columns, rows: readonly number[]): boolean {
  const [cells, demandIndex] = [grid.rows, byKey.demand!.index];
  let sum = 0;
  let last = 0;
  for (let i = 0; i < rows.length; i++) {
    const name = cells[rows[i]][nameIndex];
    const demand = cells[rows[i]][demandIndex];
    if (typeof demand !== 'number' || typeof name !== 'string' || !name.trim() || mentionsTotal(name))
      return false;
    sum += last;
    last = demand;
  }
  return !isAbout(last, sum);
}

/** Reads a row's demand, which may be spread over a column for each period. */
export function demandReader({ grid, inputs }: Columns, numbers: NumberReader): Figure {
  const parts = inputs.filter(({ input }) => input.key === 'demand');
  const [{ index, arithmetic }] = parts;
  if (parts.length === 1 && !arithmetic) return (row) => numbers.read(grid.rows[row][index]);

  return (row) => sumOf(parts, (part) => figureIn(part, grid.rows[row], numbers));
}

function report({ columns, log }: Rows, row: number, label: string, verdict: keyof typeof REPORTS): void {
  const { grid, inputs, nameIndex } = columns;
  const [severity, outcome] = REPORTS[verdict];
  const name = label || textAt(grid, row, nameIndex);
  const offer =
    verdict === 'in doubt' &&
    nameIndex >= 0 &&
    mapAs('If every row is a product', VERBATIM_NAME_HEADER, mappingName(columns, nameIndex));
  const cell = grid.at(row, nameIndex >= 0 ? nameIndex : inputs[0].index);
  log.add(severity, `${rowLabel(grid, row)}${name && `, ${quoted(name)},`} ${outcome}`, { cell }, [offer]);
}

/** Those of the rows of figures that are products. */
export function withoutTotals(all: Rows): readonly number[] {
  const { columns, rows, numbers, log } = all;
  const { grid, byKey, inputs } = columns;
  if (columns.isVerbatim || !byKey.demand || byKey.demand.index < 0) return rows;
  const others = inputs.filter(({ input }) => input.key !== 'demand');
  const usual = others.filter(({ input }) => (USUAL as readonly Field[]).includes(input));
  // With few figures to compare, a product may add up its neighbours by chance.
  const compared = usual.length < FEWEST_COMPARED ? others : usual;
  const figureOf =
    ({ index }: InputColumn): Figure =>
    (row) =>
      numbers.read(grid.rows[row][index]);
  const figures = [demandReader(columns, numbers), ...compared.map(figureOf)];
  const products = isFreeOfTotals(columns, rows) ? rows : judgeRows(all, figures);
  const hidden = log.hasErrors || !compared.length ? undefined : firstHiddenSubtotal(products, figures);
  if (hidden !== undefined) report(all, hidden, '', 'in doubt');
  return products;
}

function judgeRows(all: Rows, figures: readonly Figure[]): number[] {
  const { columns, rows } = all;
  const { grid, byKey, inputs, nameIndex } = columns;
  const texts = [byKey.description, byKey.family].flatMap((column) => column?.index ?? []);
  const textColumns = [...columns.unknown, ...texts, byKey.demand!.index, inputs[0].index];
  const isNamed = (row: number): boolean => {
    const name = grid.rows[row][nameIndex];
    return typeof name === 'string' ? name.trim() !== '' : !isBlank(name);
  };
  const labelOf = (row: number): string => {
    const cells = grid.rows[row];
    if (mentionsTotal(cells[nameIndex])) return textOf(cells[nameIndex]);
    if (isNamed(row)) return '';
    return textOf(cells[textColumns.find((index) => mentionsTotal(cells[index])) ?? -1]);
  };
  const labels = rows.map(labelOf);
  const isAmongTotals = labels.filter((label) => label && isWordedAsTotal(label)).length > 1;
  const lastUnlabelled = labels.lastIndexOf('');
  const hasNames = rows.slice(0, 2).some(isNamed);

  const products: number[] = [];
  const [above, below] = [new Sums(products, figures), new Sums(rows, figures)];
  const groupStarts: number[] = [];
  rows.forEach((row, i) => {
    const label = labels[i];
    if (!label && i < lastUnlabelled && (!hasNames || isNamed(row))) return void products.push(row);
    const fits = [0, ...groupStarts.slice(-MOST_GROUPS_BACK)].map((from) =>
      above.fit(row, from, products.length, !!label),
    );
    if (label) {
      let next = i + 1;
      while (next < rows.length && !labels[next]) next++;
      fits.push(below.fit(row, i + 1, next, true), below.fit(row, i + 1, rows.length, true));
    }
    const isSparse = figures.filter((figure) => figure(row)).length * 2 < figures.length;
    const verdict = judge({ label, isNamed: isNamed(row), fit: closestFit(fits), isSparse, isAmongTotals });
    if (verdict.endsWith('product')) products.push(row);
    else groupStarts.push(products.length);
    if (verdict !== 'product') report(all, row, label, verdict);
  });
  return products;
}
