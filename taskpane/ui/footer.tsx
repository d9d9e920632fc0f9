import { Field, Link, makeStyles, Textarea, tokens } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import type { Assessment } from '../assessment';
import { useCommonStyles } from './styles';
import type { Activity } from './use-activity';

const useStyles = makeStyles({
  links: { display: 'flex', gap: tokens.spacingHorizontalL },
});

interface Props {
  readonly assessment: Assessment | null;
  readonly activity: Activity;
}

export function Footer({ assessment, activity }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const [uncopied, setUncopied] = useState<string | null>(null);

  const copyDiagnostics = (): void =>
    activity.run(async () => {
      const { diagnostics } = await import(/* webpackChunkName: "diagnostics" */ '../diagnostics');
      const text = diagnostics(assessment, activity.lastFailure);
      try {
        await navigator.clipboard.writeText(text);
      } catch {
        // Some hosts keep the clipboard from add-ins.
        return setUncopied(text);
      }
      setUncopied(null);
      return { intent: 'success', title: 'Diagnostics copied. They hold nothing from your cells.' };
    });

  return (
    <div className={common.stack}>
      <div className={styles.links}>
        <Link href="help.html" target="_blank">
          Help
        </Link>
        <Link disabledFocusable={activity.progress !== null} onClick={copyDiagnostics}>
          Copy diagnostics
        </Link>
      </div>
      {uncopied !== null && (
        <Field label="Diagnostics" hint="The clipboard is closed to the pane. Copy this text yourself.">
          <Textarea readOnly autoFocus rows={8} value={uncopied} onFocus={({ target }) => target.select()} />
        </Field>
      )}
    </div>
  );
}
