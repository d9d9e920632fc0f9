import { edited, paper } from '../../support/tables';
import { csv, expectRefused, saved, scratch, solved } from '../run';

const NAME = 'Crème €';
const NAMED = edited(paper(), { Product: (name, i) => (i ? name : NAME) });
const TEXT = csv(NAMED);
const inLocale = (locale, quote = '') =>
  NAMED.map((row) =>
    row.map((cell) => quote + cell.toLocaleString(locale, { maximumFractionDigits: 6 }) + quote),
  );
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each<[string, string | Buffer]>([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark', `\ufeff${TEXT}`],
  ['UTF-16 with tabs, as Excel saves it', utf16(`\ufeff${csv(NAMED, '\t', '\r\n')}`)],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
  ['carriage returns alone', csv(NAMED, ',', '\r')],
  ['German, with semicolons', csv(inLocale('de-DE'), ';')],
  ['French, in quotes', csv(inLocale('fr-FR', '"'))],
  ['American, in quotes', csv(inLocale('en-US', '"'))],
  ['a line that names the separator', `sep=|\n${csv(NAMED, '|')}`],
  ['a title and empty lines', `Plant 2; draft\n\n${TEXT}${',,,,\n'.repeat(200_000)}`],
])('reads %s', async (_, content) => {
  const plan = await solved(saved('table.csv', content));
  expect([Math.round(plan.cost), plan.products[0].name]).toEqual([2_390_389, NAME]);
});

test('a code page is a guess, and is reported as one', async () => {
  const cyrillic = Buffer.from(csv(paper()).replace('Item 1', '\xcd\xe0\xf1\xee\xf1'), 'latin1');
  const { products, findings } = await solved(saved('table.csv', cyrillic));
  expect(products[0].name).toBe('Насос');
  expect(findings).toMatchObject([{ severity: 'Warning', message: expect.stringContaining('windows-1251') }]);
});

test.each<[string, string | Buffer, RegExp]>([
  ['an empty file', '', /is empty/],
  ['a thousands separator outside quotes', TEXT.replace('59000', '59,000'), /Row 3 has 20 fields/],
  ['a file cut short', TEXT.slice(0, -20), /Row 6 has \d+ fields/],
  ['a quote that is not closed', TEXT.replace('Item 2', '"Item 2'), /Row 3 opens a quotation mark/],
  ['a web page', '<html><table>', /web page/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
  [
    'an encrypted workbook',
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), utf16('EncryptedPackage')]),
    /is encrypted/,
  ],
  ['a file past 20 MB', Buffer.alloc(20_000_001, 'a'), /limit of 20 MB/],
])('refuses %s', (_, content, message) => expectRefused(['solve', saved('table.csv', content)], message));

test('refuses a folder, a missing file and a sheet of a text file', async () => {
  await expectRefused(['solve', scratch()], /is a folder/);
  await expectRefused(['solve', scratch('none.csv')], /no such file/);
  await expectRefused(['solve', 'examples/paper.csv', '--sheet', 'A'], /has no sheets/);
});
