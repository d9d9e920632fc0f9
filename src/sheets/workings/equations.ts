// The model in the paper's symbols. It shares no code with src/model, so that each checks the other.
import { COST_PARTS } from '../../analysis/outputs';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { PASSED } from './checks';
import { OK, step, type Section, type Step } from './steps';

const SLOPE = 'per period, for each period of T';
const only = (isWanted: unknown, ...steps: Step[]): Step[] => (isWanted ? steps : []);
const ifPassed = (steps: Step[]): Step[] => steps.map((one) => ({ ...one, after: PASSED }));

/** The paper's λ(1 − π)/P1 and λE2/P2 are E1·u and E1·r here, which are 0 where nothing is made or reworked. */
const HOLDING_WITH_RETAILER = [
  step('E3', 'Rework holding, E3', 'per unit per period', 'r*E[x]*(1-π)*(h1*(1-θ1)-h)/2', 17),
  step('E4', 'Stock factor, E4', 'ratio', 'E1*(E1+u*(φ*E[x]*(1-π)-π)+r*(1-2*π))', 17),
  step('nE5', 'Retailer premium, n·E5', 'per unit per period', '(h2-h)*E1*(1-u-r)/2', 17),
  step('Di', 'Holding, part of D', SLOPE, 'E0*(E3+h*E4/(2*E1)+h2*E1*(u+r)/2)', 17),
  step('Ei', 'Holding, part of E', SLOPE, 'E0*nE5', 17),
];

const HOLDING_WITHOUT = [
  step('F', 'Stock factor', 'ratio', 'E1-2*π*(1-π/E1)-u*(1-π)*(1-2*φ*E[x])-r*E2*(1-θ2)'),
  step('Di', 'Holding, part of D', SLOPE, 'E0*(h*F+h1*E2*r)/2'),
];

/** What does not depend on the cycle or the shipments. */
function coefficients(table: ProductTable): Step[] {
  const { supplierOrderFactor, supplierPriceFactor } = table.columns;
  const perUnit = 'Cπ*π+C*(1-π)+CR*E2+CS*φ*E[x]*(1-π)';
  return [
    ...only(supplierOrderFactor, step('Kπ', 'Supplier order cost, Kπ', 'per order', 'K*(1+β1)', 17)),
    ...only(supplierPriceFactor, step('Cπ', 'Supplier unit cost, Cπ', 'per unit', 'C*(1+β2)', 17)),
    step('E[x]', 'Mean defect rate, E[x]', 'share', 'x/2', 17),
    step('φ', 'Overall scrap share, φ', 'share', 'θ1+θ2*(1-θ1)', 10),
    step('E1', 'Good part of the lot, E1', 'share', '1-φ*E[x]*(1-π)', 17),
    step('E0', 'Made and bought, E0', 'units per period', 'λ/E1', 17),
    step('E2', 'Reworked part of the lot, E2', 'share', 'E[x]*(1-π)*(1-θ1)', 17),
    step('u', 'Time making, u', 'share', 'IF(P1>0,(1-π)*E0/P1,0)', 23),
    step('r', 'Time reworking, r', 'share', 'IF(P2>0,E0*E2/P2,0)', 23),
    step('setupTime', 'Setup time, if made', 'periods', 'IF(u>0,S+Sc,0)', 25),
    step('setup', 'Setup cost, if made', 'per cycle', 'IF(u>0,K+Sc*M,0)', 16),
    step('order', 'Order cost, if bought', 'per cycle', 'IF(π*λ>0,Kπ,0)', 16),
    step('shipment', 'Shipment cost, if sold', 'per shipment', 'IF(λ>0,K1,0)', 16),
    step('Vi', 'Cost by the unit, part of V', 'per period', `E0*(${perUnit})+CT*λ`, 17),
    ...(hasRetailer(table) ? HOLDING_WITH_RETAILER : HOLDING_WITHOUT),
  ];
}

const SUMS = [
  step('V', 'Cost by the unit, V', 'per period', 'SUM(Vi)', 17),
  step('A', 'Setups and orders, A', 'per cycle', 'SUM(setup)+SUM(order)', 17),
  step('B', 'One shipment of each product, B', 'per shipment', 'SUM(shipment)', 17),
  step('D', 'Holding, D', SLOPE, 'SUM(Di)', 17),
  step('E', 'Holding that shipments divide, E', SLOPE, 'SUM(Ei)', 17),
  step('U', 'Utilization', 'share', 'SUM(u)+SUM(r)', 23),
  step('ΣS', 'Setup times, ΣS', 'periods', 'SUM(setupTime)', 25),
  step('Tmin', 'Minimum cycle', 'periods', 'IF(U<1,ΣS/(1-U),"")', 25),
];

/** The cycle that goes with a number of shipments, and the cost of the two. */
function candidate(id: number, n: string, whose: string, equation?: number): Step[] {
  const [perCycle, slope] = [`(A+${n}*B)`, `(D+E/${n})`];
  const cycle = `IF(fixedT>0,fixedT,MAX(SQRT(${perCycle}/${slope}),Tmin))`;
  return [
    step(`T${id}`, `${whose} cycle`, 'periods', cycle, equation),
    step(`cost${id}`, `${whose} cost`, 'per period', `V+${perCycle}/T${id}+${slope}*T${id}`, 17),
  ];
}

const IDEAL_SHIPMENTS = 'IF(E>0,IF(fixedT>0,fixedT,MAX(SQRT(A/D),Tmin))*SQRT(E/B),1)';

