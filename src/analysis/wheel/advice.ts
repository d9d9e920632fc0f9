// What to loosen where there is no wheel. Nothing is advised until a wheel has been found with it.
import { LONGEST_MESSAGE } from '../../products/limits';
import { attempt, Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { countIn } from '../../products/time/time-units';
import { capitalised, percent, plain } from '../../products/messages/wording';
import { Conflict, LIMIT_NAMES, nameOf, timeIn, type Loosening, type LotLimit } from './conflicts';
import { hasManyProducts, inPeriods, problemOf, roundUp, type WheelOptions } from './problem';
import { commonCycles, searchWheels } from './search';

interface Question {
  readonly table: ProductTable;
  readonly options: WheelOptions;
}

/** At most one for each limit. */
type Remedy = readonly Loosening[];

const LIMITS = Object.keys(LIMIT_NAMES) as Loosening['limit'][];
/** A limit that ends every conflict may still be too tight for a schedule. These multiples of it are tried in turn. */
const MARGINS = [1.05, 1.15, 1.3, 1.6, 2, 3];
/** A trial gets this share of a search's work. So many take about as long as one search, or two for a large table. */
const TRIAL_SHARE = 1 / 20;
const [MOST_TRIALS, MOST_LARGE_TRIALS] = [24, 3];
const MOST_CONFLICTS = 40;

const isLotLimit = (limit: Loosening['limit']): limit is LotLimit => /Lot|Cycle/.test(limit);

/** A figure to type in, rounded to four digits in the direction that works. */
function typable(value: number, way: 1 | -1 = 1): number {
  const lastDigit = way * 10 ** (Math.floor(Math.log10(value)) - 3);
  return Number(plain(Math.ceil((value / lastDigit) * (1 - way * 1e-12)) * lastDigit));
}

function figureOf({ limit, value }: Loosening): number | undefined {
  if (value === undefined) return undefined;
  if (limit === 'maxLoad') return value < 1 ? roundUp(100 * value) / 100 : undefined;
  return typable(value, limit === 'minLot' ? -1 : 1);
}

function loosened(question: Question, remedy: Remedy): Question {
  const [columns, options] = [{ ...question.table.columns }, { ...question.options }];
  for (const loosening of remedy) {
    const [{ limit, product }, figure] = [loosening, figureOf(loosening)];
    if (!isLotLimit(limit)) options[limit] = figure;
    else
      columns[limit] = columns[limit]!.map((now, i) => {
        if (!now || (product ?? i) !== i) return now;
        return figure === undefined ? 0 : (limit === 'minLot' ? Math.min : Math.max)(now, figure);
      });
  }
  return { table: { ...question.table, columns }, options };
}

/** Once a limit must give way for a second product, it does for all. */
function extended(remedy: Remedy, next: Loosening): Remedy {
  const earlier = remedy.find(({ limit }) => limit === next.limit);
  if (!earlier) return [...remedy, next];
  const value = (next.limit === 'minLot' ? Math.min : Math.max)(earlier.value!, next.value!) || undefined;
  const product = earlier.product === next.product ? next.product : undefined;
  return remedy.map((one) => (one === earlier ? { ...next, value, product } : one));
}

/** The limits that are set, each at its tightest. */
function limitsOf({ table, options }: Question): Loosening[] {
  return LIMITS.flatMap((limit): Loosening[] => {
    const values = isLotLimit(limit) ? [...(table.columns[limit] ?? [])] : [options[limit] ?? 0];
    const set = values.filter((value) => value > 0 && !(limit === 'maxLoad' && value === 1));
    const value = (limit === 'minLot' ? Math.max : Math.min)(...set);
    const product = isLotLimit(limit) && set.length === 1 ? values.indexOf(value) : undefined;
    return set.length ? [{ limit, value, product }] : [];
  });
}

/** A time goes on to the next whole period. The load and the period itself are given up. */
function withMargin({ options }: Question, { limit, value, product }: Loosening, margin: number): Loosening {
  if (value === undefined || limit === 'maxLoad' || limit === 'period') return { limit };
  if (limit === 'minLot' || limit === 'maxLot')
    return { limit, product, value: limit === 'minLot' ? value / margin : value * margin };
  return { limit, product, value: inPeriods(options, value * margin, roundUp) };
}

/** The remedy, and what more it takes to leave no proof that the limits conflict. */
function withoutConflicts(question: Question, start: Remedy): Remedy | undefined {
  for (let remedy = start, count = 0; count < MOST_CONFLICTS; count++) {
    const { table, options } = loosened(question, remedy);
    const problem = attempt(() => problemOf(table, options));
    if (!(problem instanceof Conflict)) return problem instanceof Fault ? undefined : remedy;
    const [way] = problem.ways;
    remedy = extended(remedy, count < LIMITS.length ? way : withMargin({ table, options }, way, MARGINS[0]));
  }
  return undefined;
}

/** From the least change on: the remedy's own limits with a margin, then each other limit. */
function* widenings(question: Question, remedy: Remedy): Generator<Remedy> {
  const now = loosened(question, remedy);
  const others = limitsOf(now).filter(({ limit }) => remedy.every((one) => one.limit !== limit));
  for (const [i, margin] of MARGINS.entries()) {
    if (remedy.length) yield remedy.map((one) => withMargin(now, one, margin));
    if (remedy.length && i % 2 === 0) continue;
    for (const other of others) yield [...remedy, withMargin(now, other, margin)];
  }
}

/** The first remedy beyond `least` with which a quick search finds a wheel. */
function promising(question: Question, least: Remedy): Remedy | undefined {
  const tried = new Set<string>();
  for (const remedy of widenings(question, least)) {
    const key = JSON.stringify(remedy);
    const { table, options } = loosened(question, remedy);
    const problem = tried.has(key) ? undefined : attempt(() => problemOf(table, options));
    if (!problem || problem instanceof Fault) continue;
    if (tried.add(key).size > (hasManyProducts(problem) ? MOST_LARGE_TRIALS : MOST_TRIALS)) break;
    if (commonCycles(problem).length || searchWheels(problem, undefined, TRIAL_SHARE).length) return remedy;
  }
  return undefined;
}

/** Every search finds a common cycle that keeps the limits, so that one needs no trial. */
function isSure({ table, options }: Question): boolean {
  const problem = attempt(() => problemOf(table, options));
  return !(problem instanceof Fault) && commonCycles(problem).length > 0;
}

/** The limits to give up for a common cycle to keep the rest. */
function lastResort(question: Question): Remedy {
  const all: Remedy = limitsOf(question).map(({ limit }) => ({ limit }));
  return all.reduceRight((needed, one) => {
    const fewer = needed.filter((other) => other !== one);
    return isSure(loosened(question, fewer)) ? fewer : needed;
  }, all);
}

/** A column may be in another unit than the table's period, and a percentage holds in any. */
function spokenRise(table: ProductTable, time: number, from: number | undefined): string {
  const { period, calendar } = table;
  const weeks = period ? countIn(period, 'week', calendar) : 0;
  const inWeeks = weeks > 1 ? ` (${timeIn({ ...table, period: 'week' }, typable(time * weeks))})` : '';
  const rise = period && from ? `by ${plain(100 * typable(time / from - 1))}%, ` : '';
  return `${rise}to ${from ? '' : 'at least '}${timeIn(table, typable(time))}${inWeeks}`;
}

function spoken({ table, options }: Question, loosening: Loosening): string {
  const [{ limit, product, value }, figure] = [loosening, figureOf(loosening)];
  const name = LIMIT_NAMES[limit];
  if (limit === 'maxLoad') return `raise ${name} to ${percent(figure ?? 1)}`;
  if (figure === undefined) return isLotLimit(limit) ? `clear the ${name} column` : `leave out ${name}`;
  if (!isLotLimit(limit)) return `raise ${name} ${spokenRise(table, value!, options[limit])}`;
  const isAll = product === undefined;
  const which = isAll ? `each ${name}` : `${name} of ${nameOf(table, product)}`;
  if (limit === 'maxCycle')
    return `raise ${which} ${spokenRise(table, value!, isAll ? undefined : table.columns[limit]![product])}`;
  return limit === 'minLot'
    ? `lower ${which} to ${isAll ? 'at most ' : ''}${figure}`
    : `raise ${which} to ${isAll ? 'at least ' : ''}${figure}`;
}

/** A conflict, or a search that found nothing, with a remedy for which `search` finds a wheel, and perhaps a second. */
export function withAdvice(
  question: Question,
  { problem, ways }: Conflict,
  search: (table: ProductTable, options: WheelOptions) => unknown,
): Fault {
  const works = (remedy: Remedy): boolean => {
    const changed = loosened(question, remedy);
    return isSure(changed) || !(search(changed.table, changed.options) instanceof Fault);
  };
  const message = (...remedies: Remedy[]): string => {
    const advice = remedies.map((remedy) => remedy.map((one) => spoken(question, one)).join(' and '));
    return `${problem} ${capitalised(advice.join(', or '))}.`;
  };
  const isUsable = (...remedies: Remedy[]): boolean =>
    message(...remedies).length <= LONGEST_MESSAGE && works(remedies.at(-1)!);
  const usable = (remedy?: Remedy): Remedy | undefined =>
    remedy?.length && isUsable(remedy) ? remedy : undefined;
  const least = withoutConflicts(question, ways.slice(0, 1));
  const remedy = usable(least) ?? usable(least && promising(question, least)) ?? lastResort(question);
  const other = ways.slice(1);
  const hasOther =
    other.length && remedy.every(({ limit }) => limit !== other[0].limit) && isUsable(remedy, other);
  return new Fault('infeasible', hasOther ? message(remedy, other) : message(remedy));
}
