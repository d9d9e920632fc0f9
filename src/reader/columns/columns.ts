// Gives each column of the grid its role: as the mapping says, or else as its header does.
import { groupedBy } from '../../products/lists';
import { isBlank, isNumberLike, textOf } from '../cell';
import { findDemandSpan, mappedSpan, noteSpan, type Span } from '../demand/span';
import {
  FIELD,
  isFigure,
  isInput,
  isOptional,
  quantityOf,
  TABLE_INPUTS,
  type Field,
  type FieldKey,
} from '../headers/fields';
import { bareHeader, bestNameColumn, namesText, readField, unitFits, type Header } from '../headers/headers';
import { readLinkHeader } from '../headers/link-header';
import type { Layout } from '../layout/grid';
import { readHeaderBand } from '../layout/header-band';
import { Log } from '../log';
import { labelledNumbersIn } from '../mapping/labelled-numbers';
import { resolveMapping } from '../mapping/mapped-columns';
import { headerKey, rowsFor, VERBATIM_NAME_HEADER, type MappingRow } from '../mapping/mapping';
import { givesChangeovers, headedColumn, type Columns, type InputColumn } from './column';
import { noteMatches, reportTwin } from './matches';

const MOST_ROWS_ABOVE = 200;

const isLoss = ({ key }: Field): boolean => key === 'loss' || key === 'yield';
const isScrapPart = ({ key }: Field): boolean => /crapShare|FailureShare/.test(key);

function replaces(mapped: Field, { input }: Header, label: string): boolean {
  // "Scrap %" may be either share, so a mapped Defect rate leaves it in doubt.
  if (isLoss(input) && /scrap/i.test(label)) return isLoss(mapped) || mapped.key === 'scrapShare';
  return quantityOf(mapped) === quantityOf(input) || (isLoss(mapped) && isScrapPart(input));
}

/** Whether a column is what its header suggests. The reader's own fields have names that tables also use otherwise. */
function holdsField({ grid, headerRow }: Layout, header: InputColumn): boolean {
  const { input, index, label } = header;
  if (header.family || input === FIELD.customerOrders) return true;
  // "Setup time unit" may hold the unit of another column.
  if ((isInput(input) && !/ (unit|period)$/i.test(label)) || input.measure === 'calendar') return true;
  const cells = grid.rows.slice(headerRow + 1).map((row) => row[index]);
  if (isInput(input)) return cells.some(isNumberLike) || cells.every(isBlank);
  if (isFigure(input)) return unitFits(header) && cells.some(isNumberLike);
  const texts = cells.map(textOf).filter(Boolean);
  const numbersTheRows =
    /^line/i.test(label) && texts.every((text) => /^\d+$/.test(text)) && new Set(texts).size === texts.length;
  return texts.length > 0 && !numbersTheRows;
}

/** Whether a column restates what the table gives anyway, in a way that cannot be compared with it. */
function isSpare({ input, unit, isMapped }: InputColumn, byKey: Columns['byKey']): boolean {
  if (input.key === 'runTime') return Boolean(byKey.productionRate) && !unit.periods.length && !isMapped;
  if (input.key === 'forecastError') return Boolean(byKey.demandDeviation) && !isMapped;
  return input.key === 'machineCost' && Boolean(byKey.setupCost);
}

/** The columns that are read so far, and those that lost to another for the same input. */
class Roles {
  read: InputColumn[] = [];
  readonly byKey: Partial<Record<FieldKey, InputColumn>> = {};
  readonly twins: InputColumn[] = [];

  add(columns: readonly InputColumn[]): void {
    this.read.push(...columns);
    if (columns.length) this.byKey[columns[0].input.key] = columns[0];
  }

  /** The input's own header wins over an everyday name. */
  offer(column: InputColumn): void {
    const earlier = this.byKey[column.input.key];
    const isBetter =
      !earlier || (earlier.namedBy === 'alias' && column.namedBy !== 'alias' && column.index >= 0);
    if (earlier) this.twins.push(isBetter ? earlier : column);
    if (earlier && isBetter) this.remove(earlier);
    if (isBetter) this.add([column]);
  }

  remove(column: InputColumn): void {
    this.read = this.read.filter((other) => other !== column);
    delete this.byKey[column.input.key];
  }
}

