import { Button } from '@fluentui/react-components';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Assessment } from '../../assessment';
import type { Workbook, WorkbookState } from '../../excel/workbook';
import { readState } from '../../writing';
import { outlineOf, outOfDate } from '../../writing/fit';
import type { Job } from '../../writing/jobs';
import { cautions } from '../../writing/outcome';
import { NoticeBar } from '../parts/notice-bar';
import { useCommonStyles } from '../styles';

/** Excel raises no event for a change of calculation mode, so the state is also read on coming back to the pane. */
function useWorkbookState(workbook: Workbook, assessment: Assessment, busy: boolean): WorkbookState | null {
  const [state, setState] = useState<WorkbookState | null>(null);
  useEffect(() => {
    if (busy) return;
    const listening = new AbortController();
    const { signal } = listening;
    // A source that cannot be read is reported by the screen above.
    const read = (): void =>
      void readState(workbook).then(
        (found) => signal.aborted || setState(found),
        () => undefined,
      );
    read();
    window.addEventListener('focus', read, { signal });
    document.documentElement.addEventListener('mouseenter', read, { signal });
    return () => listening.abort();
  }, [workbook, assessment, busy]);
  return state;
}

interface Props {
  readonly workbook: Workbook;
  readonly assessment: Assessment;
  readonly plantJobs: readonly Job[];
  readonly busy: boolean;
  readonly offersAnyway: boolean;
  onUpdate(anyway: boolean): void;
}

/** What keeps the written sheets from being true, and the button that brings them up to date. */
export function Upkeep({
  workbook,
  assessment,
  plantJobs,
  busy,
  offersAnyway,
  onUpdate,
}: Props): ReactElement | null {
  const common = useCommonStyles();
  const updateButton = useRef<HTMLButtonElement>(null);
  function updateAnyway(): void {
    // This button is about to vanish, and would take the focus with it.
    updateButton.current?.focus();
    onUpdate(true);
  }

  const state = useWorkbookState(workbook, assessment, busy);
  const { table, rows, columns } = assessment;
  const outline = useMemo(() => table && outlineOf(table), [table]);
  const notices =
    state && outline ? cautions(state, outOfDate(state.sheets, outline, plantJobs), rows * columns) : [];
  const hasSheets = state && (state.outgrown || state.sheets.length + state.unrecorded.length > 0);
  if (!hasSheets && notices.length === 0) return null;
  return (
    <div className={common.stack}>
      {notices.map((notice) => (
        <NoticeBar key={notice.title} notice={notice} />
      ))}
      {hasSheets && (
        <>
          <Button
            ref={updateButton}
            disabledFocusable={busy}
            aria-describedby="update-hint"
            onClick={() => onUpdate(false)}
          >
            Update sheets
          </Button>
          <p id="update-hint" className={common.hint}>
            Rewrites MMR’s sheets in place, keeping what you typed in shaded cells. A copy of a sheet is never
            touched.
          </p>
          {offersAnyway && <Button onClick={updateAnyway}>Update anyway</Button>}
        </>
      )}
    </div>
  );
}
