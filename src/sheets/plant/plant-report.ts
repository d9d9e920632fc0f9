// A report on several machines: the plant's sheets, each machine's Findings, and then its other sheets.
import type { Plant } from '../../reader/read';
import { renamed } from '../address';
import { LONGEST_SHEET_NAME, type SheetDescription } from '../description';
import type { Report } from '../report';
import { machinesSheet } from './machines';

/** Leaves room for "Supplier order cost". */
const LONGEST_PREFIX = 11;

/** A start for each machine's sheet names. Where names would be cut alike, the machines are numbered. */
export function prefixesFor(machines: readonly string[]): string[] {
  const cleaned = machines.map((name) =>
    name.replace(/[\\/?*:[\]'\p{Cc}\u{10000}-\u{10ffff}]/gu, ' ').trim(),
  );
  const cut = cleaned.map((name) => name.slice(0, LONGEST_PREFIX).trim());
  const areApart = new Set(cut.map((name) => name.toLowerCase())).size === cut.length && cut.every(Boolean);
  return areApart ? cut : cleaned.map((name, i) => `${i + 1} ${name}`.slice(0, LONGEST_PREFIX).trim());
}

export const prefixed = (prefix: string, name: string): string =>
  `${prefix} ${name}`.slice(0, LONGEST_SHEET_NAME);

/** `reports` has one for each of the plant's machines, or undefined for one whose figures cannot be read. */
export function plantSheets(
  plant: Plant,
  reports: readonly (Report | undefined)[],
  ofPlant: readonly SheetDescription[],
): SheetDescription[] {
  const prefixes = prefixesFor(plant.machines);
  const own = reports.map(({ sheets } = { sheets: [], leftOut: [] }, i) => {
    const isOwn = (name: string): boolean => sheets.some((sheet) => sheet.name === name);
    return sheets.map((sheet) =>
      renamed(sheet, (name) => (isOwn(name) ? prefixed(prefixes[i], name) : name)),
    );
  });
  const links = own.map(([first]) => first?.name);
  return [
    machinesSheet(plant, null, links, ofPlant),
    ...ofPlant,
    ...own.flatMap((sheets) => sheets.slice(0, 1)),
    ...own.flatMap((sheets) => sheets.slice(1)),
  ];
}
