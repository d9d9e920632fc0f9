import { tableForOrders } from '../products/aside';
import { INPUTS, LEFT_INPUTS, NAME_HEADER, type Input } from '../products/catalogue';
import { changeoverTime } from '../products/changeovers';
import type { Column } from '../products/column-values';
import { ANY_YEAR, forecastUnits, spokenDays } from '../products/forecast';
import { groupedBy, totalOf } from '../products/lists';
import { statedColumns, type DatedPeriod, type ProductTable } from '../products/product-table';
import { dayNumber } from '../products/time/dates';
import type { Period } from '../products/time/time-units';
import { textOf } from './cell';
import { ordersText } from './demand/customer-orders';
import { FIELD, TABLE_INPUTS, type Field } from './headers/fields';
import { linkHeader, sourceHeader } from './headers/link-header';
import { VERBATIM_NAME_HEADER } from './mapping/mapping';
import { REMARK } from './rows/remarks';
import { isAbout } from './rows/sums';
import { mentionsTotal } from './rows/total-verdict';
import { NOT_READ } from './values/optional-columns';
import { CALENDAR_UNITS } from './values/periods';
import { DOUBTFUL_PRICE_FACTOR } from './values/scale';

/** Dated demand is left out of a table that it would take near the limit on a result's size. */
const MOST_CELLS = 150_000;
const NO_ROOM = 'The table is too large to carry its dated demand. Read one machine at a time.';

/** Whether the reader would tidy a name, or might take a product for a total or a footnote. */
function needsVerbatim({ names, columns }: ProductTable): boolean {
  const demands = columns.demand ?? new Float64Array();
  const others = totalOf(demands.subarray(0, -1));
  return (
    (names.length > 2 && isAbout(demands[names.length - 1], others)) ||
    names.some((name) => textOf(name) !== name || mentionsTotal(name) || REMARK.test(name))
  );
}

function writtenHeader(
  { key, header, measure, usedBy }: Input,
  values: Column,
  period: Period | null,
): string {
  if (key === 'demand' && period) return `${header} (per ${period})`;
  if (key === 'overtimeCost') return `${header} (per hour)`;
  if (key === 'shortageCost' && period) return `${header} (per ${period})`;
  if (usedBy && measure === 'time' && period) return `${header} (${period}s)`;
  const isDoubtful =
    key === 'supplierPriceFactor' && values.some((factor) => factor >= DOUBTFUL_PRICE_FACTOR);
  return isDoubtful ? `${header} (fraction)` : header;
}

type Written = [header: string, cell: (product: number) => string | number];

/** The columns of some inputs that could not be read, each with its fault in the first row. */
function unreadOf({ unread, columns }: ProductTable, inputs: readonly Input[]): Written[] {
  return inputs
    .filter(({ key }) => unread?.[key] && !columns[key])
    .map(({ key, header }) => [header, (product) => (product ? '' : NOT_READ + unread![key])]);
}

function figuresOf(table: ProductTable, inputs: readonly Input[]): Written[] {
  return statedColumns(table, inputs).map(({ input, values }) => [
    writtenHeader(input, values, table.period),
    (i) => values[i],
  ]);
}

/** The names, the inputs, the machine and the calendar. Workbooks count on their places. */
function leftPart(table: ProductTable): Written[] {
  const { names, machines, calendar } = table;
  return [
    [needsVerbatim(table) ? VERBATIM_NAME_HEADER : NAME_HEADER, (i) => names[i]],
    ...figuresOf(table, LEFT_INPUTS),
    ...textColumn(FIELD.machine, machines),
    ...CALENDAR_UNITS.filter((unit) => calendar?.[unit]).map((unit): Written => [
      FIELD[unit].header,
      () => calendar![unit]!,
    ]),
    ...unreadOf(table, LEFT_INPUTS),
  ];
}

function textColumn({ header }: Field, texts: readonly string[] | undefined): Written[] {
  return texts ? [[header, (i) => texts[i]]] : [];
}

function ordersOf({ names, customerOrders }: ProductTable): string[] | undefined {
  const byProduct = groupedBy(customerOrders ?? [], ({ product }) => product);
  return customerOrders && names.map((_, i) => ordersText(byProduct.get(i) ?? []));
}

function sourcesOf(table: ProductTable): Written[] {
  return statedColumns(table, INPUTS).flatMap(({ input: { key: source, isSource }, values }): Written[] => {
    const [followers, unit] = [table.links?.[source], table.units?.[source]];
    if (followers) return [[linkHeader({ source, unit, followers }), (i) => values[i]]];
    const isAtLeft = source === 'hoursPerYear' && table.calendar?.hour;
    return isSource && !isAtLeft ? [[sourceHeader(source, unit), (i) => values[i]]] : [];
  });
}

function forecastOf(table: ProductTable): Written[] {
  const { forecast, unread } = table;
  if (unread?.forecast)
    return [
      [
        datedHeader({ start: dayNumber(ANY_YEAR, 1), days: 365 }, true),
        (i) => (i ? '' : NOT_READ + unread.forecast),
      ],
    ];
  return (forecast?.periods ?? []).map((period, at) => [
    datedHeader(period, forecast!.repeats),
    (i) => forecastUnits(table, at, i),
  ]);
}

const datedHeader = (period: DatedPeriod, repeats: boolean): string =>
  `${FIELD.demand.header} ${spokenDays(period, !repeats)}`;

function rightPart(table: ProductTable, room: number): Written[] {
  const further = TABLE_INPUTS.filter((input) => !LEFT_INPUTS.includes(input));
  const columns = [
    ...textColumn(FIELD.description, table.descriptions),
    ...textColumn(FIELD.family, table.families),
    ...figuresOf(table, further),
    ...unreadOf(table, further),
    ...sourcesOf(table),
    ...textColumn(FIELD.customerOrders, ordersOf(table)),
    ...Array.from(table.changeoversAfter?.times.keys() ?? [], (family): Written => [
      `${FIELD.changeoverAfter.header} ${family}`,
      (i) => changeoverTime(table, family, i),
    ]),
  ];
  const forecast = forecastOf(table);
  if (columns.length + forecast.length <= room || !forecast.length) return [...columns, ...forecast];
  return [...columns, ...forecastOf({ ...table, unread: { forecast: NO_ROOM } })];
}

/** How many columns stand in the places that workbooks count on. */
export const leftWidth = (table: ProductTable): number => leftPart(table).length;

/** The table as cells that read back as the same table. The Demand header carries the period. */
export function tableCells(given: ProductTable): (string | number)[][] {
  const table = tableForOrders(given);
  const left = leftPart(table);
  const columns = [...left, ...rightPart(table, MOST_CELLS / (table.names.length + 1) - left.length)];
  return [
    columns.map(([header]) => header),
    ...table.names.map((_, i) => columns.map(([, cell]) => cell(i))),
  ];
}
