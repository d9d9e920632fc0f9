// Bytes to text. A code page is never marked, so it is guessed and the guess is reported.
import { isUtf8 } from 'node:buffer';
import { quoted } from '../../products/messages/wording';

const SAMPLE_BYTES = 200_000;

/** Each code page, and what a run of its characters beyond ASCII usually looks like. The earlier wins a tie. */
const CODE_PAGES: readonly (readonly [string, RegExp])[] = [
  ['windows-1252', /(?<![^\0-\x7f])[À-ÿŒœŠšŽž€£¥°µ×–—‘’“”®™\xa0]{1,2}(?![^\0-\x7f])|(?<=m)[²³]/g],
  [
    'windows-1250',
    /(?<![^\0-\x7f])[À-ž€°–\xa0]{1,4}(?![^\0-\x7f])(?<=[a-z][^\0-\x7f]+|[^\0-\x7f](?=[a-z]))/gi,
  ],
  ['windows-1251', /(?<!\p{L})(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)(?!\p{L})|[№«»\xa0]/gu],
  ['shift_jis', /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+/g],
  ['euc-kr', /[가-힣]+/g],
  ['gbk', /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+/g],
];
/** These also hold the Greek letters of the paper's symbols. */
const WITH_GREEK = ['windows-1253', 'gbk', 'shift_jis', 'euc-kr'];

/** In one call, some releases of Node 20 decode windows-1252 as Latin-1 and lose the euro sign. */
function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const countOf = (text: string, pattern: RegExp): number => (text.match(pattern) ?? []).join('').length;
const BEYOND_ASCII = /[^\0-\x7f]+/g;

function guessCodePage(sample: Buffer): string {
  const withLambda = WITH_GREEK.find((encoding) =>
    /(^|[,;\t"(])λi?($|[,;\t") ])/m.test(decodeAs(encoding, sample)),
  );
  if (withLambda) return withLambda;
  const scores = CODE_PAGES.map(([encoding, usual]) => {
    const text = decodeAs(encoding, sample);
    return countOf(text, usual) / countOf(text, BEYOND_ASCII);
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))]?.[0] ?? 'windows-1252';
}

/** By its byte-order mark, or by the zero bytes that digits and separators have in UTF-16. */
function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 2000);
  const zeros = [...start.keys()].filter((i) => start[i] === 0);
  const [even, odd] = [0, 1].map((parity) => zeros.filter((i) => i % 2 === parity).length);
  if (Math.abs(even - odd) < start.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function decode(bytes: Buffer): { text: string; warning?: string } {
  const order = utf16Order(bytes);
  if (order || isUtf8(bytes)) return { text: new TextDecoder(order).decode(bytes) };
  // The lines around the first bytes beyond ASCII tell the most.
  const beyond = bytes.findIndex((byte) => byte > 0x7f);
  const start = bytes.lastIndexOf('\n', beyond) + 1;
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const asUtf8 = decodeAs('utf-8', sample);
  const isMostlyUtf8 = asUtf8.length > 0 && countOf(asUtf8, /\ufffd/g) * 2 <= countOf(asUtf8, BEYOND_ASCII);
  const encoding =
    isMostlyUtf8 || bytes.toString('utf8', 0, 3) === '\ufeff' ? 'utf-8' : guessCodePage(sample);
  const text = decodeAs(encoding, bytes);
  const at = Math.max(0, text.search(encoding === 'utf-8' ? /\ufffd/ : BEYOND_ASCII));
  const example =
    /[^,;\t\r\n"]*$/.exec(text.slice(Math.max(0, at - 20), at))![0] +
    /^[^,;\t\r\n"]*/.exec(text.slice(at, at + 20))![0];
  const cause =
    encoding === 'utf-8'
      ? 'has bytes that are not valid in its encoding, UTF-8'
      : `is not in UTF-8, so its encoding was guessed to be ${encoding}`;
  return {
    text,
    warning: `The file ${cause}, which gives ${quoted(example)}. If names look wrong, save it as CSV UTF-8.`,
  };
}
