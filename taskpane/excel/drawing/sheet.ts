import type { SheetDescription } from '../../../src/sheets/description';
import type { WorkbookChange } from '../change';
import { sendSteps, type WriteStep } from '../steps';
import { blockSteps } from './cells';
import { drawCharts } from './charts';
import { formatSteps, setUpSteps } from './formats';

/** Constants go first, so that no formula is worked out on half its inputs. */
export function cellSteps(
  sheet: Excel.Worksheet,
  { blocks }: SheetDescription,
  beforeFormulas: readonly WriteStep[] = [],
): WriteStep[] {
  return [
    ...blocks.filter(({ formula }) => !formula).flatMap((block) => blockSteps(sheet, block)),
    ...beforeFormulas,
    ...blocks.filter(({ formula }) => formula).flatMap((block) => blockSteps(sheet, block)),
  ];
}

/** Fills a new sheet, and returns the warnings. */
export async function drawSheet(
  change: WorkbookChange,
  sheet: Excel.Worksheet,
  description: SheetDescription,
  beforeFormulas: readonly WriteStep[] = [],
): Promise<string[]> {
  await sendSteps(change, cellSteps(sheet, description, beforeFormulas));
  return dressSheet(change, sheet, description, setUpSteps(sheet, description));
}

/** Draws all but the cells. Whatever Excel refuses costs only itself, and gives a warning. */
export async function dressSheet(
  change: WorkbookChange,
  sheet: Excel.Worksheet,
  description: SheetDescription,
  first: readonly WriteStep[],
): Promise<string[]> {
  const warnings = new Set<string>();
  const onFailure = (): void =>
    void warnings.add(`Excel could not finish formatting ${sheet.name}. Its cells are complete.`);
  const steps = [...first, ...formatSteps(sheet, description)].map((step) => ({ ...step, onFailure }));
  await sendSteps(change, steps);
  return [...warnings, ...(await drawCharts(change, sheet, description.charts))];
}
