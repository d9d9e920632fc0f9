import type { Policy } from '../../model/costs';

/** Ranges of the cycle T and the shipments n. An upper end may be Infinity. */
export interface PolicyBox {
  readonly shortest: number;
  readonly longest: number;
  readonly fewest: number;
  readonly most: number;
}

/** A cycle and a shipment interval T/n, with the figures that stand for their reciprocals. */
export interface Pace {
  readonly cycle: number;
  readonly interval: number;
  readonly cyclesPerPeriod: number;
  readonly shipmentsPerPeriod: number;
}

/** A tangent to 1/x, which is nowhere above it. It touches near the top of a wide range, where it matters most. */
function reciprocalTangent(low: number, high: number): (x: number) => number {
  if (high === Infinity) return () => 0;
  const touch = Math.max((low + high) / 2, 0.8 * high);
  return (x) => (2 - x / touch) / touch;
}

/**
 * With tangents in place of 1/T and n/T, a mix's cost and load are linear in T and T/n and never overstated.
 * The least over all mixes is then concave, so it is lowest at one of these corners.
 */
export function cornersOf({ shortest, longest, fewest, most }: PolicyBox): Pace[] {
  const perCycle = reciprocalTangent(shortest, longest);
  const perInterval = reciprocalTangent(shortest / most, longest / fewest);
  // Holding only grows with the cycle, so an endless range is cheapest at its start.
  const cycles = longest === Infinity ? [shortest] : [shortest, longest];
  return cycles.flatMap((cycle) =>
    [...new Set([fewest, most])].map((shipments) => ({
      cycle,
      interval: cycle / shipments,
      cyclesPerPeriod: perCycle(cycle),
      shipmentsPerPeriod: perInterval(cycle / shipments),
    })),
  );
}

function middle(low: number, high: number): number {
  if (high === Infinity) return 2 * low;
  return low === 0 ? high / 2 : Math.sqrt(low * high);
}

/** With no retailer, the search runs as if there were one free shipment. */
export function paceOf(policy: Policy): Pace {
  const { cycle } = policy;
  const shipments = Math.max(1, policy.shipments);
  const interval = cycle / shipments;
  return { cycle, interval, cyclesPerPeriod: 1 / cycle, shipmentsPerPeriod: shipments / cycle };
}

/** A real policy inside the box. */
export function centreOf({ shortest, longest, fewest, most }: PolicyBox): Pace {
  return paceOf({ cycle: middle(shortest, longest), shipments: Math.floor(middle(fewest, most)) });
}

/** Two halves, cut across the side that spans the larger ratio. */
export function halvesOf(box: PolicyBox): PolicyBox[] {
  const { shortest, longest, fewest, most } = box;
  if (longest / shortest >= most / fewest) {
    const cycle = middle(shortest, longest);
    return [
      { ...box, longest: cycle },
      { ...box, shortest: cycle },
    ];
  }
  const shipments = Math.floor(middle(fewest, most));
  return [
    { ...box, most: shipments },
    { ...box, fewest: shipments + 1 },
  ];
}