export function readColumns(layout: Layout, mapping: readonly MappingRow[], log: Log): Columns {
  const { grid, headerRow } = layout;
  const { labels, top, bottom } = readHeaderBand(layout);
  const sheet = { grid, headerRow, labels, bottom };
  const mapped = resolveMapping(mapping, sheet, log);
  const roles = new Roles();
  const { byKey } = roles;
  const settled = new Set(mapped.ignored);
  const take = (span: Span, spanLog = log): InputColumn[] => {
    for (const index of [...span.columns.map(({ index }) => index), ...span.leftOut]) settled.add(index);
    log.later(() => noteSpan(sheet, span, spanLog));
    return span.columns;
  };

  const given = [...groupedBy(mapped.columns, ({ input }) => input).values()];
  const isTaken = (index: number): boolean =>
    mapped.ignored.has(index) || given.some((own) => own.length === 1 && own[0].index === index);
  for (const own of given) {
    const periods = own.filter(({ index }) => !isTaken(index));
    if (own.length === 1 || own[0].family) roles.add(own);
    else if (periods.length) roles.add(take(mappedSpan(sheet, periods, log)));
  }
  for (const { index, arithmetic } of roles.read) if (!arithmetic) settled.add(index);

  const operands = mapped.columns.flatMap(({ arithmetic }) => arithmetic?.operands ?? []);
  const links: Columns['links'][number][] = [];
  const passedOver: InputColumn[] = [];
  let unread: number[] = [];
  const isReplaced = (header: Header, label: string): boolean =>
    header.family
      ? mapped.columns.some(({ family }) => family === header.family)
      : mapped.fields.some((field) => replaces(field, header, label));
  for (const [index, label] of labels.entries()) {
    if (settled.has(index)) continue;
    const [link, header] = [readLinkHeader(label), readField(label)];
    const named = header && headedColumn(header, index, label);
    const column = named && holdsField(layout, named) ? named : undefined;
    // Arithmetic has applied an efficiency or a price unit already, while an input is still itself.
    const isSpent =
      operands.includes(index) && (!column || !isInput(column.input) || isReplaced(column, label));
    if (link) links.push({ ...link, index });
    else if (isSpent || (!column && mapped.filters.has(index) && !namesText(FIELD.family, label))) continue;
    else if (!column) unread.push(index);
    else if (isReplaced(column, label)) passedOver.push(column);
    else if (column.family) roles.add([column]);
    else roles.offer(column);
  }

  const forecast = { columns: [] as InputColumn[], log: new Log() };
  if (!byKey.demand && !mapped.fields.includes(FIELD.demand))
    roles.add(take(findDemandSpan(sheet, unread, log)));
  else if (!byKey.demand?.period)
    forecast.columns = take(findDemandSpan(sheet, unread, forecast.log), new Log());
  unread = unread.filter((index) => !settled.has(index));

  for (let row = Math.max(0, top - MOST_ROWS_ABOVE); row < top && !grid.isTurned; row++) {
    for (const { position, ...number } of labelledNumbersIn(grid.rows[row])) {
      if (isReplaced(number, number.label) || !(isInput(number.input) || unitFits(number))) continue;
      const from = textOf(number.constant);
      roles.offer({ ...number, index: -1, isMapped: false, cell: grid.at(row, position), from });
    }
  }
  const hours = links.find(({ source }) => source === 'hoursPerYear');
  if (hours && !byKey.hour) roles.add([headedColumn(bareHeader(FIELD.hour), hours.index, FIELD.hour.header)]);
  const spare = roles.read.filter((column) => isSpare(column, byKey));
  for (const column of spare) roles.remove(column);

  const nameIndex = byKey.name?.index ?? bestNameColumn(labels, unread);
  for (const input of [FIELD.description, FIELD.family].filter((field) => !mapped.fields.includes(field))) {
    // Where no header names the products, the first column may.
    const index = unread.find(
      (at, place) => at !== nameIndex && (nameIndex >= 0 || place > 0) && namesText(input, labels[at]),
    );
    if (index !== undefined) roles.add([headedColumn(bareHeader(input), index, labels[index])]);
  }
  const nameLabel = rowsFor(mapping, FIELD.name)[0]?.label ?? labels[nameIndex] ?? '';
  const { read } = roles;
  const spareCost = spare.find(({ input }) => input === FIELD.machineCost);
  const unused = spare.filter((column) => column !== spareCost || !givesChangeovers(byKey));
  const columns: Columns = {
    ...sheet,
    top,
    read,
    inputs: read.filter(({ input, index }) => index >= 0 && isFigure(input) && !isOptional(input)),
    byKey,
    forecast,
    spareCost,
    links,
    nameIndex,
    isVerbatim: headerKey(nameLabel) === headerKey(VERBATIM_NAME_HEADER),
    mappedFields: mapped.fields,
    unknown: unread.filter((index) => index !== nameIndex && read.every((column) => column.index !== index)),
    passedOver: [...passedOver, ...unused.filter(({ isMapped, index }) => !isMapped && index >= 0)],
  };
  for (const twin of roles.twins) reportTwin(columns, twin, log);
  log.later(() => noteMatches(columns, log));
  return columns;
}

/** The inputs that the table states in no form. */
export function missingInputs({ byKey, read }: Columns): Field[] {
  const given = new Set(read.map(({ input }) => quantityOf(input)));
  if (byKey.machineCost && (byKey.setupTime || givesChangeovers(byKey))) given.add('setupCost');
  if (byKey.customerOrders) given.add('demand');
  const hasAllScrap =
    read.some(({ input }) => isLoss(input)) || read.filter(({ input }) => isScrapPart(input)).length > 1;
  return TABLE_INPUTS.filter(
    (input) => !given.has(quantityOf(input)) && !(hasAllScrap && isScrapPart(input)),
  );
}
