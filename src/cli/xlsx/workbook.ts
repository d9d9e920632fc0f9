import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { SheetDescription } from '../../sheets/description';
import { finishChartXml } from './chart';
import { FONT, worksheetFor } from './worksheet';

export async function workbookBytes(sheets: readonly SheetDescription[]): Promise<Uint8Array> {
  const { writeXlsx } = await import('hucre/xlsx');
  const workbook = {
    sheets: sheets.map(worksheetFor),
    defaultFont: FONT,
    properties: { title: 'Production plan', creator: 'MMR' },
  };
  const parts = unzipSync(await writeXlsx(workbook));
  for (const name of Object.keys(parts).filter((part) => /^xl\/charts\/chart\d+\.xml$/.test(part))) {
    parts[name] = strToU8(finishChartXml(strFromU8(parts[name])));
  }
  return zipSync(parts);
}
