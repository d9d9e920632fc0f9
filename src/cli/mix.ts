import { bestMix, decisionFor, type Mix } from '../analysis/mix/best-mix';
import { productsOf } from '../model/products';
import { orRefuse } from '../products/messages/fault';
import { hasRetailer, type ProductTable } from '../products/product-table';
import { grouped, percent, shortened } from '../products/messages/wording';
import { spokenCost, spokenTime } from '../results/units';
import { mixSentence } from '../results/sentences/decision-sentences';
import { aligned, numberFlag, printable, type Flags, type Terminal } from './command';
import { loadTable, printFindings } from './load';

function policyText(table: ProductTable, { cost, lowerBound, cycle, shipments, load }: Mix): string {
  const rows = [
    ['Total cost', spokenCost(cost, table.period)],
    ['Lower bound', spokenCost(lowerBound, table.period)],
    ['Cycle time', spokenTime(cycle, table)],
    ...(hasRetailer(table) ? [['Shipments', grouped(shipments)]] : []),
    ['Machine load', percent(load)],
  ];
  return `Best mix\n${aligned(rows, true)}`;
}

function sharesText(table: ProductTable, { shares }: Mix): string {
  const today = productsOf(table).outsourcedShare;
  const rows = table.names.map((name, i) => [
    printable(shortened(name)),
    decisionFor(shares[i]),
    percent(shares[i]),
    percent(today[i]),
  ]);
  return `Each product's outsourced share\n${aligned([['Product', 'Decision', 'Best', 'Now'], ...rows])}`;
}

export async function mixCommand(files: readonly string[], flags: Flags, terminal: Terminal): Promise<void> {
  const maxLoad = numberFlag(flags, 'max-load');
  const { table, findings } = await loadTable(files, flags, terminal);
  const mix = orRefuse(bestMix(table, maxLoad));

  // An error that is left was about today's shares, which the mix replaces.
  const remarks = findings.filter(({ severity }) => severity !== 'Error');
  if (flags.json) {
    const result = { ...mix, shares: [...mix.shares], names: table.names, period: table.period };
    return terminal.out(JSON.stringify({ ...result, findings: remarks }, null, 2));
  }
  printFindings(remarks, terminal);
  terminal.out([mixSentence, policyText, sharesText].map((part) => part(table, mix)).join('\n\n'));
}
