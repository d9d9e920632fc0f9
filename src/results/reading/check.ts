import { crossedShareBounds } from '../../analysis/mix/share-bounds';
import { brokenAssumptions, brokenLotLimits } from '../../model/assumptions';
import { productsOf } from '../../model/products';
import { unmetRequirements } from '../../model/requirements';
import { solve } from '../../model/solve';
import { minimumCycle } from '../../model/terms';
import { INPUT } from '../../products/catalogue';
import { Fault } from '../../products/messages/fault';
import { findingOf, worstFirst, type Finding, type Severity } from '../../products/messages/finding';
import { grouped, listed } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import type { Reading } from '../../reader/read';
import { hasSupplier } from '../needs';
import { spokenTime } from '../units';
import { implausibleFigures } from './plausibility';

const MOST_OF_A_KIND = 1000;

/** A machine that cannot keep up may make several at a time, or count in packs. */
function withUnread(fault: Fault, { findings }: Reading): Fault {
  const counts = findings.flatMap(({ unused }) =>
    unused?.samples.every((text) => /^\d{1,4}([.,]\d+)?$/.test(text)) ? unused.from : [],
  );
  if (fault.place.input !== 'productionRate' || !counts.length) return fault;
  const hint = `A column that is not read may explain it: ${listed(counts)}. If one multiplies the rate, map it as "Units per run time".`;
  return new Fault(fault.kind, `${fault.message} ${hint}`, fault.place);
}

function modelFindings(table: ProductTable, reading: Reading): Finding[] {
  const findings: Finding[] = [];
  const report = (severity: Severity, faults: readonly Fault[]): void => {
    for (const { message, place } of faults.slice(0, MOST_OF_A_KIND)) {
      const product = place.product === undefined ? '' : table.names[place.product];
      const column = place.input ? INPUT[place.input].header : '';
      const cell = product || column ? reading.locate(place) : undefined;
      findings.push({ severity, product, column, message, cell });
    }
    const more = `There are more like these. Fix the first ${grouped(MOST_OF_A_KIND)} to see them.`;
    if (faults.length > MOST_OF_A_KIND) findings.push(findingOf(severity, more));
  };

  const products = productsOf(table);
  const unmet = unmetRequirements(table, products, MOST_OF_A_KIND + 1);
  const solution = solve(table);
  if (solution instanceof Fault) {
    report('Error', unmet.length > 0 ? unmet : [withUnread(solution, reading)]);
  } else if (solution.cycle === minimumCycle(solution.terms)) {
    const message =
      `${hasSupplier(table) ? 'With the current shares to buy, ' : ''}Setup time holds the common cycle at its minimum of ` +
      `${spokenTime(solution.cycle, table)}, and the machine is never idle. ` +
      'Shorter setups would lower the cost.';
    report('Warning', [new Fault('infeasible', message, { input: 'setupTime' })]);
  }
  if (!(solution instanceof Fault)) report('Warning', brokenLotLimits(solution, MOST_OF_A_KIND + 1));
  report('Warning', implausibleFigures(table));
  report('Warning', crossedShareBounds(table));
  report('Warning', brokenAssumptions(table, products, MOST_OF_A_KIND + 1));
  return findings;
}

/** All that the reader and the model have to say about a table, gravest first. */
export function checkTable(reading: Reading): Finding[] {
  const findings = [...reading.findings, ...(reading.table ? modelFindings(reading.table, reading) : [])];
  return worstFirst(findings);
}
