// What Match your columns asks: a question for each quantity, and the units that its answer may have.
import { PERIODS } from '../../src/products/time/time-units';
import { FIELD, type Field, type FieldKey, type FieldMeasure } from '../../src/reader/headers/fields';

/** A unit, as the left side of a mapping's row and as the screen words it. */
interface Form {
  readonly left: string;
  readonly label: string;
}

export interface Question {
  readonly key: FieldKey;
  readonly label: string;
  /** The ways to state the quantity, the usual one first. */
  readonly fields: readonly Field[];
  readonly forms: readonly Form[];
  /** Shown until a column answers it. */
  readonly help: string;
  /** What it means to have no answer. */
  readonly absent: string;
  /** Whether exports seldom hold it, so that a number is asked for first. */
  readonly asksNumber?: boolean;
}

interface Group {
  readonly title: string;
  readonly questions: readonly Question[];
}

type Units = readonly (readonly [unit: string, label: string])[];

const per = (periods: readonly string[], what: string): Units =>
  periods.map((period) => [`per ${period}`, `${what} per ${period}`]);
const spans = (units: readonly string[], suffix = ''): Units => units.map((unit) => [unit, unit + suffix]);

const SHARES: Units = [
  ['% points', 'percent (5 is 5%)'],
  ['fraction', 'fraction (0.05 is 5%)'],
];

const BY_MEASURE: Partial<Record<FieldMeasure, Units>> = {
  rate: [...per(PERIODS, 'units'), ...per(['4 weeks'], 'units')],
  deviation: per(PERIODS.slice(0, 5), 'units'),
  time: [
    ['calendar days', 'calendar days'],
    ['days', 'working days'],
    ...spans(['weeks', 'months', 'years']),
  ],
  timeCost: per(['hour', 'minute', 'day'], 'money'),
  unitMoney: [
    ['', 'per unit'],
    ['per 100', 'per 100 units'],
    ['per 1000', 'per 1,000 units'],
  ],
  holding: [
    ['% of unit cost per year', '% of unit cost a year'],
    ['% of unit cost per month', '% of unit cost a month'],
    ['fraction of unit cost per year', 'fraction of cost a year'],
    ...['year', 'month', 'week', 'day'].map(
      (period) => [`per ${period}`, `money a unit a ${period}`] as const,
    ),
  ],
  share: SHARES,
  factor: SHARES,
};

const SETUP_UNITS: Units = [...spans(['minutes', 'hours', 'days']), ['h:mm', 'hours:minutes']];

const DATES: Units = [
  ['', 'as the dates show'],
  ['d/m/y', 'day first'],
  ['m/d/y', 'month first'],
];

const BY_KEY: Partial<Record<FieldKey, Units>> = {
  setupTime: SETUP_UNITS,
  familyChangeover: SETUP_UNITS,
  changeoverBetween: SETUP_UNITS,
  demandDate: [...DATES, ['per week', 'summed by week'], ['week', 'year and week, as 202701']],
  customerDue: DATES,
  forecastError: ['week', 'month'].flatMap((period) => [
    [`% points per ${period}`, `percent, for a ${period}`] as const,
    [`fraction per ${period}`, `fraction, for a ${period}`] as const,
  ]),
  runTime: [...spans(['seconds', 'minutes', 'hours'], ' per unit'), ['m:ss', 'min:sec per unit']],
};

function formsOf({ key, header, measure }: Field, isOtherForm: boolean): Form[] {
  return (BY_KEY[key] ?? BY_MEASURE[measure] ?? [['', '']]).map(([unit, label]) => ({
    left: unit ? `${header} (${unit})` : header,
    label: isOtherForm && key !== 'runTime' ? [header, label].filter(Boolean).join(', ') : label,
  }));
}

function ask(keys: FieldKey | readonly FieldKey[], wording: Partial<Question> = {}): Question {
  const fields = [keys].flat().map((key) => FIELD[key]);
  const [{ key, header, help }] = fields;
  const forms = fields.flatMap((field, i) => formsOf(field, i > 0));
  return { key, label: header, fields, forms, help, absent: 'Not in the table', ...wording };
}

