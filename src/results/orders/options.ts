// What a user states about orders, whether in a formula, the pane, a command line or a program.
import { findWord } from '../../analysis/names';
import { usualShifts } from '../../analysis/orders/calendar';
import type { OpenOrder } from '../../analysis/orders/open';
import { TIMINGS, type Planning } from '../../analysis/orders/plan';
import type { Route } from '../../analysis/orders/route';
import { settingOf, type OrderTerms, type Setting } from '../../analysis/orders/setting';
import { productLookup } from '../../products/find-product';
import { groupedBy } from '../../products/lists';
import { attempt, Fault, refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { listed, plain, quoted, shortened } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { spokenDate } from '../../products/time/dates';
import { isBlank, type Cells } from '../../reader/cell';
import { mapAs, withFixes } from '../../reader/fixes';
import { readShifts } from '../../reader/lists/calendar';
import { readMoment } from '../../reader/lists/moment';
import { productFinder, readOpenOrders, type OpenOrder as Given } from '../../reader/lists/open-orders';

export interface OrderOptions {
  /** When Stock on hand was counted: a text such as "2027-01-04" or "2027-01-04 06:00", or Excel's number for it. */
  readonly start: string | number;
  /** Left out, 13. */
  readonly weeks?: number;
  /** Rows headed Day, From and Hours. Left out, the table's Hours per year are spread over the week. */
  readonly calendar?: Cells;
  /** The product that each machine is set up for. One that several can make is named as in "Line 2: P7". */
  readonly running?: string | readonly string[];
  /** Such as 0.95. It gives the safety stock of a table that has deviations and no Safety stock column. */
  readonly service?: number;
  /** Last week's list, or a planning system's, with its header row. */
  readonly open?: Cells;
  /** For so many days from the start, the open orders stay as they are and none is added. */
  readonly frozen?: number;
  /** "late" is just in time. "early" packs each week from its first shift. */
  readonly timing?: string;
  /** Its rows under "Table, calendar" and "Table, open" say how to read those two. */
  readonly mapping?: Cells;
}

/** One blank cell stands for a list that is left out, as it does for any other argument. */
export const isGiven = (cells: Cells | undefined): cells is Cells =>
  cells !== undefined && !(cells.length === 1 && cells[0].length === 1 && isBlank(cells[0][0]));

const machineOf = ({ machines }: ProductTable): string => machines?.[0] ?? '';

/** Sales lines are taken as a forecast, which is drawn evenly. Those that are still to come may be an order book. */
function laterLines({ forecast }: ProductTable, start: number): Finding[] {
  const { last = 0, column = '', quantity = '' } = forecast?.lines ?? {};
  if (last < start + 1) return [];
  const problem = `The lines run to ${spokenDate(last)}, after the start, and are taken as a forecast.`;
  const offers = [
    mapAs('If they are customer orders', 'Customer due', column),
    mapAs('And', 'Customer order', quantity),
  ];
  return [{ severity: 'Warning', product: '', column, ...withFixes(problem, offers) }];
}

/** `tables` has one for each machine. */
export function termsFor(
  tables: readonly ProductTable[],
  { calendar, mapping, weeks, service, ...options }: OrderOptions,
): OrderTerms & { findings: Finding[] } {
  const start = readMoment('Start', options.start);
  const names = tables.length > 1 ? tables.map(machineOf) : [];
  const machines = tables.map((table) => ({
    table,
    ...(isGiven(calendar) &&
      readShifts(calendar, {
        machine: machineOf(table),
        machines: names,
        usual: () => usualShifts(table),
        mapping,
      })),
  }));
  const findings = machines.flatMap(({ table, findings = [] }) => [...findings, ...laterLines(table, start)]);
  const distinct = [...groupedBy(findings, ({ message }) => message).values()].map(([first]) => first);
  return { start, weeks, service, machines, findings: distinct };
}

/** The names that a list of orders may use. */
export function namesIn({ products, machines }: Setting): { products: string[]; machines: string[] } {
  return {
    products: products.map(({ name }) => name),
    machines: machines.map(({ name }) => name).filter(Boolean),
  };
}

/** Gives a listed order's route: on the machine that it names, or else on its product's usual one. */
export function routeFinder({
  products,
}: Setting): (place: string, order: Pick<Given, 'product' | 'machine'>) => Route {
  const byName = groupedBy(products, ({ name }) => name);
  return (place, { product, machine }) => {
    const named = byName.get(product)!;
    const routes = named.flatMap((one) => one.routes);
    const route = machine
      ? routes.find((one) => one.machine.name === machine)
      : named.length === 1 && routes[0];
    if (route) return route;
    const problem = machine ? `${quoted(machine)} cannot make it` : 'several machines make it';
    const choices = listed(routes.map((one) => one.machine.name));
    return refuse(
      `${place}, of ${shortened(product, 40)}: ${problem}. Under Machine, enter ${routes.length > 1 ? 'one of ' : ''}${choices}.`,
    );
  };
}

/** How `running` names a route. */
export function runningName({ machines }: Setting, { machine, product }: Route): string {
  return machines.length > 1 ? `${machine.name}: ${product.name}` : product.name;
}

export function runningFor(setting: Setting, running: OrderOptions['running'] = []): Route[] {
  const { products, machines } = namesIn(setting);
  const names = [...new Set(products)];
  const [lookup, productIn, routeOf] = [
    productLookup({ names }),
    productFinder({ names }),
    routeFinder(setting),
  ];
  const isName = (text: string): boolean => lookup(text) !== undefined;
  const entries = [running].flat().flatMap((text) => (isName(text) ? text : text.split(/\s*;\s*/)));
  const routes = entries
    .filter((text) => !isBlank(text))
    .flatMap((text) => {
      const machine = machines.find(
        (name) => !isName(text) && text.toLowerCase().startsWith(`${name.toLowerCase()}:`),
      );
      const product = names[productIn('Running', machine ? text.slice(machine.length + 1).trim() : text)];
      const own = setting.products.filter(({ name }) => name === product);
      const found = machine ? [routeOf('Running', { product, machine })] : own.map(({ routes }) => routes[0]);
      if (!found[0].recipe.isMade)
        refuse(
          `Running: ${shortened(product)} is all bought. Name a product that the machine makes, or leave it out.`,
        );
      return found;
    });
  for (const [{ name }, own] of groupedBy(new Set(routes), ({ machine }) => machine))
    if (own.length > 1)
      refuse(
        `Running: ${own.map(({ product }) => quoted(product.name)).join(' and ')} are on one machine. Name one product for each` +
          (own.some(({ product }) => product.routes.length > 1)
            ? `, as in "${name}: ${own[0].product.name}".`
            : '.'),
      );
  return routes;
}

export interface Request {
  readonly setting: Setting;
  readonly planning: Planning;
  /** All that the open orders have, done and cancelled ones too. */
  readonly numbers: readonly string[];
  readonly findings: readonly Finding[];
}

export function requestFor(terms: OrderTerms, options: OrderOptions): Request {
  const { frozen = 0, timing, mapping } = options;
  if (!(frozen >= 0 && frozen <= 366))
    refuse(`Frozen: ${plain(frozen)} is not a number of days from 0 to 366. Enter one, or leave it out.`);
  const setting = settingOf(terms);
  const names = namesIn(setting);
  const {
    orders = [],
    closed = [],
    findings = [],
  } = isGiven(options.open) ? readOpenOrders(options.open, { ...names, mapping }) : {};
  const routeOf = routeFinder(setting);
  const routed = (order: Given): OpenOrder => ({
    ...order,
    route: routeOf(`Open orders, row ${order.row}`, order),
  });
  // A finished order says what its machine is set up for, and what is wrong with it does not matter.
  const finished = closed
    .filter(
      ({ status, setupStarts, product }) =>
        status === 'done' && setupStarts && names.products.includes(product),
    )
    .map((order) => attempt(() => routed(order)));
  const open = [
    ...orders.map(routed),
    ...finished.filter((order): order is OpenOrder => !(order instanceof Fault)),
  ];
  return {
    setting,
    planning: {
      running: runningFor(setting, options.running),
      open,
      frozen,
      timing: timing ? findWord('timing', timing, TIMINGS) : 'late',
    },
    numbers: [...orders, ...closed].flatMap(({ number }) => number ?? []),
    findings,
  };
}
