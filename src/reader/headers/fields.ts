// All that a column can be: an input, a restatement of one, or a fact about the table.
import {
  INPUT,
  INPUTS,
  LARGEST_VALUE,
  NAME_HEADER,
  OTHER_FORM,
  type Input,
  type InputKey,
  type Measure,
} from '../../products/catalogue';

export type FieldMeasure = Measure | 'calendar' | 'text';

interface Entry extends Pick<
  Input,
  'header' | 'aliases' | 'lookalikes' | 'isOrdered' | 'excludes' | 'usedBy' | 'help'
> {
  readonly measure: FieldMeasure;
  /** The input that it gives in another form. */
  readonly restates?: InputKey;
  readonly max?: number;
}

const ENTRIES = {
  runTime: {
    header: 'Run time',
    aliases: ['Processing time', 'Operation time', 'Production time'],
    lookalikes: ['Cycle time', 'Cycle', 'Duration', 'Machine time'],
    measure: 'time',
    restates: 'productionRate',
    help: 'Time to make one unit. The header gives its unit.',
  },
  unitsPerRunTime: {
    header: 'Units per run time',
    measure: 'units',
    isOrdered: true,
    help: 'Units that one Run time makes, such as the cavities of a mould. Blank is 1.',
  },
  efficiency: {
    header: 'Efficiency',
    aliases: ['OEE', 'Time efficiency', 'Machine efficiency', 'Line efficiency', 'Efficiency factor'],
    measure: 'share',
    max: INPUT.efficiency.max,
    help: 'Share that multiplies Production rate, such as OEE. Blank is 100%.',
  },
  forecastError: {
    header: INPUT.forecastError.header,
    measure: 'share',
    max: INPUT.forecastError.max,
    usedBy: 'SAFETY',
    restates: 'demandDeviation',
    help: `${INPUT.forecastError.help} The header gives the period, as in "Forecast error (% per week)".`,
  },
  machineCost: {
    header: 'Machine cost',
    lookalikes: ['Cost', 'Hourly rate', 'Labour rate', 'Labor rate'],
    measure: 'timeCost',
    help: 'Cost of the machine for a unit of time. With no Setup cost, that is Setup time × Machine cost.',
  },
  loss: {
    header: 'Loss',
    aliases: ['Process loss', 'Yield loss', 'Loss rate', 'Scrap rate', 'Scrap'],
    measure: 'share',
    excludes: 1,
    restates: 'defectRate',
    help: 'Share of units made that is scrapped, with no rework.',
  },
  yield: {
    header: 'Yield',
    aliases: ['Process yield', 'Yield rate'],
    measure: 'share',
    restates: 'defectRate',
    help: 'Share of units made that is good, with no rework: 1 − Loss. Blank is 100%.',
  },
  firstPassYield: {
    header: 'First pass yield',
    measure: 'share',
    restates: 'defectRate',
    help: 'Share of units made that is good before rework: 1 − Defect rate. Blank is 100%.',
  },
  reworkYield: {
    header: 'Rework yield',
    measure: 'share',
    restates: 'reworkFailureShare',
    help: 'Share of reworked units that is good: 1 − Rework failure share. Blank is 100%.',
  },
  inHouseShare: {
    header: 'In-house share',
    aliases: ['Make share'],
    measure: 'share',
    restates: 'outsourcedShare',
    help: 'Share of each lot that is made: 1 − Outsourced share.',
  },
  makeOrBuy: {
    header: 'Make or buy',
    aliases: ['Make/Buy'],
    measure: 'text',
    restates: 'outsourcedShare',
    help: 'Make is an Outsourced share of 0, and Buy is 1.',
  },
  priceUnit: {
    header: 'Price unit',
    measure: 'units',
    isOrdered: true,
    help: 'Unit cost and Supplier unit cost are for this many units. Blank is 1.',
  },
  supplierPriceUnit: {
    header: 'Supplier price unit',
    measure: 'units',
    isOrdered: true,
    help: 'Supplier unit cost alone is for this many units, such as a box. Blank is 1.',
  },
  machine: {
    header: 'Machine',
    aliases: ['Work center', 'Work centre', 'Workstation', 'Production line', 'Line', 'Resource'],
    measure: 'text',
    help: 'The machine, line or work centre that makes the product.',
  },
  description: {
    header: 'Description',
    aliases: [
      'Item description',
      'Product description',
      'Material description',
      'Part description',
      'Item text',
      'Product name',
      'Item name',
    ],
    measure: 'text',
    help: 'Shown beside the product on sheets and in lists.',
  },
  family: {
    header: 'Family',
    aliases: ['Product family', 'Setup family', 'Changeover family', 'Setup group', 'Changeover group'],
    measure: 'text',
    help: 'Products of one family need no changeover between them. Without it, each is a family of its own.',
  },
  changeoverAfter: {
    header: 'Changeover after',
    measure: 'time',
    help: 'A column for each family, such as "Changeover after White (minutes)": time added to the setup when the run before is of that family. It wins over Family changeover.',
  },
  demandDate: {
    header: 'Demand date',
    measure: 'text',
    help: 'With it, rows are order lines, and Demand is summed by month, or by the period that its header states.',
  },
  customerOrder: {
    header: 'Customer order',
    aliases: ['Customer orders', 'Customer order quantity', 'Customer order qty'],
    measure: 'units',
    help: "An open order's quantity, with a row for each order. Orders use up the forecast of their period.",
  },
  customerDue: {
    header: 'Customer due',
    aliases: ['Customer due date'],
    measure: 'text',
    help: 'The day by whose end a Customer order ships. With no date, or an earlier one, it is due at the start.',
  },
  customerOrders: {
    header: 'Customer orders by date',
    measure: 'text',
    help: 'All of a product\'s customer orders in one cell, as READTABLE writes them: "900 by 2027-01-25; 400 by 2027-02-10".',
  },
  changeoverFrom: {
    header: 'Changeover from',
    measure: 'text',
    help: 'In a table of changeovers: the family that ran before.',
  },
  changeoverTo: {
    header: 'Changeover to',
    measure: 'text',
    help: 'In a list of changeovers: the family that runs next. A matrix has these as its headers.',
  },
  changeoverBetween: {
    header: 'Changeover between',
    measure: 'time',
    help: "In a table of changeovers: the column of times, or a matrix's span of them.",
  },
  hour: {
    header: 'Hours per year',
    measure: 'calendar',
    max: INPUT.hoursPerYear.max,
    help: 'Hours that the machine works in a year.',
  },
  day: {
    header: 'Days per year',
    measure: 'calendar',
    max: 366,
    help: 'Days that the machine works in a year.',
  },
  week: {
    header: 'Weeks per year',
    measure: 'calendar',
    max: 53,
    help: 'Weeks that the machine works in a year. Without it, 52.',
  },
  name: { header: NAME_HEADER, measure: 'text', help: "The product's name or code." },
} as const satisfies Record<string, Entry>;

