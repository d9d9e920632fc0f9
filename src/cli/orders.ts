import { widthOf } from '../products/lists';
import { attempt, Fault, refuse } from '../products/messages/fault';
import { spokenDay, spokenMoment } from '../products/orders';
import type { ProductTable } from '../products/product-table';
import { counted, grouped, plain, quoted, shortened } from '../products/messages/wording';
import { readCalendar } from '../reader/orders/calendar';
import { productFinder } from '../reader/orders/list';
import { momentIn, readMoment } from '../reader/orders/moment';
import type { Plant } from '../reader/read';
import type { OrderOptions } from '../sheets/orders/options';
import { ORDER_HEADERS } from '../sheets/orders/rows';
import { orderPlan, type OrderPlan } from '../sheets/orders/summary';
import {
  aligned,
  csvLine,
  numberFlag,
  printable,
  required,
  UsageError,
  type Flags,
  type Terminal,
} from './command';
import { readMappingFile } from './files/read-file';
import {
  forEachMachine,
  isWholePlant,
  loadPlant,
  machineTable,
  machineTables,
  printFindings,
  type Loaded,
} from './load';

export const ORDER_FLAGS = ['start', 'weeks', 'calendar', 'running', 'service'] as const;

/** Those of the products named by --running that a machine has. */
function runningOn(table: ProductTable, names: readonly string[]): string[] {
  const productIn = productFinder(table);
  return names.filter((name) => !(attempt(() => productIn('', name)) instanceof Fault));
}

/** Checks what holds for every machine, and gives each machine's options. */
export async function orderOptions(
  plant: Plant,
  flags: Flags,
): Promise<(table: ProductTable) => OrderOptions> {
  const start = readMoment('--start', required(flags, 'start', '2027-01-04'));
  const [weeks, service] = [numberFlag(flags, 'weeks'), numberFlag(flags, 'service')];
  const calendar =
    flags.calendar === undefined ? undefined : await readMappingFile(flags.calendar, 'A calendar');
  if (calendar) readCalendar(calendar);
  const { running = [] } = flags;
  const isPlant = isWholePlant(plant, flags);
  const tables = isPlant ? machineTables(plant) : [];
  const unknown = running.find(
    (name) => isPlant && tables.every((table) => runningOn(table, [name]).length === 0),
  );
  if (unknown !== undefined)
    refuse(`--running: no machine has a product ${quoted(unknown)}. Enter its name as the table has it.`);
  return (table) => {
    const own = isPlant ? runningOn(table, running) : running;
    if (own.length > 1)
      refuse(`--running: ${own.map(quoted).join(' and ')} are on one machine. Name one product for each.`);
    return { start, weeks, calendar, service, running: own[0] };
  };
}

const quantity = (units: number): string =>
  units === 0 ? '' : Number.isInteger(units) || units >= 1000 ? grouped(units) : plain(units);

function planText({ finding, orders }: OrderPlan): string {
  const moment = (text: string): string => spokenMoment(momentIn(text));
  const headers = [
    'Setup starts',
    'Product',
    'Description',
    'Made',
    'Bought',
    'Run starts',
    'End',
    'Runs out without it',
  ];
  const rows = orders.map((order) => [
    moment(order.setupStarts),
    ...[order.product, order.description].map((text) => printable(shortened(text))),
    ...[order.made, order.bought].map(quantity),
    order.made > 0 ? moment(order.runStarts) : '',
    moment(order.end),
    spokenDay(momentIn(order.runsOut)),
  ]);
  for (const i of [headers.indexOf('Made'), headers.indexOf('Bought')]) {
    const width = widthOf([headers, ...rows].map((row) => row[i]));
    for (const row of [headers, ...rows]) row[i] = row[i] && row[i].padStart(width);
  }
  const used = [...headers.keys()].filter((i) => rows.some((row) => row[i]));
  const list = [headers, ...rows].map((row) => used.map((i) => row[i]));
  return printable(finding) + (orders.length > 0 ? `\n\n${aligned(list, true)}` : '');
}

interface Planned {
  readonly machine?: string;
  readonly plan: OrderPlan;
  readonly findings: Loaded['findings'];
}

function csvText(planned: readonly Planned[], hasMachines: boolean): string {
  const line = (machine: string, fields: string[]): string =>
    csvLine(hasMachines ? [machine, ...fields] : fields);
  return [
    line('Machine', ORDER_HEADERS),
    ...planned.flatMap(({ machine = '', plan }) =>
      plan.orders.map(({ product, description, setupStarts, runStarts, end, made, bought }) =>
        line(machine, [
          product,
          description,
          setupStarts,
          runStarts,
          end,
          String(made),
          String(Number(bought.toPrecision(12))),
        ]),
      ),
    ),
  ].join('\n');
}

function output(planned: readonly Planned[], flags: Flags, isPlant: boolean): string {
  if (flags.csv) return csvText(planned, isPlant);
  if (flags.json) {
    const results = planned.map(({ machine, plan, findings }) => ({ machine, ...plan, findings }));
    return JSON.stringify(isPlant ? { machines: results } : results[0], null, 2);
  }
  return planned
    .map(({ machine, plan }) => (isPlant ? `== ${printable(machine!)} ==\n\n` : '') + planText(plan))
    .join('\n\n');
}

export async function ordersCommand(
  files: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  if (flags.json && flags.csv) throw new UsageError('--json and --csv do not go together. Choose one.');
  required(flags, 'start', '2027-01-04');
  const plant = await loadPlant(files, flags);
  const optionsFor = await orderOptions(plant, flags);
  const planOn = ({ table, findings }: Loaded, machine: string | undefined, shown: Terminal): Planned => {
    // A column that was not read may be why there are no orders, so the findings come first.
    if (!flags.json) printFindings(findings, shown);
    const plan = orderPlan(table, optionsFor(table));
    if (flags.csv && plan.shortages.length > 0)
      shown.error(printable(`${machine ? `${machine}: ` : ''}${plan.finding}`));
    return { machine, plan, findings };
  };

  const isPlant = isWholePlant(plant, flags);
  const all = isPlant
    ? forEachMachine(plant, terminal, planOn)
    : [planOn(machineTable(plant, flags.machine, terminal), flags.machine, terminal)];
  const planned = all.filter((one) => one !== undefined);
  if (planned.length > 0) terminal.out(output(planned, flags, isPlant));
  if (planned.length < all.length)
    refuse(
      `There are no orders for ${all.length - planned.length} of the ${counted(all.length, 'machine')}. See above.`,
    );
}
