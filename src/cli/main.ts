import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Refusal } from '../products/messages/fault';
import { FLAGS, printable, required, UsageError, type Flags, type Terminal } from './command';
import { printNotes } from './load';
import { mapCommand } from './map';
import { mixCommand } from './mix';
import { ORDER_FLAGS, ordersCommand } from './orders';
import { packageRoot } from './package-root';
import { reportCommand } from './report';
import { writeSite } from './site';
import { solveCommand } from './solve';
import { wheelCommand } from './wheel';

const HELP = `Plans production, outsourcing and shipments for several products on one machine.

Usage:
  mmr solve FILE [--cycle T] [--shipments N] [--json]
      Prints the best policy, the cost split and each product's plan, for each machine.
  mmr wheel FILE [--period P] [--max-load L] [--max-length T] [--json]
      Prints how often to run each product, the saving, and the run list.
  mmr mix FILE [--max-load L] [--json]
      Prints the cheapest share of each product to buy.
  mmr orders FILE --start DATE [--weeks N] [--calendar FILE] [--open FILE] [--json | --csv]
      Prints dated orders from the stock on hand, and what runs short, for each machine.
  mmr report FILE --out REPORT.xlsx [--scenarios FILE] [--start DATE] [--main] [--force]
      Writes every study, with charts, as a workbook that needs no add-in. With --start, it has the orders too.
  mmr map FILE [--calendar FILE] [--open FILE]
      Prints a draft mapping for every table and sheet as CSV, to edit and pass to --map.
  mmr site --url https://HOST/PATH --out DIR [--force]
      Writes the Excel add-in as a static site, with a manifest and the steps to add it.

FILE is a product table in CSV or xlsx: a header row, then a row for each product.
Further files are joined to it on the product: a routing, a stock list, sales, customer orders or changeovers.

Options:
  --map FILE      How to read the table: two columns, Input and From.
  --machine NAME  The one machine to plan.
  --sheet NAME    The sheet of an xlsx file that holds the table. Repeat it to join several.
  --cycle T       Keep this cycle time instead of choosing the best.
  --shipments N   Keep this number of shipments instead of choosing the best.
  --period P      Make equal lots that cover whole periods, such as week or "8 hours".
  --max-length T  Repeat the wheel within this time, such as "12 weeks".
  --max-load L    The most of the machine's time to use, such as 0.9 or 90%.
  --start DATE    When the stock was counted, such as 2027-01-04 or "2027-01-04 06:00".
  --weeks N       How many weeks of orders to list. Left out, 13.
  --scenarios FILE
                  The changes to compare: columns Scenario, Input, How, Value and Product.
  --calendar FILE The shifts, headed Day, From and To or Hours, or a list of holidays.
  --open FILE     The open orders: last week's --csv, or a planning system's list.
  --frozen DAYS   Keep the open orders of so many days as they are, and add none there.
  --timing WHEN   late makes each order just in time, and early packs each week from its start.
  --running NAME  The product that the machine is set up for. Repeat it for several machines.
  --service S     Take safety stock from the deviations, at a service level such as 95%.
  --main          Report just the plant's findings, capacity and orders and each line's plan.
  --notes         List the notes on how the files were read. Left out, they are counted.
  --json          Print the result as JSON. Only orders can print several machines.
  --csv           Print the orders as CSV, for a planning system to import.
  --force         Replace an existing report, or an earlier site.
  -h, --help      Print this text.
  -v, --version   Print the version.

The exit code is 0 on success, 1 for input that cannot be used, and 2 for a wrong command line.`;

interface Command {
  readonly takesFile: boolean;
  readonly flags: readonly (keyof Flags)[];
  run(files: readonly string[], flags: Flags, terminal: Terminal): Promise<void>;
}

async function siteCommand(_: readonly string[], flags: Flags, terminal: Terminal): Promise<void> {
  const url = required(flags, 'url', 'https://example.com/mmr');
  const out = required(flags, 'out', 'site');
  const kept = await writeSite({ url, out, force: flags.force });
  for (const page of kept) terminal.error(`Note: ${page} is your own, so it stays in place of MMR's.`);
  terminal.out(
    `Wrote the add-in to ${out}. Serve that folder at ${url}, and open that address for the steps.`,
  );
}

const TABLE_FLAGS = ['sheet', 'map', 'machine', 'notes'] as const;

const COMMANDS = new Map<string, Command>([
  ['solve', { takesFile: true, flags: [...TABLE_FLAGS, 'cycle', 'shipments', 'json'], run: solveCommand }],
  [
    'wheel',
    {
      takesFile: true,
      flags: [...TABLE_FLAGS, 'period', 'max-load', 'max-length', 'json'],
      run: wheelCommand,
    },
  ],
  ['mix', { takesFile: true, flags: [...TABLE_FLAGS, 'max-load', 'json'], run: mixCommand }],
  ['orders', { takesFile: true, flags: [...TABLE_FLAGS, ...ORDER_FLAGS, 'json', 'csv'], run: ordersCommand }],
  [
    'report',
    {
      takesFile: true,
      flags: [...TABLE_FLAGS, ...ORDER_FLAGS, 'scenarios', 'main', 'out', 'force'],
      run: reportCommand,
    },
  ],
  ['map', { takesFile: true, flags: [...TABLE_FLAGS, 'calendar', 'open'], run: mapCommand }],
  ['site', { takesFile: false, flags: ['url', 'out', 'force'], run: siteCommand }],
]);

function parse(args: string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function version(): string {
  return (JSON.parse(readFileSync(path.join(packageRoot(), 'package.json'), 'utf8')) as { version: string })
    .version;
}

async function run(args: string[], terminal: Terminal): Promise<void> {
  const { values: flags, positionals } = parse(args);
  if (flags.help) return terminal.out(HELP);
  if (flags.version) return terminal.out(version());

  const [name, ...files] = positionals;
  const command = COMMANDS.get(name);
  if (!command) {
    const known = [...COMMANDS.keys()].join(', ');
    throw new UsageError(
      `${name ? `There is no command "${name}"` : 'A command is missing'}. Use one of: ${known}.`,
    );
  }
  if (files.length > 0 !== command.takesFile)
    throw new UsageError(
      `mmr ${name} takes ${command.takesFile ? 'one file or more' : 'no file'}, and got ${files.length}.`,
    );
  const stray = Object.keys(flags).find((flag) => !command.flags.includes(flag as keyof Flags));
  if (stray) throw new UsageError(`mmr ${name} has no --${stray}.`);
  const notes = new Set<string>();
  await command.run(files, flags, { ...terminal, notes }).finally(() => printNotes(notes, flags, terminal));
}

/** Runs a command line and returns its exit code. */
export async function main(args: string[], terminal: Terminal): Promise<number> {
  try {
    await run(args, terminal);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof Refusal)) throw error;
    const isUsage = error instanceof UsageError;
    terminal.error(`mmr: ${printable(error.message)}${isUsage ? ' See mmr --help.' : ''}`);
    return isUsage ? 2 : 1;
  }
}