const CANDIDATES = [
  step('ideal', 'n, if it could be a fraction', 'ratio', `IF(fixedN>0,fixedN,${IDEAL_SHIPMENTS})`, 22),
  step('n1', 'n, rounded down', 'a cycle', 'MAX(1,INT(ideal))'),
  ...candidate(1, 'n1', '    its', 21),
  step('n2', 'n, rounded up', 'a cycle', 'MAX(1,ROUNDUP(ideal,0))'),
  ...candidate(2, 'n2', '    its', 21),
];

const AREA = 'units × periods';

const LOT = [
  step('Q', 'Lot, Q', 'units', 'E0*T', 5),
  step('made', 'Made', 'units', '(1-π)*Q', 2),
  step('bought', 'Bought', 'units', 'π*Q', 8),
  step('defective', 'Defective', 'units', 'E[x]*made', 9),
  step('reworked', 'Reworked', 'units', 'defective*(1-θ1)', 3),
  step('scrapped', 'Scrapped', 'units', 'φ*defective', 10),
  step('t1', 'Uptime, t1', 'periods', 'u*T', 2),
  step('t2', 'Rework time, t2', 'periods', 'r*T', 3),
  step('H1', 'Good after uptime, H1', 'units', 'made-defective', 6),
  step('H2', 'Good after rework, H2', 'units', 'H1+(1-θ2)*reworked', 7),
  step('H', 'Good in all, H', 'units', 'H2+bought', 8),
  step('heldMaking', 'Stock while making', AREA, '(made*t1+(H1+H2)*t2)/2', 16),
  step('heldRework', 'Stock awaiting rework', AREA, 'reworked*t2/2', 16),
];

const DELIVERY = [
  step('t3', 'Delivery time, t3', 'periods', 'T-t1-t2', 4),
  step('tn', 'Shipment interval, tn', 'periods', 't3/n', 13),
  step('size', 'Shipment size, Di', 'units', 'H/n', 14),
  step('left', 'Left from a shipment, I', 'units', 'size-λ*tn', 12),
  step('heldAfter', 'Stock while delivering', AREA, '(n-1)/(2*n)*H*t3', 11),
  step('heldRetailer', 'Stock at the retailer', AREA, '(H*t3/n+T*(H-λ*t3))/2', 15),
];

const RUN_DOWN = 'IF(λ>0,(H2*H2+bought*bought)/(2*λ)-H2*(t1+t2),0)';

/** A cycle's cost by the name of each part in MMR.SOLVE. */
const CYCLE_COSTS: Readonly<Record<string, string>> = {
  'Setup total': 'setup',
  'Production total': 'C*(made-(1-π)*scrapped)',
  'Manufacturer holding total': 'h*(heldMaking+heldAfter)',
  'Outsourcing total': 'order+Cπ*bought',
  'Quality total': 'CR*reworked+(CS+C*(1-π))*scrapped+h1*heldRework',
  'Delivery total': 'n*shipment+CT*H',
  'Retailer holding total': 'h2*heldRetailer',
};

const PARTS = COST_PARTS.map(({ name }, i) =>
  step(`part${i}`, name.replace(/ total$/, ''), 'per period', `(${CYCLE_COSTS[name]})/T`, 16),
);
const ALL_PARTS = PARTS.map(({ symbol }) => symbol).join('+');
const PRODUCT_COST = step('cost', 'Product cost', 'per period', ALL_PARTS, 16);

const HOLDING = COST_PARTS.findIndex(({ name }) => name === 'Manufacturer holding total');
/** With no retailer, these hold stock in a way that the paper does not, so they cite none of its equations. */
const BEYOND_THE_PAPER = new Set(['D', 'cost1', 'cost', 'total', `part${HOLDING}`, `total${HOLDING}`]);

/** The answer and its split; the columns of the products' rows; and what lies between the two. */
export function equationsFor(table: ProductTable): Record<'results' | 'columns' | 'totals', Section[]> {
  const ships = hasRetailer(table);
  const result = (formula: string): string => `IF(${PASSED}="${OK}",${formula},"No plan")`;
  const plan = [
    step('T', 'Cycle time', 'periods', result(ships ? 'IF(cost2<cost1,T2,T1)' : 'T1')),
    ...only(ships, step('n', 'Shipments', 'a cycle', result('IF(cost2<cost1,n2,n1)'))),
    step('total', 'Total cost', 'per period', result('SUM(cost)'), 16),
  ];
  const split = COST_PARTS.map(({ name }, i) => step(`total${i}`, name, 'per period', `SUM(part${i})`, 16));
  const cycle = [...LOT, ...(ships ? DELIVERY : [step('heldAfter', 'Stock as it is used', AREA, RUN_DOWN)])];
  const cited = (steps: Step[]): Step[] =>
    steps.map((one) => (!ships && BEYOND_THE_PAPER.has(one.symbol) ? { ...one, equation: undefined } : one));
  return {
    results: [
      { title: 'The plan', steps: cited(plan) },
      { title: 'Where the cost goes', steps: ifPassed(cited(split)) },
    ],
    columns: [
      { title: 'Whatever the plan', isPerProduct: true, isOnDemand: true, steps: coefficients(table) },
      { title: 'One cycle of the plan', isPerProduct: true, steps: ifPassed(cycle) },
      { title: 'Cost of the plan', isPerProduct: true, steps: ifPassed(cited([...PARTS, PRODUCT_COST])) },
    ],
    totals: [
      {
        title: 'The sums',
        note: `Cost = V + ${ships ? '(A + n·B) / T + (D + E / n)' : 'A / T + D'}·T`,
        steps: cited(SUMS),
      },
      ships
        ? { title: 'Candidates for n', note: 'The cheaper is the plan', steps: ifPassed(CANDIDATES) }
        : { title: 'The candidate', steps: ifPassed(cited(candidate(1, '1', 'Its'))) },
    ],
  };
}
