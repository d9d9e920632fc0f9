/** What an input measures, which decides its unit, its number format and how a period converts it. */
export type Measure =
  | 'rate'
  | 'money'
  | 'unitMoney'
  | 'holding'
  | 'time'
  | 'share'
  | 'factor'
  | 'units'
  | 'deviation'
  | 'timeCost'
  | 'hours';

interface Entry {
  readonly header: string;
  /** The paper's symbol, then its spelt-out forms. */
  readonly symbols?: readonly string[];
  /** Everyday names. Their words may come in any order, and each stands for its SYNONYMS. */
  readonly aliases?: readonly string[];
  /** Names that may mean this input or something else, so the user is asked. */
  readonly lookalikes?: readonly string[];
  /** Whether its words must come in order: "Unit price" is no Price unit. */
  readonly isOrdered?: boolean;
  readonly measure: Measure;
  /** Whether a table must have the column: always, or in the case described. */
  readonly needed?: 'always' | `if ${string}`;
  /** An end of the measure's range that the value may not reach. */
  readonly excludes?: number;
  /** The functions that read it, where the common cycle does not. */
  readonly usedBy?: string;
  /** Its bounds, where they are not those of its measure. */
  readonly min?: number;
  readonly max?: number;
  /** Whether it bears on the plan through the inputs that were worked out from it. See links.ts. */
  readonly isSource?: boolean;
  readonly help: string;
}

/** No real figure is larger, and sums and products of figures this size stay finite. */
export const LARGEST_VALUE = 1e15;

const CARRYING = { measure: 'share', max: 2, isSource: true } as const;