export type FieldKey = InputKey | keyof typeof ENTRIES;

export interface Field extends Omit<Input, 'key' | 'measure'>, Pick<Entry, 'measure' | 'restates'> {
  readonly key: FieldKey;
}

function fieldOf(key: string, entry: Entry): Field {
  return {
    symbols: [],
    min: 0,
    max: entry.measure === 'share' ? 1 : LARGEST_VALUE,
    ...entry,
    key: key as FieldKey,
  };
}

/** The columns that the reader settles, so that the model never sees them. */
export const READER_FIELDS: readonly Field[] = Object.entries<Entry>(ENTRIES).map(([key, entry]) =>
  fieldOf(key, entry),
);

/** The inputs that a header may name. The others come of a reader's field, or of a unit. */
export const TABLE_INPUTS = INPUTS.filter(({ isSource }) => !isSource);

export const FIELDS: readonly Field[] = [...TABLE_INPUTS, ...READER_FIELDS];

export const FIELD = Object.fromEntries(FIELDS.map((field) => [field.key, field])) as Record<FieldKey, Field>;

export const namesOf = ({ header, aliases = [] }: Field): string[] => [header, ...aliases];

export const isInput = (field: Field): field is Input => field.key in INPUT && !(field.key in ENTRIES);

export const isFigure = ({ measure }: Field): boolean => measure !== 'text' && measure !== 'calendar';

/** Whether only the wheel or the safety stock reads it. A fault in such a column stops nothing else. */
export const isOptional = ({ usedBy }: Field): boolean => usedBy !== undefined && usedBy !== 'BESTMIX';

/** The quantity that a field gives, whichever form it has. */
export function quantityOf({ key, restates }: Field): FieldKey {
  const other = OTHER_FORM[key as InputKey];
  return restates ?? (other && other < key ? other : key);
}

/** These say how tables are put together, and are gone once they have been. */
export const JOINING: readonly Field[] = [
  FIELD.demandDate,
  FIELD.customerOrder,
  FIELD.customerDue,
  FIELD.changeoverFrom,
  FIELD.changeoverTo,
  FIELD.changeoverBetween,
];

/** What only a mapping or one of the lists has. `names` are its everyday headers, best first. */
export function fieldNamed(header: string, names = '', measure: FieldMeasure = 'text'): Field {
  return fieldOf(header, { header, measure, aliases: names ? names.split(', ') : [], help: '' });
}
