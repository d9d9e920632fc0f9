// The tables of the Wheel sheet. WHEELVIEW gives all their columns, with times in the table's period.
import type { Run, WheelProduct } from '../../analysis/wheel/wheel';
import { Fault } from '../../products/fault';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import type { Cell } from '../description';
import { timeField, unitField, type Field } from '../layout/sheet-builder';
import { hasSupplier, statesDeviations } from '../studies/scope';
import type { Quantity } from '../units';
import type { WheelStudy } from './study';
import { clockUnit, coverUnit } from './times';

interface Column {
  readonly header: string;
  /** `clock` is a time on the machine. */
  readonly quantity?: Quantity | 'clock';
  /** Left out, every table has the column. */
  readonly needs?: (table: ProductTable) => boolean;
}

export interface View {
  readonly columns: readonly Column[];
  readonly rows: Cell[][];
}

type ColumnOf<Row> = Column & { readonly of: (row: Row, i: number) => Cell | undefined };

function viewOf<Row>(rows: readonly Row[], columns: readonly ColumnOf<Row>[]): View {
  return { columns, rows: rows.map((row, i) => columns.map(({ of }) => of(row, i) ?? '')) };
}

const statesLots = ({ columns }: ProductTable): boolean => columns.currentLot !== undefined;

interface Plan {
  readonly name: string;
  readonly cost?: number;
  /** Why there is no cost. */
  readonly lack?: string;
  readonly load?: number;
  readonly length?: number;
  readonly runs?: readonly unknown[];
}

/** Where the two wheels are among the rows of `costsView`. */
export const [EQUAL_ROW, VARIED_ROW] = [2, 3];

export function costsView({ wheel, varied, period, lowerBound }: WheelStudy): View {
  const { today, commonCycle, unchangingCost, products } = wheel;
  const priced =
    (figure: (cost: number) => number | undefined) =>
    ({ cost }: Plan): number | undefined =>
      cost === undefined ? undefined : figure(cost);
  return viewOf<Plan>(
    [
      { name: "Today's lots", ...today, lack: 'not given' },
      { name: 'Common cycle', ...commonCycle, length: commonCycle.cycle, runs: products },
      { name: 'Wheel, equal lots', ...(period ? wheel : {}), lack: 'no period' },
      { name: 'Wheel, varied lots', ...varied, lack: 'none found' },
      { name: 'Lower bound', cost: lowerBound },
    ],
    [
      { header: 'Plan', of: ({ name }) => name },
      { header: 'Total cost', quantity: 'cost', of: ({ cost, lack }) => cost ?? lack },
      { header: 'Cost a plan can change', quantity: 'cost', of: priced((cost) => cost - unchangingCost) },
      {
        header: 'Above the bound',
        quantity: 'share',
        of: priced((cost) => (cost - lowerBound) / (lowerBound - unchangingCost)),
      },
      {
        header: 'Saving vs today',
        quantity: 'cost',
        needs: statesLots,
        of: priced((cost) => today && today.cost - cost),
      },
      {
        header: 'Saving vs common cycle',
        quantity: 'cost',
        of: priced((cost) => commonCycle.cost - cost),
      },
      { header: 'Repeats after', quantity: 'time', of: ({ length }) => length },
      { header: 'Runs', quantity: 'count', of: ({ runs }) => runs?.length },
      { header: 'Machine load', quantity: 'share', of: ({ load }) => load },
    ],
  );
}

export function productsView({ wheel, safetyStocks }: WheelStudy): View {
  return viewOf<WheelProduct>(wheel.products, [
    { header: 'Product', of: ({ name }) => name },
    { header: 'Runs in a wheel', quantity: 'count', of: ({ runs }) => runs },
    { header: 'Runs every', quantity: 'time', of: ({ cover }) => cover },
    { header: 'Today every', quantity: 'time', needs: statesLots, of: ({ today }) => today?.cover },
    { header: 'Mean lot', quantity: 'units', of: ({ lot }) => lot },
    { header: "Today's lot", quantity: 'units', needs: statesLots, of: ({ today }) => today?.lot },
    { header: 'Longest cover', quantity: 'time', of: ({ longestCover }) => longestCover },
    {
      header: 'Safety stock',
      quantity: 'units',
      needs: statesDeviations,
      of: (_, i) => (safetyStocks instanceof Fault ? safetyStocks : safetyStocks[i]),
    },
  ]);
}

/** A shop floor counts from the start of the week, so with a period each run's start counts from that of its own. */
export function runsView({ wheel: { runs, products }, period }: WheelStudy): View {
  const periodsBefore = ({ start }: Run): number => (period ? Math.floor(start / period + 1e-9) : 0);
  const startIn = (run: Run): number => Math.max(0, run.start - periodsBefore(run) * (period ?? 0));
  return viewOf<Run>(runs, [
    { header: 'Product', of: ({ product }) => products[product].name },
    { header: 'Period', quantity: 'count', of: (run) => period && periodsBefore(run) + 1 },
    { header: 'Setup starts', quantity: 'clock', of: startIn },
    { header: 'Duration', quantity: 'clock', of: ({ start, end }) => end - start },
    { header: 'Make', quantity: 'units', of: ({ made }) => made },
    { header: 'Lot lasts', quantity: 'time', of: ({ cover }) => cover },
    { header: 'Buy', quantity: 'units', needs: hasSupplier, of: ({ bought }) => bought },
    { header: 'Shipments', quantity: 'count', needs: hasRetailer, of: ({ shipments }) => shipments },
  ]);
}

export function withHeader({ columns, rows }: View): Cell[][] {
  return [columns.map(({ header }) => header), ...rows];
}

/** The columns that say something of a table, by their places in the view, with the units to show them in. */
export function shownPart(
  study: WheelStudy,
  view: View,
): { columns: number[]; fields: Field[]; rows: Cell[][] } {
  const { table } = study;
  const columns = [...view.columns.keys()].filter((i) => view.columns[i].needs?.(table) ?? true);
  const fields = columns.map((i): Field => {
    const { header, quantity } = view.columns[i];
    if (quantity === 'clock') return timeField(header, clockUnit(study));
    if (quantity === 'time') return timeField(header, coverUnit(study));
    return quantity ? unitField(header, quantity, table.period) : { header };
  });
  return { columns, fields, rows: view.rows.map((row) => columns.map((i) => row[i])) };
}