const ENTRIES = {
  demand: {
    header: 'Demand',
    symbols: ['λ', 'lambda'],
    aliases: [
      'Demand rate',
      'Usage',
      'Consumption',
      'Forecast',
      'Demand forecast',
      'Sales forecast',
      'Sales volume',
      'Sales units',
      'Units sold',
      'Volume',
    ],
    lookalikes: ['Sales', 'Quantity', 'Requirement'],
    measure: 'rate',
    needed: 'always',
    excludes: 0,
    help: 'Units sold or used in a period.',
  },
  productionRate: {
    header: 'Production rate',
    symbols: ['P1'],
    aliases: [
      'Run rate',
      'Output rate',
      'Machine rate',
      'Line rate',
      'Production speed',
      'Production capacity',
      'Capacity',
      'Throughput',
      'In-house production rate',
    ],
    measure: 'rate',
    needed: 'always',
    help: 'Units the machine would make in a period if it made nothing else. May be 0 where all is bought.',
  },
  setupCost: {
    header: 'Setup cost',
    symbols: ['K'],
    aliases: ['In-house setup cost', 'Production setup cost'],
    lookalikes: ['Setup'],
    measure: 'money',
    needed: 'always',
    help: 'Cost of setting the machine up for one run.',
  },
  unitCost: {
    header: 'Unit cost',
    symbols: ['C'],
    aliases: [
      'Production cost',
      'Unit production cost',
      'In-house unit cost',
      'In-house cost',
      'Standard cost',
      'Variable cost',
      'Piece cost',
    ],
    lookalikes: ['Cost', 'Unit price'],
    measure: 'unitMoney',
    needed: 'if another column is a share of it, or anything can be bought',
    help: 'Cost of making one unit in-house.',
  },
  holdingCost: {
    header: 'Holding cost',
    symbols: ['h'],
    aliases: [
      'Manufacturer holding cost',
      'In-house holding cost',
      'Inventory holding cost',
      'Inventory cost',
    ],
    measure: 'holding',
    needed: 'always',
    help: 'Cost to the manufacturer of holding one unit for a period.',
  },
  retailerHoldingCost: {
    header: 'Retailer holding cost',
    symbols: ['h2'],
    aliases: ['Retailer inventory cost', 'Retailer inventory holding cost'],
    lookalikes: ['Retailer holding rate'],
    measure: 'holding',
    needed: 'if there is a retailer',
    help: 'Cost to the retailer of holding one unit for a period.',
  },
  shipmentCost: {
    header: 'Shipment cost',
    symbols: ['K1'],
    aliases: [
      'Fixed shipping cost',
      'Shipping cost per shipment',
      'Shipping cost per delivery',
      'Shipping per shipment',
      'Shipping per delivery',
      'Delivery cost',
    ],
    lookalikes: ['Shipping cost', 'Shipping'],
    measure: 'money',
    needed: 'if there is a retailer',
    help: 'Fixed cost of one shipment to the retailer.',
  },
  unitShippingCost: {
    header: 'Unit shipping cost',
    symbols: ['CT'],
    aliases: ['Unit shipment cost', 'Unit delivery cost', 'Variable shipping cost', 'Variable delivery cost'],
    lookalikes: ['Shipping cost', 'Shipping'],
    measure: 'unitMoney',
    help: 'Cost of shipping one unit.',
  },
  setupTime: {
    header: 'Setup time',
    symbols: ['S'],
    aliases: ['Setup duration'],
    lookalikes: ['Setup'],
    measure: 'time',
    help: 'Time one setup takes, in periods.',
  },
  outsourcedShare: {
    header: 'Outsourced share',
    symbols: ['π', 'pi'],
    aliases: ['Outsourced', 'Outsourced rate', 'Buy share', 'Purchased share'],
    lookalikes: ['Buy'],
    measure: 'share',
    help: 'Share of each lot that is bought from the supplier.',
  },
  supplierOrderCost: {
    header: 'Supplier order cost',
    symbols: ['Kπ', 'Kpi'],
    aliases: [
      'Order cost',
      'Supplier setup cost',
      'Supplier fixed cost',
      'Outsourced setup cost',
      'Outsourced order cost',
      'Purchase order cost',
    ],
    measure: 'money',
    needed: 'if anything is bought (or its factor)',
    help: 'Fixed cost of one order from the supplier.',
  },
  supplierOrderFactor: {
    header: 'Supplier order factor',
    symbols: ['β1', 'beta1'],
    aliases: ['Supplier order cost factor', 'Supplier setup factor'],
    measure: 'factor',
    help: "The supplier's order cost against the setup cost: -60% means 40% of it.",
  },
  supplierUnitCost: {
    header: 'Supplier unit cost',
    symbols: ['Cπ', 'Cpi'],
    aliases: [
      'Supplier price',
      'Supplier unit price',
      'Supplier quote',
      'Purchase price',
      'Unit purchase cost',
      'Buy price',
      'Outsourced unit cost',
      'Outsourced price',
    ],
    lookalikes: ['Supplier cost', 'Outsourced cost'],
    measure: 'unitMoney',
    needed: 'if anything is bought (or its factor)',
    help: "The supplier's price for one unit. 0 means no quote: the product cannot be bought.",
  },
  supplierPriceFactor: {
    header: 'Supplier price factor',
    symbols: ['β2', 'beta2'],
    aliases: ['Supplier markup', 'Supplier premium', 'Supplier unit cost factor'],
    measure: 'factor',
    help: "The supplier's price against the unit cost: 40% means 1.4 times it.",
  },
  defectRate: {
    header: 'Defect rate',
    symbols: ['E[x]'],
    aliases: ['Defect share', 'Defects'],
    measure: 'share',
    excludes: 1,
    help: 'Mean share of units made that are defective.',
  },
  maxDefectRate: {
    header: 'Max defect rate',
    symbols: ['x'],
    aliases: ['Max defect share', 'Max defects'],
    measure: 'share',
    help: 'Top of a defect rate that is uniform from 0, so twice the mean.',
  },
  reworkRate: {
    header: 'Rework rate',
    symbols: ['P2'],
    aliases: ['Rework speed', 'Rework capacity'],
    measure: 'rate',
    needed: 'if anything is reworked',
    help: 'Units the machine would rework in a period if it did nothing else.',
  },
  reworkCost: {
    header: 'Rework cost',
    symbols: ['CR'],
    lookalikes: ['Rework'],
    measure: 'unitMoney',
    help: 'Cost of reworking one unit.',
  },
  reworkHoldingCost: {
    header: 'Rework holding cost',
    symbols: ['h1'],
    measure: 'holding',
    help: 'Cost of holding one unit for a period while it waits for rework.',
  },
  scrapShare: {
    header: 'Scrap share',
    symbols: ['θ1', 'theta1'],
    measure: 'share',
    help: 'Share of defective units scrapped at once. The rest are reworked.',
  },
  reworkFailureShare: {
    header: 'Rework failure share',
    symbols: ['θ2', 'theta2'],
    aliases: ['Rework failure rate', 'Rework failure', 'Rework scrap share', 'Rework scrap rate'],
    measure: 'share',
    help: 'Share of reworked units that fail and are scrapped.',
  },
  disposalCost: {
    header: 'Disposal cost',
    symbols: ['CS'],
    aliases: ['Scrap cost', 'Scrap disposal cost'],
    lookalikes: ['Disposal'],
    measure: 'unitMoney',
    help: 'Cost of disposing of one scrapped unit.',
  },
  overallScrapShare: {
    header: 'Overall scrap share',
    symbols: ['φ', 'phi'],
    aliases: ['Overall scrap rate', 'Total scrap share'],
    measure: 'share',
    help: 'Share of defective units scrapped in the end. It follows from Scrap share and Rework failure share.',
  },
  minOutsourcedShare: {
    header: 'Min outsourced share',
    aliases: ['Min outsourced'],
    lookalikes: ['Min share'],
    measure: 'share',
    usedBy: 'BESTMIX',
    help: 'The least share that BESTMIX may buy.',
  },
  maxOutsourcedShare: {
    header: 'Max outsourced share',
    aliases: ['Max outsourced'],
    lookalikes: ['Max share'],
    measure: 'share',
    usedBy: 'BESTMIX',
    help: 'The greatest share that BESTMIX may buy: 100% without the column, but a blank cell in it is 0.',
  },
  minLot: {
    header: 'Min lot',
    aliases: ['Min lot size', 'Min batch', 'Min batch size'],
    lookalikes: ['Min order quantity', 'Min order qty', 'Min order', 'MOQ', 'Min run'],
    measure: 'units',
    usedBy: 'WHEEL',
    help: 'The fewest units to make in a run. Blank is no limit.',
  },
  maxCycle: {
    header: 'Max cycle',
    aliases: ['Max cover'],
    lookalikes: ['Shelf life'],
    measure: 'time',
    usedBy: 'WHEEL',
    help: 'The longest time that one run may cover, as for shelf life. Blank is no limit.',
  },
  currentLot: {
    header: 'Current lot size',
    aliases: ['Current lot', 'Lot size', 'Batch size', 'Current batch size'],
    lookalikes: ['Order quantity', 'Order qty', 'Batch', 'Lot'],
    measure: 'units',
    usedBy: 'WHEEL',
    help: 'The lot that the plant runs now, made and bought together.',
  },
  demandDeviation: {
    header: 'Demand deviation',
    aliases: ['Demand standard deviation', 'Demand std dev', 'Demand stdev', 'Demand SD'],
    lookalikes: ['Standard deviation', 'Std dev', 'Stdev', 'Sigma'],
    measure: 'deviation',
    usedBy: 'SAFETY',
    help: "Standard deviation of one period's demand. It converts by the square root of the periods' ratio.",
  },
  leadTime: {
    header: 'Lead time',
    measure: 'time',
    usedBy: 'SAFETY',
    help: "Time from fixing a lot's size to its arrival.",
  },
  maxLot: {
    header: 'Max lot',
    aliases: ['Max lot size', 'Max batch', 'Max batch size'],
    lookalikes: ['Max order quantity', 'Max order qty', 'Max run', 'Tank size'],
    measure: 'units',
    usedBy: 'WHEEL',
    help: 'The most units to make in a run. Blank is no limit.',
  },
  lotMultiple: {
    header: 'Lot multiple',
    aliases: ['Lot size multiple', 'Batch multiple'],
    lookalikes: ['Order multiple', 'Multiple', 'Rounding value', 'Pallet qty', 'Pallet quantity'],
    measure: 'units',
    usedBy: 'ORDERS',
    help: 'Units made come in multiples of this, such as a pallet or a tank.',
  },
  stockOnHand: {
    header: 'Stock on hand',
    aliases: ['On hand', 'Inventory on hand', 'Opening stock', 'Current stock', 'SOH'],
    lookalikes: ['Stock', 'Inventory', 'Available', 'Unrestricted'],
    measure: 'units',
    min: -LARGEST_VALUE,
    usedBy: 'ORDERS',
    help: 'Units in stock at the start. Below 0 is a backlog.',
  },
  safetyStock: {
    header: 'Safety stock',
    aliases: ['Buffer stock'],
    lookalikes: ['Min stock', 'Safety'],
    measure: 'units',
    usedBy: 'ORDERS',
    help: 'Units that stock should stay above.',
  },
  familyChangeover: {
    header: 'Family changeover',
    aliases: ['Family changeover time', 'Family setup', 'Family setup time'],
    isOrdered: true,
    lookalikes: ['Major setup', 'Major setup time'],
    measure: 'time',
    help: 'Time added to the setup when the run before is of another family.',
  },
  machineCost: {
    header: 'Machine cost',
    measure: 'timeCost',
    isSource: true,
    help: 'Cost of the machine for the unit of time that you gave it in. It prices setups and changeovers.',
  },
  carryingRate: { header: 'Carrying rate', ...CARRYING, help: 'Holding cost as a share of Unit cost.' },
  retailerCarryingRate: {
    header: 'Retailer carrying rate',
    ...CARRYING,
    help: 'Retailer holding cost as a share of Unit cost.',
  },
  reworkCarryingRate: {
    header: 'Rework carrying rate',
    ...CARRYING,
    help: 'Rework holding cost as a share of Unit cost.',
  },
  efficiency: {
    header: 'Efficiency',
    measure: 'share',
    // Planning systems rate a machine that beats its standard above 100%.
    max: 1.5,
    excludes: 0,
    isSource: true,
    help: 'Share that multiplies Production rate, such as OEE.',
  },
  hoursPerYear: {
    header: 'Hours per year',
    measure: 'hours',
    min: 1,
    max: 8784,
    isSource: true,
    help: 'Hours that the machine works in a year.',
  },
  forecastError: {
    header: 'Forecast error',
    measure: 'share',
    max: 2,
    usedBy: 'SAFETY',
    isSource: true,
    help: "How far a period's sales miss its forecast: a standard deviation, as a share. It gives Demand deviation.",
  },
  shortageCost: {
    header: 'Shortage cost',
    aliases: ['Backorder cost', 'Backlog cost', 'Stockout cost'],
    measure: 'holding',
    usedBy: 'ORDERS',
    help: 'Cost of one unit that is short for a period. It says who goes short.',
  },
  overtimeCost: {
    header: 'Overtime cost',
    aliases: ['Overtime premium'],
    measure: 'timeCost',
    usedBy: 'Capacity',
    help: 'What an hour beyond Hours per year costs, on top.',
  },
  preference: {
    header: 'Preference',
    aliases: ['Machine preference', 'Line preference'],
    measure: 'units',
    usedBy: 'ORDERS',
    help: "1 for a product's usual machine, and 2 for the next. It makes the product's rows a choice.",
  },
} as const satisfies Record<string, Entry>;

