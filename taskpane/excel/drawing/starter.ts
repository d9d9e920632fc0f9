import type { Starter } from '../../../src/sheets/starter';
import { LARGEST_VALUE } from '../../../src/products/catalogue';
import { shortened } from '../../../src/products/messages/wording';
import { freeFormulaName } from '../names';
import type { WorkbookChange } from '../change';
import { cellAt, rangeAt } from '../ranges';
import { synced } from '../run';
import { tableReference } from '../source/source-range';
import { drawSheet } from './sheet';

/** Excel's limits on the texts of a data validation. */
const LONGEST_TITLE = 32;
const LONGEST_PROMPT = 255;

/** Writes the starter to a new sheet, shows it, and returns its table's id. */
export async function writeStarter(change: WorkbookChange, starter: Starter): Promise<string> {
  const tableName = await freeFormulaName(change.context, starter.tableName);
  const description = starter.sheet(tableReference(tableName));
  const sheet = await change.add(description.name);
  await drawSheet(change, sheet, description, [
    { queue: () => (sheet.tables.add(rangeAt(sheet, starter.tableArea), true).name = tableName) },
    ...starter.columns.map((_, index) => ({
      queue: () => guideColumn(sheet, starter, index),
      // The table works without its prompts.
      onFailure: () => undefined,
    })),
  ]);
  const table = await synced(sheet.tables.getItem(tableName).load('id'));
  await change.show(sheet);
  return table.id;
}

function guideColumn(sheet: Excel.Worksheet, { tableArea, columns }: Starter, index: number): void {
  const { header, help, limits } = columns[index];
  const { row, rows } = tableArea;
  const column = tableArea.column + index;
  const title = shortened(header, LONGEST_TITLE);
  const message = shortened(help, LONGEST_PROMPT);
  cellAt(sheet, row, column).dataValidation.prompt = { showPrompt: true, title, message };
  if (!limits) return;
  const { dataValidation } = rangeAt(sheet, { row: row + 1, column, rows: rows - 1, columns: 1 });
  const { min, max } = limits;
  const hasMax = max < LARGEST_VALUE;
  const decimal: Excel.BasicDataValidation = hasMax
    ? { operator: 'Between', formula1: min, formula2: max }
    : { operator: 'GreaterThanOrEqualTo', formula1: min };
  const alert = `Enter a number ${hasMax ? `from ${min} to ${max}` : `of ${min} or more`}.`;
  dataValidation.rule = { decimal };
  dataValidation.errorAlert = { showAlert: true, style: 'Stop', title, message: alert };
}
