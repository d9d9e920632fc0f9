// The package's public interface. Every function throws a Refusal, with a message for the user, on bad input.
export { check, machines, readTable } from './library/tables';
export { EXAMPLE } from './products/example';
export { Refusal } from './products/messages/fault';
export type { Finding } from './products/messages/finding';
export type { ProductTable } from './products/product-table';
export type { Period } from './products/time/time-units';
export type { Cells } from './reader/cell';

export { bestMix, risk, solve, wheel, withBestMix, type Risk } from './library/plans';
export {
  safetyStock,
  type ProductSafety,
  type SafetyOptions,
  type SafetyPlan,
} from './analysis/uncertainty/safety';
export { bestLines, type BestLines, type LineOptions } from './library/lines';
export type { Mix } from './analysis/mix/best-mix';
export type { Sampling } from './analysis/risk/risk';
export type { Plan } from './analysis/summary';
export type { WheelOptions } from './analysis/wheel/problem';
export type { Run, Wheel, WheelProduct } from './analysis/wheel/wheel';
export type { Policy } from './model/costs';
export type { ProductPlan } from './model/plan';

export { breakEven, grid, scenario, sweep, tornado } from './library/what-if';
export type { Axis, Bar, Change, NoAnswer, SweepPoint } from './library/what-if';
export type { BreakEvenSearch } from './analysis/what-if/break-even';
export type { Mode } from './analysis/what-if/variables';

export { orders, readMachines } from './library/orders';
export type { DatedOrder, OrderPlan } from './results/orders/summary';
export type { OrderOptions } from './results/orders/options';
