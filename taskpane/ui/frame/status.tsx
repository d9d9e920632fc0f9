import { Button, makeStyles, ProgressBar, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { NoticeBar } from '../parts/notice-bar';
import { useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';

const useStyles = makeStyles({
  tray: {
    maxHeight: '45vh',
    overflowY: 'auto',
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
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
        <div className={styles.tray}>
          <div className={common.stack}>
            <div className={common.row}>
              <span>{progress.label}…</span>
              {progress.share !== undefined && (
                <Button size="small" onClick={cancel}>
                  Cancel
                </Button>
              )}
            </div>
            <ProgressBar aria-label="Progress" thickness="large" value={progress.share} />
          </div>
        </div>
      )}
      {notice && (
        <div className={styles.tray}>
          <NoticeBar notice={notice}>
            {notice.offer && (
              <Button size="small" onClick={() => run(notice.offer!.take)}>
                {notice.offer.label}
              </Button>
            )}
            <Button size="small" onClick={dismiss}>
              Dismiss
            </Button>
          </NoticeBar>
        </div>
      )}
    </section>
  );
}
