import { Button, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Finding, Fix } from '../../../src/products/messages/finding';
import { quoted } from '../../../src/products/messages/wording';
import { IGNORE } from '../../../src/reader/fixes';
import { headerOnLeft, RULES } from '../../../src/reader/mapping/mapping';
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

export const inTable = (table?: string): string =>
  table ? `, in ${Number(table) ? 'Table' : 'the list'} ${table}` : '';

/** What a row of the mapping does. */
export function labelOf({ input, from, table }: Fix): string {
  const named = quoted(String(from));
  const isRule = RULES.includes(headerOnLeft(input)?.input as never);
  const reading =
    from === 'none' ? `${input} is 0` : isRule ? `${input}: ${from}` : `Read ${named} as ${input}`;
  return (input === IGNORE ? `Ignore ${named}` : reading) + inTable(table);
}

type Props = Pick<Finding, 'fixes'> & { onFix(fix: Fix): void };

/** A button for each fix, with the case in which it is the right one. */
export function FixButtons({ fixes = [], onFix }: Props): ReactElement {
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
