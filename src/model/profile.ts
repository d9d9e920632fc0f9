import type { Policy } from './costs';
import type { ProductPlan } from './plan';

/** Stock at a corner of Figures 1 to 5. Stock is linear between corners, and a jump is two corners at one time. */
export interface Corner {
  /** From the start of the product's uptime. */
  readonly time: number;
  readonly finished: number;
  readonly defective: number;
  readonly scrap: number;
  readonly retailer: number;
  readonly event: string;
}

function corner(event: string, time: number, finished: number, defective = 0, scrap = 0): Corner {
  return { time, finished, defective, scrap, retailer: 0, event };
}

/** The most corners that a product has. */
export function cornerCount(shipments: number): number {
  return shipments > 0 ? 2 * shipments + 5 : 8;
}

/** What the machine has turned out, before demand takes any of it. */
function runCorners({ made, reworked, scrapped, uptime, reworkTime, peakDefective }: ProductPlan): Corner[] {
  const [good, scrap] = [made - peakDefective, peakDefective - reworked];
  return [
    corner('Uptime starts', 0, 0),
    corner('Uptime ends', uptime, good, peakDefective, scrap),
    corner('Rework starts', uptime, good, reworked, scrap),
    corner('Rework ends', uptime + reworkTime, made - scrapped, 0, scrapped),
  ];
}

function shippedProfile(plan: ProductPlan, { cycle, shipments }: Policy): Corner[] {
  const { peakFinished, shipmentSize, shipmentInterval } = plan;
  const demand = peakFinished / cycle;
  const ready = plan.uptime + plan.reworkTime;
  // The retailer runs out just as the lot is ready, and holds what was shipped since, less what it has sold.
  const withRetailer = (at: Corner, sent: number): Corner => ({
    ...at,
    retailer: Math.max(0, sent * shipmentSize - demand * (at.time - ready)),
  });
  const afterSending = (event: string, time: number, sent: number): Corner =>
    withRetailer(corner(event, time, (shipments - sent) * shipmentSize), sent);

  const corners = runCorners(plan).map((at) => withRetailer(at, 0));
  for (let sent = 0; sent < shipments; sent++) {
    const time = ready + sent * shipmentInterval;
    corners.push(
      afterSending(sent ? `Shipment ${sent + 1} is due` : 'Lot is complete', time, sent),
      afterSending(`Shipment ${sent + 1} is sent`, time, sent + 1),
    );
  }
  return [...corners, { ...corners[0], time: cycle, event: 'Cycle ends' }];
}

/** Demand draws on the stock all the time, and the bought units arrive as the made ones run out. */
function usedProfile(plan: ProductPlan, cycle: number): Corner[] {
  const good = plan.made - plan.scrapped;
  const demand = (good + plan.bought) / cycle;
  const drawn = (at: Corner): Corner => ({ ...at, finished: Math.max(0, at.finished - demand * at.time) });
  const run = runCorners(plan).map(drawn);
  const [{ time, finished }] = run.slice(-1);
  const purchase = [
    corner('Made units run out', good / demand, 0),
    corner('Bought units arrive', good / demand, plan.bought),
  ];
  return [
    ...run,
    corner('Run is complete', time, finished),
    ...(plan.bought > 0 ? purchase : []),
    corner('Cycle ends', cycle, 0),
  ];
}

export function profileOf(plan: ProductPlan, policy: Policy): Corner[] {
  return policy.shipments > 0 ? shippedProfile(plan, policy) : usedProfile(plan, policy.cycle);
}
