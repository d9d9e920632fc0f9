import { Fault } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import type { View } from '../results/columns';
import { runListNote, wheelSentence } from '../results/wheel/sentence';
import { wheelStudy, type WheelStudy } from '../results/wheel/study';
import { periodIn } from '../results/wheel/times';
import { costsView, productsView, runsView, shownFor } from '../results/wheel/views';
import { numberFlag, printable, type Flags, type Run } from './command';
import { loadTable, printFindings } from './load';
import { tableText } from './table-text';

/** Each header has a second line, for its unit. */
function viewText(title: string, study: WheelStudy, view: View): string {
  const { fields, rows } = shownFor(study, view);
  const broken = fields.map((field) => ({ ...field, header: field.header.replace(/ (?=\()|$/, '\n') }));
  return tableText(title, { fields: broken, rows });
}

type Time = (table: ProductTable) => number | undefined;

/** A number is checked before the file is read. A text such as "week" needs the table's calendar. */
function timeFlag(flags: Flags, name: 'period' | 'max-length', label: string): Time {
  const typed = flags[name];
  if (typed && /[a-z]$/i.test(typed)) return (table) => periodIn(table, typed, label);
  const time = numberFlag(flags, name);
  return () => time;
}

export const wheelCommand: Run = async (files, flags, terminal) => {
  const maxLoad = numberFlag(flags, 'max-load');
  const periodOf = timeFlag(flags, 'period', 'Period');
  const maxLengthOf = timeFlag(flags, 'max-length', 'Max length');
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
};
