// Loaded only when asked for, which keeps the archived office-js-helpers out of the pane's usual run.
import { Utilities } from '@microsoft/office-js-helpers';
import { SEVERITIES } from '../src/products/messages/finding';
import type { Assessment } from './assessment';

/** The package's version, put in by the build. */
declare const MMR_VERSION: string;

const HIGHEST_MINOR_VERSION = 30;

function newestSupported(set: string): string {
  for (let minor = HIGHEST_MINOR_VERSION; minor > 0; minor--) {
    if (Office.context.requirements.isSetSupported(set, `1.${minor}`)) return `1.${minor}`;
  }
  return 'none';
}

function tableFacts({ rows, columns, findings }: Assessment): string {
  const counts = SEVERITIES.map(
    (severity) => `${severity.toLowerCase()}s ${findings.filter((one) => one.severity === severity).length}`,
  );
  return [`rows ${rows}`, `columns ${columns}`, ...counts].join(', ');
}

/** Text for a fault report: versions, counts and error codes, but no value, name or address from the workbook. */
export function diagnostics(assessment: Assessment | null, lastFailure: string | null): string {
  return [
    `MMR ${MMR_VERSION}`,
    `Host: ${Utilities.host} on ${Utilities.platform}, version ${Office.context.diagnostics?.version ?? 'unknown'}`,
    ...['ExcelApi', 'CustomFunctionsRuntime', 'SharedRuntime'].map(
      (set) => `${set}: ${newestSupported(set)}`,
    ),
    `Languages: ${Office.context.displayLanguage} for display, ${Office.context.contentLanguage} for content`,
    `Browser: ${navigator.userAgent}`,
    `Table: ${assessment ? tableFacts(assessment) : 'none'}`,
    `Last failure: ${lastFailure ?? 'none'}`,
  ].join('\n');
}
