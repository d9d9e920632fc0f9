// All that Match your columns shows for a draft: the answers, what stands in the way, and the result so far.
import { worstFirst, type Finding } from '../../src/products/finding';
import type { Cells } from '../../src/reader/cell';
import { viewColumns } from '../../src/reader/mapping/draft';
import { MAPPING_HEADER } from '../../src/reader/mapping/mapping';
import { readPlant, type Plant, type Survey } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { outcomeOf, type Outcome } from '../assessment';
import type { SourceLooks } from '../excel/workbook';
import { answersTo, type Answer } from './answers';
import { cellsOf, isIgnoring, withChoice, type Draft } from './draft';
import { formatWarnings } from './format-warnings';
import { obstaclesIn } from './mends';
import { MAIN_QUESTIONS } from './questions';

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
  readonly ignored: readonly string[];
  /** Neither read nor ignored. */
  readonly unused: readonly string[];
  /** '' where the table has only one. */
  readonly machine: string;
  /** Undefined while a question is open. */
  readonly outcome: Outcome | undefined;
}

const plantWith = (cells: Cells, draft: Draft): Plant =>
  readPlant(cells, { mapping: [MAPPING_HEADER, ...cellsOf(draft)] });

export function review(
  cells: Cells,
  draft: Draft,
  wantedMachine: string | undefined,
  formats: SourceLooks,
): Review {
  const plant = plantWith(cells, draft);
  const { survey, machines } = plant;
  const machine = machines.length > 1 ? (machines.find((name) => name === wantedMachine) ?? machines[0]) : '';
  const reading = plant.read(machine || undefined);
  const outcome = outcomeOf(plant, machine || undefined, reading);
  const read = reading.findings;
  const views = survey ? viewColumns(survey, []) : [];
  const answers = survey ? answersTo(draft, survey, views, read) : [];
  const open = answers.flatMap(({ todo, question }) => (todo ? question.fields : []));
  const isShown = ({ severity, column, message }: Finding): boolean =>
    severity !== 'Note' && !open.some(({ header }) => column === header || message.includes(header));
  const misread = survey ? formatWarnings(survey, formats) : [];
  const found = [...misread, ...(open.length ? read : outcome.findings)];
  return {
    survey,
    columns: [...new Set(views.map(({ label }) => label))],
    answers,
    findings: worstFirst(found.filter(isShown)),
    obstacles: obstaclesIn(read.filter(isShown), survey).length,
    misreadings: misread.length,
    ignored: draft.filter(isIgnoring).map(({ from }) => String(from)),
    unused: views
      .filter(({ header, index }) => !header && !survey!.columns.ignored.has(index))
      .map(({ label }) => label),
    machine,
    outcome: open.length ? undefined : outcome,
  };
}

/**
 * The mapping to write. It also names the main columns that were known by their headers, so that an export which
 * later lacks its work centers or setup times is refused, and not planned without them.
 */
export function finishedMapping(
  cells: Cells,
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
    const { table } = plantWith(cells, rows).readAll();
    return JSON.stringify(table && tableCells(table));
  });
  return cellsOf(before === after ? pinned : draft);
}
