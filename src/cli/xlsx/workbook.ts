import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { SheetDescription } from '../../sheets/description';
import { finishChartXml } from './chart';
import { distinctStyles, gridOf } from './grid';
import { stringsXml, withCellsXml, type SharedStrings } from './sheet-data';
import { FONT, printNames, styleIdsIn, worksheetFor } from './worksheet';

export async function workbookBytes(sheets: readonly SheetDescription[]): Promise<Uint8Array> {
  const { writeXlsx } = await import('hucre/xlsx');
  const grids = sheets.map(gridOf);
  const styles = grids.map(distinctStyles);
  const parts = unzipSync(
    await writeXlsx({
      sheets: sheets.map((sheet, i) => worksheetFor(sheet, styles[i])),
      namedRanges: sheets.flatMap(printNames),
      defaultFont: FONT,
      properties: { title: 'Production plan', creator: 'MMR' },
    }),
  );
  const rewrite = (name: string, change: (xml: string) => string): void => {
    parts[`xl/${name}.xml`] = strToU8(change(strFromU8(parts[`xl/${name}.xml`])));
  };

  const strings: SharedStrings = new Map();
  let chartCount = 0;
  sheets.forEach((sheet, i) => {
    rewrite(`worksheets/sheet${i + 1}`, (xml) =>
      withCellsXml(xml, sheet, grids[i], styleIdsIn(xml, styles[i]), strings),
    );
    for (const chart of sheet.charts) {
      rewrite(`charts/chart${++chartCount}`, (xml) => finishChartXml(xml, chart, grids[i]));
    }
  });
  rewrite('sharedStrings', () => stringsXml(strings));
  // Higher levels take much longer over a large report, and save little.
  return zipSync(parts, { level: 3 });
}
