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

export function cornerCount(shipments: number): number {
  return 2 * shipments + 5;
}

export function profileOf(plan: ProductPlan, { cycle, shipments }: Policy): Corner[] {
  const { made, reworked, scrapped, uptime, peakFinished, peakDefective, shipmentSize } = plan;
  const demand = peakFinished / cycle;
  const ready = uptime + plan.reworkTime;
  const corner = (
    event: string,
    time: number,
    shipped: number,
    finished: number,
    defective = 0,
    scrap = 0,
  ): Corner => {
    // The retailer runs out just as the lot is ready, and holds what was shipped since, less what it has sold.
    const retailer = Math.max(0, shipped * shipmentSize - demand * (time - ready));
    return { time, finished, defective, scrap, retailer, event };
  };

  const corners = [
    corner('Uptime starts', 0, 0, 0),
    corner('Uptime ends', uptime, 0, made - peakDefective, peakDefective, peakDefective - reworked),
    corner('Rework starts', uptime, 0, made - peakDefective, reworked, peakDefective - reworked),
    corner('Rework ends', ready, 0, made - scrapped, 0, scrapped),
  ];
  for (let sent = 0; sent < shipments; sent++) {
    const time = ready + sent * plan.shipmentInterval;
    corners.push(
      corner(
        sent ? `Shipment ${sent + 1} is due` : 'Lot is complete',
        time,
        sent,
        (shipments - sent) * shipmentSize,
      ),
      corner(`Shipment ${sent + 1} is sent`, time, sent + 1, (shipments - sent - 1) * shipmentSize),
    );
  }
  corners.push({ ...corners[0], time: cycle, event: 'Cycle ends' });
  return corners;
}
