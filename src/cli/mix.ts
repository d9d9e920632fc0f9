import { bestMix, decisionFor, type Mix } from '../analysis/mix/best-mix';
import { productsOf } from '../model/products';
import { orRefuse } from '../products/messages/fault';
import { hasRetailer, type ProductTable } from '../products/product-table';
import { grouped, percent } from '../products/messages/wording';
import { shownPart, viewOf } from '../results/columns';
import { spokenCost, spokenTime } from '../results/units';
import { mixSentence } from '../results/sentences/decision-sentences';
import { numberFlag, type Flags, type Terminal } from './command';
import { loadTable, printFindings } from './load';
import { aligned, tableText } from './table-text';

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
  const view = viewOf<string>(table.names, [
    { header: 'Product', of: (name) => name },
    { header: 'Decision', of: (_, i) => decisionFor(shares[i]) },
    { header: 'Best', quantity: 'share', of: (_, i) => shares[i] },
    { header: 'Now', quantity: 'share', of: (_, i) => today[i] },
  ]);
  return tableText("Each product's outsourced share", shownPart(table, view));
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