export type InputKey = keyof typeof ENTRIES;

export interface Input extends Entry {
  readonly key: InputKey;
  readonly symbols: readonly string[];
  readonly min: number;
  readonly max: number;
}

export const NAME_HEADER = 'Product';

/** Other headers of the name column, best first. Each may be followed by name, code, ID, no. or number. */
export const NAME_ALIASES = [
  'Item',
  'End item',
  'SKU',
  'Part',
  'Article',
  'Material',
  'Name',
  'Model',
  'i',
  'Code',
  'Description',
  'ID',
] as const;

/** Words that mean the same in a header as the word they are listed under. */
export const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  setup: ['changeover'],
  holding: ['carrying', 'storage'],
  production: ['manufacturing', 'prod', 'mfg'],
  manufacturer: ['producer', 'factory', 'plant'],
  retailer: ['customer', 'buyer', 'retail'],
  supplier: ['vendor', 'subcontractor', 'contractor'],
  outsourced: ['outsourcing', 'outsource', 'subcontracted', 'subcontracting', 'bought'],
  shipping: ['freight', 'transport', 'transportation'],
  defect: ['defective', 'reject', 'nonconforming'],
  rework: ['reworking', 'repair'],
  order: ['ordering'],
  share: ['fraction', 'portion', 'proportion', 'ratio'],
  standard: ['std'],
  max: ['maximum'],
  min: ['minimum'],
};

