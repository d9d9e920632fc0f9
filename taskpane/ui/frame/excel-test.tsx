import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { counted } from '../../../src/products/messages/wording';
import { testExcel, verdictLines, type Verdict } from '../../excel/self-test';
import { WAITING } from '../../writing';
import { useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';

const useStyles = makeStyles({
  verdict: { display: 'grid', gridTemplateColumns: '3.4em minmax(0, 1fr)', overflowWrap: 'anywhere' },
  pass: { color: tokens.colorPaletteGreenForeground1 },
  fail: { color: tokens.colorPaletteRedForeground1 },
});

interface Props {
  readonly activity: Activity;
  onCopy(lines: readonly string[]): void;
}

/** It takes a second click to start, since it costs the user their undo history. */
export function ExcelTest({ activity, onCopy }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const [verdicts, setVerdicts] = useState<readonly Verdict[] | null>(null);
  const section = useRef<HTMLElement>(null);
  useEffect(() => void section.current?.scrollIntoView({ block: 'nearest' }), [verdicts]);

  const start = (): void =>
    activity.run(async ({ signal, onProgress }) => {
      setVerdicts(null);
      onProgress({ label: 'Testing', share: 0 });
      const found = await testExcel({
        signal,
        onProgress: (done, total) =>
          onProgress({ label: `Testing (${done + 1} of ${total})`, share: done / total }),
        onWaiting: () => onProgress({ label: WAITING, share: 0 }),
      });
      setVerdicts(found);
      const failed = found.filter(({ failure }) => failure).length;
      if (failed === 0) return { intent: 'success', title: `This Excel passed all ${found.length} tests.` };
      return {
        intent: 'warning',
        title: `This Excel failed ${counted(failed, 'test')} of ${found.length}.`,
        lines: ['Sheets written here may be wrong. Choose Copy results, and add them to a bug report.'],
      };
    });

  return (
    <section ref={section} aria-label="Test this Excel" className={common.stack}>
      <p className={common.hint}>
        Tries what MMR needs of Excel on scratch sheets, then removes them. Your cells are not touched, but
        removing a sheet clears Excel’s Undo history.
      </p>
      <Button disabledFocusable={activity.busy} onClick={start}>
        Run the test
      </Button>
      {verdicts && (
        <>
          <ul className={common.list}>
            {verdicts.map(({ claim, failure }) => (
              <li key={claim} className={styles.verdict}>
                <strong className={failure ? styles.fail : styles.pass}>{failure ? 'Fail' : 'Pass'}</strong>
                <div>
                  {claim}
                  {failure && <p className={common.hint}>{failure}</p>}
                </div>
              </li>
            ))}
          </ul>
          <Button disabledFocusable={activity.busy} onClick={() => onCopy(verdictLines(verdicts))}>
            Copy results
          </Button>
        </>
      )}
    </section>
  );
}
