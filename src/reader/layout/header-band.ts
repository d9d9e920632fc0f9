// A header may take several rows: group names above it, and the rest of the names, symbols or units below.
import { LIMITS } from '../../products/limits';
import { textOf } from '../cell';
import { readDateTexts, spelledOut } from '../demand/date-text';
import { withDateBand } from '../demand/series';
import { FEWEST_PERIODS } from '../demand/timeline';
import { readHeader } from '../headers/headers';
import { isUnit, unitIn } from '../headers/units';
import { isNumeric, parseTextNumber } from '../values/numbers';
import { isBlankRow, type Layout } from './grid';

export interface HeaderBand {
  /** Each column's whole header. */
  readonly labels: readonly string[];
  /** The first and the last of its rows. */
  readonly top: number;
  readonly bottom: number;
}

const MOST_ROWS_BELOW = 3;

const inputOf = (label: string): unknown => readHeader(label)?.input;
const asTyped = (cell: unknown): string => (typeof cell === 'string' && inputOf(cell) ? cell : textOf(cell));

/** Whether a text is a unit and nothing else, with a period or a scale that would change the figures under it. */
export function changesScale(text: string): boolean {
  if (/[1-9]/.test(text) || !isUnit(text)) return false;
  const { periods, power } = unitIn(text, true);
  return periods.length > 0 || Boolean(power);
}

/** A number other than 0. */
function isValue(cell: unknown): boolean {
  const text = textOf(cell);
  return /[1-9]/.test(text) && isNumeric(parseTextNumber(text));
}

/** The same, but for the 1,000 that a row of units may hold. */
const isFigure = (cell: unknown): boolean => isValue(cell) && !/^\D*1.?000\D*$/.test(textOf(cell));

/** Whether a row carries on the header, rather than being a product or a heading. */
function continuesHeader(labels: readonly string[], row: readonly unknown[]): boolean {
  if (labels.some((label, column) => typeof row[column] === 'number' && row[column] && inputOf(label)))
    return false;
  let [filled, fitting] = [0, 0];
  for (let column = 0; column < labels.length; column++) {
    const isInput = inputOf(labels[column]);
    const text = textOf(row[column]);
    const completesName = text && !isUnit(text) && (inputOf(text) || inputOf(`${labels[column]} ${text}`));
    if (!text || !(isInput || completesName)) continue;
    if (isFigure(text)) return false;
    if (/^(-+|[–—]|0)$/.test(text)) continue;
    filled++;
    if (completesName || (isUnit(text) && !isValue(text))) fitting++;
  }
  // A product's row may hold a code such as H, which is also a symbol and a unit.
  const figures = labels.filter((label, column) => label && isFigure(row[column]));
  return fitting > figures.length && fitting * 2 >= filled;
}

