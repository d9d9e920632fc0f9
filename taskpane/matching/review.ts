// All that Match your columns shows for a draft: the answers, what stands in the way, and the result so far.
import { worstFirst, type Finding } from '../../src/products/messages/finding';
import { mappingName } from '../../src/reader/columns/column';
import { samplesOf } from '../../src/reader/columns/unused';
import { cellsIn } from '../../src/reader/layout/grid';
import { Log } from '../../src/reader/log';
import { viewColumns } from '../../src/reader/mapping/draft';
import {
  headerKey,
  isTableRow,
  mappedNames,
  MAPPING_HEADER,
  readMapping,
  type MappingRow,
} from '../../src/reader/mapping/mapping';
import type { Survey } from '../../src/reader/read';
import { needsJoining } from '../../src/reader/tables/join';
import { readPart } from '../../src/reader/tables/part';
import { tableCells } from '../../src/reader/write';
import type { Cell } from '../../src/results/columns';
import { deletedTables, outcomeOf, type Outcome } from '../assessment';
import { SAMPLED_ROWS } from '../excel/source/marks';
import type { SourceLooks } from '../excel/workbook';
import { answersTo, type Answer, type ColumnSample } from './answers';
import {
  cellsOf,
  plantWith,
  rowFor,
  tableOf,
  withChoice,
  withFix,
  withGuesses,
  without,
  type Draft,
  type Row,
  type Tables,
} from './draft';
import { rowsOfFilter } from './filters';
import { formatWarnings } from './format-warnings';
import { obstaclesIn } from './obstacles';
import { MAIN_QUESTIONS, QUESTIONS } from './questions';

export interface Review {
  readonly survey: Survey | undefined;
  /** The table's headers. */
  readonly columns: readonly string[];
  readonly answers: readonly Answer[];
  /** Errors and warnings, but for those that an open question will settle. */
  readonly findings: readonly Finding[];
  /** How many of them are errors about whole columns. */
  readonly obstacles: number;
  /** How many are about what only the pane can see, and so will not be said again. */
  readonly misreadings: number;
  /** The mapping's rows that no question shows, such as Ignore. */
  readonly otherRows: readonly Row[];
  /** The columns of codes that choose the rows that count, or may. */
  readonly filters: readonly Finding[];
  /** The warnings about other columns that are neither read nor ignored. */
  readonly unused: readonly Finding[];
  /** '' where the table has only one. */
  readonly machine: string;
  /** Undefined while a question is open. */
  readonly outcome: Outcome | undefined;
}

const mappingOf = (draft: Draft): MappingRow[] => readMapping([MAPPING_HEADER, ...cellsOf(draft)], new Log());

/** A filter keeps its place as its finding turns from a warning to a note. */
export const placeOf = ({ filter }: Finding): string => `${filter!.table} ${filter!.column}`;

/** The columns that the user gave, which joining may have summed or dropped. */
function columnsOf({ cells, more = [] }: Tables, mapping: readonly MappingRow[]): ColumnSample[] {
  return [cells, ...more].flatMap((table, number) => {
    const part = readPart(table.slice(0, SAMPLED_ROWS), number, mapping, new Log());
    if (!part) return [];
    return part.labels.map((_, index) => ({
      label: mappingName(part, index),
      table: part.scope,
      samples: samplesOf(cellsIn(part.grid, part.rows, index)),
    }));
  });
}

/** Without the rows about a table that was removed, and with the later tables' under their new numbers. */
function renumbered({ moreLabels: had = [] }: Tables, { moreLabels: has = [] }: Tables, draft: Draft): Draft {
  if (has.length >= had.length) return draft;
  const gone = 2 + had.findIndex((label, i) => label !== has[i]);
  return without(draft, (row) => !isTableRow(row.left) && tableOf(draft, row) === String(gone)).map((row) =>
    isTableRow(row.left) && Number(tableOf(draft, row)) > gone
      ? { ...row, from: Number(tableOf(draft, row)) - 1 }
      : row,
  );
}

