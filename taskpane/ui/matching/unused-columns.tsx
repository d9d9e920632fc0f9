import { Button, makeStyles, Select, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Finding, Fix } from '../../../src/products/messages/finding';
import { IGNORE } from '../../../src/reader/fixes';
import { usesOf, type Answer, type Use } from '../../matching/answers';
import { skipping } from '../../matching/filters';
import { FixButtons, inTable } from '../parts/fix-buttons';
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
  onFix(...fixes: Fix[]): void;
}

function UseSelect({
  from,
  table,
  answers,
  onUse,
  onFix,
}: Pick<Fix, 'from' | 'table'> & Omit<Props, 'unused'>): ReactElement {
  const column = String(from);
  const uses = usesOf(column, answers, table);
  // Blank rows are left out at first, which brings up the column's tick boxes.
  const choose = (value: string): void =>
    value === 'rows' ? onFix(skipping(table ?? '', column, '')) : onUse(uses[Number(value)]);
  return (
    <Select size="small" aria-label={`Use ${column} as`} value="" onChange={(_, { value }) => choose(value)}>
      <option value="">Use as…</option>
      <option value="rows">A choice of the rows that count</option>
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
export function UnusedColumns({ unused, answers, onUse, onFix }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const columns = unused.map(({ unused, fixes = [] }) => ({
    ...unused!,
    ignore: fixes.find(({ input }) => input === IGNORE) ?? { input: IGNORE, from: unused!.from },
    offers: fixes.filter(({ input }) => input !== IGNORE),
  }));
  return (
    <>
      <p className={common.hint}>The plan leaves these out. Say what each is, or ignore it.</p>
      {columns.map(({ from, samples, ignore, offers }) => (
        <div key={`${ignore.table} ${from}`} className={styles.column}>
          <div className={styles.name}>
            {from}
            {inTable(ignore.table)} <span className={common.hint}>{samples.join(' · ')}</span>
            <FixButtons fixes={offers} onFix={onFix} />
          </div>
          <UseSelect table={ignore.table} {...{ from, answers, onUse, onFix }} />
          <Button
            size="small"
            aria-label={`Ignore ${from}${inTable(ignore.table)}`}
            onClick={() => onFix(ignore)}
          >
            Ignore
          </Button>
        </div>
      ))}
      {columns.length > 1 && (
        <Button size="small" onClick={() => onFix(...columns.map(({ ignore }) => ignore))}>
          Ignore all {columns.length}
        </Button>
      )}
    </>
  );
}
