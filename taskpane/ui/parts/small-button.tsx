import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';

interface Props {
  readonly text: string;
  /** What a screen reader says in its place. */
  readonly spoken?: string;
  readonly busy?: boolean;
  onClick(): void;
}

export const SmallButton = ({ text, spoken, busy, onClick }: Props): ReactElement => (
  <Button size="small" aria-label={spoken} disabledFocusable={busy} onClick={onClick}>
    {text}
  </Button>
);
