import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { useEffect, useMemo, useRef, useState, type FormEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Fix } from '../../../src/products/messages/finding';
import type { SourceLooks, SourceRange, Workbook } from '../../excel/workbook';
import { withoutAnswer, type Answer, type Use } from '../../matching/answers';
import {
  firstDraft,
  isIgnoring,
  tableOf,
  withChoice,
  withFix,
  without,
  type Choice,
  type Draft,
} from '../../matching/draft';
import { withCodes } from '../../matching/filters';
import { saveMapping } from '../../matching/mapping-sheet';
import { GROUPS, MAIN_QUESTIONS, type Question } from '../../matching/questions';
import { finishedMapping, placeOf, redrafted, review } from '../../matching/review';
import { Findings } from '../parts/findings';
import { labelOf } from '../parts/fix-buttons';
import { Machines } from '../parts/machines';
import { SmallButton } from '../parts/small-button';
import { Title } from '../parts/title';
import { RULE, useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';
import { AnswerField } from './answer-field';
import { CodeBoxes } from './filters';
import { groupsToSee, OptionalGroups } from './optional-groups';
import { ReadBackTable } from './read-back';
import { ResultBar } from './result-bar';
import { TableList } from './tables';
import { UnusedColumns } from './unused-columns';

const useStyles = makeStyles({
  // The result bar must not cover the control that has the focus.
  form: { '& :is(select, input, button, h2)': { scrollMargin: '48px 0 140px' } },
  section: { paddingTop: tokens.spacingVerticalS, borderTop: RULE },
});

/** Where a few numbers are all that is needed, they are asked for first. */
function numbersLacking(answers: readonly Answer[]): Question[] {
  const open = answers.filter(({ todo }) => todo);
  return open.every(({ choice }) => choice.kind === 'number') ? open.map(({ question }) => question) : [];
}

const withAnswer = (draft: Draft, answer: Answer, choice: Choice): Draft =>
  choice.kind === 'none' ? withoutAnswer(draft, answer) : withChoice(draft, answer.question, choice);

function focusNextQuestion(form: HTMLFormElement | null): void {
  form?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
}

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  readonly range: SourceRange;
  readonly formats: SourceLooks;
  /** A table has been added or removed. */
  onTables(range: SourceRange, formats: SourceLooks): void;
  onDone(range: SourceRange): void;
}

