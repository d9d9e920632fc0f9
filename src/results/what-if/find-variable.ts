// The input or decision that a user names, in the unit that the name has.
import { refuseName } from '../../analysis/names';
import { CYCLE, SHIPMENTS, variableFor, VARIABLES, type Variable } from '../../analysis/what-if/variables';
import { INPUT, type Input, type InputKey } from '../../products/catalogue';
import { PRICED, pricedCosts } from '../../products/links';
import { refuse } from '../../products/messages/fault';
import { squeezed } from '../../products/messages/spelling';
import { quoted } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { countIn, type Period } from '../../products/time/time-units';
import { FIELD, type Field } from '../../reader/headers/fields';
import { findInput, headerFor, readHeader, unitFits } from '../../reader/headers/headers';
import { isFraction, unitIn, type Unit } from '../../reader/headers/units';

/** Those that no column of a table is headed by. */
const UNHEADED = new Map<string, Variable>([
  ...VARIABLES.filter(({ input }) => !input || input.isSource).map(
    (one) => [squeezed(one.name), one] as const,
  ),
  ['oee', variableFor(INPUT.efficiency)],
  ['cycle', CYCLE],
  ['t', CYCLE],
  ['n', SHIPMENTS],
]);

const ROUND_THE_CLOCK = { day: 365, hour: 8760 };

interface Named {
  readonly variable: Variable;
  /** As a header would name it: a carrying rate is a holding cost there. */
  readonly field: Field;
  readonly unit: Unit;
}

function namedBy(name: string): Named | undefined {
  const [, head, brackets] = /^([^([]*)(.*)$/s.exec(name)!;
  const own = UNHEADED.get(squeezed(head));
  const header = readHeader(name);
  const input = own ? own.input : header && (INPUT[header.input.key as InputKey] as Input | undefined);
  if (!own && !input) return undefined;
  const unit = own ? unitIn(brackets, own === CYCLE) : header!.unit;
  const isShare = unit.isPercent || unit.isOfCost;
  const priced = PRICED.find(
    ({ base, cost, rate }) => base === 'unitCost' && input?.key === (own ? rate : isShare && cost),
  );
  if (priced) {
    const share = { ...unit, isOfCost: true, isPercent: !unit.isFraction && (unit.isPercent || !!own) };
    return { variable: variableFor(INPUT[priced.rate]), field: FIELD[priced.cost], unit: share };
  }
  const field = input ?? { ...FIELD.leadTime, header: own!.name, measure: own === CYCLE ? 'time' : 'units' };
  return { variable: own ?? variableFor(input!), field, unit };
}

/** Excel passes 30% as 0.3. So under a % sign, values are percentage points only where they are too large for shares. */
function areInPoints({ variable, field, unit }: Named, values: readonly number[]): boolean {
  if (unit.isPoints || !unit.isPercent || !isFraction(variable.input?.measure ?? 'time'))
    return unit.isPoints;
  if (field.measure === 'holding') {
    const inYear = countIn('year', unit.periods[0] ?? 'year', ROUND_THE_CLOCK);
    return values.some((value) => value * inYear >= 1);
  }
  const most = variable.measure === 'factor' ? 2 : variable.input!.max;
  return values.some((value) => value > most || value < -1);
}

/** What one of a unit comes to, apart from its period. A clock's time is in Excel's days. */
function sizeOf(named: Named, values: readonly number[]): number {
  const { isClock, periods, power } = named.unit;
  if (isClock) return countIn('day', periods[0], ROUND_THE_CLOCK);
  return areInPoints(named, values) ? 0.01 : 10 ** power;
}

/** By any header or symbol, with any unit that a header may have. `values` are those to be set, if they are known. */
export function findVariable(name: string, period?: Period | null, values: readonly number[] = []): Variable {
  const named = namedBy(name);
  if (!named) {
    const names = VARIABLES.map((variable) => variable.name);
    refuseName('input', name, names, 'Use a column header such as Demand, or a decision such as Cycle time.');
  }
  const { variable, field, unit } = named;
  const [size, [stated], { multiple = 1 }] = [sizeOf(named, values), unit.periods, unit];
  const isPlain = !/[([]/.test(name) && UNHEADED.has(squeezed(name));
  const saysMore = isFraction(field.measure) ? unit.isPercent : stated && field === INPUT.productionRate;
  if (isPlain || (findInput(name, period) && size === 1 && !saysMore)) return variable;
  if (!unitFits({ input: field, unit }) || unit.unclear.length)
    refuse(
      `${quoted(name)} is not in a unit that MMR knows for ${variable.name}. Leave the unit out, or write it as in a header, such as "Setup time (minutes)".`,
    );
  const isPercent = unit.isPercent && !unit.isPoints;
  return { ...variable, name: headerFor(field, unit), unit: { period: stated, multiple, size, isPercent } };
}

/** An input's name, with the unit in which the user's own table or mapping has it. */
export function offeredName(table: ProductTable, { key, header, measure }: Input): string {
  const { givenAs, units, links, period } = table;
  const priced = pricedCosts(table).find(
    ({ base, cost, rate }) => base === 'unitCost' && [cost, rate].some((one) => one === key),
  );
  const per = (unit: string | null | undefined): string => (unit ? ` per ${unit}` : '');
  if (priced) return `${INPUT[priced.cost].header} (% of unit cost${per(units?.[priced.rate])})`;
  if (units?.[key]) return `${header} (${measure === 'share' ? '% ' : ''}per ${units[key]})`;
  if (givenAs?.[key]) return givenAs[key];
  // A clean table knows only that hours were converted, as does one with a Run time.
  if (links?.hoursPerYear?.includes(key) && period !== 'hour' && period !== 'minute')
    return `${header} (${measure === 'time' ? 'minutes' : 'per hour'})`;
  return key === 'productionRate' && links?.efficiency && period ? `${header} (per ${period})` : header;
}
