// The tables of the Wheel sheet. WHEELVIEW gives all their columns, with times in the table's period.
import type { Run, WheelProduct } from '../../analysis/wheel/wheel';
import { changeoversIn, isOnMachine } from '../../model/sequence/sequence';
import { bestSequence } from '../../model/sequence/setups';
import { perPeriod } from '../../model/products';
import { hasChangeovers } from '../../products/changeovers';
import { clamp, sumOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { shownPart, viewOf, type ColumnOf, type Shown, type View } from '../columns';
import { hasSupplier, statesDeviations, statesLots } from '../needs';
import { hasManyFamilies, type WheelStudy } from './study';
import { clockUnit, coverUnit, type Timetable } from './times';

/** The columns that name a product further. */
function besideColumns<Row>(
  table: ProductTable,
  productOf: (row: Row, i: number) => number,
): ColumnOf<Row>[] {
  return Object.entries({ Description: table.descriptions, Family: table.families }).map(
    ([header, texts]) => ({
      header,
      isBeside: true,
      needs: () => texts !== undefined,
      of: (row, i) => texts?.[productOf(row, i)],
    }),
  );
}

interface Plan {
  readonly name: string;
  readonly cost?: number;
  /** Why there is no cost. */
  readonly lack?: string;
  readonly isBound?: boolean;
  readonly load?: number;
  readonly length?: number;
  readonly runs?: readonly unknown[];
}

/** Where the two wheels are among the rows of `costsView`. */
export const [EQUAL_ROW, VARIED_ROW] = [2, 3];

/** Its first row, as formulas know it. */
export const RELEASED_LOTS = "Today's lots";

export function costsView(
  { table, wheel, varied, period, lowerBound }: WheelStudy,
  currentLots = 'Current lots',
): View {
  const { today, commonCycle, unchangingCost, products } = wheel;
  const priced =
    (figure: (cost: number) => number): ColumnOf<Plan>['of'] =>
    ({ cost }) =>
      cost === undefined ? undefined : figure(cost);
  // With changeovers, no wheel may come near the bound, so the way down to it is no saving.
  const saving = (other: number | undefined, { cost, isBound }: Plan): number | undefined =>
    cost === undefined || other === undefined || (isBound && hasChangeovers(table))
      ? undefined
      : other - cost;
  return viewOf<Plan>(
    [
      { name: currentLots, ...today, lack: 'not given' },
      { name: 'Common cycle', ...commonCycle, length: commonCycle.cycle, runs: products },
      { name: 'Wheel, equal lots', ...(period ? wheel : {}), lack: 'no period' },
      { name: 'Wheel, varied lots', ...varied, lack: hasManyFamilies(table) ? 'clear Period' : 'none found' },
      { name: 'Lower bound', cost: lowerBound, isBound: true },
    ],
    [
      { header: 'Plan', of: ({ name }) => name },
      { header: 'Total cost', quantity: 'cost', of: ({ cost, lack }) => cost ?? lack },
      {
        header: 'Cost a plan can change',
        label: 'Controllable cost',
        quantity: 'cost',
        of: priced((cost) => cost - unchangingCost),
      },
      {
        header: 'Above the bound',
        needs: (one) => !hasChangeovers(one),
        quantity: 'share',
        of: priced((cost) => (cost - lowerBound) / (lowerBound - unchangingCost)),
      },
      {
        header: 'Saving vs today',
        label: 'Saving vs current lots',
        quantity: 'cost',
        needs: statesLots,
        of: (plan) => saving(today?.cost, plan),
      },
      { header: 'Saving vs common cycle', quantity: 'cost', of: (plan) => saving(commonCycle.cost, plan) },
      { header: 'Repeats after', quantity: 'time', of: ({ length }) => length },
      { header: 'Runs', quantity: 'count', of: ({ runs }) => runs?.length },
      { header: 'Machine load', quantity: 'share', of: ({ load }) => load },
    ],
  );
}

export function productsView({ table, wheel, safetyStocks }: WheelStudy): View {
  return viewOf<WheelProduct>(wheel.products, [
    { header: 'Product', of: ({ name }) => name },
    { header: 'Runs in a wheel', quantity: 'count', of: ({ runs }) => runs },
    { header: 'Runs every', quantity: 'time', of: ({ cover }) => cover },
    {
      header: 'Today every',
      label: 'Current lot lasts',
      quantity: 'time',
      needs: statesLots,
      of: ({ today }) => today?.cover,
    },
    { header: 'Mean lot', quantity: 'units', of: ({ lot }) => lot },
    {
      header: "Today's lot",
      label: 'Current lot',
      quantity: 'units',
      needs: statesLots,
      of: ({ today }) => today?.lot,
    },
    { header: 'Longest cover', quantity: 'time', of: ({ longestCover }) => longestCover },
    {
      header: 'Safety stock',
      quantity: 'units',
      needs: statesDeviations,
      of: (_, i) => (safetyStocks instanceof Fault ? safetyStocks : safetyStocks[i]),
    },
    ...besideColumns<WheelProduct>(table, (_, i) => i),
  ]);
}

/** A shop floor counts from the start of the week, so with a period each run's start counts from that of its own. */
export function runsView({ table, wheel: { runs }, period }: Timetable): View {
  const periodsBefore = ({ start }: Run): number => (period ? Math.floor(start / period + 1e-9) : 0);
  const startIn = (run: Run): number => Math.max(0, run.start - periodsBefore(run) * (period ?? 0));
  const view = viewOf<Run>(runs, [
    { header: 'Product', of: ({ product }) => table.names[product] },
    { header: 'Period', quantity: 'count', of: (run) => period && periodsBefore(run) + 1 },
    { header: 'Setup starts', quantity: 'clock', of: startIn },
    { header: 'Duration', quantity: 'clock', of: ({ start, end }) => end - start },
    { header: 'Make', quantity: 'units', of: ({ made }) => made },
    { header: 'Lot lasts', quantity: 'time', of: ({ cover }) => cover },
    { header: 'Buy', quantity: 'units', needs: hasSupplier, of: ({ bought }) => bought },
    { header: 'Shipments', quantity: 'count', needs: hasRetailer, of: ({ shipments }) => shipments },
    { header: 'Changeover', quantity: 'clock', needs: hasChangeovers, of: ({ changeover }) => changeover },
    ...besideColumns<Run>(table, ({ product }) => product),
  ]);
  return runs.length ? view : { ...view, rows: [view.columns.map(() => '')] };
}

/** The most periods that a chart of the load shows: two years of weeks. */
export const MOST_LOADS = 104;

/** The machine's load in each of many equal times, as the wheel goes round and round. */
export function loadView({ wheel: { runs, length } }: WheelStudy, time: number): View {
  const busyUntil = (end: number): number => {
    const turns = Math.floor(end / length);
    return sumOf(
      runs,
      (run) => turns * (run.end - run.start) + clamp(end - turns * length, run.start, run.end) - run.start,
    );
  };
  const busy = Array.from({ length: MOST_LOADS + 1 }, (_, i) => busyUntil(i * time));
  return viewOf(busy.slice(1), [
    { header: 'Period', quantity: 'count', of: (_, i) => i + 1 },
    { header: 'Machine load', quantity: 'share', of: (until, i) => clamp((until - busy[i]) / time, 0, 1) },
  ]);
}

/** The changeovers of the common cycle, in its order. It takes no wheel, and Workings reads it. */
export function orderView(table: ProductTable): View {
  const order = bestSequence(table);
  const [times, prices] = [changeoversIn(table, order), perPeriod(table, 'machineCost')];
  const bought = [...table.names.keys()].filter((product) => !isOnMachine(table, product));
  return viewOf<number>(order.concat(bought), [
    { header: 'Product', of: (product) => table.names[product] },
    { header: 'Changeover time', quantity: 'time', of: (product) => times[product] },
    { header: 'Machine cost', quantity: 'cost', of: (product) => prices[product] },
  ]);
}

/** The columns that say something of the table, with times in the units that suit its runs. */
export function shownFor(timetable: Timetable, view: View): Shown {
  return shownPart(timetable.table, view, { time: coverUnit(timetable), clock: clockUnit(timetable) });
}
