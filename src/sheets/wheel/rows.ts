// The results of WHEEL and RUNS.
import type { Wheel } from '../../analysis/wheel/wheel';
import { percent, shortened } from '../../products/messages/wording';
import type { Cell } from '../description';

/** Why there is no current cost, or why it is not to be trusted. */
export function currentLotsRemark({ today, products }: Wheel, maxLoad = 1): string {
  if (today)
    return today.load > maxLoad + 1e-9
      ? `The current lots do not fit: they need a load of ${percent(today.load)}.`
      : '';
  const lacking = products.filter((product) => !product.today);
  return lacking.length < products.length
    ? `${shortened(lacking[0].name)} has no Current lot size.`
    : 'Add Current lot size to compare with the current lots.';
}

export function commonCycleRemark({ commonCycle: { breaks } }: Wheel): string {
  return breaks === undefined ? '' : `The common cycle breaks the lot limits of ${shortened(breaks)}.`;
}

export function wheelRows(wheel: Wheel, maxLoad?: number): Cell[][] {
  const labelled = (label: string, value: Cell, remark = ''): Cell[] => [label, value, remark, '', '', ''];
  return [
    labelled('Total cost', wheel.cost),
    labelled('Lower bound', wheel.lowerBound),
    labelled('Common cycle cost', wheel.commonCycle.cost, commonCycleRemark(wheel)),
    labelled('Current cost', wheel.today?.cost ?? '', currentLotsRemark(wheel, maxLoad)),
    labelled('Wheel length', wheel.length),
    labelled('Machine load', wheel.load),
    ...wheel.products.map(({ name, runs, cover, lot, shipments, cost }) => [
      name,
      runs,
      cover,
      lot,
      shipments,
      cost,
    ]),
  ];
}

export function runRows({ runs, products }: Wheel): Cell[][] {
  return [
    ['Product', 'Start', 'Cover', 'Shipments', 'Made', 'Bought', 'End'],
    ...runs.map(({ product, start, cover, shipments, made, bought, end }) => [
      products[product].name,
      start,
      cover,
      shipments,
      made,
      bought,
      end,
    ]),
  ];
}
