import { makeStyles, Select, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { groupedBy } from '../../../src/products/lists';
import type { Finding, Fix } from '../../../src/products/messages/finding';
import { IGNORE } from '../../../src/reader/fixes';
import { usesOf, type Answer, type Use } from '../../matching/answers';
import { skipping } from '../../matching/filters';
import { option } from '../parts/choice-field';
import { FixButtons, inTable } from '../parts/fix-buttons';
import { SmallButton } from '../parts/small-button';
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

type UseProps = Pick<Fix, 'from' | 'table'> & Omit<Props, 'unused'>;

function UseSelect({ from, table, answers, onUse, onFix }: UseProps): ReactElement {
  const column = String(from);
  const uses = usesOf(column, answers, table);
  // Blank rows are left out at first, which brings up the column's tick boxes.
  const choose = (value: string): void =>
    value === 'rows' ? onFix(skipping(table ?? '', column, '')) : onUse(uses[Number(value)]);
  return (
    <Select size="small" aria-label={`Use ${column} as`} value="" onChange={(_, { value }) => choose(value)}>
      <option value="">Use as…</option>
      <option value="rows">A choice of the rows that count</option>
      {[...groupedBy(uses.keys(), (i) => uses[i].way)].map(([way, indexes]) => (
        <optgroup key={way} label={way}>
          {indexes.map((i) => option(String(i), uses[i].question.label))}
        </optgroup>
      ))}
    </Select>
  );
}

/** The columns of figures or codes that the plan leaves out, each to be given a meaning or dismissed. */
export function UnusedColumns({ unused, answers, onUse, onFix }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const columns = unused.map(({ unused, fixes = [] }) => {
    const { from, samples } = unused!;
    const ignore = fixes.find(({ input }) => input === IGNORE) ?? { input: IGNORE, from };
    const offers = fixes.filter(({ input }) => input !== IGNORE);
    return { from, samples, ignore, offers, name: from + inTable(ignore.table) };
  });
  const ignoreAll = (): void => onFix(...columns.map(({ ignore }) => ignore));
  return (
    <>
      <p className={common.hint}>The plan leaves these out. Say what each is, or ignore it.</p>
      {columns.map(({ from, name, samples, ignore, offers }) => (
        <div key={name} className={styles.column}>
          <div className={styles.name}>
            {name} <span className={common.hint}>{samples.join(' · ')}</span>
            <FixButtons fixes={offers} onFix={onFix} />
          </div>
          <UseSelect table={ignore.table} {...{ from, answers, onUse, onFix }} />
          <SmallButton text="Ignore" spoken={`Ignore ${name}`} onClick={() => onFix(ignore)} />
        </div>
      ))}
      {columns.length > 1 && <SmallButton text={`Ignore all ${columns.length}`} onClick={ignoreAll} />}
    </>
  );
}
