// What a formula cannot see of the source: its number formats and merged cells.
import type { Area } from '../../../src/sheets/description';
import { areasOf, rangeAt, type SourcePlace } from '../ranges';
import { hasExcelApi, nullIfExcelFailed, synced } from '../run';
import type { SourceLooks } from '../workbook';
import { tablesOf, type Located } from './source-range';

const MOST_FORMATS = 50_000;
/** Merged cells only lead to a warning, which the first few thousand are enough for. */
const MOST_MERGE_READS = 20;

export async function inspect(source: Located): Promise<SourceLooks> {
  const looks: SourceLooks[] = [];
  for (const table of tablesOf(source))
    looks.push(table ? await looksOf(table) : { merges: [], numberFormats: [] });
  return { ...looks[0], more: looks.slice(1) };
}

async function looksOf({ sheet, area }: SourcePlace): Promise<SourceLooks> {
  const rows = Math.min(area.rows, Math.ceil(MOST_FORMATS / area.columns));
  const { numberFormat } = await synced(rangeAt(sheet, { ...area, rows }).load('numberFormat'));
  const merges = hasExcelApi('1.13') ? await readMerges(sheet, area) : [];
  return {
    numberFormats: numberFormat,
    merges: merges.map((one) => ({ ...one, row: one.row - area.row, column: one.column - area.column })),
  };
}

/** From the top down. Excel fails on more than 512 at once, so each failure halves the rows that are asked for. */
async function readMerges(sheet: Excel.Worksheet, area: Area): Promise<Area[]> {
  const merges: Area[] = [];
  let [done, rows] = [0, area.rows];
  for (let reads = 0; reads < MOST_MERGE_READS && done < area.rows; reads++) {
    rows = Math.min(rows, area.rows - done);
    const part = rangeAt(sheet, { ...area, row: area.row + done, rows });
    const found = await areasOf(part.getMergedAreasOrNullObject()).catch(nullIfExcelFailed);
    merges.push(...(found ?? []));
    if (found) done += rows;
    else rows = Math.ceil(rows / 2);
  }
  return merges;
}
