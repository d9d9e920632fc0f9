// A total that builds up over the days: a product's demand, or the machine's working hours.

/** A total that meets a step's end must not pass it by rounding, or a Friday's run would end on Monday. */
export const STEP_ROUNDING = 1e-7;

/** Finds a place among rising values in about one step, as the search does so millions of times. */
class Lookup {
  private readonly scale: number;
  private readonly firsts: Int32Array;

  constructor(private readonly values: Float64Array) {
    const span = values[values.length - 1] - values[0];
    this.firsts = new Int32Array(2 * values.length);
    this.scale = span > 0 ? (this.firsts.length - 1) / span : 0;
    for (let slot = 1; slot < this.firsts.length; slot++)
      this.firsts[slot] = this.onFrom(this.firsts[slot - 1], values[0] + (slot * span) / this.firsts.length);
  }

  /** The last index whose value is at most this one, or 0. */
  find(value: number): number {
    const slot = Math.min(this.firsts.length - 1, Math.max(0, (value - this.values[0]) * this.scale));
    return this.onFrom(this.firsts[slot | 0], value);
  }

  private onFrom(first: number, value: number): number {
    let index = first;
    while (index + 1 < this.values.length && this.values[index + 1] <= value) index++;
    return index;
  }
}

/** From a day on, the total rises at a rate per day. */
export type Stretch = readonly [day: number, rate: number];

/** Days count from the plan's start, where the total is 0. The last stretch has no end, and a rate above 0. */
export class Accrual {
  /** Where each stretch begins. */
  readonly days: Float64Array;
  readonly totals: Float64Array;
  private readonly rates: Float64Array;
  private readonly daySums: Float64Array;
  private readonly byDay: Lookup;
  private readonly byTotal: Lookup;

  constructor(stretches: readonly Stretch[]) {
    const [days, totals, rates, daySums] = [0, 1, 2, 3].map(() => new Float64Array(stretches.length));
    stretches.forEach(([day, rate], i) => {
      days[i] = day;
      rates[i] = rate;
      if (i === 0) return;
      const added = rates[i - 1] * (day - days[i - 1]);
      totals[i] = totals[i - 1] + added;
      daySums[i] = daySums[i - 1] + (added * (day + days[i - 1])) / 2;
    });
    this.days = days;
    this.totals = totals;
    this.rates = rates;
    this.daySums = daySums;
    this.byDay = new Lookup(days);
    const atStart = this.upTo(0);
    for (let i = 0; i < totals.length; i++) totals[i] -= atStart;
    this.byTotal = new Lookup(totals);
  }

  stretchOn(day: number): number {
    return this.byDay.find(day);
  }

  upTo(day: number): number {
    const i = this.byDay.find(day);
    return this.totals[i] + this.rates[i] * (day - this.days[i]);
  }

  /** When the total rises past a value: after any pause there. */
  dayPassing(total: number): number {
    const i = this.byTotal.find(total + STEP_ROUNDING);
    return this.days[i] + (total - this.totals[i]) / this.rates[i];
  }

  /** When the total reaches a value: before any pause there. */
  dayReaching(total: number): number {
    const i = this.byTotal.find(total - STEP_ROUNDING);
    return this.days[i] + (total - this.totals[i]) / this.rates[i];
  }

  /** The mean day on which the total passes from one value to a higher one. */
  meanDay(from: number, to: number): number {
    return to - from > STEP_ROUNDING
      ? (this.daySum(to) - this.daySum(from)) / (to - from)
      : this.dayPassing(from);
  }

  private daySum(total: number): number {
    const i = this.byTotal.find(total);
    const rest = total - this.totals[i];
    return this.daySums[i] + rest * (this.days[i] + rest / this.rates[i] / 2);
  }
}