/** In the order of the screen. */
export const MAIN_QUESTIONS: readonly Question[] = [
  ask('name', { absent: 'Number them' }),
  ask('description', { help: 'What planners call it, if the product is a code.' }),
  ask('machine', { absent: 'All on one machine', help: 'The line or work center, if there are several.' }),
  ask('preference', {
    absent: 'Each machine makes it',
    help: 'A product is on several machines. If it can run on any of them, which column has 1 for its usual one, and 2 for the next? Add one if there is none.',
  }),
  ask('demand', { help: 'How many are sold or used?' }),
  ask(['productionRate', 'runTime'], { help: 'How fast is it made, or how long does one take?' }),
  ask('setupTime', { help: 'How long does a changeover take?' }),
  ask('unitCost', { help: 'What does one cost to make?' }),
  ask('setupCost', {
    help: 'What does a changeover cost? With a setup time, the cost of a machine hour will do.',
  }),
  ask('machineCost', {
    help: 'What does an hour of the machine cost, with its crew? It prices each changeover.',
    asksNumber: true,
  }),
  ask('holdingCost', {
    help: 'What is your carrying rate, for capital, space and spoilage? Finance often uses 15 to 30% a year.',
    asksNumber: true,
  }),
  ask('hour', {
    help: 'How many hours a year does the machine work? One shift is about 2000, and two are 4000.',
    asksNumber: true,
  }),
  ask('day', {
    help: 'How many days a year does the machine work? Five days a week is about 250.',
    asksNumber: true,
  }),
];

export const GROUPS: readonly Group[] = [
  {
    title: 'Retailer',
    questions: [ask('retailerHoldingCost'), ask('shipmentCost'), ask('unitShippingCost')],
  },
  {
    title: 'Supplier',
    questions: [
      ask(['outsourcedShare', 'inHouseShare', 'makeOrBuy']),
      ask(['supplierUnitCost', 'supplierPriceFactor']),
      ask(['supplierOrderCost', 'supplierOrderFactor']),
      ask('supplierPriceUnit'),
      ask('minOutsourcedShare'),
      ask('maxOutsourcedShare'),
    ],
  },
  {
    title: 'Defects',
    questions: [
      ask(['loss', 'yield']),
      ask(['defectRate', 'maxDefectRate', 'firstPassYield']),
      ask('scrapShare'),
      ask('reworkRate'),
      ask('reworkCost'),
      ask('reworkHoldingCost'),
      ask(['reworkFailureShare', 'reworkYield']),
      ask('overallScrapShare'),
      ask('disposalCost'),
    ],
  },
  {
    title: 'Families and changeovers',
    questions: [
      ask('family'),
      ask('familyChangeover'),
      ask('changeoverFrom'),
      ask('changeoverTo'),
      ask('changeoverBetween'),
    ],
  },
  {
    title: 'Sales and orders',
    questions: [
      ask('demandDate', {
        help: 'If each row is a sale or a forecast line: its date. Demand is then its quantity.',
      }),
      ask('customerOrder'),
      ask('customerDue'),
      ask('shortageCost'),
    ],
  },
  {
    title: 'Lot sizes and limits',
    questions: [ask('currentLot'), ask('minLot'), ask('maxLot'), ask('lotMultiple'), ask('maxCycle')],
  },
  {
    title: 'Stock',
    questions: [
      ask('stockOnHand'),
      ask('safetyStock'),
      ask('demandDeviation'),
      ask('forecastError'),
      ask('leadTime'),
    ],
  },
  {
    title: 'Efficiency, packs and overtime',
    questions: [
      ask('efficiency'),
      ask('overtimeCost'),
      ask('unitsPerRunTime'),
      ask('priceUnit'),
      ask('week'),
    ],
  },
];

export const QUESTIONS = [...MAIN_QUESTIONS, ...GROUPS.flatMap(({ questions }) => questions)];

export const questionFor = (field: Field | undefined): Question | undefined =>
  QUESTIONS.find(({ fields }) => fields.includes(field!));

/** The question's units, led by `left` if the table or the mapping words its own. */
export function formsWith({ forms, fields }: Question, left: string): readonly Form[] {
  if (!left || forms.some((form) => form.left === left)) return forms;
  const [{ header }] = fields;
  const unit = left.startsWith(header) ? left.slice(header.length).replace(/^ \((.*)\)$/, '$1') : left;
  return [{ left, label: unit || 'as the table has it' }, ...forms];
}
