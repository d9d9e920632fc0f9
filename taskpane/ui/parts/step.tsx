import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { useId, type PropsWithChildren, type ReactElement } from 'react';
import { useCommonStyles } from '../styles';

const useStyles = makeStyles({
  step: { paddingTop: tokens.spacingVerticalM, borderTop: `1px solid ${tokens.colorNeutralStroke1}` },
  number: { color: tokens.colorBrandForeground1, marginRight: tokens.spacingHorizontalXS },
});

const STEPS = ['Your data', 'The plan', 'What if', 'Orders'] as const;

type Props = PropsWithChildren<{ title: (typeof STEPS)[number] }>;

/** One of MMR's four steps. */
export function Step({ title, children }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const heading = useId();
  return (
    <section aria-labelledby={heading} className={mergeClasses(common.stack, styles.step)}>
      <h2 id={heading} className={common.title}>
        <span className={styles.number}>{STEPS.indexOf(title) + 1}</span> {title}
      </h2>
      {children}
    </section>
  );
}
