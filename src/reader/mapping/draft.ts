// What MMR makes of each column, as a start for a mapping.
import type { Finding, Fix } from '../../products/messages/finding';
import { listed, plain } from '../../products/messages/wording';
import { COUNTS } from '../../products/time/time-units';
import { formatOf, isBlank, textOf, type Cells } from '../cell';
import { headerSubject, indexOfName, mappingName } from '../columns/column';
import { missingInputs } from '../columns/columns';
import { guessesFor, wantedFields } from '../columns/unknown-columns';
import { samplesOf } from '../columns/unused';
import { IGNORE, TABLE } from '../fixes';
import { FIELD, isOptional, type Field } from '../headers/fields';
import { bareHeader, headerFor, headerIn, readField, readJoining, type Header } from '../headers/headers';
import { cellsIn } from '../layout/grid';
import { Log } from '../log';
import type { Plant, Survey } from '../read';
import { guessColumns, slipGuess, type Guess } from './guesses';
import { rollingSpan } from './mapped-columns';
import {
  ALL_TABLES,
  DECIMAL_MARK,
  findSides,
  headerOnLeft,
  MAPPING_HEADER,
  readMapping,
  scopesOf,
  withFixRow,
} from './mapping';

export interface ColumnView {
  /** Its name in a mapping. */
  readonly label: string;
  /** Where it is among the table's columns. */
  readonly index: number;
  readonly samples: readonly string[];
  /** What it is read as. */
  readonly read: Header | undefined;
  /** What it may be, if it is not read. */
  readonly guess: Guess | undefined;
  /** An error about the column as a whole. */
  readonly error: Finding | undefined;
}

/** Every column that has a header or holds anything. `findings` are those of the whole table. */
export function viewColumns(
  { columns, figures, rows, nameIndex }: Survey,
  findings: readonly Finding[],
): ColumnView[] {
  const { grid, headerRow, labels, read, unknown } = columns;
  const shown = rows.length ? rows : figures.rows;
  const wanted = wantedFields(columns).filter((field) => !isOptional(field));
  const guesses = guessColumns(columns, shown);
  const guessed = new Set([...guesses.values()].map(({ input }) => input));
  return labels.flatMap((label, index) => {
    const samples = samplesOf(cellsIn(grid, shown.slice(0, 50), index));
    if (!label && !samples.length) return [];
    const cell = JSON.stringify(grid.at(headerRow, index));
    const known =
      index === nameIndex
        ? bareHeader(FIELD.name)
        : read.find((one) => one.index === index && !one.arithmetic);
    const names = [label.trim(), known?.input.header, readField(label)?.input.header];
    const error = findings.find(
      (one) => one.severity === 'Error' && JSON.stringify(one.cell) === cell && names.includes(one.column),
    );
    // A header that stops the reading may be a slip for a known one, which no rule for guessing foresees.
    const mayBeSlip = error && unknown.includes(index) && !guesses.has(index);
    const slip = mayBeSlip && guessesFor(label, wanted)?.find(({ input }) => !guessed.has(input));
    if (slip) guessed.add(slip.input);
    const guess = slip ? slipGuess(slip, cellsIn(grid, shown, index)) : guesses.get(index);
    return { label: mappingName(columns, index), index, samples, read: known, guess, error };
  });
}

/** The left side of a mapping's row. A unit that MMR cannot write is left as it was typed. */
export function leftSideFor({ input, unit, family }: Header, label: string): string {
  const written = headerFor(input, unit, family);
  return unit.unclear.length || headerOnLeft(written)?.unit.power !== unit.power ? label : written;
}

