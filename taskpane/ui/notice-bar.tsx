import {
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  tokens,
} from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { Notice } from '../notice';

const useStyles = makeStyles({
  body: { '& p': { margin: `${tokens.spacingVerticalXS} 0 0` } },
  strong: { fontWeight: tokens.fontWeightSemibold },
});

/** The children are its buttons. */
export function NoticeBar({ notice, children }: { notice: Notice; children: ReactNode }): ReactElement {
  const styles = useStyles();
  const { intent, title, lines = [] } = notice;
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody className={styles.body}>
        <div className={lines.length > 0 ? styles.strong : undefined}>{title}</div>
        {lines.map((line, i) => (
          <p key={i}>{line}</p>
        ))}
      </MessageBarBody>
      <MessageBarActions>{children}</MessageBarActions>
    </MessageBar>
  );
}
