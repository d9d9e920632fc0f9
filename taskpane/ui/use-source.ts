import { useCallback, useEffect, useState } from 'react';
import type { SourceRange, Workbook, WorkbookError } from '../excel/workbook';

/** Null where the workbook has no table chosen; an error where it has one that cannot be read. */
type SourceState = SourceRange | WorkbookError | null | 'loading';

interface FollowedSource {
  readonly state: SourceState;
  set(range: SourceRange): void;
  reload(): void;
}

/** The workbook's product table, kept up to date as it is edited. */
export function useSource(workbook: Workbook): FollowedSource {
  const [state, set] = useState<SourceState>('loading');
  const reload = useCallback(() => void workbook.loadSource().then(set, set), [workbook]);
  useEffect(() => {
    reload();
    return workbook.watchSource(set);
  }, [workbook, reload]);
  return { state, set, reload };
}
