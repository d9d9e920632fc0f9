// Columns that are missing, and columns that are not read.
import { LONGEST_MESSAGE } from '../../products/limits';
import { inSentence, quoted, shortened } from '../../products/wording';
import { isNumberLike, textOf } from '../cell';
import { FIELD, isOptional, type Field } from '../headers/fields';
import { headerFor, type Header } from '../headers/headers';
import { meantWord, nearMisses, relatedInput, takenAs } from '../headers/near-miss';
import { unitIn } from '../headers/units';
import { wordsOf } from '../headers/words';
import { columnLabel } from '../layout/grid';
import type { Log } from '../log';
import { reportScaleNote } from '../rows/remarks';
import { headerSubject, missingInputs, type Columns } from './columns';

/** Past this many, a column of numbers is only noted: comparing headers is slow. */
const MOST_COMPARED = 300;

/** The fields that the table lacks, with the other forms that could stand for them. */
export function wantedFields(columns: Columns): Field[] {
  const missing = missingInputs(columns);
  const lacks = (field: Field): boolean => missing.includes(field);
  return [
    ...missing,
    ...(lacks(FIELD.productionRate) ? [FIELD.runTime] : []),
    ...(lacks(FIELD.setupCost) ? [FIELD.machineCost] : []),
    ...(lacks(FIELD.defectRate) ? [FIELD.loss, FIELD.yield] : []),
    ...[FIELD.efficiency, FIELD.priceUnit].filter(({ key }) => !columns.byKey[key]),
  ];
}

/** Words that show a column to matter, whatever else its header says: "Assembly scrap (%)", "DC holding cost". */
function toldByWord(label: string, wanted: readonly Field[]): Field[] {
  const text = wordsOf(label).map(meantWord).join(' ');
  if (/\b(total|cost of|value|target|date)\b/.test(text)) return [];
  const isShare = /%|\b(rate|share|factor)\b/.test(text);
  const hasNoRetailer = wanted.includes(FIELD.retailerHoldingCost) && wanted.includes(FIELD.shipmentCost);
  return [
    isShare && /\b(scrap|loss|waste|shrinkage)\b/.test(text) && FIELD.loss,
    /\bsetup\b/.test(text) && /hour|minute/.test(unitIn(label, true).periods[0]) && FIELD.setupTime,
    /\byield\b/.test(text) && FIELD.yield,
    /\b(efficiency|oee)\b/.test(text) && FIELD.efficiency,
    hasNoRetailer &&
      !wanted.includes(FIELD.holdingCost) &&
      /\bholding\b/.test(text) &&
      FIELD.retailerHoldingCost,
  ].filter((field): field is Field => field !== false && wanted.includes(field));
}

/** What an unknown header may be meant as. Undefined where it is like no input; empty where its unit rules them out. */
export function guessesFor(label: string, wanted: readonly Field[]): Header[] | undefined {
  // "Setups per year" counts them.
  if (/\b(setup|changeover)s\b.*(per|\/)/i.test(label)) return undefined;
  const near = nearMisses(label, wanted);
  const fields = near.length ? near : toldByWord(label, wanted);
  const guesses = fields.flatMap((field) => takenAs(field, label) ?? []);
  return guesses.length || fields.some((field) => field.symbols.length && !isOptional(field))
    ? guesses
    : undefined;
}

/** The advice keeps the header's unit, and says what the input means: a like name may mean something else. */
function question(label: string, guesses: readonly Header[]): string {
  const start = `"${shortened(label, 40)}" is not a known header.`;
  const [first, second] = guesses.map(({ input, unit }) => ({
    name: input.header,
    header: headerFor(input, unit),
    meaning: inSentence(input.help.replace(/[.:](\s.*)?$/, '')),
  }));
  if (!first) return `${start} Map it as the input that it is, with its unit, or as "Ignore".`;
  const long = second
    ? `${start} Is it ${first.name} or ${second.name}? Map it as "${first.header}" for the ${first.meaning}, as "${second.header}" for the ${second.meaning}, or as "Ignore".`
    : `${start} Is it ${first.name}? If it is the ${first.meaning}, rename or map it as "${first.header}"; if not, map it as "Ignore".`;
  const headers = (second ? [first, second] : [first]).map(({ header }) => `as "${header}"`).join(', ');
  return long.length <= LONGEST_MESSAGE
    ? long
    : `${start} Is it ${first.name}? Map it ${headers}, or as "Ignore".`;
}

