import type { Added } from './change';
import { Changer } from './changer';
import { writeStarter } from './drawing/starter';
import { filledArea, readArea } from './ranges';
import { run, runPatiently } from './run';
import { examineSheets, readOwnSheets } from './sheets/own-sheets';
import { awaitResults } from './sheets/results';
import { writeSheets } from './sheets/write-sheets';
import { CurrentSource } from './source/current-source';
import { inspect } from './source/inspect';
import { editMapping, mapExport, writeMapping } from './source/mapping';
import { chooseFurther, chooseSelection } from './source/selection';
import { furtherChoices } from './source/source-range';
import { watchSource } from './source/watch';
import type { Workbook } from './workbook';

/**
 * The open workbook. It needs Office to be ready, with ExcelApi 1.12.
 * With `scratch`, it neither sees nor saves the user's choice of table, and lists there all that it adds.
 */
export function connectWorkbook(scratch?: Added): Workbook {
  const source = new CurrentSource(scratch !== undefined);
  const changer = new Changer(scratch);
  return {
    insertStarter: (starter) =>
      changer.make(async (writing) => {
        const id = await writeStarter(writing, starter);
        return source.choose(writing.context, { kind: 'table', id });
      }),
    useSelection: () =>
      changer.make(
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
      changer.make(async (writing) => {
        const located = await source.require(writing.context);
        return source.choose(writing.context, await mapExport(writing, located, starter, source.lost));
      }),
    restoreMapping: (starterFor) =>
      changer.make(async (writing) => {
        const standing = await source.findMapped(writing.context);
        const { lost } = source;
        if (standing || !lost)
          return source.choose(writing.context, (await source.require(writing.context)).choice);
        return source.choose(writing.context, await writeMapping(writing, starterFor(lost.copy), lost, lost));
      }),
    changeMapping: (edit) =>
      changer.make(
        async (writing) => {
          const located = await source.require(writing.context);
          return source.choose(writing.context, await editMapping(writing, located, edit));
        },
        { addsSheets: false },
      ),
    addTable: () =>
      changer.make(
        async (writing) => {
          const located = await source.require(writing.context);
          return source.tryTables(writing.context, [
            ...furtherChoices(located),
            await chooseFurther(writing, located),
          ]);
        },
        { addsSheets: false },
      ),
    removeTable: (index) =>
      run(async (context) =>
        source.tryTables(
          context,
          furtherChoices(await source.require(context)).filter((_, i) => i !== index),
        ),
      ),
    revertTables: () => run((context) => source.tryTables(context, null)),
    loadSource: () => run((context) => source.load(context)),
    inspectSource: () => run(async (context) => inspect(await source.require(context))),
    watchSource: (listener) => watchSource(source, listener),
    selectCell: (cell) => run((context) => source.select(context, cell)),
    readState: (studyNames) =>
      runPatiently(async (context) => readOwnSheets(await source.require(context), studyNames)),
    examineSheets: (wanted) => run(async (context) => examineSheets(await source.require(context), wanted)),
    readSheet: (id) =>
      run(async (context) => {
        const sheet = context.workbook.worksheets.getItem(id);
        return readArea(sheet, await filledArea(sheet.getRange()), 'values');
      }),
    writeSheets: (sheets, options) => writeSheets(changer, source, sheets, options),
    awaitResults,
  };
}
