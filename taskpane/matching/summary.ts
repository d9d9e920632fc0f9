import { counted, shortened } from '../../src/products/messages/wording';
import { suspectLoadTitle } from '../assessment';
import { named } from '../notice';
import type { Review } from './review';

const MOST_NAMED = 4;

/** A sentence or two on how a draft stands: what is still needed, or else its plan. */
export function summaryOf(review: Review): string {
  const { answers, findings, obstacles, outcome, machine, filters } = review;
  const unused = [...review.unused, ...filters.filter((finding) => finding.unused)];
  if (!outcome) {
    const open = answers.flatMap(({ todo, question }) => (todo ? question.label : []));
    return `Still needed: ${named(open, MOST_NAMED)}.`;
  }
  if (obstacles) return `${counted(obstacles, 'error')} to settle, under To check.`;
  if (!outcome.table) return 'The columns are matched, but some cells need fixing. See To check.';
  if (outcome.table.names.length === 0)
    return 'All is made to order, so there is no cycle, only orders to plan.';
  if (outcome.suspectLoad)
    return `${suspectLoadTitle(outcome.suspectLoad)} Check the units${unused.length ? ', and the columns that are not used' : ''}.`;
  const figures = outcome.figures.map(({ label, value, unit }) => `${label.toLowerCase()} ${value} ${unit}`);
  const isPlanned = findings.every(({ severity }) => severity !== 'Error');
  const plan = isPlanned
    ? figures.filter((figure) => /^(cycle|total)/.test(figure)).join(', ')
    : 'no plan yet. See To check';
  const warnings = isPlanned && findings.length ? ` ${counted(findings.length, 'warning')} to check.` : '';
  const left = unused.length ? ` ${counted(unused.length, 'column')} not used.` : '';
  return `${machine ? shortened(machine, 30) : counted(outcome.table.names.length, 'product')}: ${plan}.${warnings}${left}`;
}