/** The draft once a table has been added or removed: guessed afresh, and without the rows about columns that are gone. */
export function redrafted(before: Tables, after: Tables, given: Draft): Draft {
  const draft = renumbered(before, after, given);
  const [had, has] = [before, after].map(
    (tables) => new Set(columnsOf(tables, mappingOf(draft)).map(({ label }) => headerKey(label))),
  );
  const namesGone = ({ left, from }: Row): boolean =>
    [...mappedNames(mappingOf([{ left, from }]))].some((name) => had.has(name) && !has.has(name));
  const answered = without(draft, (row) => row.isGuess || namesGone(row));
  const guessed = withGuesses(after, answered);
  // The reader guesses nothing of tables that it cannot join yet, so an earlier guess stands until it is bettered.
  return QUESTIONS.reduce((rows, question) => {
    const earlier = rowFor(draft, question);
    if (!earlier?.isGuess || namesGone(earlier) || rowFor(rows, question)) return rows;
    const { left: input, from, choice } = earlier;
    const table = tableOf(draft, earlier);
    if (rows.some((row) => row.from === from && tableOf(rows, row) === table)) return rows;
    return choice ? withChoice(rows, question, choice) : withFix(rows, { input, from, table }, true);
  }, guessed);
}

export function review(
  tables: Tables,
  draft: Draft,
  wantedMachine: string | undefined,
  formats: SourceLooks,
): Review {
  const plant = plantWith(tables, draft);
  const { survey, machines } = plant;
  const machine = machines.length > 1 ? (machines.find((name) => name === wantedMachine) ?? machines[0]) : '';
  const reading = plant.read(machine || undefined);
  const outcome = outcomeOf(plant, machine || undefined, reading);
  const read = reading.findings;
  const mapping = mappingOf(draft);
  const isJoined = Boolean(tables.more?.length) || needsJoining(tables.cells, mapping);
  const views = survey && !isJoined ? viewColumns(survey, []) : columnsOf(tables, mapping);
  const answers = views.length ? answersTo(draft, survey, views, read, isJoined && !survey) : [];

  const open = answers.flatMap(({ todo, question }) =>
    todo ? question.fields.map(({ header }) => header) : [],
  );
  const isShown = ({ severity, column, needs = [], unused }: Finding): boolean =>
    severity !== 'Note' && !unused && ![column, ...needs].some((header) => open.includes(header));
  const misread = survey ? formatWarnings(survey, formats) : [];
  const deleted = deletedTables(tables);
  // The reader finds no header row until some of the open questions are answered.
  const meanwhile = survey || isJoined ? read : [];
  const found = deleted.length ? deleted : [...misread, ...(open.length ? meanwhile : outcome.findings)];
  const filters = read.filter(({ filter }) => filter).sort((a, b) => placeOf(a).localeCompare(placeOf(b)));
  const asked = [
    ...QUESTIONS.map((question) => rowFor(draft, question)),
    ...filters.flatMap(({ filter }) => rowsOfFilter(draft, filter!)),
  ];
  return {
    survey,
    columns: [...new Set(views.map(({ label }) => label))],
    answers,
    findings: worstFirst(found.filter(isShown)),
    obstacles: obstaclesIn(read.filter(isShown), survey).length,
    misreadings: misread.length,
    otherRows: draft.filter((row) => row.left && !isTableRow(row.left) && !asked.includes(row)),
    filters,
    unused: read.filter(({ unused, filter }) => unused && !filter),
    machine,
    outcome: open.length ? undefined : outcome,
  };
}

/**
 * The mapping to write. It also names the main columns that were known by their headers, so that an export which
 * later lacks its work centers or setup times is refused, and not planned without them.
 */
export function finishedMapping(tables: Tables, draft: Draft, answers: readonly Answer[]): Cell[][] {
  let pinned = draft;
  for (const { question, choice, isRecognised } of answers)
    if (isRecognised && choice.kind === 'column' && MAIN_QUESTIONS.includes(question))
      pinned = withChoice(pinned, question, choice);
  const [before, after] = [draft, pinned].map((rows) => {
    const { table } = plantWith(tables, rows).readAll();
    return JSON.stringify(table && tableCells(table));
  });
  return cellsOf(before === after ? pinned : draft);
}
