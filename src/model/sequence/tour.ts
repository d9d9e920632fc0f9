// A round that is shortened by letting two stretches of it change places. No stretch is ever turned round, as its
// steps would then take other times.
import type { Steps } from './assignment';
import type { Effort } from './effort';

type Saved = Readonly<Pick<Tour, 'stops' | 'time'>>;

/** How many of the quickest steps from a stop are tried. */
const NEIGHBOURS = 10;
/** The most stops in a stretch that is shaken. */
const LONGEST_STRETCH = 30;

export class Tour {
  time = 0;
  stops: number[];
  /** Each stop's place in `stops`. */
  private readonly places: number[];
  private readonly neighbours: number[][];
  /** The stops whose next step has changed since they were last looked at. */
  private readonly pending: number[];

  constructor(
    private readonly steps: Steps,
    private readonly effort: Effort,
  ) {
    const stops = [...steps.keys()];
    this.stops = stops;
    this.places = [...stops];
    this.pending = [...stops];
    this.neighbours = steps.map((row, from) =>
      [...stops.slice(from + 1), ...stops.slice(0, from)]
        .sort((a, b) => row[a] - row[b])
        .slice(0, NEIGHBOURS),
    );
    for (const stop of stops) this.time += steps[stop][this.after(stop, 1)];
    this.shorten();
  }

  saved(): Saved {
    return { stops: this.stops, time: this.time };
  }

  restore({ stops, time }: Saved): void {
    this.stops = stops;
    this.time = time;
    for (let place = 0; place < stops.length; place++) this.places[stops[place]] = place;
    this.effort.spent += stops.length / 4;
  }

  /** Puts three stretches in the opposite order, which no single exchange undoes, and shortens the result. */
  shake(): void {
    const { effort, stops } = this;
    const longest = Math.min(LONGEST_STRETCH, Math.floor((stops.length - 1) / 3));
    const start = effort.below(stops.length);
    const [first, second, third] = [1, 1, 1].map((least) => least + effort.below(longest));
    this.exchange(start, first, second + third);
    this.exchange(start, second, third);
    this.shorten();
  }

  private after(stop: number, count: number): number {
    const place = this.places[stop] + count;
    return this.stops[place < this.stops.length ? place : place - this.stops.length];
  }

  /** How many steps it takes from one stop to another: a whole round, from a stop to itself. */
  private distance(from: number, to: number): number {
    const difference = this.places[to] - this.places[from];
    return difference > 0 ? difference : difference + this.stops.length;
  }

  private shorten(): void {
    while (this.pending.length > 0) this.shortenAfter(this.pending.pop()!);
  }

  /** Makes the first exchange that saves time, of those that give a stop a quicker next step. */
  private shortenAfter(stop: number): void {
    const { steps, neighbours } = this;
    const back = this.stops.length - 1;
    const firstStart = this.after(stop, 1);
    this.effort.spent += 5;
    for (const secondStart of neighbours[stop]) {
      const gain = steps[stop][firstStart] - steps[stop][secondStart];
      if (gain <= 0) return;
      const firstEnd = this.after(secondStart, back);
      const toSecond = this.distance(stop, secondStart);
      for (const restStart of neighbours[firstEnd]) {
        this.effort.spent += 3;
        const secondGain = gain + steps[firstEnd][secondStart] - steps[firstEnd][restStart];
        if (secondGain <= 0) break;
        const toRest = this.distance(stop, restStart);
        const secondEnd = this.after(restStart, back);
        if (toRest > toSecond && secondGain + steps[secondEnd][restStart] > steps[secondEnd][firstStart])
          return this.exchange(stop, toSecond - 1, toRest - toSecond);
      }
    }
  }

  /** Exchanges the two stretches, of these lengths, that follow a stop. */
  private exchange(stop: number, first: number, second: number): void {
    const { steps } = this;
    const [firstStart, firstEnd] = [this.after(stop, 1), this.after(stop, first)];
    const [secondStart, secondEnd] = [this.after(firstEnd, 1), this.after(firstEnd, second)];
    const restStart = this.after(secondEnd, 1);
    const removed = steps[stop][firstStart] + steps[firstEnd][secondStart] + steps[secondEnd][restStart];
    const added = steps[stop][secondStart] + steps[secondEnd][firstStart] + steps[firstEnd][restStart];
    // A new list, as a saved round may hold the old one.
    const stops = this.stops.slice();
    for (let k = 0; k < first + second; k++) {
      const moved = k < second ? this.after(secondStart, k) : this.after(firstStart, k - second);
      stops[(this.places[stop] + 1 + k) % stops.length] = moved;
    }
    this.restore({ stops, time: this.time + added - removed });
    this.pending.push(stop, firstEnd, secondEnd);
    this.effort.spent += 20 + first + second;
  }
}
