import { Button, makeStyles, Select, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Finding } from '../../../src/products/messages/finding';
import { usesOf, type Answer, type Use } from '../../matching/answers';
import { useCommonStyles } from '../styles';

const useStyles = makeStyles({
  column: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalS}`,
    '& select': { minWidth: 0, width: '100%' },
  },
  name: { gridColumn: '1 / -1', margin: 0, overflowWrap: 'anywhere' },
});

interface Props {
  readonly unused: readonly Finding[];
  readonly answers: readonly Answer[];
  onUse(use: Use): void;
  onIgnore(columns: readonly string[]): void;
}

function UseSelect({
  column,
  answers,
  onUse,
}: { column: string } & Pick<Props, 'answers' | 'onUse'>): ReactElement {
  const uses = usesOf(column, answers);
  return (
    <Select
      size="small"
      aria-label={`Use ${column} as`}
      value=""
      onChange={(_, { value }) => onUse(uses[Number(value)])}
    >
      <option value="">Use as…</option>
      {[...new Set(uses.map(({ way }) => way))].map((way) => (
        <optgroup key={way} label={way}>
          {uses.map(
            (use, i) =>
              use.way === way && (
                <option key={i} value={i}>
                  {use.question.label}
                </option>
              ),
          )}
        </optgroup>
      ))}
    </Select>
  );
}

/** The columns of figures or codes that the plan leaves out, each to be given a meaning or dismissed. */
export function UnusedColumns({ unused, answers, onUse, onIgnore }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const columns = unused.map((finding) => finding.unused!);
  return (
    <>
      <p className={common.hint}>The plan leaves these out. Say what each is, or ignore it.</p>
      {columns.map(({ from, samples }) => (
        <div key={from} className={styles.column}>
          <p className={styles.name}>
            {from} <span className={common.hint}>{samples.join(' · ')}</span>
          </p>
          <UseSelect column={from} {...{ answers, onUse }} />
          <Button size="small" aria-label={`Ignore ${from}`} onClick={() => onIgnore([from])}>
            Ignore
          </Button>
        </div>
      ))}
      {columns.length > 1 && (
        <Button size="small" onClick={() => onIgnore(columns.map(({ from }) => from))}>
          Ignore all {columns.length}
        </Button>
      )}
    </>
  );
}
