// A worker that finds the recommended plan. The search takes seconds, and the pane shares its thread with the functions.
import { keepAnswersFor } from '../src/analysis/memory';
import { attempt, Fault } from '../src/products/messages/fault';
import { readTable } from '../src/reader/read';
import { recommendationFor } from '../src/sheets/recommendation/rows';
import { recommendationNote, recommendationSentence } from '../src/sheets/recommendation/sentences';
import type { SourceRange } from './excel/workbook';

export type Request = Pick<SourceRange, 'cells' | 'more' | 'mapping' | 'machine'>;

/** Its sentence, and a note on the common cycle and the safety stock. */
export type Reply = readonly [sentence: string, note: string];

function replyTo(request: Request): Reply {
  const table = readTable(request.cells, request);
  keepAnswersFor(table);
  const plan = recommendationFor(table);
  return [recommendationSentence(table, plan), recommendationNote(table, plan)];
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  const reply = attempt(() => replyTo(data));
  self.postMessage(reply instanceof Fault ? ['There is no plan yet.', reply.message] : reply);
};
