import { change } from './change';
import { writeStarter } from './drawing/starter';
import { run, runPatiently } from './run';
import { examineSheets, readState } from './sheets/own-sheets';
import { awaitResults } from './sheets/results';
import { writeSheets } from './sheets/write-sheets';
import { CurrentSource } from './source/current-source';
import { editMapping, inspect, writeMapping } from './source/mapping';
import { chooseSelection } from './source/selection';
import { watchSource } from './source/watch';
import type { Workbook } from './workbook';

/** The open workbook. It needs Office to be ready, with ExcelApi 1.12. */
export function connectWorkbook(): Workbook {
  const source = new CurrentSource();
  return {
    insertStarter: (starter) =>
      change(async (writing) => {
        const id = await writeStarter(writing, starter);
        return source.choose(writing.context, { kind: 'table', id });
      }),
    useSelection: () =>
      change(
        async (writing) =>
          source.choose(
            writing.context,
            await chooseSelection(writing, await source.findMapped(writing.context)),
          ),
        {
          addsSheets: false,
        },
      ),
    insertMapping: (starter) =>
      change(async (writing) => {
        const choice = await writeMapping(writing, await source.require(writing.context), starter);
        return source.choose(writing.context, choice);
      }),
    changeMapping: (edit) =>
      change(
        async (writing) => {
          const located = await source.require(writing.context);
          await editMapping(writing, located, edit);
          return source.choose(writing.context, located.choice);
        },
        { addsSheets: false },
      ),
    loadSource: () => run((context) => source.load(context)),
    inspectSource: () => run(async (context) => inspect(await source.require(context))),
    watchSource: (listener) => watchSource(source, listener),
    selectCell: (cell) => run((context) => source.select(context, cell)),
    readState: (studyNames) =>
      runPatiently(async (context) => readState(await source.require(context), studyNames)),
    examineSheets: (wanted) => run(async (context) => examineSheets(await source.require(context), wanted)),
    writeSheets: (sheets, options) => writeSheets(source, sheets, options),
    awaitResults,
  };
}
