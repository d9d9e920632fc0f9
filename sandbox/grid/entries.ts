// What Excel makes of a value written to a cell: it reads text as if it had been typed.
import { CellValueType, type ICellData } from '@univerjs/core';
import { dayNumber } from '../../src/products/time/dates';
import { fail } from '../office/batch';
import { withoutPrefixes } from './prefixes';
import { forUniver } from './spills';

const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8_192;
export const EMPTY = { v: null, t: null, f: null, p: null, si: null };

/** Null leaves the cell as it is. */
export function cellFor(entry: unknown): ICellData {
  if (entry === null) return {};
  if (typeof entry === 'number') return { ...EMPTY, v: entry, t: CellValueType.NUMBER };
  if (typeof entry === 'boolean') return { ...EMPTY, v: Number(entry), t: CellValueType.BOOLEAN };
  if (typeof entry !== 'string' || entry.length > LONGEST_TEXT) {
    return fail('InvalidArgument', 'A cell takes a number, a boolean or up to 32,767 characters.');
  }
  if (entry.startsWith("'")) {
    const text = entry.slice(1);
    return { ...EMPTY, v: text, t: converted(text) ? CellValueType.FORCE_STRING : CellValueType.STRING };
  }
  if (entry.startsWith('=') && entry.length > LONGEST_FORMULA) {
    return fail('InvalidArgument', 'A formula has at most 8,192 characters.');
  }
  return converted(entry) ?? { ...EMPTY, v: entry, t: CellValueType.STRING };
}

function converted(text: string): ICellData | undefined {
  if (text === '') return EMPTY;
  const number = /^\s*([+-]?(?:\d[\d,]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)\s*$/i.exec(text);
  const value = Number(number?.[1].replaceAll(',', ''));
  if (number) return number[2] ? { ...cellFor(value / 100), s: { n: { pattern: '0%' } } } : cellFor(value);
  if (/^(true|false)$/i.test(text)) return cellFor(/true/i.test(text));
  if (/^\d{4}-\d\d-\d\d$/.test(text) && Date.parse(text)) {
    const [year, month, day] = text.split('-').map(Number);
    return { ...cellFor(dayNumber(year, month, day)), s: { n: { pattern: 'yyyy-mm-dd' } } };
  }
  if (/^[=+-]./.test(text)) return { ...EMPTY, f: forUniver(withoutPrefixes(text).replace(/^=?/, '=')) };
  return undefined;
}
