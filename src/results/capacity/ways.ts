// Each way out of an overload in words and figures.
import { MOST_GROWTH, type Capacity, type Relieved, type WayOut } from '../../analysis/lines/capacity';
import type { Plant, Routing } from '../../analysis/lines/plant';
import { hoursIn, overtimeFor, overtimePrice } from '../../analysis/lines/pricing';
import type { Column } from '../../products/column-values';
import { leastBy, sumOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import { capitalised, grouped, joined, percent, shortened } from '../../products/messages/wording';
import { viewOf, type Cell, type ColumnOf, type View } from '../columns';
import { spokenCost, spokenTime, timeUnits, unitOf } from '../units';

/** How the finding starts where a line is over its load allowed. Findings then opens with it. */
export const OVER_CAPACITY = 'Over capacity';
/** Leads the recommendation after it, as that may fill a line. */
export const IF_FULL = '\nAt a load of up to 100%: ';

const WAYS = {
  move: 'Move products',
  overtime: 'Work overtime',
  buy: 'Buy from the supplier',
  changeovers: 'Shorten changeovers',
  mix: 'Cheapest mix',
} as const;

export const WAY_COUNT = Object.keys(WAYS).length;
export const USUAL_LOAD = 0.9;
const [NOT_ENOUGH, NOT_PRICED] = ['not enough', 'not priced'];
const MOST_NAMED = 4;
const HOURS_IN_A_YEAR = 8760;
/** A cycle that is this many times today's is part of what to do. */
const LONGER = 1.1;

interface Row {
  readonly name: string;
  readonly action: string;
  readonly hours?: number;
  /** Text says why there is no figure. */
  readonly cost?: number | string;
  readonly loads: readonly Cell[];
}

const nameOf = ({ lines }: Plant, line: number): string => shortened(lines[line].name, 24) || 'the machine';
const costOf = ({ lines }: WayOut): number => sumOf(lines, ({ cost }) => cost);
const whole = (share: number): string => percent(share, 0);

/** Such as "A, 30% of B and 2 more", with whole products first, and then the largest demand. */
function spokenParts({ table }: Plant, rows: number[], shares: Column): string {
  const units = (row: number): number => shares[row] * table.columns.demand![row];
  const parts = rows
    .sort((a, b) => Math.floor(shares[b]) - Math.floor(shares[a]) || units(b) - units(a))
    .map((row) => `${shares[row] < 1 ? `${whole(shares[row])} of ` : ''}${shortened(table.names[row], 24)}`);
  const last = parts.length > MOST_NAMED ? `${parts.splice(MOST_NAMED - 1).length} more` : parts.pop()!;
  return parts.length ? `${parts.join(', ')} and ${last}` : last;
}

/** Such as "Move A and B to Line 2.", or '' where nothing moves. */
export function movesSentence(plant: Plant, { shares }: Routing): string {
  const moves = plant.lines.flatMap(({ routes }, line) => {
    const moved = routes.filter((row) => shares[row] > plant.usual.shares[row]);
    return moved.length ? `${spokenParts(plant, moved, shares)} to ${nameOf(plant, line)}` : [];
  });
  return moves.length ? `Move ${moves.join('; ')}.` : '';
}

/** What a way asks of one line. `lack` stands in place of its cost. */
function outcomeOn(
  { plant, maxLoad, today }: Capacity,
  after: Relieved,
  i: number,
): { load: number; hours: number; action: string; lack?: string } {
  const { load, excess, solution, hasOvertime, cut } = after;
  const [before, line] = [today.lines[i], nameOf(plant, i)];
  const hours = before.excess ? (before.load - load) * hoursIn(before.solution!.table) : 0;
  if (!solution) return { load, hours, action: '' };
  const { table, cycle } = solution;
  if (excess && (!hasOvertime || (table.calendar?.hour ?? 0) * load > HOURS_IN_A_YEAR * maxLoad)) {
    const even = cut ? ' with no setups at all' : hasOvertime ? ', more than a year’s hours allow' : '';
    return {
      load,
      hours,
      action: `Not enough: ${line} still needs ${whole(load)}${even}.`,
      lack: NOT_ENOUGH,
    };
  }
  const every = spokenTime(cycle, table, timeUnits(table).at(-1));
  const longer =
    cycle > LONGER * (before.solution?.cycle ?? cycle) ? `Lengthen the cycle on ${line} to ${every}.` : '';
  const cutting = `Cut setup and changeover times on ${line} by ${whole(cut ?? 0)}.`;
  if (cut) return { load, hours, action: cutting };
  if (!excess) return { load, hours, action: longer };
  const overtime = overtimeFor(table, excess, maxLoad);
  const amount = overtime
    ? `${grouped(Math.ceil(overtime))} hours ${unitOf('cost', table.period)}`
    : whole(excess / maxLoad);
  const advice = overtimePrice(table, maxLoad)
    ? ''
    : `To price it, add ${overtime ? '' : 'Hours per year and '}Overtime cost (per hour) to your table or its mapping.`;
  const action = joined(`Work ${amount} of overtime on ${line}.`, longer, advice);
  return { load: maxLoad, hours: hours + overtime * maxLoad, action, lack: advice && NOT_PRICED };
}

function rowOf(capacity: Capacity, name: string, way: WayOut, cutCost?: number): Row {
  const { plant } = capacity;
  const lines = way.lines.map((line, i) => outcomeOn(capacity, line, i));
  const bought = [...way.bought.keys()].filter(
    (row) => way.shares[row] && way.bought[row] > plant.usual.bought[row],
  );
  const buying = bought.length ? `Buy ${spokenParts(plant, bought, way.bought)}.` : '';
  const further = name === WAYS.changeovers ? cutCost : 0;
  const lack = [NOT_ENOUGH, NOT_PRICED].find((word) => lines.some((line) => line.lack === word));
  const advice =
    lack || further !== undefined ? '' : 'To price it, enter its cost at the top of the live sheet.';
  return {
    name,
    action: joined(movesSentence(plant, way), buying, ...lines.map(({ action }) => action), advice),
    hours: sumOf(lines, ({ hours }) => hours) || undefined,
    cost: lack ?? (further === undefined ? NOT_PRICED : costOf(way) + further),
    loads: lines.map(({ load }) => load),
  };
}

function wayRows(capacity: Capacity, cutCost?: number): Row[] {
  return (Object.keys(WAYS) as (keyof typeof WAYS)[]).map((key) => {
    const [name, way] = [WAYS[key], capacity.ways?.[key]];
    if (way && !(way instanceof Fault)) return rowOf(capacity, name, way, cutCost);
    return { name, action: way?.message ?? 'Not needed.', cost: way && NOT_PRICED, loads: [] };
  });
}

const hasCost = (row: Row): row is Row & { cost: number } => typeof row.cost === 'number';

/** A row for today and for each way, with a column for each line. The last two are the load allowed, and the growth that reaches it. */
export function capacityView(capacity: Capacity, cutCost?: number): View {
  const { plant, today, maxLoad, fullAt, ways } = capacity;
  const base = costOf(today);
  const note = `Each line on its cheapest common cycle${ways ? ', costed as if that fitted' : ''}.`;
  const growths = fullAt.map((times) => (times < MOST_GROWTH - 1 ? times - 1 : ''));
  const rows: Row[] = [
    { name: 'As it stands', action: note, cost: base, loads: today.lines.map(({ load }) => load) },
    ...wayRows(capacity, cutCost),
    { name: 'Load allowed', action: '', loads: fullAt.map(() => maxLoad) },
    {
      name: 'Room to grow',
      action: 'The growth in your table’s demand that fills each line.',
      loads: growths,
    },
  ];
  const extraOf = (row: Row): Cell | undefined => (hasCost(row) ? row.cost - base : row.cost);
  const columns: ColumnOf<Row>[] = [
    { header: 'Way out', of: ({ name }) => name },
    { header: 'What to do', of: ({ action }) => action },
    { header: 'Hours freed', quantity: 'count', of: ({ hours }) => hours },
    { header: 'Extra cost', quantity: 'cost', of: (row, i) => (i ? extraOf(row) : '') },
    { header: 'Total cost', quantity: 'cost', of: (row) => (hasCost(row) ? row.cost : '') },
    ...plant.lines.map(({ name }, i): ColumnOf<Row> => ({
      header: `${shortened(name, 24) || 'Machine'} load`,
      quantity: 'share',
      of: ({ loads }) => loads[i],
    })),
  ];
  return viewOf(rows, columns);
}

export function capacitySentence(capacity: Capacity, cutCost?: number): string {
  const { plant, today, maxLoad, fullAt, ways } = capacity;
  const lines = [...today.lines.keys()];
  const at = capacity.growth === 1 ? '' : ` at ${whole(capacity.growth)} of demand`;
  if (!ways) {
    const first = leastBy(lines, (i) => fullAt[i]);
    const growth =
      fullAt[first] < MOST_GROWTH - 1 ? ` It is full at ${whole(fullAt[first])} of your table's demand.` : '';
    return `${capitalised(nameOf(plant, first))} is at ${whole(today.lines[first].load)}, and no line is over the ${whole(maxLoad)} allowed${at}.${growth}`;
  }
  const over = lines
    .filter((i) => today.lines[i].excess)
    .map((i) => `${nameOf(plant, i)} needs ${whole(today.lines[i].load)}`);
  const priced = wayRows(capacity, cutCost).filter(hasCost);
  const best = priced.length ? leastBy(priced, ({ cost }) => cost) : undefined;
  const extra = best ? best.cost - costOf(today) : 0;
  return joined(
    `${OVER_CAPACITY}${at}: on its cheapest cycle, ${over.slice(0, MOST_NAMED).join(', ')} of its hours, and ${whole(maxLoad)} is allowed.`,
    best
      ? `${best.action} That is the cheapest way out that has a price: it ${extra < 0 ? 'saves' : 'costs'} ${spokenCost(Math.abs(extra), plant.table.period)}.`
      : 'No way out has a price yet. The Capacity sheet says what each needs.',
  );
}
