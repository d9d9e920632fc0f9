// What MMR makes of each column, as a start for a mapping.
import type { Finding } from '../../products/finding';
import { COUNTS } from '../../products/time-units';
import { plain } from '../../products/wording';
import { formatOf, textOf, tidied } from '../cell';
import { missingInputs } from '../columns/columns';
import { guessesFor, wantedFields } from '../columns/unknown-columns';
import { FIELD, isOptional, type Field } from '../headers/fields';
import { headerFor, readField, type Header } from '../headers/headers';
import { unitIn } from '../headers/units';
import type { Plant, Survey } from '../read';
import { IGNORE, MAPPING_HEADER } from './mapping';

export interface ColumnView {
  /** Its header, as a mapping names it. */
  readonly label: string;
  /** Where it is among the table's columns. */
  readonly index: number;
  readonly samples: readonly string[];
  /** What it is read as, or else may be. */
  readonly header: Header | undefined;
  readonly isGuess: boolean;
  /** An error about the column as a whole. */
  readonly error: string | undefined;
}

const SAMPLES = 3;

/** Every column that has a header. `findings` are those of the whole table. */
export function viewColumns(
  { columns, figures, rows, nameIndex }: Survey,
  findings: readonly Finding[],
): ColumnView[] {
  const { grid, headerRow, labels, read, unknown } = columns;
  const wanted = wantedFields(columns).filter((field) => !isOptional(field));
  const guessed = new Set<Field>();
  return labels.flatMap((label, index) => {
    if (!label) return [];
    const { row, column } = grid.at(headerRow, index);
    const isNames = index === nameIndex;
    const known = isNames
      ? { input: FIELD.name, unit: unitIn(''), namedBy: 'header' as const }
      : read.find((one) => one.index === index);
    const error = findings.find(
      (finding) =>
        finding.severity === 'Error' &&
        finding.cell?.row === row &&
        finding.cell.column === column &&
        [label.trim(), known?.input.header, readField(label)?.input.header].includes(finding.column),
    )?.message;
    const isAsked = !known && error !== undefined && unknown.includes(index);
    const guess = isAsked ? guessesFor(label, wanted)?.find(({ input }) => !guessed.has(input)) : undefined;
    if (guess) guessed.add(guess.input);
    const texts = (rows.length ? rows : figures.rows).slice(0, 50).map((at) => textOf(grid.rows[at][index]));
    const samples = [...new Set(texts.filter(Boolean))].slice(0, SAMPLES);
    return {
      label: tidied(label),
      index,
      samples,
      header: known ?? guess,
      isGuess: guess !== undefined,
      error,
    };
  });
}

/** The left side of a mapping's row. A unit that MMR cannot write is left as it was typed. */
export function leftSideFor({ input, unit }: Header, label: string): string {
  const written = headerFor(input, unit);
  return unit.unclear.length || readField(written)?.unit.power !== unit.power
    ? input === FIELD.name
      ? written
      : label
    : written;
}

const constantText = (cell: unknown): string =>
  formatOf(cell)?.isPercent ? `${plain(100 * Number(textOf(cell)))}%` : textOf(cell) || 'none';

/** What the table lacks, given the columns that are read or guessed. */
function lackingRows({ columns }: Survey, headers: readonly Header[]): string[][] {
  const has = (field: Field): boolean =>
    headers.some(({ input }) => input === field || input.restates === field.key);
  const bases = new Set(
    headers
      .filter(({ input }) => !isOptional(input))
      .flatMap(({ unit }) => unit.periods.map((period) => COUNTS[period][1])),
  );
  const asked = missingInputs(columns).filter((input) => input.needed === 'always' && !has(input));
  const rows = asked.map((input) => {
    if (input === FIELD.holdingCost && has(FIELD.unitCost))
      return ['Holding cost (% of unit cost per year)', 'The carrying rate, such as 25.'];
    if (input === FIELD.setupCost && has(FIELD.setupTime))
      return has(FIELD.machineCost) ? [] : ['Machine cost (per hour)', 'What an hour of changeover costs.'];
    if (input.measure === 'money') return [input.header, input.help];
    return [
      `${input.header} (per year)`,
      `${input.help} If it is not per year, change the period on the left.`,
    ];
  });
  for (const unit of ['hour', 'day'] as const)
    if (bases.has(unit) && (bases.size > 1 || asked.includes(FIELD.holdingCost)) && !has(FIELD[unit]))
      rows.push([FIELD[unit].header, FIELD[unit].help]);
  return rows
    .filter((row) => row.length)
    .map(([left, help]) => [left, '', `Needed: enter a header or a number. ${help}`]);
}

/** A mapping to edit, with a note on each row. A column in doubt is left unmapped, as a mapping would settle it. */
export function draftMapping({ survey, readAll }: Plant): string[][] {
  if (!survey) return [];
  const views = viewColumns(survey, readAll().findings);
  const constants = survey.columns.read.filter(({ index }) => index < 0);
  const rows = views.flatMap(({ label, index, samples, header, isGuess, error }) => {
    const span = views.filter((other) => header && other.header?.input === header.input);
    if (span.length > 1 && span[0].label !== label) return [];
    const from = span.length > 1 ? `${label}:${span.at(-1)!.label}` : label;
    const shown = samples.length ? `Holds ${samples.join('; ')}` : 'Blank';
    const isInDoubt = !isGuess && /"Ignore"|span/.test(error ?? '');
    if (survey.columns.ignored.has(index)) return [[IGNORE, label, shown]];
    if (!header || isInDoubt) return [['', from, isInDoubt ? error! : `Not read. ${shown}`]];
    return [[leftSideFor(header, label), from, isGuess ? `A guess: check it. ${shown}` : shown]];
  });
  return [
    [...MAPPING_HEADER, 'Note'],
    ...rows.filter(([left]) => left),
    ...constants
      .filter(({ isMapped }) => isMapped)
      .map(({ label, constant }) => [label, constantText(constant), '']),
    ...lackingRows(survey, [...views.flatMap(({ header }) => header ?? []), ...constants]),
    ...rows.filter(([left]) => !left),
  ];
}
