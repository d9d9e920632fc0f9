import type { Added, WorkbookChange } from './change';
import { Changer } from './changer';
import { blockSteps } from './drawing/cells';
import { writeStarter } from './drawing/starter';
import { filledArea, readArea } from './ranges';
import { run, runPatiently } from './run';
import { examineSheets, readOwnSheets } from './sheets/own-sheets';
import { awaitResults } from './sheets/results';
import { writeSheets } from './sheets/write-sheets';
import { CurrentSource } from './source/current-source';
import { inspect } from './source/inspect';
import { editMapping, mapExport, writeMapping } from './source/mapping';
import { chooseOpenOrders, readOpenOrders } from './source/open-orders';
import { chooseFurther, selectCell } from './source/selection';
import { unmarked, type SourceChoice } from './source/setting';
import { furtherChoices, locateMapping, type Located } from './source/source-range';
import { chooseSelection, takeBack, takeoverOf, type Replaced } from './source/takeover';
import { watchSource } from './source/watch';
import { sendSteps } from './steps';
import type { Workbook } from './workbook';

/**
 * The open workbook. It needs Office to be ready, with ExcelApi 1.12.
 * With `scratch`, it neither sees nor saves the user's choice of table, and lists there all that it adds.
 */
export function connectWorkbook(scratch?: Added): Workbook {
  const source = new CurrentSource(scratch !== undefined);
  const changer = new Changer(scratch);
  /** For work that adds no sheet, which a protected workbook allows. */
  const edit = <T>(work: (change: WorkbookChange) => Promise<T>): Promise<T> =>
    changer.make(work, { addsSheets: false });
  const editSource = <T>(work: (change: WorkbookChange, located: Located) => Promise<T>): Promise<T> =>
    edit(async (writing) => work(writing, await source.require(writing.context)));
  const readSource = <T>(work: (located: Located) => Promise<T>): Promise<T> =>
    run(async (context) => work(await source.require(context)));
  let lastTakeover: { replaced: Replaced; choice: SourceChoice } | undefined;
  return {
    insertStarter: (starter) =>
      changer.make(async (writing) =>
        source.choose(writing, { kind: 'table', id: await writeStarter(writing, starter) }),
      ),
    useSelection: () =>
      edit(async (writing) => {
        const { choice, replaced } = await chooseSelection(writing, await source.all(writing.context));
        const range = await source.choose(writing, choice, replaced?.source);
        lastTakeover = replaced && { replaced, choice };
        return replaced ? { ...range, takeover: takeoverOf(replaced) } : range;
      }),
    keepApart: () =>
      edit(async (writing) => {
        const { replaced, choice } = lastTakeover!;
        const apart = await takeBack(writing, replaced);
        // Its formulas have been rewritten since it was stored.
        await source.choose(writing, { ...replaced.source, reads: undefined } as SourceChoice, choice);
        return source.choose(writing, apart);
      }),
    keepRows: () => editSource((writing, { choice }) => source.choose(writing, unmarked(choice))),
    insertMapping: (starter) =>
      changer.make(async (writing) => {
        const located = await source.require(writing.context);
        const mapped = await mapExport(writing, located, starter, await source.all(writing.context));
        return source.choose(writing, mapped, located.choice);
      }),
    restoreMapping: (starterFor) =>
      changer.make(async (writing) => {
        const [first] = await source.all(writing.context);
        const isLost = first.kind === 'mapped' && !(await locateMapping(writing.context, first));
        const restored = isLost ? await writeMapping(writing, starterFor(first.copy), first, first) : first;
        return source.choose(writing, restored);
      }),
    changeMapping: (change) =>
      editSource(async (writing, located) =>
        source.choose(writing, await editMapping(writing, located, change)),
      ),
    addTable: () =>
      editSource(async (writing, located) => {
        const added = await chooseFurther(writing, located);
        return source.tryTables(writing.context, [...furtherChoices(located), added]);
      }),
    removeTable: (index) =>
      readSource((located) => {
        const others = furtherChoices(located).filter((_, i) => i !== index);
        return source.tryTables(located.sheet.context, others);
      }),
    revertTables: () => run((context) => source.tryTables(context, null)),
    loadSource: () => run((context) => source.load(context)),
    inspectSource: () => readSource(inspect),
    watchSource: (listener) => watchSource(source, listener),
    selectCell: (cell) => readSource((located) => selectCell(located, cell)),
    readState: (studyNames) =>
      runPatiently(async (context) => readOwnSheets(await source.require(context), studyNames)),
    examineSheets: (wanted) => readSource((located) => examineSheets(located, wanted)),
    readSheet: (id, property = 'values', mostColumns = Infinity) =>
      run(async (context) => {
        const sheet = context.workbook.worksheets.getItem(id);
        const filled = await filledArea(sheet.getRange());
        return readArea(sheet, { ...filled, columns: Math.min(filled.columns, mostColumns) }, property);
      }),
    editSheet: (id, blocks) =>
      edit((writing) => {
        const sheet = writing.context.workbook.worksheets.getItem(id);
        const steps = blocks.flatMap((block) => blockSteps(sheet, block));
        return sendSteps(writing, steps);
      }),
    useOpenOrders: () => editSource(chooseOpenOrders),
    loadOpenOrders: () => run(readOpenOrders),
    writeSheets: (sheets, options) => writeSheets(changer, source, sheets, options),
    awaitResults,
  };
}
