import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';

export const HINT = { ...typographyStyles.caption1, margin: '0', color: tokens.colorNeutralForeground3 };
export const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

/** Layout and type that several parts of the pane share. */
export const useCommonStyles = makeStyles({
  page: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalL },
  stack: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalS },
  row: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: tokens.spacingHorizontalM,
    '> button': { flexShrink: 0 },
  },
  links: { display: 'flex', flexWrap: 'wrap', columnGap: tokens.spacingHorizontalL },
  list: { display: 'grid', gap: tokens.spacingVerticalS, margin: 0, padding: 0, listStyleType: 'none' },
  checkboxes: { display: 'grid' },
  checkbox: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` },
  // A long product name must not widen the pane.
  field: { gridTemplateColumns: 'minmax(0, 1fr)', '& select': { minWidth: 0 } },
  title: { ...typographyStyles.subtitle2, margin: 0, outlineStyle: 'none' },
  heading: { ...typographyStyles.body1Strong, margin: 0, outlineStyle: 'none' },
  hint: HINT,
});
