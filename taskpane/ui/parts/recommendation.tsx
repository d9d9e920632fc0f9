import { makeStyles, mergeClasses, Spinner, tokens } from '@fluentui/react-components';
import { useEffect, useId, useState, type ReactElement } from 'react';
import type { Reply, Request } from '../../recommendation';
import { useCommonStyles } from '../styles';

/** Edits often come in a run, and only the last needs an answer. */
const SETTLE_MS = 300;
const UNAVAILABLE: Reply = ['Choose Write the main sheets, and read the top of Findings.', ''];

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

/** A worker that has answered is kept, as a new one must load and warm up first. */
let resting: Worker | undefined;

/** The latest answer, and the table that it is for. A search that an edit overtakes is stopped. */
function useRecommendation(request: Request): { request?: Request; reply?: Reply } {
  const [answer, setAnswer] = useState({});
  useEffect(() => {
    let worker: Worker | undefined;
    const giveUp = (): void => setAnswer({ request, reply: UNAVAILABLE });
    const timer = setTimeout(() => {
      try {
        worker =
          resting ??
          new Worker(
            /* webpackChunkName: "recommendation" */ new URL('../../recommendation', import.meta.url),
          );
      } catch {
        return giveUp();
      }
      resting = undefined;
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        [resting, worker] = [worker, undefined];
        setAnswer({ request, reply: data });
      };
      worker.onerror = giveUp;
      worker.postMessage(request);
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      worker?.terminate();
    };
  }, [request]);
  return answer;
}

/** What to do and what it is worth, as at the top of Findings. */
export function Recommendation({ range }: { range: Request }): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const heading = useId();
  const { request, reply: [sentence, note] = [] } = useRecommendation(range);
  const isStale = request !== range;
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
