import { Field, Link, Textarea } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import type { Assessment } from '../../assessment';
import { ExcelTest } from './excel-test';
import { useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';

interface Props {
  readonly assessment: Assessment | null;
  readonly activity: Activity;
}

export function Footer({ assessment, activity }: Props): ReactElement {
  const common = useCommonStyles();
  const [uncopied, setUncopied] = useState<string | null>(null);
  const [testing, setTesting] = useState(false);

  const copyDiagnostics = (more: readonly string[] = []): void =>
    activity.run(async () => {
      const { diagnostics } = await import(/* webpackChunkName: "diagnostics" */ '../../diagnostics');
      const text = [diagnostics(assessment, activity.lastFailure), ...more].join('\n');
      try {
        await navigator.clipboard.writeText(text);
      } catch {
        // Some hosts keep the clipboard from add-ins.
        return setUncopied(text);
      }
      setUncopied(null);
      const what = more.length > 0 ? 'Results' : 'Diagnostics';
      return { intent: 'success', title: `${what} copied. They hold nothing from your cells.` };
    });

  return (
    <div className={common.stack}>
      <div className={common.links}>
        <Link href="help.html" target="_blank">
          Help
        </Link>
        <Link disabledFocusable={activity.busy} onClick={() => copyDiagnostics()}>
          Copy diagnostics
        </Link>
        <Link aria-expanded={testing} onClick={() => setTesting(!testing)}>
          Test this Excel
        </Link>
      </div>
      {testing && <ExcelTest activity={activity} onCopy={copyDiagnostics} />}
      {uncopied !== null && (
        <Field label="Diagnostics" hint="The clipboard is closed to the pane. Copy this text yourself.">
          <Textarea readOnly autoFocus rows={8} value={uncopied} onFocus={({ target }) => target.select()} />
        </Field>
      )}
    </div>
  );
}
