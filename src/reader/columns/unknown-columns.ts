// Columns that are missing, and columns that are not read.
import { findingOf } from '../../products/messages/finding';
import { inSentence, quoted, shortened } from '../../products/messages/wording';
import type { Rows } from '../body';
import { isBlank, isNumberLike } from '../cell';
import { readDateTexts } from '../demand/date-text';
import { IGNORE, ignoreIf, mapAs, renameAs } from '../fixes';
import { FIELD, isOptional, type Field } from '../headers/fields';
import { headerFor, type Header } from '../headers/headers';
import { meantWord, nearMisses, takenAs } from '../headers/near-miss';
import { unitIn } from '../headers/units';
import { wordsOf } from '../headers/words';
import { cellsIn, textAt } from '../layout/grid';
import { Log, type FindingSubject } from '../log';
import { guessColumns, offerOf } from '../mapping/guesses';
import { reportScaleNote } from '../rows/remarks';
import { headerSubject, mappingName, scopeAt, type Columns } from './column';
import { missingInputs } from './columns';
import { reportUnused } from './unused';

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
  if (/\b(total|cost of|value|target|date|location|bin)\b/.test(text)) return [];
  const isShare = /%|\b(rate|share|factor)\b/.test(text);
  const hasNoRetailer = wanted.includes(FIELD.retailerHoldingCost) && wanted.includes(FIELD.shipmentCost);
  const hasOwnHolding = !wanted.includes(FIELD.holdingCost);
  return [
    isShare && /\b(scrap|loss|waste|shrinkage)\b/.test(text) && FIELD.loss,
    /\bsetup\b/.test(text) && /hour|minute/.test(unitIn(label, true).periods[0]) && FIELD.setupTime,
    /\byield\b/.test(text) && FIELD.yield,
    /\b(efficiency|oee)\b/.test(text) && FIELD.efficiency,
    hasNoRetailer && hasOwnHolding && /\bholding\b/.test(text) && FIELD.retailerHoldingCost,
  ].filter((field): field is Field => field !== false && wanted.includes(field));
}

/** What an unknown header may be meant as. Undefined where it is like no input; empty where its unit rules them out. */
export function guessesFor(typed: string, wanted: readonly Field[]): Header[] | undefined {
  const label = typed.replace(/\bc\/o\b/i, 'changeover');
  // "Setups per year" counts them.
  if (/\b(setup|changeover)s\b.*(per|\/)/i.test(label)) return undefined;
  const near = nearMisses(label, wanted);
  const fields = near.length ? near : toldByWord(label, wanted);
  const guesses = fields.flatMap((field) => takenAs(field, label) ?? []);
  const isCentral = (field: Field): boolean => field.symbols.length > 0 && !isOptional(field);
  return guesses.length || fields.some(isCentral) ? guesses : undefined;
}

/** The advice keeps the header's unit, and says what the input means: a like name may mean something else. */
function askAbout(label: string, guesses: readonly Header[], subject: FindingSubject, log: Log): void {
  const { error } = log.on(`"${shortened(label, 40)}" is not a known header.`, subject);
  const likely = guesses.slice(0, 2);
  const offers = likely.map(({ input, unit }) =>
    renameAs(`For the ${inSentence(input.help.replace(/[.:](\s.*)?$/, ''))}`, headerFor(input, unit)),
  );
  if (!likely.length)
    return error('Map it as the input that it is, with its unit.', ignoreIf('If it is none'));
  error(`Is it ${likely.map(({ input }) => input.header).join(' or ')}?`, ...offers, ignoreIf('If not'));
}

function reportMissing(input: Field, columns: Columns, log: Log): void {
  const { byKey, grid, headerRow, inputs, mappedFields } = columns;
  const needs = [input.header];
  const subject = { column: input.header, cell: grid.at(headerRow, inputs[0]?.index ?? 0), needs };
  const lack = `The table has no ${input.header} column. Add one, or name its column or a number in a mapping.`;
  const half = input.needed === 'if there is a retailer' && (byKey.retailerHoldingCost ?? byKey.shipmentCost);
  if (input === FIELD.setupCost && mappedFields.includes(input) && !log.hasErrors) {
    const problem =
      'Mapping, Setup cost: 0 or a blank says that there is no such column. If setups are free, write "none" in its place.';
    log.keep(
      findingOf('Error', problem, { ...subject, problem, fixes: [{ input: input.header, from: 'none' }] }),
    );
  } else if (input === FIELD.setupCost) {
    const problem = byKey.machineCost
      ? 'The table has a Machine cost, but no Setup time to price with it. Add or map "Setup time (hours)", or Setup cost.'
      : `${lack} A Setup time with "Machine cost (per hour)" also gives it. If setups are free, map it to "none".`;
    log.error(problem, { ...subject, needs: [...needs, FIELD.machineCost.header] });
  } else if (input === FIELD.holdingCost)
    log.error(`${lack} A carrying rate is "Holding cost (% of unit cost per year)".`, subject);
  else if (input.needed === 'always') log.error(lack, subject);
  else if (half)
    log.error(lack, subject, [
      half.index >= 0 && mapAs('With no retailer', IGNORE, mappingName(columns, half.index)),
    ]);
}

