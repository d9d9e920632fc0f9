import type { SheetDescription } from '../../src/sheets/description';
import { withNewSheets, type NewSheets } from './new-sheets';
import { sendSteps, type Step } from './requests';
import type { WriteOptions, WrittenSheet } from './workbook';
import { blockSteps } from './write-cells';
import { writeCharts } from './write-charts';
import { formatSteps } from './write-formats';

export function writeSheets(
  descriptions: readonly SheetDescription[],
  { signal, onProgress }: WriteOptions = {},
): Promise<WrittenSheet[]> {
  return withNewSheets(async (sheets) => {
    const written: WrittenSheet[] = [];
    let first: Excel.Worksheet | undefined;
    for (const description of descriptions) {
      onProgress?.(written.length, descriptions.length, description.name);
      const sheet = await sheets.add(description.name);
      first ??= sheet;
      written.push({ name: sheet.name, warnings: await drawSheet(sheets, sheet, description) });
    }
    first?.activate();
    await sheets.send();
    return written;
  }, signal);
}

/** Fills a new sheet, and returns the warnings about its charts. */
export async function drawSheet(
  sheets: NewSheets,
  sheet: Excel.Worksheet,
  description: SheetDescription,
  beforeFormulas: readonly Step[] = [],
): Promise<string[]> {
  const { blocks, charts } = description;
  await sendSteps(sheets, [
    ...blocks.filter(({ formula }) => !formula).flatMap((block) => blockSteps(sheet, block)),
    ...beforeFormulas,
    ...blocks.filter(({ formula }) => formula).flatMap((block) => blockSteps(sheet, block)),
    ...formatSteps(sheet, description),
  ]);
  return writeCharts(sheets, sheet, charts);
}
