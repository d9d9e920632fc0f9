import type { CurrentSource } from './current-source';
import { asWorkbookError, runPatiently } from '../run';
import { WorkbookError, type SourceRange } from '../workbook';

/** One edit raises several events, and a recalculation many. They are gathered for this long. */
const GATHER_MS = 100;

interface SheetEvent {
  readonly worksheetId: string;
  readonly changeType?: string;
  readonly address?: string;
}

export function watchSource(
  source: CurrentSource,
  listener: (source: SourceRange | WorkbookError) => void,
): () => void {
  let stopped = false;
  let stale = false;
  let reading = false;
  let failing = false;
  let lastTold = '';

  function tell(outcome: SourceRange | WorkbookError): void {
    failing = outcome instanceof WorkbookError;
    const told = JSON.stringify([source.generation, outcome]);
    if (stopped || told === lastTold) return;
    lastTold = told;
    listener(outcome);
  }

  async function readUntilFresh(): Promise<void> {
    while (stale && !stopped) {
      await new Promise((resolve) => setTimeout(resolve, GATHER_MS));
      stale = false;
      const { generation } = source;
      const outcome = await runPatiently((context) => source.load(context)).catch(asWorkbookError);
      if (generation !== source.generation) stale = true;
      else if (outcome) tell(outcome);
    }
  }

  async function onEvent({ worksheetId, changeType, address = '' }: SheetEvent): Promise<void> {
    if (!failing && !source.mayBeOn(worksheetId)) return;
    if (changeType === 'RangeEdited') source.noteEdit(worksheetId, address);
    stale = true;
    if (reading) return;
    reading = true;
    void readUntilFresh().finally(() => (reading = false));
  }

  const subscriptions = runPatiently(async (context) => {
    const { onChanged, onCalculated, onDeleted } = context.workbook.worksheets;
    const added = [onChanged.add(onEvent), onCalculated.add(onEvent), onDeleted.add(onEvent)];
    await context.sync();
    return added;
  });
  subscriptions.catch(tell);
  return () => {
    stopped = true;
    // Handlers that Excel will not remove do no harm once stopped.
    subscriptions.then(unsubscribe).catch(() => undefined);
  };
}

/** A handler can be removed only through the context that added it. */
function unsubscribe(subscriptions: readonly OfficeExtension.EventHandlerResult<unknown>[]): Promise<void> {
  for (const subscription of subscriptions) subscription.remove();
  return subscriptions[0].context.sync();
}
