// Gives each column of the grid its role: as the mapping says, or else as its header does.
import { OTHER_FORM, type InputKey } from '../../products/catalogue';
import type { CellPosition } from '../../products/finding';
import { isBlank, isNumberLike, textOf, tidied } from '../cell';
import {
  FIELD,
  isFigure,
  isInput,
  isOptional,
  TABLE_INPUTS,
  type Field,
  type FieldKey,
} from '../headers/fields';
import { nameRank, namesText, readField, unitFits, type Header } from '../headers/headers';
import { readLinkHeader, type Link } from '../headers/link-header';
import { unitIn } from '../headers/units';
import type { Grid } from '../layout/grid';
import { readHeaderBand, type HeaderBand } from '../layout/header-band';
import type { Layout } from '../layout/layout';
import { Log, type Subject } from '../log';
import { labelledNumbersIn } from '../mapping/labelled-numbers';
import { resolveMapping } from '../mapping/mapped-columns';
import { headerKey, VERBATIM_NAME_HEADER, type MappingRow } from '../mapping/mapping';
import { findDemandSpan, withSpanPeriod } from './demand-span';
import { noteMatches, reportTwin } from './matches';

export interface InputColumn extends Header {
  /** -1 for a number that holds for every product. */
  readonly index: number;
  readonly label: string;
  readonly isMapped: boolean;
  /** The cell with that number, and where it is if it is above the header. */
  readonly constant?: unknown;
  readonly cell?: CellPosition;
}

export interface Columns extends HeaderBand {
  readonly grid: Grid;
  readonly headerRow: number;
  /** All that is read. Demand by period has an entry for each period. */
  readonly read: readonly InputColumn[];
  /** Of those, the grid's columns of figures that the common cycle rests on. A product's row is known by them. */
  readonly inputs: readonly InputColumn[];
  readonly byKey: Readonly<Partial<Record<FieldKey, InputColumn>>>;
  /** A Machine cost beside a Setup cost. It prices only changeovers, and a fault in it stops nothing else. */
  readonly spareCost: InputColumn | undefined;
  /** The sources that a clean table carries. */
  readonly links: readonly (Link & { readonly index: number })[];
  /** The index of the column of names, or -1. */
  readonly nameIndex: number;
  /** Whether the header vouches that every row is a product, with its name exactly as written. */
  readonly isVerbatim: boolean;
  /** Neither read, nor set aside by the mapping. */
  readonly unknown: readonly number[];
  readonly ignored: ReadonlySet<number>;
}

const MOST_ROWS_ABOVE = 200;

/** What a finding about a column's header is about. */
export function headerSubject({ grid, headerRow, labels }: Columns, index: number): Subject {
  return { column: labels[index].trim(), cell: grid.at(headerRow, index) };
}

/** The quantity that a field gives, whichever form it has. */
function quantityOf({ key, restates }: Field): FieldKey {
  const other = OTHER_FORM[key as InputKey];
  return restates ?? (other && other < key ? other : key);
}

const isLoss = ({ key }: Field): boolean => key === 'loss' || key === 'yield';
const isScrapPart = ({ key }: Field): boolean => /crapShare|FailureShare/.test(key);

function replaces(mapped: Field, { input }: Header, label: string): boolean {
  // "Scrap %" may be either share, so a mapped Defect rate leaves it in doubt.
  if (isLoss(input) && /scrap/i.test(label)) return isLoss(mapped) || mapped.key === 'scrapShare';
  return quantityOf(mapped) === quantityOf(input) || (isLoss(mapped) && isScrapPart(input));
}

/** Whether a column is what its header suggests. The reader's own fields have names that tables also use otherwise. */
function holdsField(
  { grid: { rows }, headerRow }: Layout,
  index: number,
  header: Header,
  label: string,
): boolean {
  const { input } = header;
  if (header.family) return true;
  // "Setup time unit" may hold the unit of another column.
  if ((isInput(input) && !/ (unit|period)$/i.test(label)) || input.measure === 'calendar') return true;
  const cells = rows.slice(headerRow + 1).map((row) => row[index]);
  if (isInput(input)) return cells.some(isNumberLike) || cells.every(isBlank);
  if (isFigure(input)) return unitFits(header) && cells.some(isNumberLike);
  const texts = cells.map(textOf).filter(Boolean);
  const numbersTheRows =
    /^line/i.test(label) && texts.every((text) => /^\d+$/.test(text)) && new Set(texts).size === texts.length;
  return texts.length > 0 && !numbersTheRows;
}

/** Whether a column restates what the table gives anyway, in a way that cannot be compared with it. */
function isSpare({ input, unit }: InputColumn, byKey: Columns['byKey']): boolean {
  if (input.key === 'runTime') return Boolean(byKey.productionRate) && !unit.periods.length;
  return input.key === 'machineCost' && Boolean(byKey.setupCost);
}

