import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import { useId, type ReactElement } from 'react';
import { Fault } from '../../../src/products/messages/fault';
import { counted, grouped, percent } from '../../../src/products/messages/wording';
import type { MachinePlan } from '../../../src/results/rows/machines';
import { RULE, useCommonStyles } from '../styles';

const useStyles = makeStyles({
  list: { maxHeight: '264px', overflowY: 'auto', gap: tokens.spacingVerticalXS },
  machine: {
    ...typographyStyles.body1,
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    alignItems: 'baseline',
    width: '100%',
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS} ${tokens.spacingVerticalS}`,
    border: RULE,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: 'transparent',
    color: 'inherit',
    textAlign: 'left',
    cursor: 'pointer',
    outlineOffset: '-2px',
    '&:hover': { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  chosen: {
    border: `1px solid ${tokens.colorBrandStroke1}`,
    backgroundColor: tokens.colorBrandBackground2,
    fontWeight: tokens.fontWeightSemibold,
    '&:hover': { backgroundColor: tokens.colorBrandBackground2 },
  },
  facts: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  track: { gridColumn: '1 / -1', backgroundColor: tokens.colorNeutralStroke2 },
  bar: { display: 'block', borderTop: `4px solid ${tokens.colorCompoundBrandBackground}` },
  failed: { borderTopColor: tokens.colorStatusDangerBorder2 },
});

/** More are a sign of the wrong column, and would be slow to draw. */
const MOST_LISTED = 200;

function factsOf({ table, utilization, solution }: MachinePlan): string {
  if (!table || utilization === undefined) return 'has cells to fix';
  const load = `${counted(table.names.length, 'product')}, utilization ${percent(utilization, 0)}`;
  return solution instanceof Fault && utilization < 1 ? `${load}, no plan` : load;
}

interface Props {
  readonly machines: readonly MachinePlan[];
  readonly chosen: string | undefined;
  readonly level?: 'h2' | 'h3';
  onChoose(name: string): void;
}

/** Each machine's utilization. They are buttons, as a choice may write to the workbook and an arrow key should not. */
export function Machines({ machines, chosen, level: Heading = 'h2', onChoose }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const heading = useId();
  const listed = machines.filter(({ name }, i) => i < MOST_LISTED || name === chosen);
  return (
    <section aria-labelledby={heading} className={common.stack}>
      <Heading id={heading} className={common.heading}>
        Machine to plan
      </Heading>
      <ul className={mergeClasses(common.list, styles.list)}>
        {listed.map((plan) => (
          <li key={plan.name}>
            <button
              type="button"
              aria-pressed={plan.name === chosen}
              className={mergeClasses(styles.machine, plan.name === chosen && styles.chosen)}
              onClick={() => onChoose(plan.name)}
            >
              <span>
                {plan.name === chosen && <span aria-hidden>✓ </span>}
                {plan.name}
              </span>{' '}
              <span className={styles.facts}>{factsOf(plan)}</span>
              <span className={styles.track}>
                <span
                  className={mergeClasses(styles.bar, plan.solution instanceof Fault && styles.failed)}
                  style={{ width: percent(Math.min(1, plan.utilization ?? 0)) }}
                />
              </span>
            </button>
          </li>
        ))}
      </ul>
      {listed.length < machines.length && (
        <p className={common.hint}>
          There are {grouped(machines.length)}. To plan one that is not listed, type its name on the mapping’s
          sheet.
        </p>
      )}
    </section>
  );
}
