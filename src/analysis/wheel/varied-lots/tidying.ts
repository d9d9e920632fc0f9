// Improves the order of runs by sliding each past its neighbours, without timing every order that is tried.
import { Effort } from '../../../model/sequence/effort';
import type { Item } from '../../covers/items';
import { Ring } from './ring';
import { Turn } from './turn';

/** The most neighbours that a run passes in one slide. */
const REACH = 12;

/** A run that keeps its duration, and takes its idle time with it. */
class Block {
  span = 0;
  cover = 0;
  /** The block of the same product's previous run. */
  previous: Block = this;

  constructor(readonly turn: Turn) {
    this.span = turn.duration + turn.idle;
    this.cover = turn.cover;
  }
}

function blocksOf(turns: readonly Turn[]): Block[] {
  const blocks = turns.map((turn) => new Block(turn));
  const latest: Block[] = [];
  for (const block of blocks) latest[block.turn.item.product] = block;
  for (const block of blocks) {
    block.previous = latest[block.turn.item.product];
    latest[block.turn.item.product] = block;
  }
  return blocks;
}

/** What a change in one cover adds to the penalty for passing its limits. */
function penaltyChange({ turn, cover }: Block, change: number): number {
  return turn.stiffness * (turn.excessAt(cover + change) ** 2 - turn.excessAt(cover) ** 2);
}

/** What a delay adds to the cost, by lengthening the previous cover and shortening its own. */
function delayCost(block: Block, time: number): number {
  const { previous, turn } = block;
  if (previous === block) return 0;
  const knockOn = previous.turn.knockOn - turn.knockOn;
  const cost = time * (2 * turn.curve * (previous.cover - block.cover + time) + knockOn);
  return turn.item.isLimited ? cost + penaltyChange(previous, time) + penaltyChange(block, -time) : cost;
}

function delay(block: Block, time: number): void {
  block.previous.cover += time;
  block.cover -= time;
}

/** What the changeovers cost more for a run between two others, with their time at a rent. */
function detourCost(before: Item, item: Item, after: Item, rent: number): number {
  const leaving = after.changeovers[item.family] - after.changeovers[before.family];
  return item.changeovers[before.family] * (item.machineCost + rent) + leaving * (after.machineCost + rent);
}

/** How many places to move the k-th block: later if above 0, and earlier if below. */
function bestSlide(blocks: readonly Block[], k: number, rent: number): number {
  const block = blocks[k];
  const itemAt = (steps: number): Item => blocks[(k + steps + blocks.length) % blocks.length].turn.item;
  const { item } = block.turn;
  const hasFamilies = item.changeovers.length > 1;
  const saved = hasFamilies ? detourCost(itemAt(-1), item, itemAt(1), rent) : 0;
  let best = 0;
  let least = -1e-4 * block.turn.curve * block.cover ** 2;
  for (let way = -1; way <= 1; way += 2) {
    let othersCost = 0;
    let moved = 0;
    for (let steps = 1; steps <= REACH && steps < blocks.length; steps++) {
      const other = blocks[(k + way * steps + blocks.length) % blocks.length];
      if (other.turn.item === block.turn.item) break;
      othersCost += delayCost(other, -way * block.span);
      moved += way * other.span;
      const before = way > 0 ? steps : -steps - 1;
      const added = hasFamilies ? detourCost(itemAt(before), item, itemAt(before + 1), rent) : 0;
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
export function tidiedTurns(
  { turns }: Ring,
  share: number,
  rent: number,
  effort: Effort,
): Turn[] | undefined {
  const blocks = blocksOf(turns);
  let hasMoved = false;
  for (let k = 0; k < blocks.length; k++) {
    const places = share === 1 || effort.random() < share ? bestSlide(blocks, k, rent) : 0;
    if (places === 0) continue;
    slide(blocks, k, places);
    hasMoved = true;
  }
  effort.spent += blocks.length * (4 + 3 * share * Math.min(REACH, blocks.length));
  if (!hasMoved) return undefined;
  let time = 0;
  return blocks.map(({ turn, span }) => {
    const copy = turn.copy();
    copy.start = time;
    time += span;
    return copy;
  });
}
