// Excel ignores case when it compares the names of sheets, tables and ranges.

import { LONGEST_SHEET_NAME } from '../../src/sheets/description';
import { placeOf, type SourcePlace } from './ranges';
import { synced } from './run';

function firstFree(taken: readonly string[], candidate: (attempt: number) => string): string {
  const lowered = new Set(taken.map((name) => name.toLowerCase()));
  let attempt = 1;
  while (lowered.has(candidate(attempt).toLowerCase())) attempt++;
  return candidate(attempt);
}

/** "Summary", or else "Summary (2)" and so on. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  return firstFree(taken, (attempt) => {
    if (attempt === 1 && wanted.length <= LONGEST_SHEET_NAME) return wanted;
    const suffix = ` (${attempt})`;
    const stem = wanted.slice(0, LONGEST_SHEET_NAME - suffix.length);
    // The cut may have left a space, or half of a character such as an emoji.
    return stem.replace(/[ \uD800-\uDBFF]$/, '') + suffix;
  });
}

/** "Products", or else "Products_2" and so on. Tables and defined names share one namespace. */
export async function freeFormulaName(context: Excel.RequestContext, wanted: string): Promise<string> {
  const tables = context.workbook.tables.load('items/name');
  const names = context.workbook.names.load('items/name');
  await context.sync();
  const taken = [...tables.items, ...names.items].map(({ name }) => name);
  return firstFree(taken, (attempt) => (attempt === 1 ? wanted : `${wanted}_${attempt}`));
}

export async function definedNames(context: Excel.RequestContext): Promise<Excel.NamedItem[]> {
  return (await synced(context.workbook.names.load('items/name, items/formula'))).items;
}

/** Null where the name, or its cells, have been deleted. */
export async function namedPlace(context: Excel.RequestContext, name: string): Promise<SourcePlace | null> {
  const definition = await synced(context.workbook.names.getItemOrNullObject(name));
  if (definition.isNullObject) return null;
  const range = await synced(definition.getRangeOrNullObject());
  return range.isNullObject ? null : placeOf(range);
}

/** Whether a name's formula has lost its cells. It comes in the user's language, so #REF! may read #BEZUG!. */
export const isBroken = (formula: string): boolean => /#.*!/.test(formula.replace(/'[^']*'/g, ''));
