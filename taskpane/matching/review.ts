// All that Match your columns shows for a draft: the answers, what stands in the way, and the result so far.
import { worstFirst, type Finding } from '../../src/products/messages/finding';
import { mappingName } from '../../src/reader/columns/column';
import { samplesOf } from '../../src/reader/columns/unused';
import { cellsIn } from '../../src/reader/layout/grid';
import { Log } from '../../src/reader/log';
import { viewColumns, type ColumnView } from '../../src/reader/mapping/draft';
import {
  headerKey,
  mappedNames,
  MAPPING_HEADER,
  readMapping,
  type MappingRow,
} from '../../src/reader/mapping/mapping';
import type { Survey } from '../../src/reader/read';
import { needsJoining } from '../../src/reader/tables/join';
import { readPart } from '../../src/reader/tables/part';
import { tableCells } from '../../src/reader/write';
import { deletedTables, outcomeOf, type Outcome } from '../assessment';
import type { SourceLooks } from '../excel/workbook';
import { answersTo, type Answer } from './answers';
import {
  cellsOf,
  plantWith,
  rowFor,
  withChoice,
  withGuesses,
  without,
  type Draft,
  type Row,
  type Tables,
} from './draft';
import { formatWarnings } from './format-warnings';
import { obstaclesIn } from './obstacles';
import { MAIN_QUESTIONS, QUESTIONS } from './questions';

const SAMPLED_ROWS = 250;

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
  /** The warnings about columns that are neither read nor ignored. */
  readonly unused: readonly Finding[];
  /** '' where the table has only one. */
  readonly machine: string;
  /** Undefined while a question is open. */
  readonly outcome: Outcome | undefined;
}

const mappingOf = (draft: Draft): MappingRow[] => readMapping([MAPPING_HEADER, ...cellsOf(draft)], new Log());

/** The columns that the user gave, which joining may have summed or dropped. */
function columnsOf(
  { cells, more = [] }: Tables,
  mapping: readonly MappingRow[],
): Pick<ColumnView, 'label' | 'samples'>[] {
  return [cells, ...more].flatMap((table, number) => {
    const part = readPart(table.slice(0, SAMPLED_ROWS), number, mapping, new Log());
    return (
      part?.labels.map((_, index) => ({
        label: mappingName(part, index),
        samples: samplesOf(cellsIn(part.grid, part.rows, index)),
      })) ?? []
    );
  });
}

/** The draft once a table has been added or removed: guessed afresh, and without the rows about columns that are gone. */
export function redrafted(before: Tables, after: Tables, draft: Draft): Draft {
  const [had, has] = [before, after].map(
    (tables) => new Set(columnsOf(tables, mappingOf(draft)).map(({ label }) => headerKey(label))),
  );
  const namesGone = ({ left, from }: Row): boolean =>
    [...mappedNames(mappingOf([{ left, from }]))].some((name) => had.has(name) && !has.has(name));
  const guessed = withGuesses(
    after,
    without(draft, (row) => row.choice?.isGuess || namesGone(row)),
  );
  // The reader guesses nothing of tables that it cannot join yet, so an earlier guess stands until it is bettered.
  return QUESTIONS.reduce((rows, question) => {
    const earlier = rowFor(draft, question);
    const isFree =
      earlier?.choice?.isGuess && !namesGone(earlier) && !rows.some(({ from }) => from === earlier.from);
    return isFree && !rowFor(rows, question) ? withChoice(rows, question, earlier.choice!) : rows;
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
  const asked = QUESTIONS.map((question) => rowFor(draft, question));
  return {
    survey,
    columns: [...new Set(views.map(({ label }) => label))],
    answers,
    findings: worstFirst(found.filter(isShown)),
    obstacles: obstaclesIn(read.filter(isShown), survey).length,
    misreadings: misread.length,
    otherRows: draft.filter((row) => row.left && !asked.includes(row)),
    unused: read.filter(({ unused }) => unused),
    machine,
    outcome: open.length ? undefined : outcome,
  };
}

/**
 * The mapping to write. It also names the main columns that were known by their headers, so that an export which
 * later lacks its work centers or setup times is refused, and not planned without them.
 */
export function finishedMapping(
  tables: Tables,
  draft: Draft,
  answers: readonly Answer[],
): (string | number)[][] {
  const pinned = answers
    .filter(({ question, choice }) => MAIN_QUESTIONS.includes(question) && choice.kind === 'column')
    .reduce(
      (rows, { question, choice, isRecognised }) =>
        isRecognised ? withChoice(rows, question, choice) : rows,
      draft,
    );
  const [before, after] = [draft, pinned].map((rows) => {
    const { table } = plantWith(tables, rows).readAll();
    return JSON.stringify(table && tableCells(table));
  });
  return cellsOf(before === after ? pinned : draft);
}