export function MatchScreen({ workbook, activity, range, formats, onTables, onDone }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const { busy } = activity;
  const [draft, setDraft] = useState(() => firstDraft(range, range.mapping));
  const [wanted, setWanted] = useState(range.machine);
  const shown = useMemo(() => review(range, draft, wanted, formats), [range, draft, wanted, formats]);
  const { survey, answers, columns, findings, otherRows, filters, unused, machine, outcome } = shown;
  const [opened, setOpened] = useState(() => groupsToSee(answers));
  const [leading, setLeading] = useState(() => numbersLacking(answers));
  const main = answers.filter(({ question }) => MAIN_QUESTIONS.includes(question));
  const form = useRef<HTMLFormElement>(null);
  const warningsSeen = useRef(0);
  const checks = useRef<HTMLHeadingElement>(null);
  const unusedTitle = useRef<HTMLHeadingElement>(null);
  const filtersTitle = useRef<HTMLHeadingElement>(null);
  const hasSeenUnused = useRef(false);

  // The title has taken the focus by now, unless that is in the worksheet.
  useEffect(() => {
    if (leading.length && form.current?.contains(document.activeElement)) focusNextQuestion(form.current);
  }, [leading]);

  /** For a button that vanishes once it is pressed. */
  function settle(next: Draft, title = checks): void {
    flushSync(() => setDraft(next));
    (title.current ?? checks.current)?.focus();
  }

  function changeTables(change: () => Promise<SourceRange>): void {
    activity.run(async () => {
      const tables = await change();
      const looks = await workbook.inspectSource().catch(() => formats);
      const next = redrafted(range, tables, draft);
      const asked = review(tables, next, wanted, looks).answers;
      onTables(tables, looks);
      setDraft(next);
      setOpened(groupsToSee(asked));
      setLeading(numbersLacking(asked));
      hasSeenUnused.current = false;
    }, 'Reading the tables');
  }

  /** Enter leads to the next thing to do, until there is none. */
  function finish(event: FormEvent): void {
    event.preventDefault();
    if (!outcome) {
      flushSync(() => setOpened([...new Set([...opened, ...groupsToSee(answers)])]));
      return focusNextQuestion(form.current);
    }
    if (shown.obstacles || shown.misreadings > warningsSeen.current) {
      warningsSeen.current = shown.misreadings;
      return checks.current?.focus();
    }
    const unsettled = filters.some((finding) => finding.unused) ? filtersTitle : unusedTitle;
    if (unsettled.current && !hasSeenUnused.current) {
      hasSeenUnused.current = true;
      return unsettled.current.focus();
    }
    activity.run(async () => {
      onDone(await saveMapping(workbook, range, finishedMapping(range, draft, answers), machine));
    }, 'Writing the mapping');
  }

  const field = (answer: Answer): ReactElement => (
    <AnswerField
      key={answer.question.key}
      {...{ answer, columns }}
      onChange={(choice) => setDraft(withAnswer(draft, answer, choice))}
    />
  );
  const heading = (text: string, ref?: typeof checks): ReactElement => (
    <h2 ref={ref} tabIndex={ref && -1} className={mergeClasses(common.heading, styles.section)}>
      {text}
    </h2>
  );

  function fixUnused(...fixes: Fix[]): void {
    const fixed = fixes.reduce((rows, fix) => withFix(rows, fix), draft);
    settle(fixed, unusedTitle);
  }

  /** Leads on to the column's unit, where that must still be chosen. */
  function giveMeaning({ question, choice }: Use): void {
    hasSeenUnused.current = true;
    const groups = GROUPS.filter(({ questions }) => questions.includes(question)).map(({ title }) => title);
    setOpened([...new Set([...opened, ...groups])]);
    settle(withChoice(draft, question, choice), unusedTitle);
    focusNextQuestion(form.current);
  }

  return (
    <form ref={form} noValidate className={mergeClasses(common.page, styles.form)} onSubmit={finish}>
      <div>
        <Title>Match your columns</Title>
        <p className={common.hint}>
          {range.more
            ? 'Say how to read your tables. They stay as they are'
            : `Say how to read ${range.label}. It stays as it is`}
          : your choices go on a sheet of their own.
        </p>
      </div>
      <TableList
        {...{ range, busy }}
        onAdd={() => changeTables(workbook.addTable)}
        onRemove={(index) => changeTables(() => workbook.removeTable(index))}
      />
      {leading.length > 0 && (
        <>
          {heading('What the table lacks')}
          {main.filter(({ question }) => leading.includes(question)).map(field)}
          {heading('What was found in it')}
        </>
      )}
      {main.filter(({ question }) => !leading.includes(question)).map(field)}
      {outcome && outcome.machines.length > 0 && (
        <Machines machines={outcome.machines} chosen={machine} onChoose={setWanted} />
      )}
      {filters.length > 0 && (
        <div className={common.stack}>
          {heading('Rows that count', filtersTitle)}
          {filters.map((finding) => (
            <CodeBoxes
              key={placeOf(finding)}
              finding={finding}
              onTick={(filter, kept) => setDraft(withCodes(draft, filter, kept))}
              onFix={(fix) => settle(withFix(draft, fix), filtersTitle)}
            />
          ))}
        </div>
      )}
      {unused.length > 0 && (
        <div className={common.stack}>
          {heading('Columns that are not used', unusedTitle)}
          <UnusedColumns {...{ unused, answers }} onUse={giveMeaning} onFix={fixUnused} />
        </div>
      )}
      <div className={common.stack}>
        {heading('To check', checks)}
        {findings.length > 0 && (
          <Findings
            findings={findings}
            onFix={(fix) => settle(withFix(draft, fix))}
            onSelect={(cell) => activity.run(() => workbook.selectCell(cell))}
          />
        )}
        {otherRows.map((row, i) => (
          <div key={i} className={common.row}>
            <p className={common.hint}>
              {labelOf({ input: row.left, from: row.from, table: tableOf(draft, row) })}.
              {row.isGuess && ' It is a guess.'}
            </p>
            <SmallButton
              text="Undo"
              spoken={`Undo ${isIgnoring(row) ? 'ignoring' : 'reading'} ${row.from}`}
              onClick={() => settle(without(draft, (other) => other === row))}
            />
          </div>
        ))}
        {findings.length === 0 && (
          <p className={common.hint}>
            No errors{outcome ? '' : ' so far'}.
            {survey && !unused.length && ' No column of figures is left unread.'}
          </p>
        )}
      </div>
      {outcome?.table && (
        <div className={common.stack}>
          {heading('Does this look right?')}
          <ReadBackTable table={outcome.table} />
        </div>
      )}
      {answers.length > 0 && <OptionalGroups {...{ answers, opened, field }} onToggle={setOpened} />}
      <ResultBar
        review={shown}
        busy={busy}
        onCancel={() => activity.run(() => workbook.revertTables().then(onDone))}
      />
    </form>
  );
}