/** Months of something else, such as stock, get one warning between them. */
function runsOf({ labels }: Columns, indexes: readonly number[]): number[][] {
  const texts = readDateTexts(indexes.map((index) => labels[index]));
  const runs: number[][] = [];
  indexes.forEach((index, i) => {
    const continues = index === indexes[i - 1] + 1 && texts[i] && texts[i].rest === texts[i - 1]?.rest;
    if (continues) runs.at(-1)!.push(index);
    else runs.push([index]);
  });
  return runs;
}

/** Accounts for the columns that are neither read nor ignored. */
function reportUnread({ columns, rows, log }: Rows): void {
  const { grid, labels, byKey, unknown, nameIndex } = columns;
  const guesses = guessColumns(columns, rows);
  const unread = unknown.filter((index) => index !== nameIndex);
  for (const [index, ...others] of runsOf(columns, unread)) {
    const [cells, guess] = [cellsIn(grid, rows, index), others.length ? undefined : guesses.get(index)];
    const subject = headerSubject(columns, index);
    const from = others.length ? `${subject.from}:${mappingName(columns, others.at(-1)!)}` : subject.from;
    const summedIn = grid.summed?.(index) && !others.length ? scopeAt(columns, index) : undefined;
    if (reportUnused(cells, { ...subject, from }, log, { guess: guess && offerOf(guess), summedIn }))
      continue;
    if (labels[index]) log.note(`${quoted(labels[index])} is not an input, and was ignored.`, subject);
    else if (!cells.every(isBlank))
      log.note(`There is no header over ${subject.from}, so it was ignored.`, subject);
  }
  for (const { index, input } of columns.passedOver) {
    const isSpareCost = input === FIELD.machineCost && !byKey.machineCost;
    const why = `is not read, as ${FIELD[isSpareCost ? 'setupCost' : (input.restates ?? input.key)].header} is given otherwise`;
    reportUnused(cellsIn(grid, rows, index), headerSubject(columns, index), log, { why });
  }
}

/** "Volume" may be a size. It is not taken for Demand beside a column that has a better claim. */
function rivalsVolume(label: string, { byKey: { demand } }: Columns): boolean {
  if (!demand || demand.isMapped || !/^\W*volume\W*$/i.test(demand.label)) return false;
  const { periods, currency } = unitIn(label);
  const isPerPeriod = periods.length > 0 && !currency && !/cost|revenue|value|hour/i.test(label);
  return isPerPeriod || nearMisses(label, [FIELD.demand]).length > 0;
}

export function reportUnknownColumns(products: Rows): void {
  const { columns, rows, log } = products;
  const { grid, labels, headerRow, nameIndex } = columns;
  const wanted = wantedFields(columns);
  const planned = wanted.filter((field) => !isOptional(field));
  const suggested = new Set<string>();
  let compared = 0;
  for (const index of columns.unknown) {
    if (index === nameIndex) continue;
    const label = labels[index];
    const subject = headerSubject(columns, index);
    const filled = rows.find((row) => grid.rows[row][index] && textAt(grid, row, index));
    const hasNumbers = filled !== undefined && rows.some((row) => isNumberLike(grid.rows[row][index]));
    const candidates = hasNumbers ? planned : planned.filter(({ needed }) => needed === 'always');
    const mayBeInput = label && candidates.length && !grid.summed?.(index)?.varies;
    const guesses = mayBeInput && compared++ < MOST_COMPARED && guessesFor(label, candidates);
    if (guesses) {
      for (const { input } of guesses) suggested.add(input.restates ?? input.key);
      askAbout(label, guesses, subject, log);
    } else if (hasNumbers && rivalsVolume(label, columns)) {
      const header = headerFor(FIELD.demand, takenAs(FIELD.demand, label)?.unit ?? unitIn(''));
      const offers = [mapAs('If so', header), ignoreIf('If not')];
      log.error(`${quoted(label)} may be Demand, in place of "Volume".`, subject, offers);
    } else if (grid.isTurned && !hasNumbers) {
      // Where the products run across, titles and footnotes are among the columns.
      for (const row of [headerRow, filled ?? headerRow]) reportScaleNote(columns, row, index, log);
    }
  }
  log.later(() => reportUnread(products));
  for (const input of wanted) if (!suggested.has(input.key)) reportMissing(input, columns, log);
}
