import { Link, makeStyles, Spinner, tokens } from '@fluentui/react-components';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { assess } from '../assessment';
import type { SourceLooks, SourceRange, Workbook, WorkbookError } from '../excel/workbook';
import { formatWarnings } from '../matching/format-warnings';
import { keepApart, restoreMapping } from '../matching/mapping-sheet';
import { failureCode, failureNotice, takeoverNotice, type Notice } from '../notice';
import { Footer } from './frame/footer';
import { Status } from './frame/status';
import { MatchScreen } from './matching/match-screen';
import { NoticeBar } from './parts/notice-bar';
import { SmallButton } from './parts/small-button';
import { StartScreen } from './start-screen';
import { TableScreen } from './table-screen';
import { useActivity } from './use-activity';

const useStyles = makeStyles({
  main: {
    flexGrow: 1,
    display: 'flex',
    flexDirection: 'column',
    justifyContent: 'space-between',
    gap: tokens.spacingVerticalXL,
    overflowY: 'auto',
    padding: tokens.spacingHorizontalL,
  },
});

/** Null where the workbook has no table chosen; an error where it has one that cannot be read. */
type SourceState = SourceRange | WorkbookError | null | 'loading';

export function App({ workbook }: { workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const activity = useActivity();
  const [state, set] = useState<SourceState>('loading');
  const [changing, setChanging] = useState(false);
  /** Set while Match your columns is open. */
  const [formats, setFormats] = useState<SourceLooks | null>(null);
  const problem = state instanceof Error ? state : null;
  const range = state instanceof Error || state === 'loading' ? null : state;
  const assessment = useMemo(() => range && assess(range), [range]);

  const reload = (): void => void workbook.loadSource().then(set, set);
  useEffect(() => {
    reload();
    return workbook.watchSource(set);
  }, [workbook]);

  function adopt(chosen: SourceRange): void {
    set(chosen);
    setChanging(false);
    setFormats(null);
  }

  /** Formats are read only on a click, as reading merged cells may clear Excel's undo history. */
  async function adoptOrMatch(chosen: SourceRange): Promise<void> {
    const found = await workbook.inspectSource().finally(() => adopt(chosen));
    const { needsMatching, plant } = assess(chosen);
    if (needsMatching || (plant.survey && formatWarnings(plant.survey, found).length)) setFormats(found);
  }

  async function adoptSelected(chosen: SourceRange): Promise<Notice | void> {
    await adoptOrMatch(chosen);
    if (!chosen.takeover) return;
    return takeoverNotice(chosen, async () => adoptOrMatch(await keepApart(workbook, chosen)));
  }

  async function putMappingBack(): Promise<Notice> {
    const restored = await restoreMapping(workbook);
    adopt(restored.range);
    return restored.notice;
  }

  function screen(): ReactElement {
    if (state === 'loading') return <Spinner size="small" label="Reading the workbook…" />;
    if (range && formats) {
      // An edit of the mapping's cells starts the screen afresh.
      const key = JSON.stringify(range.mapping);
      const onTables = (tables: SourceRange, looks: SourceLooks): void => {
        set(tables);
        setFormats(looks);
      };
      return <MatchScreen key={key} {...{ workbook, activity, range, formats, onTables }} onDone={adopt} />;
    }
    if (assessment && !changing) {
      const onChange = (): void => {
        activity.dismiss();
        setChanging(true);
      };
      const onMatch = (): void => activity.run(async () => setFormats(await workbook.inspectSource()));
      return <TableScreen {...{ workbook, activity, assessment, onChange, onMatch }} onChosen={adopt} />;
    }
    const onRestore = (): void => activity.run(putMappingBack, 'Writing the mapping');
    return (
      <StartScreen workbook={workbook} activity={activity} onSelected={adoptSelected} onInserted={adopt}>
        {range && <Link onClick={() => setChanging(false)}>Back to {range.label}</Link>}
        {problem && (
          <div role="alert">
            <NoticeBar notice={{ ...failureNotice(problem), intent: 'warning' }}>
              {problem.problem === 'mappingDeleted' ? (
                <SmallButton text="Put the mapping back" busy={activity.busy} onClick={onRestore} />
              ) : (
                <SmallButton text="Try again" onClick={reload} />
              )}
            </NoticeBar>
          </div>
        )}
      </StartScreen>
    );
  }

  const lastFailure = problem ? failureCode(problem) : activity.lastFailure;
  return (
    <>
      <main className={styles.main}>
        {screen()}
        <Footer assessment={assessment} activity={{ ...activity, lastFailure }} />
      </main>
      <Status activity={activity} />
    </>
  );
}
