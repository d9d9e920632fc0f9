import { CurrentSource } from './current-source';
import { withNewSheets } from './new-sheets';
import { run } from './run';
import { chooseSelection } from './selection';
import { watchSource } from './watch';
import type { Workbook } from './workbook';
import { writeSheets } from './write-sheets';
import { writeStarter } from './write-starter';

/** The open workbook. It needs Office to be ready, with ExcelApi 1.9. */
export function connectWorkbook(): Workbook {
  const source = new CurrentSource();
  return {
    insertStarter: (starter) =>
      withNewSheets(async (sheets) => {
        const id = await writeStarter(sheets, starter);
        return source.choose(sheets.context, { kind: 'table', id });
      }),
    useSelection: () => run(async (context) => source.choose(context, await chooseSelection(context))),
    loadSource: () => run((context) => source.load(context)),
    watchSource: (listener) => watchSource(source, listener),
    selectCell: (cell) => run((context) => source.select(context, cell)),
    writeSheets,
  };
}
