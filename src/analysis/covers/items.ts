/** @deprecated Import from ./costs. */
export * from './costs';
export { coverCostsOf as itemOf, type CoverCosts as Item } from './costs';
