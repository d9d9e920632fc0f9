// The results of WHEEL and RUNS.
import type { WheelOptions } from '../../analysis/wheel/problem';
import type { Wheel } from '../../analysis/wheel/wheel';
import { capitalised, percent, shortened } from '../../products/messages/wording';
import type { Cell } from '../columns';

/** Why there is no current cost, or why it is not to be trusted. */
export function currentLotsRemark({ today, products }: Wheel, maxLoad = 1): string {
  if (today && today.load > maxLoad + 1e-9)
    return `The current lots do not fit: they need a load of ${percent(today.load)}.`;
  if (today)
    return today.breaks ? `The current lots break the lot limits of ${shortened(today.breaks)}.` : '';
  const lacking = products.filter((product) => !product.today);
  return lacking.length < products.length
    ? `${shortened(lacking[0].name)} has no Current lot size.`
    : 'Add Current lot size to compare with the current lots.';
}

/** Why the common cycle may cost less than the wheel, and than its bound. */
export function commonCycleRemark({ commonCycle: { breaks, cycle } }: Wheel, maxLength = Infinity): string {
  if (breaks !== undefined) return `The common cycle breaks the lot limits of ${shortened(breaks)}.`;
  return cycle > maxLength * (1 + 1e-9) ? 'The common cycle is longer than Max length allows.' : '';
}

export function wheelRows(wheel: Wheel, { maxLoad, maxLength }: WheelOptions): Cell[][] {
  const figures = ['runs', 'cover', 'lot', 'shipments', 'cost'] as const;
  const labelled = (label: string, value: Cell, remark = ''): Cell[] => [label, value, remark, '', '', ''];
  return [
    labelled('Total cost', wheel.cost),
    labelled('Lower bound', wheel.lowerBound),
    labelled('Common cycle cost', wheel.commonCycle.cost, commonCycleRemark(wheel, maxLength)),
    labelled('Current cost', wheel.today?.cost ?? '', currentLotsRemark(wheel, maxLoad)),
    labelled('Wheel length', wheel.length),
    labelled('Machine load', wheel.load),
    ...wheel.products.map((product) => [product.name, ...figures.map((figure) => product[figure])]),
  ];
}

export function runRows({ runs, products }: Wheel): Cell[][] {
  const figures = ['start', 'cover', 'shipments', 'made', 'bought', 'end'] as const;
  return [
    ['Product', ...figures.map(capitalised)],
    ...runs.map((run) => [products[run.product].name, ...figures.map((figure) => run[figure])]),
  ];
}