export function readColumns(layout: Layout, mapping: readonly MappingRow[], log: Log): Columns {
  const { grid, headerRow } = layout;
  const { labels, top, bottom } = readHeaderBand(layout);
  const bothLabels = mapping.length
    ? labels.map((label, i) => [tidied(label), textOf(grid.rows[headerRow][i])])
    : [];
  const mapped = resolveMapping(mapping, bothLabels, log);
  const byKey: Partial<Record<FieldKey, InputColumn>> = {};
  let read: InputColumn[] = [];
  const add = (columns: readonly InputColumn[]): void => {
    read.push(...columns);
    if (columns.length) byKey[columns[0].input.key] = columns[0];
  };
  for (const field of new Set(mapped.fields)) {
    const own = mapped.columns.filter(({ input }) => input === field);
    add(own.length > 1 && !own[0].family ? withSpanPeriod(own, log) : own);
  }

  const twins: InputColumn[] = [];
  const others: number[] = [];
  const links: Columns['links'][number][] = [];
  const offer = (column: InputColumn): void => {
    const earlier = byKey[column.input.key];
    const isBetter =
      !earlier || (earlier.namedBy === 'alias' && column.namedBy !== 'alias' && column.index >= 0);
    if (earlier) twins.push(isBetter ? earlier : column);
    if (earlier && isBetter) read = read.filter((other) => other !== earlier);
    if (isBetter) add([column]);
  };
  const isReplaced = (header: Header, label: string): boolean =>
    mapped.fields.some((field) => replaces(field, header, label));
  labels.forEach((label, index) => {
    if (mapped.ignored.has(index) || mapped.columns.some((column) => column.index === index)) return;
    const link = readLinkHeader(label);
    if (link) return void links.push({ ...link, index });
    const header = readField(label);
    if (!header || !holdsField(layout, index, header, label)) others.push(index);
    else if (header.family) add([{ ...header, index, label, isMapped: false }]);
    else if (!isReplaced(header, label)) offer({ ...header, index, label, isMapped: false });
  });
  if (!byKey.demand && !mapped.fields.includes(FIELD.demand))
    add(findDemandSpan(labels, others, (index) => grid.at(headerRow, index), log));
  for (let row = Math.max(0, top - MOST_ROWS_ABOVE); row < top && !grid.isTurned; row++) {
    for (const { position, ...number } of labelledNumbersIn(grid.rows[row])) {
      if (isReplaced(number, number.label) || !(isInput(number.input) || unitFits(number))) continue;
      offer({ ...number, index: -1, isMapped: false, cell: grid.at(row, position) });
    }
  }
  const hours = links.find(({ source }) => source === 'hoursPerYear');
  if (hours && !byKey.hour)
    add([
      { ...readField(FIELD.hour.header)!, index: hours.index, label: FIELD.hour.header, isMapped: false },
    ]);
  const spare = read.filter((column) => isSpare(column, byKey));
  for (const { input } of spare) delete byKey[input.key];
  read = read.filter((column) => !spare.includes(column));

  const unread = others.filter((index) => read.every((column) => column.index !== index));
  const rankOf = (index: number): number => nameRank(labels[index]) ?? Infinity;
  const nameIndex =
    byKey.name?.index ??
    unread.reduce((best, index) => (rankOf(index) < (best < 0 ? Infinity : rankOf(best)) ? index : best), -1);
  for (const input of [FIELD.description, FIELD.family].filter((field) => !mapped.fields.includes(field))) {
    // Where no header names the products, the first column may.
    const index = unread.find(
      (at, place) => at !== nameIndex && (nameIndex >= 0 || place > 0) && namesText(input, labels[at]),
    );
    if (index === undefined) continue;
    add([{ input, unit: unitIn(''), namedBy: 'header', index, label: labels[index], isMapped: false }]);
    unread.splice(unread.indexOf(index), 1);
  }
  const nameLabel =
    mapping.find(({ header }) => header?.input === FIELD.name)?.label ?? labels[nameIndex] ?? '';
  const columns: Columns = {
    grid,
    headerRow,
    labels,
    top,
    bottom,
    read,
    inputs: read.filter(({ input, index }) => index >= 0 && isFigure(input) && !isOptional(input)),
    byKey,
    spareCost: spare.find(({ input }) => input.key === 'machineCost'),
    links,
    nameIndex,
    isVerbatim: headerKey(nameLabel) === headerKey(VERBATIM_NAME_HEADER),
    unknown: unread.filter((index) => index !== nameIndex),
    ignored: mapped.ignored,
  };
  for (const twin of twins) reportTwin(columns, twin, log);
  log.later(() => noteMatches(columns, spare, log));
  return columns;
}

/** The inputs that the table states in no form. */
export function missingInputs({ byKey, read }: Columns): Field[] {
  const given = new Set(read.map(({ input }) => quantityOf(input)));
  if (byKey.machineCost && (byKey.setupTime ?? byKey.familyChangeover ?? byKey.changeoverAfter))
    given.add('setupCost');
  const hasAllScrap =
    read.some(({ input }) => isLoss(input)) || read.filter(({ input }) => isScrapPart(input)).length > 1;
  return TABLE_INPUTS.filter(
    (input) => !given.has(quantityOf(input)) && !(hasAllScrap && isScrapPart(input)),
  );
}
