import { Button } from '@fluentui/react-components';
import { useMemo, useRef, type ReactElement } from 'react';
import { sumOf } from '../../../src/products/lists';
import type { Workbook } from '../../excel/workbook';
import { readState } from '../../writing';
import { isPlannersOwn } from '../../writing/jobs';
import { cautions } from '../../writing/outcome';
import { Subject } from '../../writing/subject';
import { NoticeBar } from '../parts/notice-bar';
import { useCommonStyles } from '../styles';
import { useReading } from './use-reading';

interface Props {
  readonly workbook: Workbook;
  readonly subject: Subject;
  readonly busy: boolean;
  readonly offersAnyway: boolean;
  onUpdate(anyway: boolean): void;
}

/** What keeps the written sheets from being true, and the button that brings them up to date. */
export function Upkeep({ workbook, subject, busy, offersAnyway, onUpdate }: Props): ReactElement | null {
  const common = useCommonStyles();
  const updateButton = useRef<HTMLButtonElement>(null);
  function updateAnyway(): void {
    // This button is about to vanish, and would take the focus with it.
    updateButton.current?.focus();
    onUpdate(true);
  }

  const state = useReading(() => readState(workbook), busy, subject);
  const stale = useMemo(
    () => state?.sheets.filter((sheet) => subject.isOutOfDate(sheet)) ?? [],
    [state, subject],
  );
  const hasDates = Boolean(subject.plant.survey?.columns.read.some(({ period }) => period?.dates));
  if (!state) return null;
  const { cells, more = [] } = subject.range;
  const cellCount = sumOf([cells, ...more], (table) => table.length * table[0].length);
  const notices = cautions(state, stale, cellCount, hasDates);
  const hasStudies = state.sheets.some(({ origin }) => !isPlannersOwn(origin));
  const hasSheets = hasStudies || state.outgrown || state.unrecorded.length > 0;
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
            Rewrites the studies of every machine in place, and keeps what you typed in shaded cells. It never
            touches orders, or a copy of a sheet.
          </p>
          {offersAnyway && <Button onClick={updateAnyway}>Update anyway</Button>}
        </>
      )}
    </div>
  );
}
