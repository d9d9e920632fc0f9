import {
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { HINT, RULE } from '../styles';

const useStyles = makeStyles({
  part: { borderTop: RULE },
  header: { '> button': { padding: 0, fontWeight: tokens.fontWeightSemibold } },
  aside: { ...HINT, marginLeft: tokens.spacingHorizontalS, whiteSpace: 'nowrap' },
  panel: { margin: `0 0 ${tokens.spacingVerticalL}` },
});

interface Props {
  readonly title: string;
  /** A few quiet words after the title. */
  readonly aside?: string;
  readonly level?: 'h2' | 'h3';
  readonly children: ReactNode;
}

/** A part of an Accordion. */
export function Part({ title, aside, level = 'h2', children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <AccordionItem value={title} className={styles.part}>
      <AccordionHeader as={level} expandIconPosition="end" className={styles.header}>
        {title} {aside && <span className={styles.aside}>{aside}</span>}
      </AccordionHeader>
      <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
    </AccordionItem>
  );
}
