// What the CSV and xlsx readers share.
import { worstFirst, type Finding } from '../../products/messages/finding';
import { LIMITS } from '../../products/limits';
import { grouped } from '../../products/messages/wording';
import type { Cells } from '../../reader/cell';
import type { Plant, Reading } from '../../reader/read';
import type { Part } from '../../reader/tables/part';
import type { DecimalMark } from '../../reader/values/numbers';

/** A sheet or a CSV file is read no further than this, which keeps memory well under 512 MB. */
export const MOST = { rows: LIMITS.orderLines + 100, cells: 3_000_000, characters: 30_000_000 } as const;

export const TOO_LARGE =
  `has more than ${grouped(LIMITS.orderLines)} rows, ${MOST.cells / 1e6} million cells or ${MOST.characters / 1e6} million characters, ` +
  'which is the limit. Save the product table by itself, with at most 20,000 products.';

export type FileFinding = Pick<Finding, 'severity' | 'message' | 'cell'>;

/** One of several tables to join, and what only its file shows about it once its header is known. */
export interface FileTable {
  readonly name: string;
  readonly cells: Cells;
  readonly usualMark?: DecimalMark;
  findings(part: Part): FileFinding[];
}

/** The plant, with what was found in the file put before what each reading finds in its cells. */
export function withFileFindings(plant: Plant, found: readonly FileFinding[]): Plant {
  const findings = found.map((finding) => ({ product: '', column: '', ...finding }));
  const extended = (reading: Reading): Reading => ({
    table: found.some(({ severity }) => severity === 'Error') ? null : reading.table,
    findings: worstFirst([...findings, ...reading.findings]),
    locate: reading.locate,
  });
  return {
    ...plant,
    read: (machine) => extended(plant.read(machine)),
    readAll: () => extended(plant.readAll()),
    forOrders: () =>
      new Map(Array.from(plant.forOrders(), ([machine, reading]) => [machine, extended(reading)])),
  };
}
