// The cells of a source, and what lies around them that the user should know of.
import type { Cells } from '../../../src/reader/cell';
import { below } from '../../../src/sheets/layout/areas';
import { rangeAt, readArea, usedArea, type SourcePlace } from '../ranges';
import { synced } from '../run';
import type { MappingCopy, SourceRange } from '../workbook';
import { checkedBlock, readingArguments } from './reading';
import { limitSize, tablesOf, type Located, type MappingPlaces } from './source-range';

const ROWS_WATCHED_BELOW = 20;
const FORMATTED_ROWS = 30;

function valuesAt({ sheet, area }: SourcePlace): Promise<unknown[][]> {
  limitSize(area);
  return readArea(sheet, area, 'values');
}

async function readMapping({ mapping, machine }: MappingPlaces): Promise<[cells: Cells, copy: MappingCopy]> {
  const [[chosen]] = await valuesAt(machine);
  const values = await valuesAt(mapping);
  const entries = (await readArea(mapping.sheet, mapping.area, 'formulas')).map((row, i) =>
    row.find((entry, j) => entry !== values[i][j]),
  );
  const formulas = entries.flatMap((entry, i) => (entry ? `${values[i][0]} was ${entry}` : []));
  const cells = values.filter((row) => row.some((cell) => cell !== ''));
  return [values, { cells, machine: String(chosen), formulas }];
}

/** A row of typed figures that blank rows part from a table, counted from its top. A header or a footer is not one. */
async function strayRow({ sheet, area }: SourcePlace): Promise<number | undefined> {
  const used = await usedArea(rangeAt(sheet, { ...area, row: below(area), rows: ROWS_WATCHED_BELOW }));
  if (!used || used.row === below(area)) return undefined;
  const [entries] = await readArea(sheet, { ...used, rows: 1 }, 'formulas');
  const isData =
    entries.filter((entry) => typeof entry === 'number').length > 1 && !/total|sum/i.test(entries.join());
  return isData ? used.row - area.row : undefined;
}

/** Typing 25% gives a cell that format, and a function only 0.25. A mapped source has its formats checked as it is matched. */
async function percentFormats({ sheet, area }: SourcePlace): Promise<Pick<SourceRange, 'numberFormats'>> {
  const top = rangeAt(sheet, { ...area, rows: Math.min(area.rows, FORMATTED_ROWS) });
  const { numberFormat } = await synced(top.load('numberFormat'));
  return numberFormat.flat().join().includes('%') ? { numberFormats: numberFormat } : {};
}

export async function readSource(located: Located): Promise<{ range: SourceRange; copy?: MappingCopy }> {
  const { label, reference, choice, mapped } = located;
  const tables = tablesOf(located);
  const all: Cells[] = [];
  const strays = [];
  for (const [table, place] of tables.entries()) {
    // A formula gets the same error for a deleted table.
    all.push(place ? await valuesAt(place) : [['#REF!']]);
    const row = place && (await strayRow(place));
    if (row) strays.push({ table, row, column: 0 });
  }
  const [cells, ...more] = all;
  const range = {
    label,
    reference,
    cells,
    ...(more.length > 0 && { more, moreLabels: tables.slice(1).map((place) => place?.label ?? null) }),
    ...(strays.length > 0 && { strays }),
  };
  if (choice.kind !== 'mapped') {
    const checked = choice.kind === 'block' ? [checkedBlock(reference)] : undefined;
    return { range: { ...range, checked, ...(await percentFormats(located)) } };
  }
  const [mapping, copy] = await readMapping(mapped!);
  const readFrom = readingArguments(choice);
  return { range: { ...range, mapping, machine: copy.machine || undefined, readFrom }, copy };
}
