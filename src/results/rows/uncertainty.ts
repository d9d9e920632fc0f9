import { safetyStock, type SafetyPlan } from '../../analysis/uncertainty/safety';
import type { ServiceMeasure } from '../../analysis/uncertainty/safety-stock';
import type { SpeedOrBuy } from '../../analysis/uncertainty/speed-or-buy';
import { sumOf } from '../../products/lists';
import { Fault, refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import type { ProductTable } from '../../products/product-table';
import { counted, grouped } from '../../products/messages/wording';
import { viewOf, type Cell, type View } from '../columns';

/** How many rows of SAFETY come before the products. */
export const SAFETY_SUMMARY_ROWS = 4;

const MOST_LEVELS = 21;
/** Costs this close, as a share of either, are one plan reached in two ways. */
const SAME_COST = 1e-9;

export function safetyRows(plan: SafetyPlan): Cell[][] {
  return [
    ['Total cost', plan.cost, ''],
    ['Safety stock cost', plan.safetyStockCost, ''],
    ['Cycle time', plan.cycle, ''],
    ['Shipments', plan.shipments, ''],
    ...plan.products.map(({ name, safetyStock, orderUpTo }) => [name, safetyStock, orderUpTo]),
  ];
}

export function unitsHeld({ products }: SafetyPlan): number {
  return sumOf(products, ({ safetyStock }) => safetyStock);
}

export function safetyCurveView(table: ProductTable, services: number[], measure: ServiceMeasure): View {
  // A fill rate is solved for product by product, at every cycle tried.
  const affordable = measure === 'fill' ? Math.floor(LIMITS.products / table.names.length) : Infinity;
  const most = Math.min(MOST_LEVELS, affordable);
  if (services.length > most) {
    const products = counted(table.names.length, 'product');
    refuse(
      `There are ${grouped(services.length)} service levels; the limit for ${products} is ${most}. Use fewer.`,
    );
  }
  const plans = services.map((service) => safetyStock(table, service, { measure }));
  return viewOf<SafetyPlan>(plans, [
    { header: 'Service', quantity: 'share', of: (_, i) => services[i] },
    { header: 'Total cost', quantity: 'cost', of: ({ cost }) => cost },
    { header: 'Safety stock cost', quantity: 'cost', of: ({ safetyStockCost }) => safetyStockCost },
    { header: 'Safety stock', quantity: 'units', of: unitsHeld },
    { header: 'Cycle time', quantity: 'time', of: ({ cycle }) => cycle },
  ]);
}

type Way = 'Run faster' | 'Best mix' | 'Same' | 'Neither fits';

export function cheaperWay({ faster, mixCost }: SpeedOrBuy): Way {
  if (faster instanceof Fault) return mixCost instanceof Fault ? 'Neither fits' : 'Best mix';
  if (mixCost instanceof Fault) return 'Run faster';
  if (Math.abs(faster.cost - mixCost) <= SAME_COST * mixCost) return 'Same';
  return faster.cost < mixCost ? 'Run faster' : 'Best mix';
}

export function speedOrBuyView(points: readonly SpeedOrBuy[]): View {
  const bySpeed = ({ faster }: SpeedOrBuy, key: 'speedUp' | 'cost'): Cell =>
    faster instanceof Fault ? faster : faster[key];
  return viewOf<SpeedOrBuy>(points, [
    { header: 'Max load', label: 'Load allowed', quantity: 'share', of: ({ maxLoad }) => maxLoad },
    { header: 'Speed-up', quantity: 'share', of: (point) => bySpeed(point, 'speedUp') },
    { header: 'Cost running faster', quantity: 'cost', of: (point) => bySpeed(point, 'cost') },
    { header: 'Cost of best mix', quantity: 'cost', of: ({ mixCost }) => mixCost },
    { header: 'Break-even unit markup', quantity: 'share', of: ({ breakEven = 'none' }) => breakEven },
    { header: 'Cheaper', of: cheaperWay },
  ]);
}
