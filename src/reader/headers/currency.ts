/** Each code, and the signs that may stand for it. */
const SIGNS: Readonly<Record<string, string>> = {
  ...Object.fromEntries('usd cad aud nzd sgd hkd twd mxn brl'.split(' ').map((code) => [code, '$'])),
  ...Object.fromEntries('sek nok dkk'.split(' ').map((code) => [code, 'kr'])),
  eur: '€',
  gbp: '£',
  jpy: '¥',
  cny: '¥',
  rmb: '¥',
  inr: '₹',
  krw: '₩',
  rub: '₽',
  pln: 'zł',
  czk: 'kč',
  huf: 'ft',
  chf: 'fr',
  zar: 'r',
};

/** The source of a pattern that matches a currency's sign or code in lower case. */
export const CURRENCY = `(?:us|nt|hk|[acrs])?\\$|\\p{Sc}|${Object.keys(SIGNS).join('|')}|kr|zł|kč`;

export const IS_CURRENCY = new RegExp(`^(?:${CURRENCY})$`, 'u');

/** Whether two signs or codes, in lower case, can mean one currency. */
export function sameCurrency(a: string, b: string): boolean {
  const [first, second] = [a, b].map((name) => (name.endsWith('$') ? '$' : name));
  return first === second || SIGNS[first] === second || SIGNS[second] === first;
}
