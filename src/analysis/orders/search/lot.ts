// A stretch of one product's demand, as one run would supply it. All that is here holds wherever that run stands.
import { clamp } from '../../../products/lists';
import { STEP_ROUNDING } from '../accrual';
import { levelAt } from '../netting';
import { GRACE_DAYS, TINY_SHARE, tinyLot } from '../objective';
import { latestStart } from '../route';
import { meanAboveZero } from '../stock';
import { SLACK_SHARE, type PricedRoute, type Problem } from './problem';

/** Any lateness counts as this many days more of missing units, so that none is too small to matter. */
const LEAST_DAYS = 0.5;

/** Times are working hours at which making starts. */
export class Lot {
  readonly units: number;
  readonly good: number;
  readonly hours: number;
  /** The day on which it is first needed, and whether that is in the weeks that count in full. */
  readonly due: number;
  readonly counts: boolean;
  /** The last start that keeps the safety stock, less any grace. */
  readonly deadline: number;
  /** When it would like to start: with no need of grace, and with the machine's slack to spare. */
  readonly aim: number;
  readonly isTiny: boolean;
  /** Its cost if it all came on day 0. */
  readonly cost: number;
  /** The demand that is met without it, before it is late and before stock is out. */
  readonly level: number;
  readonly empty: number;
  private outDeadline = NaN;

  /** It supplies its product's steps from `from` up to `to`. */
  constructor(
    { reach, hasOpen }: Problem,
    readonly route: PricedRoute,
    readonly from: number,
    readonly to: number,
  ) {
    const { product, machine, own } = route;
    const { demand } = product;
    const steps = Math.ceil(((to - from) * route.step) / own.step - STEP_ROUNDING);
    this.units = own.step * Math.max(own.fewestSteps, steps);
    this.good = (to - from) * product.goodPerStep;
    this.hours = this.units * route.recipe.hours;
    const level = levelAt(route, from);
    const due = Math.max(0, demand.dayPassing(level));
    const grace = hasOpen ? (GRACE_DAYS * (demand.upTo(due + 7) - demand.upTo(due))) / 7 : 0;
    this.due = due;
    this.counts = due < reach;
    this.level = level + Math.min(grace, product.safety);
    this.empty = level + product.safety;
    this.deadline = latestStart(route, this.level, this.units);
    // A dip that a released order ends may lie weeks before the deadline, and is no reason to run then.
    const safe =
      this.level > level
        ? Math.max(latestStart(route, level, this.units), this.deadline - 2 * machine.hoursInDay)
        : this.deadline;
    // The first runs have less slack, as the last plan left it for them to use.
    this.aim = safe - clamp(SLACK_SHARE * safe, 0, machine.slack);
    this.isTiny = this.good < TINY_SHARE * route.bestLot && this.good < tinyLot(route, level, reach);
    this.cost =
      route.lotCost(this.good) + route.holdingCost * this.good * demand.meanDay(level, level + this.good);
  }

  /** The last start that keeps any stock. Only a late run asks. */
  get lastChance(): number {
    if (this.empty === this.level) return this.deadline;
    if (Number.isNaN(this.outDeadline)) this.outDeadline = latestStart(this.route, this.empty, this.units);
    return this.outDeadline;
  }

  /** The units × days by which it misses the demand above a level. `arrives` is the mean day of its units. */
  shortage(level: number, runStart: number, arrives: number): number {
    const { recipe, product, machine } = this.route;
    const { demand } = product;
    const { clock } = machine;
    const finish = runStart + this.hours;
    const rate = recipe.duringRun / recipe.hours;
    let day = rate > 0 ? clock.dayPassing(runStart) : arrives;
    let missing = Math.min(this.good, demand.upTo(day) - level);
    if (missing === this.good)
      return missing * (LEAST_DAYS + arrives - demand.meanDay(level, level + missing));

    // Until the run starts, and then through each shift and pause in it.
    let sum = missing > 0 ? missing * (day - demand.meanDay(level, level + missing)) : 0;
    let most = Math.max(missing, STEP_ROUNDING);
    const { days, totals } = clock;
    const lastDay = clock.dayReaching(finish);
    for (let i = clock.stretchOn(day) + 1; rate > 0 && day < lastDay; i++) {
      const isLast = i >= days.length || days[i] >= lastDay;
      const next = isLast ? lastDay : days[i];
      const then =
        Math.min(this.good, demand.upTo(next) - level) - rate * ((isLast ? finish : totals[i]) - runStart);
      sum += (next - day) * meanAboveZero(missing, then);
      most = Math.max(most, then);
      day = next;
      missing = then;
    }
    return sum + LEAST_DAYS * most;
  }
}