function reportIgnored(
  columns: Columns,
  index: number,
  hasNumbers: boolean,
  wanted: readonly Field[],
  log: Log,
): void {
  const label = columns.labels[index];
  const subject = headerSubject(columns, index);
  if (!label) {
    const place = columnLabel(columns.grid, columns.headerRow, index);
    return log.add(
      hasNumbers ? 'Warning' : 'Note',
      `There is no header over ${place}, so it was ignored.`,
      subject,
    );
  }
  const related = hasNumbers
    ? (nearMisses(label, wanted.filter(isOptional))[0] ??
      relatedInput(
        label,
        wanted.filter((field) => !isOptional(field)),
      ))
    : undefined;
  const guess = related && takenAs(related, label);
  const advice = guess
    ? ` If it is ${guess.input.header}, rename or map it as "${headerFor(guess.input, guess.unit)}".`
    : '';
  log.add(guess ? 'Warning' : 'Note', `${quoted(label)} is not an input, and was ignored.${advice}`, subject);
}

function describeMissing(input: Field, { byKey }: Columns): string | undefined {
  const lack = `The table has no ${input.header} column.`;
  const mapping = 'Add one, or name its column or a number in a mapping (MMR.READTABLE, --map).';
  if (input.key === 'setupCost') {
    return byKey.machineCost
      ? 'The table has a Machine cost, but no Setup time to price with it. Add or map "Setup time (hours)", or Setup cost.'
      : `${lack} ${mapping} A Setup time with "Machine cost (per hour)" also gives it. If setups are free, map it to "none".`;
  }
  if (input.key === 'holdingCost')
    return `${lack} ${mapping} A carrying rate is "Holding cost (% of unit cost per year)".`;
  if (input.needed === 'always') return `${lack} ${mapping}`;
  const half = input.needed === 'if there is a retailer' && (byKey.retailerHoldingCost ?? byKey.shipmentCost);
  return half
    ? `${lack} ${mapping} With no retailer, map "${shortened(half.label, 40)}" as "Ignore".`
    : undefined;
}

/** "Volume" may be a size. It is not taken for Demand beside a column that has a better claim. */
function rivalsVolume(label: string, { byKey: { demand } }: Columns): boolean {
  if (!demand || demand.isMapped || !/^\W*volume\W*$/i.test(demand.label)) return false;
  const { periods, currency } = unitIn(label);
  return (
    nearMisses(label, [FIELD.demand]).length > 0 ||
    (periods.length > 0 && !currency && !/cost|revenue|value|hour/i.test(label))
  );
}

/** `rows` are the products' rows, and `nameIndex` is the column that their names came from. */
export function reportUnknownColumns(
  columns: Columns,
  rows: readonly number[],
  nameIndex: number,
  log: Log,
): void {
  const { grid, labels, headerRow } = columns;
  const wanted = wantedFields(columns);
  const planned = wanted.filter((field) => !isOptional(field));
  const suggested = new Set<string>();
  let compared = 0;
  for (const index of columns.unknown) {
    if (index === nameIndex) continue;
    const label = labels[index];
    const subject = headerSubject(columns, index);
    const filled = rows.find((row) => grid.rows[row][index] && textOf(grid.rows[row][index]));
    const hasNumbers = filled !== undefined && rows.some((row) => isNumberLike(grid.rows[row][index]));
    const candidates = hasNumbers ? planned : planned.filter(({ needed }) => needed === 'always');
    const guesses =
      label && candidates.length && compared++ < MOST_COMPARED ? guessesFor(label, candidates) : undefined;
    if (guesses) {
      for (const { input } of guesses) suggested.add(input.restates ?? input.key);
      log.add('Error', question(label, guesses), subject);
    } else if (hasNumbers && rivalsVolume(label, columns)) {
      const header = headerFor(FIELD.demand, takenAs(FIELD.demand, label)?.unit ?? unitIn(''));
      log.add(
        'Error',
        `Demand may be ${quoted(label)} or "Volume". If it is the first, map it as "${header}"; if not, map it as "Ignore".`,
        subject,
      );
    } else if (label || filled !== undefined) {
      // Where the products run across, titles and footnotes are among the columns.
      if (grid.isTurned && !hasNumbers) {
        for (const row of [headerRow, filled ?? headerRow]) reportScaleNote(columns, row, index, log);
      }
      log.later(() => reportIgnored(columns, index, hasNumbers, wanted, log));
    }
  }
  for (const input of wanted) {
    const message = suggested.has(input.key) ? undefined : describeMissing(input, columns);
    if (message)
      log.add('Error', message, {
        column: input.header,
        cell: grid.at(headerRow, columns.inputs[0]?.index ?? 0),
      });
  }
}