function withLower(label: string, lower: string): string {
  if (!label || !lower || label.trim() === lower) return label || lower;
  const joined = `${label} ${lower}`;
  const [upperInput, lowerInput] = [inputOf(label), inputOf(lower)];
  if (upperInput && isUnit(lower) && lowerInput !== upperInput) return `${label} (${lower})`;
  if (inputOf(joined)) return joined;
  if (upperInput) return lowerInput === upperInput && !/[([]/.test(lower) ? label : `${label} (${lower})`;
  if (isUnit(lower)) return `${label} (${lower})`;
  return lowerInput ? lower : joined;
}

/** Joins each label to the text under it. A label that only names a group also covers the blanks to its right. */
function withLowerRow(labels: readonly string[], row: readonly unknown[]): string[] {
  let group = '';
  return labels.map((label, column) => {
    const lower = textOf(row[column]);
    if (label || !lower) group = lower && !inputOf(label) ? label : '';
    const isCovered = !label && group && inputOf(`${group} ${lower}`);
    return withLower(isCovered ? group : label, lower);
  });
}

/** Joins each label to the group name over it, which a merged cell holds only in its first column. */
function withUpper(labels: readonly string[], row: readonly unknown[]): string[] {
  const isOnlyOne = (label: string): boolean =>
    readHeader(label)?.namedBy === 'header' && labels.indexOf(label) === labels.lastIndexOf(label);
  let group = '';
  return labels.map((label, column) => {
    const own = textOf(row[column]);
    group = own || (label && group);
    if (!label || !group) return label || own;
    const [alone, joined] = [readHeader(label), readHeader(`${group} ${label}`)];
    // "Supplier" turns a second "Unit cost" into the supplier's, but "Costs" leaves "Scrap share" as it is.
    const isSettled = alone && (alone.input.measure !== joined?.input.measure || (!own && isOnlyOne(label)));
    const isRenamed = joined && joined.input !== alone?.input && !isSettled;
    if (isRenamed && !joined.unit.power) return `${group} ${label}`;
    if (!alone || !isUnit(group)) return label;
    // A merged cell's end cannot be seen, so only a period carries on, and only to columns that need one.
    const { periods, power, isPercent } = unitIn(group);
    const needsPeriod = /rate|holding|time/.test(alone.input.measure) && !alone.unit.periods.length;
    const applies = periods.length
      ? needsPeriod && (own || alone.input.measure !== 'time')
      : own && isPercent;
    return applies && !power ? `${label} (${group})` : label;
  });
}

/** The labels with the row under them, where that holds months under a year or a word, and nothing else. */
function datesBelow(labels: readonly string[], row: readonly unknown[]): string[] | undefined {
  const isUnderLabels = (cell: unknown, column: number): unknown =>
    cell && labels[column] && labels[column + 1];
  if (row.some((cell, column) => typeof cell === 'number' && isUnderLabels(cell, column))) return undefined;
  const texts = labels.map((_, column) => textOf(row[column]));
  const filled = texts.filter(Boolean);
  if (filled.length < FEWEST_PERIODS || !readDateTexts(filled).every(Boolean)) return undefined;
  const above = labels.map((label, column) => texts[column] && label);
  return withDateBand(texts, above).map((label, column) => label || labels[column]);
}

/** Headers that are dates reach a function as numbers. The codes over a matrix are numbers too, but also name its rows. */
export function readHeaderBand(layout: Layout): HeaderBand {
  const band = bandAsTyped(layout);
  const serials = new Set(band.labels.filter((label) => spelledOut(label) !== label));
  if (serials.size < FEWEST_PERIODS) return band;
  const body = layout.grid.rows.slice(band.bottom + 1, band.bottom + 1 + LIMITS.families);
  const named = body.filter((row) => row.some((cell) => serials.has(textOf(cell))));
  return 2 * named.length >= Math.min(serials.size, body.length)
    ? band
    : { ...band, labels: band.labels.map(spelledOut) };
}

function bandAsTyped({ grid: { rows }, headerRow }: Layout): HeaderBand {
  const [above = [], below = []] = [rows[headerRow - 1], rows[headerRow + 1]];
  const width = Math.max(rows[headerRow].length, above.length, below.length);
  let labels = Array.from({ length: width }, (_, column) => asTyped(rows[headerRow][column]));
  let [top, bottom] = [headerRow, headerRow];
  const [dated, lower] = [withDateBand(labels, above), datesBelow(labels, below)];
  if (lower) return { labels: lower, top, bottom: headerRow + 1 };
  if (dated.some((label, column) => label !== labels[column])) [labels, top] = [[...dated], headerRow - 1];
  // A lone text in the first column is a title.
  if (!isBlankRow(above.slice(1)) && !above.some(isValue)) {
    const joined = withUpper(labels, above);
    if (joined.some((label, column) => label !== labels[column])) [labels, top] = [joined, headerRow - 1];
  }
  for (let index = headerRow + 1; index < rows.length && index <= headerRow + MOST_ROWS_BELOW; index++) {
    const row = rows[index];
    if (isBlankRow(row)) continue;
    if (!continuesHeader(labels, row)) break;
    labels = withLowerRow(labels, row);
    bottom = index;
  }
  return { labels, top, bottom };
}