/** What the table lacks, given the columns that are read or guessed. */
function lackingRows({ columns }: Survey, headers: readonly Header[]): Row[] {
  const has = (field: Field): boolean =>
    headers.some(({ input }) => input === field || input.restates === field.key);
  const periods = headers.flatMap(({ input, unit }) => (isOptional(input) ? [] : unit.periods));
  const bases = new Set(periods.map((period) => COUNTS[period][1]));
  const asked = missingInputs(columns).filter((input) => input.needed === 'always' && !has(input));
  const rows = asked.map((input) => {
    if (input === FIELD.holdingCost && has(FIELD.unitCost))
      return ['Holding cost (% of unit cost per year)', 'The carrying rate, such as 25.'];
    if (input === FIELD.setupCost && has(FIELD.setupTime))
      return has(FIELD.machineCost) ? [] : ['Machine cost (per hour)', 'What an hour of changeover costs.'];
    if (input.measure === 'money') return [input.header, input.help];
    const advice = 'If it is not per year, change the period on the left.';
    return [`${input.header} (per year)`, `${input.help} ${advice}`];
  });
  for (const unit of ['hour', 'day'] as const)
    if (bases.has(unit) && (bases.size > 1 || asked.includes(FIELD.holdingCost)) && !has(FIELD[unit]))
      rows.push([FIELD[unit].header, FIELD[unit].help]);
  return rows
    .filter((row) => row.length)
    .map(([left, help]): Row => [left, '', `Needed: enter a header or a number. ${help}`]);
}

const ALWAYS_ASKED = [
  ['Setup time (minutes)', 'Optional: the header or the number that says how long a changeover takes.'],
  ['Machine', 'Optional: the header of the line or work centre, if there are several.'],
];

/** A row of a draft. With nothing on the left, it is only a note. */
type Row = readonly [left: string, from: string, note: string];

export const NOT_READ = 'Not read: put an input or Ignore on the left.';

export const samplesNote = (samples: readonly string[]): string =>
  samples.length ? `Holds ${samples.join('; ')}` : 'Blank';

function rowOf(view: ColumnView, { columns }: Survey, isUnused: boolean): Row[] {
  const { label, samples, read, guess, error } = view;
  const shown = samplesNote(samples);
  const own = columns.read.find((column) => column === read);
  if (own?.period) {
    if (columns.byKey[own.input.key] !== own || error) return [];
    const [first, last] = String(own.from).split(':');
    return [[headerIn(own), rollingSpan(columns.labels, first, last) ?? String(own.from), shown]];
  }
  if (guess) {
    const ofUnit = guess.isUnitGuessed ? ', and so is its unit' : '';
    const rest = guess.unexplained?.length ? ` that leaves ${listed(guess.unexplained)} unexplained` : '';
    return [[leftSideFor(guess, label), label, `A guess${ofUnit}${rest}: check it. ${shown}`]];
  }
  // A mapping would settle the doubt, so the column is left for the user to map.
  if (error?.fixes?.some(({ input }) => input === IGNORE)) return [['', label, error.message]];
  if (read) return [[leftSideFor(read, label), label, shown]];
  return isUnused ? [['', label, `${NOT_READ} ${shown}`]] : [];
}

type PlantUnder = (mapping: Cells) => Promise<Plant>;

const MOST_JOINS = 40;

/** The next guess at how the tables fit together. Rows are never left out on a guess. */
function nextJoin({ survey, readAll }: Plant): { fix: Fix; problem: string } | undefined {
  const joins = ({ severity, fixes: [fix] = [], unused }: Finding): boolean => {
    if (!fix || fix.input.endsWith(' rows')) return false;
    if (severity !== 'Error') return Boolean(unused) && isJoiningFix(fix);
    return !survey || isJoiningFix(fix) || fix.input === FIELD.stockOnHand.header;
  };
  const finding = readAll().findings.find(joins);
  return finding && { fix: finding.fixes![0], problem: finding.problem! };
}

/** A mapping's rows as they stand. A needed one that was left blank is asked again, unless a column now answers it. */
function givenRows(cells: Cells): Row[] {
  const { top, left, right } = findSides(cells);
  return cells.slice(top + 1).flatMap(({ [left]: label, [right]: from }): Row[] => {
    const input = headerOnLeft(textOf(label))?.input;
    if (isBlank(label) || (isBlank(from) && input?.needed === 'always')) return [];
    const text = formatOf(from)?.isPercent ? `${plain(100 * Number(textOf(from)))}%` : textOf(from);
    return [[textOf(label), text, '']];
  });
}

