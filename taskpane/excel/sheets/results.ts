// Whether the formulas of written sheets gave results. Those arrive after the write, so they are waited for.
import { address } from '../../../src/sheets/address';
import type { Block, SheetDescription } from '../../../src/sheets/description';
import { area } from '../../../src/sheets/layout/areas';
import { cellAt } from '../ranges';
import { runPatiently } from '../run';
import type { MissingResult, Workbook } from '../workbook';

const PATIENCE_MS = 30_000;
const POLL_MS = 100;
/** An error must be seen so often in a row, as a formula may show one until those that it reads have answered. */
const POLLS_TO_TRUST = 3;
const MOST_CELLS_A_SHEET = 20;
/** What a cell shows until its custom function has answered: #BUSY! in any language, or nothing. */
const PENDING = /^$|^#(?!NAME|VALUE|N\/A|NUM|REF|SPILL|CALC|DIV)/;

export function isPending(shown: unknown): boolean {
  return PENDING.test(String(shown));
}

/** Looks again and again until the look is final, or patience runs out. Returns the last look. */
export async function polled<T>(look: () => Promise<T>, isFinal: (seen: T) => boolean): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const seen = await look();
    if (isFinal(seen) || Date.now() > deadline) return seen;
  }
}

function isResult(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && /^[^#]/.test(value));
}

/** A formula that falls back on a blank may show one for good, so it is not waited for. */
function startsWithResult({ formula, cellFormulas, values }: Block): boolean {
  const first = formula ?? cellFormulas?.[0][0];
  return Boolean(first) && !first?.endsWith(',"")') && isResult(values[0][0]);
}

function readMissing(sheets: readonly SheetDescription[]): Promise<MissingResult[]> {
  return runPatiently(async (context) => {
    const probes = sheets.flatMap(({ name, blocks }) => {
      const sheet = context.workbook.worksheets.getItem(name);
      const firsts = blocks.filter(startsWithResult).slice(0, MOST_CELLS_A_SHEET);
      return firsts.map(({ row, column }) => ({
        place: { sheet: name, cell: address(area(row, column)) },
        range: cellAt(sheet, row, column).load('values'),
      }));
    });
    await context.sync();
    return probes.flatMap(({ place, range }) => {
      const [[shown]] = range.values;
      return isResult(shown) ? [] : { ...place, error: isPending(shown) ? null : String(shown) };
    });
  });
}

export const awaitResults: Workbook['awaitResults'] = (sheets, signal) => {
  let settled = 0;
  return polled(
    () => readMissing(sheets),
    (missing) => {
      settled = missing.every(({ error }) => error) ? settled + 1 : 0;
      return missing.length === 0 || settled === POLLS_TO_TRUST || signal.aborted;
    },
  );
};