/** Every numeric column of the product table, in the order they are written. */
export const INPUTS: readonly Input[] = Object.entries<Entry>(ENTRIES).map(([key, entry]) => ({
  key: key as InputKey,
  symbols: [],
  min: entry.measure === 'factor' ? -1 : 0,
  max: entry.measure === 'share' ? 1 : LARGEST_VALUE,
  ...entry,
}));

export const INPUT = Object.fromEntries(INPUTS.map((input) => [input.key, input])) as Record<InputKey, Input>;

/** Workbooks count on the places of these in a clean table. The others stand at its right. */
export const LEFT_INPUTS: readonly Input[] = INPUTS.slice(0, INPUTS.indexOf(INPUT.maxLot));

export const REQUIRED: readonly Input[] = INPUTS.filter(({ needed }) => needed === 'always');

/** The columns that most tables have. A header and a total are known by them. */
export const USUAL: readonly Input[] = INPUTS.slice(0, INPUTS.indexOf(INPUT.shipmentCost) + 1);

/** Each factor states a supplier's price as a mark-up on an in-house cost. */
export const FACTORS = {
  supplierOrderFactor: { price: 'supplierOrderCost', base: 'setupCost' },
  supplierPriceFactor: { price: 'supplierUnitCost', base: 'unitCost' },
} as const;
export type FactorKey = keyof typeof FACTORS;

/** The inputs that state one quantity in two ways. */
export const OTHER_FORM: Partial<Record<InputKey, InputKey>> = {
  supplierOrderCost: 'supplierOrderFactor',
  supplierOrderFactor: 'supplierOrderCost',
  supplierUnitCost: 'supplierPriceFactor',
  supplierPriceFactor: 'supplierUnitCost',
  defectRate: 'maxDefectRate',
  maxDefectRate: 'defectRate',
};