/** The mapping with a guess for each step of joining, and the plant that it gives. */
export async function withJoins(read: PlantUnder, given: Cells): Promise<{ rows: Row[]; plant: Plant }> {
  let rows = givenRows(given);
  const tried = new Set<string>();
  for (;;) {
    const plant = await read([MAPPING_HEADER, ...rows]);
    const join = nextJoin(plant);
    if (!join || tried.size > MOST_JOINS || tried.has(JSON.stringify(join.fix))) return { rows, plant };
    tried.add(JSON.stringify(join.fix));
    const note = `A guess: check it. ${join.problem}`;
    rows = withFixRow(rows, join.fix, note).map(([left, from, own = '']) => [left, String(from), own]);
  }
}

/**
 * A mapping to edit, with a note on each row. `isSound` says whether the table gives a plan under a mapping: where it
 * does under the given one, so does the draft.
 */
export async function draftMapping(
  read: PlantUnder,
  given: Cells,
  isSound: (mapping: Cells) => Promise<boolean>,
): Promise<Row[]> {
  const { rows: joined, plant } = await withJoins(read, given);
  const kept: Row[] = scopesOf(joined).at(-1) ? [...joined, [TABLE, ALL_TABLES, '']] : joined;
  const { survey } = plant;
  const { findings } = plant.readAll();
  const answered = readMapping([MAPPING_HEADER, ...kept], new Log());
  const isGiven = ({ read }: ColumnView): boolean =>
    answered.some(({ header }) => read && header?.input === read.input && header.family === read.family);
  const views = survey ? viewColumns(survey, findings) : [];
  const isUnused = ({ label }: ColumnView): boolean =>
    findings.some(({ unused }) => unused?.from.split(':')[0] === label.split(':')[0]);
  // The columns that joining makes are not the user's to name, and one that is read needs no row to tell it from a twin.
  const isOwn = ({ read, label, index }: ColumnView): boolean =>
    !survey!.parts ||
    !read ||
    (survey!.parts.some((part) => indexOfName(part, label) >= 0) &&
      !headerSubject(survey!.columns, index).table);
  const rows = views
    .filter((view) => !isGiven(view) && isOwn(view))
    .flatMap((view) => rowOf(view, survey!, isUnused(view)));
  // What no guess settles is for the user: an error in joining, or rows that may not count.
  for (const { severity, message, filter, fixes, needs } of findings) {
    if (severity === 'Error' && (!survey || needs?.length === 0)) rows.push(['', '', message]);
    const advice = `To leave these rows out, put "Skip rows" on the left, under "${TABLE}, ${filter?.table}" if other tables have the column.`;
    if (filter && fixes) rows.push(['', String(fixes[0].from), advice]);
  }
  const headers = [
    ...views.flatMap(({ read, guess }) => read ?? guess ?? []),
    ...(survey?.columns.read.filter(({ constant }) => constant !== 0) ?? []),
  ];
  const asked = survey ? lackingRows(survey, headers) : [];
  const inputs = [...headers, ...answered.map(({ header }) => header)].map((header) => header?.input);
  for (const [left, note] of ALWAYS_ASKED)
    if (!inputs.includes(headerOnLeft(left)!.input)) asked.push([left, '', note]);

  let drafted = [...rows.filter(([left]) => left), ...asked];
  const soundWith = (more: readonly Row[]): Promise<boolean> => isSound([MAPPING_HEADER, ...kept, ...more]);
  if (!(await soundWith(drafted)) && (await soundWith([]))) {
    const sound: Row[] = [];
    for (const row of drafted) {
      const [left, from, note] = row;
      const aside: Row = ['', from, `To use it, put "${left}" on the left. ${note}`];
      sound.push((await soundWith([...sound, row])) ? row : aside);
    }
    drafted = sound;
  }
  // A decimal mark was guessed only to read on. The wrong one is out by a thousand, so it is left for the user.
  const open = kept.map((row): Row =>
    row[0] === DECIMAL_MARK.header && row[2]
      ? [row[0], '', row[2].replace(/.*?\./, 'Needed: enter comma or point.')]
      : row,
  );
  return [[...MAPPING_HEADER, 'Note'], ...open, ...drafted, ...rows.filter(([left]) => !left)];
}

/** Whether a fix says how tables fit together. */
export function isJoiningFix({ input }: Fix): boolean {
  return input === FIELD.name.header || readJoining(input) !== undefined;
}
