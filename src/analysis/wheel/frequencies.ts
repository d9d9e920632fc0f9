// How often each product should run in a wheel of a given length, before asking whether the runs can be arranged.
import { sumOf } from '../../products/lists';
import { leastRent } from '../covers/bound';
import { keepsLimits, runCost, steadyCost, type CoverCosts } from '../covers/costs';
import { hasFamilies, type Problem } from './problem';
import { MOST_RUNS, ordersIn, RUN_AVERSION, scoreOf } from './schedule';
import type { Visit } from './visits';

const RENT_STEPS = 8;
/** As a share of one product's mean cost in a common cycle. */
const TOLL = RUN_AVERSION / 4;

/** The shortest and the longest cover that any product would choose for itself. */
export function coverRange({ bound: { covers } }: Problem): [number, number] {
  return [Math.min(...covers), Math.max(...covers)];
}

/** Up to `most` values from `low` to `high`, each about a `step` or more above the last. */
export function geometric(low: number, high: number, most: number, step = 0.05): number[] {
  const steps = Math.min(most - 1, Math.ceil(Math.log(high / low) / step));
  return steps > 0 ? Array.from({ length: steps + 1 }, (_, i) => low * (high / low) ** (i / steps)) : [low];
}

/** A product whose limits leave it less than a doubling may find no frequency among the usual ones. */
export function isNarrow({ isLimited, shortest, longest }: CoverCosts): boolean {
  return isLimited && longest < 2 * shortest;
}

/** Each made product's cost at each number of runs that a wheel offers. Lists are by the product's index. */
export class Menu {
  private readonly costs: number[][] = [];
  /** A choice is a place in `counts`. These are all of them, and for each, those whose counts divide its own. */
  private readonly choices: readonly number[];
  private readonly dividing: readonly (readonly number[])[];

  /** `counts` rise. A cover that `suits` rejects is taken only if no other keeps the product's limits. */
  constructor(
    private readonly problem: Problem,
    private readonly length: number,
    private readonly counts: readonly number[],
    suits: (product: CoverCosts, cover: number) => boolean = () => true,
  ) {
    const { made, bound, common } = problem;
    this.choices = [...counts.keys()];
    this.dividing = hasFamilies(problem)
      ? counts.map((count) => this.choices.filter((choice) => count % counts[choice] === 0))
      : [];
    // A toll on every run keeps a product whose setups are nearly free from running without end.
    const toll = (TOLL * bound.cost * Math.min(length, common.cycle)) / made.length;
    const lastResort = (count: number): number => bound.cost * (1 + 1 / count);
    for (const product of made) {
      this.costs[product.index] = counts.map((count) => {
        const cover = length / count;
        if (!keepsLimits(product, cover)) return Infinity;
        return (runCost(product, cover) + toll) / cover + (suits(product, cover) ? 0 : lastResort(count));
      });
    }
  }

  /** About the work of one choice. */
  get size(): number {
    const { made, bought, visits } = this.problem;
    return made.length * this.counts.length * (visits.length > 1 ? 4 : 1) + bought.length;
  }

  /** Each product's cheapest number of runs, at a rent for setup time. */
  choose(rent: number): number[] {
    const chosen: number[] = [];
    for (const visit of this.problem.visits) {
      const choices =
        this.dividing.length > 0 && visit.time > 0 ? this.choicesFor(visit, rent) : this.choices;
      for (const product of visit.products)
        chosen[product.index] = this.counts[this.cheapest(product, rent, choices)];
    }
    return chosen;
  }

  /** The cheapest numbers of runs whose setups fit in a share of the spare time, or else the fewest. */
  chooseWithin(share: number): number[] {
    const { bound, spare } = this.problem;
    const fits = (rent: number): boolean => this.setupShare(this.choose(rent)) <= share * spare;
    return this.choose(leastRent(fits, bound.rent || bound.cost / (16 * spare), RENT_STEPS));
  }

  /** The score that the wheel might reach if its runs never got in each other's way. */
  promise(): number {
    const { problem, length } = this;
    const { made, visits, bound, spare } = problem;
    const counts = this.choose(bound.rent);
    const orders = ordersIn(problem, length);
    const runs = sumOf(made, ({ index }) => counts[index]);
    const isAllowed = made.every((product) => keepsLimits(product, length / counts[product.index]));
    if (!isAllowed || runs > MOST_RUNS) return Infinity;
    const ofVisits = sumOf(visits, (visit) => visit.cost * mostRuns(visit, counts)) / length;
    const cost =
      orders.cost + ofVisits + sumOf(made, (product) => steadyCost(product, length / counts[product.index]));
    return scoreOf(problem, cost + bound.rent * (this.setupShare(counts) - spare), runs + orders.count);
  }

  private charged({ index, setupTime }: CoverCosts, choice: number, rent: number): number {
    return this.costs[index][choice] + (rent * setupTime * this.counts[choice]) / this.length;
  }

  private cheapest(product: CoverCosts, rent: number, choices: readonly number[]): number {
    const costs = this.costs[product.index];
    const charge = (rent * product.setupTime) / this.length;
    let best = 0;
    for (const choice of choices)
      if (costs[choice] + charge * this.counts[choice] < costs[best] + charge * this.counts[best])
        best = choice;
    return best;
  }

  /** Finds how often a visit is best made. Its products may then run every time, or every second time, and so on. */
  private choicesFor({ products, time, cost }: Visit, rent: number): readonly number[] {
    const { counts, length } = this;
    const ofProducts = (choices: readonly number[]): number =>
      sumOf(products, (product) => this.charged(product, this.cheapest(product, rent, choices), rent));
    const unhindered = ofProducts(this.choices);
    let best = this.choices;
    let least = Infinity;
    for (let visits = 0; visits < counts.length; visits++) {
      const ofVisits = (counts[visits] * (cost + rent * time)) / length;
      if (ofVisits + unhindered >= least) break;
      const total = ofVisits + ofProducts(this.dividing[visits]);
      if (total < least) [best, least] = [this.dividing[visits], total];
    }
    return best;
  }

  private setupShare(counts: readonly number[]): number {
    const { made, visits } = this.problem;
    const ofVisits = sumOf(visits, (visit) => visit.time && visit.time * mostRuns(visit, counts));
    return (ofVisits + sumOf(made, ({ index, setupTime }) => setupTime * counts[index])) / this.length;
  }
}

function mostRuns({ products }: Visit, counts: readonly number[]): number {
  return products.reduce((most, { index }) => Math.max(most, counts[index]), 0);
}

/**
 * The options whose menus keep the lot limits, and the least that any promises. The groups take turns, each with its
 * most promising first, as a finer choice of frequencies always promises more than it may deliver.
 */
export function byPromise<T>(
  groups: readonly (readonly T[])[],
  menuOf: (option: T) => Menu,
): { options: T[]; least: number } {
  const ranked = groups
    .flatMap((options) =>
      options
        .map((option) => ({ option, promise: menuOf(option).promise() }))
        .filter(({ promise }) => promise < Infinity)
        .sort((a, b) => a.promise - b.promise)
        .map((entry, place) => ({ ...entry, place })),
    )
    .sort((a, b) => a.place - b.place || a.promise - b.promise);
  return { options: ranked.map(({ option }) => option), least: ranked[0]?.promise ?? Infinity };
}
