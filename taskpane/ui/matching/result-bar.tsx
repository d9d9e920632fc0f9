import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { summaryOf } from '../../matching/summary';
import type { Review } from '../../matching/review';
import { RULE, useCommonStyles } from '../styles';

const useStyles = makeStyles({
  bar: {
    position: 'sticky',
    bottom: `calc(-1 * ${tokens.spacingHorizontalL})`,
    zIndex: 1,
    display: 'grid',
    gap: tokens.spacingVerticalS,
    margin: `0 calc(-1 * ${tokens.spacingHorizontalL})`,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalL}`,
    borderTop: RULE,
    borderBottom: RULE,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  summary: { ...typographyStyles.caption1Strong, margin: 0 },
  finish: { flexGrow: 1 },
});

interface Props {
  readonly review: Review;
  readonly busy: boolean;
  onCancel(): void;
}

/** The result so far and the way on, kept in sight while the questions scroll. */
export function ResultBar({ review, busy, onCancel }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  return (
    <div className={styles.bar}>
      <p role="status" className={styles.summary}>
        {summaryOf(review)}
      </p>
      <div className={common.row}>
        <Button type="submit" appearance="primary" className={styles.finish} disabledFocusable={busy}>
          {review.outcome && !review.obstacles ? 'Finish' : 'Next'}
        </Button>
        <Button disabledFocusable={busy} onClick={onCancel}>
          Cancel
        </Button>
      </div>
    </div>
  );
}
