import { Refusal } from '../src/products/messages/fault';
import { WorkbookError, type SourceRange } from './excel/workbook';

/** What the pane tells the user when something they asked for has ended. */
export interface Notice {
  readonly intent: 'success' | 'info' | 'warning' | 'error';
  readonly title: string;
  readonly lines?: readonly string[];
  /** Sheets were left alone that Update anyway would rewrite. */
  readonly offersUpdateAnyway?: boolean;
  /** A button that goes with it. */
  readonly offer?: { readonly label: string; take(): Promise<Notice | void> };
}

/** The first so many, and a count of the rest. */
export function named(names: readonly string[], most = 20): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

export function failureNotice(error: unknown): Notice {
  if (error instanceof WorkbookError) {
    return { intent: error.problem === 'cancelled' ? 'info' : 'error', title: error.message };
  }
  if (error instanceof Refusal) return { intent: 'error', title: error.message };
  return {
    intent: 'error',
    title: 'Something went wrong in MMR.',
    lines: ['Try again. If it keeps happening, choose Copy diagnostics and add them to your report.'],
  };
}

export function takeoverNotice(range: SourceRange, keepApart: () => Promise<void>): Notice {
  const { takeover, label, moreLabels = [], mapping } = range;
  const { table, from = 'the deleted table', mayKeepApart } = takeover!;
  const kept = mapping ? 'Your mapping and your sheets go with it.' : 'Your sheets go with it.';
  return {
    intent: 'info',
    title: `${[label, ...moreLabels][table]} takes the place of ${from}.`,
    lines: [`${kept} If you have written any, choose Update sheets.`],
    offer: mayKeepApart ? { label: 'Keep it apart instead', take: keepApart } : undefined,
  };
}

/** A failure for diagnostics. Messages are left out, as they may quote a cell or name a sheet. */
export function failureCode(error: unknown): string {
  if (error instanceof WorkbookError) return `${error.problem} ${error.detail}`.trim();
  return error instanceof Error ? error.name : typeof error;
}
