import { Button, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Fix } from '../../../src/products/messages/finding';
import { quoted } from '../../../src/products/messages/wording';
import { IGNORE } from '../../../src/reader/fixes';
import { useCommonStyles } from '../styles';

const useStyles = makeStyles({
  fixes: {
    display: 'grid',
    justifyItems: 'start',
    gap: tokens.spacingVerticalXXS,
    ':not(:empty)': { marginTop: tokens.spacingVerticalXS },
  },
  button: { textAlign: 'left' },
});

function labelOf({ input, from }: Fix): string {
  if (input === IGNORE) return `Ignore ${quoted(String(from))}`;
  return from === 'none' ? `${input} is 0` : `Read ${quoted(String(from))} as ${input}`;
}

/** A button for each fix, with the case in which it is the right one. */
export function FixButtons({
  fixes = [],
  onFix,
}: {
  readonly fixes?: readonly Fix[];
  onFix(fix: Fix): void;
}): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  return (
    <div className={styles.fixes}>
      {fixes.map((fix) => (
        <div key={labelOf(fix)}>
          {fix.when && <p className={common.hint}>{fix.when}:</p>}
          <Button size="small" className={styles.button} onClick={() => onFix(fix)}>
            {labelOf(fix)}
          </Button>
        </div>
      ))}
    </div>
  );
}
