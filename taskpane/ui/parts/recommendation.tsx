import { makeStyles, mergeClasses, Spinner, tokens } from '@fluentui/react-components';
import { useEffect, useId, useState, type ReactElement } from 'react';
import { Fault } from '../../../src/products/messages/fault';
import type { SourceRange } from '../../excel/workbook';
import { calculate } from '../../writing/tasks';
import { useCommonStyles } from '../styles';

/** Edits often come in a run, and only the last needs an answer. */
const SETTLE_MS = 300;
const UNAVAILABLE = ['Choose Write the main sheets, and read the top of Findings.'];

const useStyles = makeStyles({
  card: {
    padding: tokens.spacingHorizontalM,
    border: `1px solid ${tokens.colorBrandStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorBrandBackground2,
  },
  /** The last answer keeps its room while the next is found, so that no button moves under the pointer. */
  layers: { display: 'grid', minHeight: '140px', '> *': { gridArea: '1 / 1' }, '& p': { margin: 0 } },
  stale: { visibility: 'hidden' },
  note: { color: tokens.colorNeutralForeground2 },
});

function sentencesFor(range: SourceRange, signal: AbortSignal): Promise<string[]> {
  return calculate('recommendation', range, [], { signal }).then(
    (reply) => (reply instanceof Fault ? ['There is no plan yet.', reply.message] : reply),
    () => UNAVAILABLE,
  );
}

/** What to do and what it is worth, as at the top of Findings. A search that an edit overtakes is stopped. */
export function Recommendation({ range }: { range: SourceRange }): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const heading = useId();
  const [answer, setAnswer] = useState<{ request?: SourceRange; reply: string[] }>({ reply: [] });
  useEffect(() => {
    const cancel = new AbortController();
    const timer = setTimeout(async () => {
      const reply = await sentencesFor(range, cancel.signal);
      if (!cancel.signal.aborted) setAnswer({ request: range, reply });
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      cancel.abort();
    };
  }, [range]);
  const [sentence, note] = answer.reply;
  const isStale = answer.request !== range;
  return (
    <section aria-labelledby={heading} className={mergeClasses(common.stack, styles.card)}>
      <h2 id={heading} className={common.heading}>
        The recommended plan
      </h2>
      <div className={styles.layers}>
        <div className={mergeClasses(common.stack, isStale && styles.stale)}>
          <p>{sentence}</p>
          {note && <p className={mergeClasses(common.hint, styles.note)}>{note}</p>}
        </div>
        {isStale && <Spinner size="tiny" label="Working it out…" />}
      </div>
    </section>
  );
}
