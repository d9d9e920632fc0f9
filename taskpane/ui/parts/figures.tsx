import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Figure } from '../../assessment';
import { useCommonStyles } from '../styles';

const useStyles = makeStyles({
  grid: { display: 'flex', flexWrap: 'wrap', gap: tokens.spacingHorizontalS, margin: 0 },
  card: {
    flex: '1 1 34%',
    '@media (min-width: 600px)': { flexBasis: 0 },
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  label: { ...typographyStyles.caption1Strong, color: tokens.colorNeutralForeground2 },
  value: { ...typographyStyles.subtitle1, margin: 0, fontVariantNumeric: 'tabular-nums' },
});

export function Figures({ figures }: { figures: readonly Figure[] }): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  return (
    <dl className={styles.grid}>
      {figures.map(({ label, value, unit }) => (
        <div key={label} className={styles.card}>
          <dt className={styles.label}>{label}</dt>
          <dd className={styles.value}>{value}</dd>
          <dd className={common.hint}>{unit}</dd>
        </div>
      ))}
    </dl>
  );
}
