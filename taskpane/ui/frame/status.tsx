import { makeStyles, mergeClasses, ProgressBar, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { NoticeBar } from '../parts/notice-bar';
import { SmallButton } from '../parts/small-button';
import { RULE, useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';

const useStyles = makeStyles({
  tray: {
    maxHeight: '45vh',
    overflowY: 'auto',
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL}`,
    borderTop: RULE,
    backgroundColor: tokens.colorNeutralBackground2,
  },
});

/** Progress, then the outcome. It stays at the foot of the pane, in sight of whichever button was pressed. */
export function Status({ activity }: { activity: Activity }): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const { progress, notice, run, cancel, dismiss } = activity;
  return (
    <section aria-label="Status" aria-live="polite">
      {progress && (
        <div className={mergeClasses(common.stack, styles.tray)}>
          <div className={common.row}>
            <span>{progress.label}…</span>
            {progress.share !== undefined && <SmallButton text="Cancel" onClick={cancel} />}
          </div>
          <ProgressBar aria-label="Progress" thickness="large" value={progress.share} />
        </div>
      )}
      {notice && (
        <div className={styles.tray}>
          <NoticeBar notice={notice}>
            {notice.offer && (
              <SmallButton text={notice.offer.label} onClick={() => run(notice.offer!.take)} />
            )}
            <SmallButton text="Dismiss" onClick={dismiss} />
          </NoticeBar>
        </div>
      )}
    </section>
  );
}
