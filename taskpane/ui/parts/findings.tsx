import { Link, makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import type { CellPosition, Finding, Fix } from '../../../src/products/messages/finding';
import { counted, grouped } from '../../../src/products/messages/wording';
import { useCommonStyles } from '../styles';
import { FixButtons } from './fix-buttons';

const SHOWN_AT_FIRST = 3;
const SHOWN_PER_CLICK = 100;

const useStyles = makeStyles({
  finding: {
    ...typographyStyles.caption1,
    display: 'block',
    boxSizing: 'border-box',
    width: '100%',
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    border: 'none',
    borderLeft: '3px solid',
    backgroundColor: tokens.colorNeutralBackground2,
    color: 'inherit',
    textAlign: 'left',
    '&:enabled': { cursor: 'pointer' },
    '&:enabled:hover': { backgroundColor: tokens.colorNeutralBackground2Hover },
  },
  jump: { color: tokens.colorBrandForegroundLink, whiteSpace: 'nowrap' },
  Error: { borderLeftColor: tokens.colorStatusDangerBorder2 },
  Warning: { borderLeftColor: tokens.colorPaletteMarigoldBorderActive },
  Note: { borderLeftColor: tokens.colorNeutralStroke1 },
});

interface Props {
  readonly findings: readonly Finding[];
  onSelect(cell: CellPosition): void;
  /** Where it is given, a finding's fixes are buttons in place of words. */
  onFix?(fix: Fix): void;
}

export function Findings({ findings, onSelect, onFix }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const [clicks, setClicks] = useState(0);
  // Notes ask nothing of the user, so they wait for a click. Findings come worst first.
  const notes = findings.filter(({ severity }) => severity === 'Note').length;
  const atFirst = Math.min(SHOWN_AT_FIRST, findings.length - notes);
  const shown = atFirst + clicks * SHOWN_PER_CLICK;
  const hidden = findings.length - shown;
  const more =
    hidden === notes ? `Show ${counted(notes, 'note')} on the table` : `Show more (${grouped(hidden)} left)`;

  function item({ severity, message, problem, cell }: Finding): ReactElement {
    const className = mergeClasses(styles.finding, styles[severity]);
    const text = (
      <>
        <strong>{severity}.</strong> {(onFix && problem) || message}
      </>
    );
    if (!cell) return <div className={className}>{text}</div>;
    return (
      <button type="button" className={className} onClick={() => onSelect(cell)}>
        {text} <span className={styles.jump}>Go to cell</span>
      </button>
    );
  }

  return (
    <section aria-label="Findings" className={common.stack}>
      {shown > 0 && (
        <ul className={common.list}>
          {findings.slice(0, shown).map((finding, i) => (
            <li key={i}>
              {item(finding)}
              {onFix && <FixButtons fixes={finding.fixes} onFix={onFix} />}
            </li>
          ))}
        </ul>
      )}
      {findings.length > atFirst && (
        <Link type="button" onClick={() => setClicks(hidden > 0 ? clicks + 1 : 0)}>
          {hidden > 0 ? more : 'Show fewer'}
        </Link>
      )}
    </section>
  );
}
