// Numbers and names as they appear in messages. Intl is avoided: it is too slow for a message at every point of a sweep.

const LONGEST_NAME = 60;

/** A number to six significant digits, without trailing zeros. */
export function plain(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** A number with thousands separators and a fixed count of decimals. */
export function grouped(value: number, decimals = 0): string {
  const [whole, fraction] = value.toFixed(decimals).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

/** Anything smaller would show as a row of zeros, and so is 0. */
const SMALLEST_SHOWN = 5e-11;

/** The decimals needed to show about four significant digits of a value. */
export function decimalsFor(value: number): number {
  const size = Math.abs(value);
  return size < SMALLEST_SHOWN ? 0 : Math.min(10, Math.max(0, 3 - Math.floor(Math.log10(size))));
}

/** A measured amount: 2,390,389 or 0.5982. */
export function amount(value: number): string {
  return grouped(value, decimalsFor(value));
}

/** The same to about three digits: 2,390,389 or 0.598. */
export const roughly = (value: number): string => grouped(value, Math.max(0, decimalsFor(value) - 1));

export function percent(share: number, decimals = 1): string {
  const scale = 10 ** decimals;
  const rounded = Math.round(share * 100 * scale) / scale;
  return `${Math.abs(rounded) < 1000 ? rounded : grouped(rounded)}%`;
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A user's text, cut so that it leaves room for the rest of a message. */
export function shortened(text: string, longest = LONGEST_NAME): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** A user's text, as a message quotes it. */
export function quoted(text: string): string {
  return `"${shortened(text)}"`;
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

export function asSentence(clause: string): string {
  return clause && `${capitalised(clause)}.`;
}

/** The sentences that are not blank, as one text. */
export const joined = (...sentences: string[]): string => sentences.filter(Boolean).join(' ');

export function inSentence(name: string): string {
  return name[0].toLowerCase() + name.slice(1);
}

/** The first few of some names, quoted. */
export function listed(names: readonly string[], most = 3): string {
  const shown = names.slice(0, most).map((name) => `"${shortened(name, 31)}"`);
  return shown.join(', ') + (names.length > most ? ` and ${grouped(names.length - most)} more` : '');
}
