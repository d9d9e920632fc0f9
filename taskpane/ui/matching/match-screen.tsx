import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import { useEffect, useMemo, useRef, useState, type FormEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Finding } from '../../../src/products/finding';
import { listed, quoted } from '../../../src/products/wording';
import { IGNORE } from '../../../src/reader/mapping/mapping';
import type { SourceLooks, SourceRange, Workbook } from '../../excel/workbook';
import { withoutAnswer, type Answer } from '../../matching/answers';
import { firstDraft, isIgnoring, withChoice, withMend, without, type Draft } from '../../matching/draft';
import { mendsFor } from '../../matching/mends';
import { MAIN_QUESTIONS, type Question } from '../../matching/questions';
import { finishedMapping, review } from '../../matching/review';
import { saveMapping } from '../../matching/mapping-sheet';
import { Findings } from '../parts/findings';
import { Machines } from '../parts/machines';
import { useCommonStyles } from '../styles';
import { Title } from '../parts/title';
import type { Activity } from '../use-activity';
import { AnswerField } from './answer-field';
import { groupsToSee, OptionalGroups } from './optional-groups';
import { ResultBar } from './result-bar';

const useStyles = makeStyles({
  // The result bar must not cover the control that has the focus.
  form: { '& :is(select, input, button, h2)': { scrollMargin: '48px 0 140px' } },
  section: {
    ...typographyStyles.body1Strong,
    margin: 0,
    paddingTop: tokens.spacingVerticalS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    outlineStyle: 'none',
  },
});

const MOST_UNUSED = 8;

/** Where a few numbers are all that is needed, they are asked for first. */
function numbersLacking(answers: readonly Answer[]): Question[] {
  const open = answers.filter(({ todo }) => todo);
  return open.every(({ choice }) => choice.kind === 'number') ? open.map(({ question }) => question) : [];
}

function focusNextQuestion(form: HTMLFormElement | null): void {
  form?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
}

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  readonly range: SourceRange;
  readonly formats: SourceLooks;
  onDone(range: SourceRange): void;
}

export function MatchScreen({ workbook, activity, range, formats, onDone }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const { cells, label } = range;
  const [draft, setDraft] = useState(() => firstDraft(cells, range.mapping));
  const [wanted, setWanted] = useState(range.machine);
  const shown = useMemo(() => review(cells, draft, wanted, formats), [cells, draft, wanted, formats]);
  const { survey, answers, columns, findings, ignored, unused, machine, outcome } = shown;
  const [opened, setOpened] = useState(() => groupsToSee(answers));
  const [leading] = useState(() => numbersLacking(answers));
  const main = answers.filter(({ question }) => MAIN_QUESTIONS.includes(question));
  const form = useRef<HTMLFormElement>(null);
  const warningsSeen = useRef(0);
  const checks = useRef<HTMLHeadingElement>(null);

  // The title has taken the focus by now, unless that is in the worksheet.
  useEffect(() => {
    if (leading.length && form.current?.contains(document.activeElement)) focusNextQuestion(form.current);
  }, [leading]);

  /** For a button that vanishes once it is pressed. */
  function settle(next: Draft): void {
    flushSync(() => setDraft(next));
    checks.current?.focus();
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
    activity.run(async ({ onProgress }) => {
      onProgress({ label: 'Writing the mapping' });
      onDone(await saveMapping(workbook, range, finishedMapping(cells, draft, answers), machine));
    });
  }

  const field = (answer: Answer): ReactElement => (
    <AnswerField
      key={answer.question.key}
      {...{ answer, columns }}
      onChange={(choice) =>
        setDraft(
          choice.kind === 'none' ? withoutAnswer(draft, answer) : withChoice(draft, answer.question, choice),
        )
      }
    />
  );

  const mends = (finding: Finding): ReactElement[] =>
    (survey ? mendsFor(finding, survey) : []).map((mend) => (
      <Button key={mend.left} size="small" onClick={() => settle(withMend(draft, mend))}>
        {mend.left === IGNORE ? `Ignore ${quoted(mend.column)}` : `Read as ${mend.left}`}
      </Button>
    ));

  return (
    <form ref={form} noValidate className={mergeClasses(common.page, styles.form)} onSubmit={finish}>
      <div>
        <Title>Match your columns</Title>
        <p className={common.hint}>
          Say how to read {label}. It stays as it is: your choices go on a sheet of their own.
        </p>
      </div>
      {leading.length > 0 && (
        <>
          <h2 className={styles.section}>What the table lacks</h2>
          {main.filter(({ question }) => leading.includes(question)).map(field)}
          <h2 className={styles.section}>What was found in it</h2>
        </>
      )}
      {main.filter(({ question }) => !leading.includes(question)).map(field)}
      {outcome && outcome.machines.length > 0 && (
        <Machines machines={outcome.machines} chosen={machine} onChoose={setWanted} />
      )}
      <div className={common.stack}>
        <h2 ref={checks} tabIndex={-1} className={styles.section}>
          To check
        </h2>
        {findings.length > 0 && (
          <Findings
            {...{ findings, mends }}
            onSelect={(cell) => activity.run(() => workbook.selectCell(cell))}
          />
        )}
        {ignored.map((column, i) => (
          <div key={i} className={common.row}>
            <p className={common.hint}>{quoted(column)} is ignored.</p>
            <Button
              size="small"
              aria-label={`Undo ignoring ${column}`}
              onClick={() => settle(without(draft, (row) => isIgnoring(row) && String(row.from) === column))}
            >
              Undo
            </Button>
          </div>
        ))}
        <p className={common.hint}>
          {unused.length
            ? `Not used: ${listed(unused, MOST_UNUSED)}.`
            : survey && 'No column is left unread.'}
        </p>
      </div>
      {survey && <OptionalGroups {...{ answers, opened, field }} onToggle={setOpened} />}
      <ResultBar review={shown} busy={activity.progress !== null} onCancel={() => onDone(range)} />
    </form>
  );
}
