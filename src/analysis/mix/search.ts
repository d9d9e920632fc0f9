// Branch and bound over the cycle, the shipments and each product's way. docs/model.md gives the reasoning.
// The package's index would add two more heaps to functions.js.
import { Heap } from '@datastructures-js/heap/src/heap';
import { newColumn, type Column } from '../../products/column-values';
import { divideChoices } from './branching';
import { blends, candidateWith, sharesFor, type Candidate } from './candidates';
import { clearMachine, type Clearing } from './machine-price';
import { centreOf, cornersOf, halvesOf, paceOf, type Pace, type PolicyBox } from './policy-box';
import { respond, type Choices, type MixProblem, type Response } from './response';

interface Branch {
  readonly box: PolicyBox;
  readonly choices: Choices;
  /** No plan in the branch costs less. */
  readonly bound: number;
  /** The price of machine time that gave the bound. */
  readonly price: number;
}

type Unboxed = Omit<Branch, 'box'>;

/** The gap, as a share of cost, at which to stop: the first while little work is done, then the second. */
const EXACT_GAP = 1e-8;
const GOOD_GAP = 2e-5;
const LITTLE_WORK = 0.03;

/** Work is counted in products priced. A pass costs a little more than its products, and some passes cost several. */
const PASS_OVERHEAD = 25;
const SORTING_FACTOR = 3;
const CANDIDATE_FACTOR = 6;

const WARM_UP_TURNS = 2;

/** A box this far from the first plan's policy is not cut further. It is reached only where no policy is best. */
const FARTHEST = 1e9;

export class MixSearch {
  private work = 0;
  private readonly open = new Heap<Branch>((a, b) => a.bound - b.bound);
  /** The least bound among the branches that were set aside. */
  private setAside = Infinity;
  /** Takes the mixes that only serve for a bound, as a column for each would cost more than finding it. */
  private readonly unkept: Column;
  best: Candidate;

  constructor(
    private readonly problem: MixProblem,
    private readonly first: Candidate,
    private readonly budget: number,
  ) {
    this.best = first;
    this.unkept = newColumn(problem.sourcing.length);
  }

  /** Improves `best` until it is proven or the work is spent. Returns a lower bound on the cost of any plan. */
  run(): number {
    const choices = { ways: Uint8Array.from(this.problem.sourcing, ({ ways }) => ways) };
    const price = this.warmUp(choices);
    if (this.work >= this.budget) return 0;
    const ends = [0, this.best.cycle / 2, this.best.cycle * 2, Infinity];
    const most = this.problem.products.hasRetailer ? Infinity : 1;
    for (let i = 1; i < ends.length; i++) {
      const box = { shortest: ends[i - 1], longest: ends[i], fewest: 1, most };
      this.add({ box, choices, bound: 0, price });
    }

    while (this.work < this.budget) {
      const branch = this.open.root();
      if (!branch || branch.bound >= this.cutoff()) break;
      this.open.extractRoot();
      this.explore(branch);
    }
    return Math.min(this.best.cost, this.setAside, this.open.root()?.bound ?? Infinity);
  }

  /** Takes turns choosing the mix for the best policy so far and the policy for that mix. Returns the last price. */
  private warmUp(choices: Choices): number {
    let price = this.best.cost / 10 || 1;
    for (let turn = 0; turn < WARM_UP_TURNS; turn++) {
      const { over, within } = this.tryPace({ choices, price, bound: 0 }, paceOf(this.best));
      price = (within ?? over)?.price || price;
    }
    return price;
  }

  private cutoff(): number {
    return this.best.cost * (1 - (this.work < this.budget * LITTLE_WORK ? EXACT_GAP : GOOD_GAP));
  }

  private clear({ choices, price, bound }: Unboxed, paces: readonly Pace[], column: () => Column): Clearing {
    const cheapest = (offer: number): Response => {
      this.work += paces.length * (choices.ways.length * (choices.runs ? SORTING_FACTOR : 1) + PASS_OVERHEAD);
      const responses = paces.map((pace) => respond(this.problem, choices, pace, offer, column()));
      return responses.reduce((a, b) => (b.value < a.value ? b : a));
    };
    const { cost } = this.best;
    const precision = Math.max((cost * EXACT_GAP) / 10, Math.min(cost - bound, cost / 100) / 100);
    return clearMachine(cheapest, { guess: price, enough: cost, precision });
  }

  /** Bounds a part of a branch, which comes with the whole's bound and price, and keeps it if it may hold a better plan. */
  private add(part: Branch): void {
    const { bound, over, within } = this.clear(part, cornersOf(part.box), () => this.unkept);
    if (bound >= this.best.cost) return;
    const price = (within ?? over)?.price || part.price;
    this.open.insert({ ...part, bound: Math.max(bound, part.bound), price });
  }

  /** Looks for a better plan among the mixes that suit one policy. */
  private tryPace(branch: Unboxed, pace: Pace): Clearing {
    const clearing = this.clear(branch, [pace], () => newColumn(this.unkept.length));
    const { bound, over, within } = clearing;
    if (!within || bound >= this.best.cost) return clearing;
    for (const fractions of over ? blends(this.problem, within, over, pace) : [within.fractions]) {
      this.work += CANDIDATE_FACTOR * (fractions.length + PASS_OVERHEAD);
      const candidate = candidateWith(this.problem, sharesFor(this.problem, fractions), pace);
      if (candidate && candidate.cost < this.best.cost) this.best = candidate;
    }
    return clearing;
  }

  private explore(branch: Branch): void {
    const { box, choices } = branch;
    const centre = centreOf(box);
    const { bound: atCentre, over, within } = this.tryPace(branch, centre);

    // Narrowing the box can only lift the bound to that of its centre. Beyond that, the products must be settled.
    const boxMatters = atCentre - branch.bound > 0.3 * (this.best.cost - branch.bound);
    const parts =
      !boxMatters && within && over ? divideChoices(choices, this.problem.twins, within, over) : undefined;
    const remoteness = Math.max(centre.cycle / this.first.cycle, this.first.cycle / centre.cycle, box.fewest);
    if (parts) for (const part of parts) this.add({ ...branch, choices: part });
    else if (remoteness < FARTHEST) for (const half of halvesOf(box)) this.add({ ...branch, box: half });
    else this.setAside = Math.min(this.setAside, branch.bound);
  }
}
