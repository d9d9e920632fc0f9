// Improves the sequence of runs by sliding each past its neighbours, without timing every sequence that is tried.
import { Effort } from '../../../model/sequence/effort';
import type { CoverCosts } from '../../covers/costs';
import { Ring } from './ring';
import { RingRun } from './ring-run';

/** The most neighbours that a run passes in one slide. */
const REACH = 12;

/** A run that keeps its duration, and takes its idle time with it. */
class Block {
  span = 0;
  cover = 0;
  /** The block of the same product's previous run. */
  previous: Block = this;

  constructor(readonly run: RingRun) {
    this.span = run.duration + run.idle;
    this.cover = run.cover;
  }
}

function blocksOf(runs: readonly RingRun[]): Block[] {
  const blocks = runs.map((run) => new Block(run));
  const latest: Block[] = [];
  for (const block of blocks) latest[block.run.product.index] = block;
  for (const block of blocks) {
    block.previous = latest[block.run.product.index];
    latest[block.run.product.index] = block;
  }
  return blocks;
}

/** What a change in one cover adds to the penalty for passing its limits. */
function penaltyChange({ run, cover }: Block, change: number): number {
  return run.stiffness * (run.excessAt(cover + change) ** 2 - run.excessAt(cover) ** 2);
}

/** What a delay adds to the cost, by lengthening the previous cover and shortening its own. */
function delayCost(block: Block, time: number): number {
  const { previous, run } = block;
  if (previous === block) return 0;
  const knockOn = previous.run.knockOn - run.knockOn;
  const cost = time * (2 * run.curve * (previous.cover - block.cover + time) + knockOn);
  return run.product.isLimited ? cost + penaltyChange(previous, time) + penaltyChange(block, -time) : cost;
}

function delay(block: Block, time: number): void {
  block.previous.cover += time;
  block.cover -= time;
}

/** What the changeovers cost more for a run between two others, with their time at a rent. */
function detourCost(before: CoverCosts, product: CoverCosts, after: CoverCosts, rent: number): number {
  const leaving = after.changeovers[product.family] - after.changeovers[before.family];
  return (
    product.changeovers[before.family] * (product.machineCost + rent) + leaving * (after.machineCost + rent)
  );
}

/** How many places to move the k-th block: later if above 0, and earlier if below. */
function bestSlide(blocks: readonly Block[], k: number, rent: number): number {
  const block = blocks[k];
  const productAt = (steps: number): CoverCosts =>
    blocks[(k + steps + blocks.length) % blocks.length].run.product;
  const { product } = block.run;
  const hasFamilies = product.changeovers.length > 1;
  const saved = hasFamilies ? detourCost(productAt(-1), product, productAt(1), rent) : 0;
  let best = 0;
  let least = -1e-4 * block.run.curve * block.cover ** 2;
  for (let way = -1; way <= 1; way += 2) {
    let othersCost = 0;
    let moved = 0;
    for (let steps = 1; steps <= REACH && steps < blocks.length; steps++) {
      const other = blocks[(k + way * steps + blocks.length) % blocks.length];
      if (other.run.product === block.run.product) break;
      othersCost += delayCost(other, -way * block.span);
      moved += way * other.span;
      const before = way > 0 ? steps : -steps - 1;
      const added = hasFamilies ? detourCost(productAt(before), product, productAt(before + 1), rent) : 0;
      const cost = othersCost + delayCost(block, moved) + added - saved;
      if (cost >= least) continue;
      best = way * steps;
      least = cost;
    }
  }
  return best;
}

function slide(blocks: Block[], k: number, places: number): void {
  const block = blocks[k];
  const way = places > 0 ? 1 : -1;
  for (let here = k, step = 0; step < Math.abs(places); step++) {
    const there = (here + way + blocks.length) % blocks.length;
    const other = blocks[there];
    delay(other, -way * block.span);
    delay(block, way * other.span);
    blocks[here] = other;
    blocks[there] = block;
    here = there;
  }
}

/** Offers a share of the runs a slide. The result is only likely to be better. Undefined if nothing moves. */
export function tidiedRuns(ring: Ring, share: number, rent: number, effort: Effort): RingRun[] | undefined {
  const blocks = blocksOf(ring.runs);
  let hasMoved = false;
  for (let k = 0; k < blocks.length; k++) {
    const places = share === 1 || effort.chance(share) ? bestSlide(blocks, k, rent) : 0;
    if (places === 0) continue;
    slide(blocks, k, places);
    hasMoved = true;
  }
  effort.spent += blocks.length * (4 + 3 * share * Math.min(REACH, blocks.length));
  if (!hasMoved) return undefined;
  let time = 0;
  return blocks.map(({ run, span }) => {
    const copy = run.copy();
    copy.start = time;
    time += span;
    return copy;
  });
}
