import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeXlsx } from 'hucre';
import { transposed } from '../../reader/tables';
import { edited, paper } from '../../support/tables';
import { expectRefused, saved, solved } from '../run';

const SHEET = 'xl/worksheets/sheet1.xml';
const workbook = (sheets: Record<string, unknown[][]>) =>
  writeXlsx({ sheets: Object.entries(sheets).map(([name, rows]: any) => ({ name, rows })) });
const costIn = async (bytes, ...flags) =>
  Math.round((await solved(saved('book.xlsx', bytes), ...flags)).cost);
const expectBookRefused = (bytes, message, ...flags) =>
  expectRefused(['solve', saved('book.xlsx', bytes), ...flags], message);

/** The paper's table, with the XML of its first demand replaced. */
async function withDemand(cell: string) {
  const parts = unzipSync(await workbook({ Plan: paper() }));
  const xml = strFromU8(parts[SHEET]);
  expect(xml).toMatch(/<c r="B2".*?<\/c>/);
  return zipSync({ ...parts, [SHEET]: strToU8(xml.replace(/<c r="B2".*?<\/c>/, cell)) });
}

test('the table is found on any sheet', async () => {
  expect(await costIn(await workbook({ Cover: [['Plant 2']], Plan: [[], ['Products'], ...paper()] }))).toBe(
    2_390_389,
  );
});

test('of two tables, --sheet must choose', async () => {
  const book = await workbook({ Today: paper(), Bought: edited(paper(), { 'Outsourced share': 1 }) });
  await expectBookRefused(book, /"Today", "Bought". Choose one with --sheet/);
  await expectBookRefused(book, /no sheet "Made"/, '--sheet', 'Made');
  expect(await costIn(book, '--sheet', 'bought')).toBe(2_456_478);
});

test('a formula is read by its cached value, and refused without one', async () => {
  expect(await costIn(await withDemand('<c r="B2"><f>250*12</f><v>3000</v></c>'))).toBe(2_390_389);
  await expectBookRefused(await withDemand('<c r="B2"><f>250*12</f></c>'), /Item 1, Demand.*formula/);
  await expectBookRefused(
    await withDemand('<c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>'),
    /Item 1, Demand.*#DIV\/0!/,
  );
});

test('a damaged workbook is refused', async () => {
  const book = await workbook({ Plan: paper() });
  await expectBookRefused(book.subarray(0, book.length / 2), /damaged/);
  await expectBookRefused(await withDemand('<c r="B2"><v>3000</c>'), /damaged/);
  await expectBookRefused(zipSync({ 'notes.txt': strToU8('hello') }), /not an xlsx workbook/);

  const stored = Buffer.from(zipSync(unzipSync(book), { level: 0 }));
  stored.write('<v>58001', stored.indexOf('<v>58000'));
  await expectBookRefused(stored, /damaged/);
});

test('a workbook that says it unzips past 200 MB is refused unread', async () => {
  const book = Buffer.from(await workbook({ Plan: paper() }));
  const [directoryEntry, sizeOffset] = [book.indexOf('PK\x01\x02', 0, 'latin1'), 24];
  book.writeUInt32LE(200_000_001, directoryEntry + sizeOffset);
  await expectBookRefused(book, /limit of 200 MB/);
});

describe('what only the file shows', () => {
  async function withXml(rows, edit: (xml: string) => string) {
    const parts = unzipSync(await workbook({ Plan: rows }));
    return zipSync({ ...parts, [SHEET]: strToU8(edit(strFromU8(parts[SHEET]))) });
  }
  const merged = (rows, ref) =>
    withXml(rows, (xml) =>
      xml.replace('</sheetData>', `$&<mergeCells><mergeCell ref="${ref}"/></mergeCells>`),
    );

  test('a merged cell holds for every product that it spans, down or across', async () => {
    const rows = edited(paper(), { 'Outsourced share': (share, i) => (i ? null : share) });
    expect(await costIn(await merged(rows, 'J2:J6'))).toBe(2_390_389);
    expect(await costIn(await merged(transposed(rows), 'B10:F10'))).toBe(2_390_389);
  });

  test('a hidden column is read, with a warning', async () => {
    const book = await withXml(paper(), (xml) =>
      xml.replace('<sheetData>', '<cols><col min="10" max="10" hidden="1"/></cols>$&'),
    );
    expect((await solved(saved('book.xlsx', book))).findings).toEqual([
      expect.objectContaining({
        severity: 'Warning',
        message: expect.stringMatching(/Hidden columns.*"Outsourced share"/),
      }),
    ]);
  });

  test('cells without addresses, comments and unusual XML read alike', async () => {
    const bare = (xml) =>
      xml.replace(/<c r="\w+"/g, '<c').replace(/<row [^>]*>/g, '$&<c/><c s="0"/><!-- <c><v>9</v></c> -->');
    expect(await costIn(await withXml(paper(), bare))).toBe(2_390_389);
    expect(await costIn(await withDemand("<c t='n' r='B2' >\n<v>30&#48;0</v></c>"))).toBe(2_390_389);
  });
});
