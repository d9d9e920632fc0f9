import { Fault } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { decimalsFor, grouped, percent, shortened } from '../products/messages/wording';
import { largestSize, type Cell, type Field, type View } from '../results/columns';
import { runListNote, wheelSentence } from '../results/wheel/sentence';
import { wheelStudy, type WheelStudy } from '../results/wheel/study';
import { periodIn } from '../results/wheel/times';
import { costsView, productsView, runsView, shownFor } from '../results/wheel/views';
import { aligned, numberFlag, printable, type Flags, type Terminal } from './command';
import { loadTable, printFindings } from './load';

/** A column's header on two lines, then its cells, with about four digits of the largest. */
function columnText({ header, quantity, unit }: Field, cells: readonly Cell[]): string[] {
  const scale = unit?.perPeriod ?? 1;
  const decimals = quantity === 'count' ? 0 : decimalsFor(largestSize(cells) * scale);
  const [name, inUnit = ''] = header.split(/ (?=\()/);
  const text = (cell: Cell): string => {
    if (typeof cell !== 'number') return cell instanceof Fault ? '' : printable(shortened(cell));
    return quantity === 'share' ? percent(cell) : grouped(cell * scale, decimals);
  };
  return [name, inUnit, ...cells.map(text)];
}

function viewText(title: string, study: WheelStudy, view: View): string {
  const { fields, rows } = shownFor(study, view);
  const columns = fields
    .map((field, i) =>
      columnText(
        field,
        rows.map((row) => row[i]),
      ),
    )
    .filter((texts) => texts.slice(2).some(Boolean));
  return `${title}\n${aligned(columns[0].map((_, line) => columns.map((texts) => texts[line])))}`;
}

/** A number is checked before the file is read. A text such as "week" needs the table's calendar. */
function timeFlag(
  flags: Flags,
  name: 'period' | 'max-length',
  label: string,
): (table: ProductTable) => number | undefined {
  const typed = flags[name];
  if (typed && /[a-z]$/i.test(typed)) return (table) => periodIn(table, typed, label);
  const time = numberFlag(flags, name);
  return () => time;
}

export async function wheelCommand(
  files: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const maxLoad = numberFlag(flags, 'max-load');
  const [periodOf, maxLengthOf] = [
    timeFlag(flags, 'period', 'Period'),
    timeFlag(flags, 'max-length', 'Max length'),
  ];
  const { table, findings } = await loadTable(files, flags, terminal);
  const study = wheelStudy(table, { maxLoad, period: periodOf(table), maxLength: maxLengthOf(table) });
  const { wheel, varied, safetyStocks } = study;

  if (flags.json) {
    const stocks = safetyStocks instanceof Fault ? [] : safetyStocks;
    const products = wheel.products.map((product, i) => ({ ...product, safetyStock: stocks[i] }));
    const runs = wheel.runs.map((run) => ({ name: table.names[run.product], ...run }));
    const result = { ...wheel, variedLotsCost: varied?.cost, products, runs, period: table.period, findings };
    return terminal.out(JSON.stringify(result, null, 2));
  }
  printFindings(findings, terminal);
  const parts = [
    printable(wheelSentence(study)),
    viewText('Costs', study, costsView(study)),
    viewText('Lot sizes, and how often each product runs', study, productsView(study)),
    viewText(`Run list. ${runListNote(study)}`, study, runsView(study)),
  ];
  terminal.out(parts.join('\n\n'));
}
