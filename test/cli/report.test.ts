import fs from 'node:fs';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { strFromU8, unzipSync } from 'fflate';
import { parseRange, readXlsx } from 'hucre';
import { workbookBytes } from '../../src/cli/xlsx/workbook';
import { readTable } from '../../src/reader/read';
import { area } from '../../src/sheets/layout/areas';
import { SheetBuilder } from '../../src/sheets/layout/sheet-builder';
import { buildReport } from '../../src/sheets/report';
import { studiesFor } from '../../src/sheets/studies';
import { edited, paper, readCsv } from '../support/tables';
import { csv, expectRefused, run, saved, scratch, solved } from './run';

const EXAMPLE = 'examples/paper.csv';
const NAMES = ['=1+1', '-A', '007', '2026-01-02', "<b>Bob's</b> & co"];

async function report(range) {
  const outcome = await run('report', saved('table.csv', csv(range)), '--out', scratch('report.xlsx'));
  expect(outcome.code).toBe(0);
  const bytes = fs.readFileSync(scratch('report.xlsx'));
  const parts = Object.entries(unzipSync(bytes)).map(([name, part]) => ({ name, xml: strFromU8(part) }));
  return { ...outcome, bytes, parts, sheets: (await readXlsx(bytes)).sheets };
}

let awkward;
const awkwardReport = () => (awkward ??= report(edited(paper(), { Product: (_, i) => NAMES[i] })));

const withFormulas = (parts) => parts.filter(({ xml }) => /<f[ >]/.test(xml)).map(({ name }) => name);

test('it holds every study, as values but for Workings, with native charts, in well-formed XML', async () => {
  const { sheets, parts } = await report(paper());
  const studies = studiesFor(readTable(paper())).map(({ name }) => name);
  const names = sheets.map(({ name }) => name);
  expect(names).toEqual([
    'Findings',
    'Capacity',
    ...studies.filter((name) => names.includes(name)),
    'Inputs',
    'Notes',
  ]);
  expect(names.length).toBeGreaterThanOrEqual(16);
  expect(sheets[names.indexOf('Summary')].rows.flat()).toContainEqual(expect.closeTo(2_390_389, 0));
  expect(parts.filter(({ name }) => /drawings\/drawing\d+\.xml$/.test(name)).length).toBeGreaterThanOrEqual(
    13,
  );
  expect(parts.filter(({ xml }) => XMLValidator.validate(xml) !== true)).toEqual([]);
  expect(withFormulas(parts)).toEqual([`xl/worksheets/sheet${names.indexOf('Workings') + 1}.xml`]);
  expect(parts.filter(({ xml }) => /<f>[^<]*MMR\./.test(xml))).toEqual([]);
});

test('every chart carries the values of its cells, for previews that do not calculate', async () => {
  const { sheets, parts } = await awkwardReport();
  const parser = new XMLParser({
    removeNSPrefix: true,
    ignoreAttributes: false,
    parseTagValue: false,
    isArray: (name) => name === 'pt',
  });
  const references = parts.flatMap(({ xml }) => xml.match(/<c:(num|str)Ref>.*?<\/c:\1Ref>/gs) ?? []);
  expect(references.length).toBeGreaterThan(100);
  for (const xml of references) {
    const { numRef, strRef } = parser.parse(xml);
    const [, name, range] = /^'(.*)'!(.*)$/.exec((numRef ?? strRef).f);
    const { startRow, startCol, endRow, endCol } = parseRange(range.replaceAll('$', ''));
    const { rows } = sheets.find((sheet) => sheet.name === name);
    const cells = rows.slice(startRow, endRow + 1).flatMap((row) => row.slice(startCol, endCol + 1));
    const { ptCount, pt = [] } = numRef?.numCache ?? strRef.strCache;
    const cached = new Array(Number(ptCount['@_val'])).fill(null);
    for (const point of pt) cached[point['@_idx']] = numRef ? Number(point.v) : (point.v ?? '') || null;
    expect(cached).toEqual(cells.map((cell) => (cell === '#N/A' ? null : cell)));
  }
});

test('text that XML or the file format would misread comes back as it was', async () => {
  const names = ['#N/A', 'a_x0041_b', 'bell\u0007', ' $& $1 ', 'Größe 🔩'];
  const table = { ...readTable(paper()), names };
  const { sheets } = buildReport({ table, findings: [] });
  const bytes = await workbookBytes(sheets.filter(({ name }) => name === 'Summary'));
  expect((await readXlsx(bytes)).sheets[0].rows.flat()).toEqual(expect.arrayContaining(names));
  expect(strFromU8(unzipSync(bytes)['xl/sharedStrings.xml'])).toMatch(
    /<t xml:space="preserve"> \$.*<t>Größe/s,
  );
});

test('formulas keep their results, and links and print settings their sheets', async () => {
  const sheet = new SheetBuilder("Bob's plan", null);
  sheet.putFormulas(0, 0, [
    [{ value: 2 }, { value: 4, formula: { code: 'A1*2' } }, { value: '<4', formula: { code: '"<"&B1' } }],
  ]);
  sheet.link(1, 0, 'Back', "Bob's plan");
  sheet.print = { landscape: true, area: area(0, 0, 9, 3), repeatedRows: { row: 1, rows: 1 }, breaks: [5] };
  const bytes = await workbookBytes([sheet.describe()]);
  const { sheets } = await readXlsx(bytes);
  expect(sheets[0].rows[0].slice(0, 3)).toEqual([2, 4, '<4']);
  expect(['0,1', '0,2'].map((key) => sheets[0].cells.get(key).formula)).toEqual(['A1*2', '"<"&B1']);
  expect(sheets[0].cells.get('1,0').hyperlink.location).toBe("'Bob''s plan'!$A$1");
  expect(sheets[0].pageSetup.orientation).toBe('landscape');
  const parts = unzipSync(bytes);
  expect(strFromU8(parts['xl/workbook.xml']).match(/'Bob''s plan'![^<]*/g)).toEqual([
    "'Bob''s plan'!$A$1:$C$9",
    "'Bob''s plan'!$2:$2",
  ]);
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).toContain('<brk id="5"');
});

test('names stay text, and the inputs read back to the same plan', async () => {
  const { sheets, parts, bytes } = await awkwardReport();
  for (const name of ['Summary', 'Best mix', 'Workings', 'Inputs']) {
    expect(sheets.find((sheet) => sheet.name === name).rows.flat()).toEqual(expect.arrayContaining(NAMES));
  }
  expect(parts.filter(({ xml }) => XMLValidator.validate(xml) !== true)).toEqual([]);
  expect(withFormulas(parts)).toHaveLength(1);
  const plan = await solved(saved('report.xlsx', bytes), '--sheet', 'Inputs');
  expect([Math.round(plan.cost), plan.products.map(({ name }) => name)]).toEqual([2_390_389, NAMES]);
});

test('the further columns of Inputs have number formats too, and room for the longest text', () => {
  const long = 'A description that is longer than the first';
  const further = {
    Description: (_, i) => (i ? long : 'Short'),
    'Stock on hand': 8200,
    'Family changeover': 1 / 1400,
  };
  const { sheets } = buildReport({ table: readTable(edited(paper(), further)), findings: [] });
  const { blocks, formats, columnWidths } = sheets.find(({ name }) => name === 'Inputs');
  const [headers] = blocks.find(({ values }) => values[0][0] === 'Product').values;
  const formatOf = (header) =>
    formats.findLast(({ area, numberFormat }) => area.column === headers.indexOf(header) && numberFormat)
      .numberFormat;
  expect(['Stock on hand', 'Family changeover'].map(formatOf)).toEqual(['#,##0', '#,##0.0000000']);
  expect(columnWidths[headers.indexOf('Description')]).toBeGreaterThan(0.8 * long.length);
});

test('an overloaded table gets the sheets that can help it, and is told why it gets no more', async () => {
  const { sheets, error } = await report(edited(paper(), { Demand: (demand) => 4 * demand }));
  expect(sheets.map(({ name }) => name)).toEqual([
    'Findings',
    'Capacity',
    'Scenarios',
    'Best mix',
    'Speed or buy',
    'Workings',
    'Inputs',
    'Notes',
  ]);
  expect(error).toMatch(/Left out Wheel, Summary.*over capacity/);
});

test('--main has just the findings, capacity, orders and each line’s plan, and the full report opens with those', async () => {
  const sheetsWith = async (...flags) => {
    const plant = ['examples/paint-lines.csv', '--map', 'examples/paint-map.csv', '--start', '2027-01-04'];
    await run('report', ...plant, '--weeks', '1', '--out', scratch('plant.xlsx'), '--force', ...flags);
    return (await readXlsx(fs.readFileSync(scratch('plant.xlsx')))).sheets;
  };
  const namesOf = (sheets) => sheets.map(({ name }) => name);
  const main = await sheetsWith('--main');
  expect(namesOf(main)).toEqual(['Machines', 'Capacity', 'Orders', 'Line 1 Findings', 'Line 2 Findings']);
  for (const { rows } of [main[0], main[3]]) expect(rows[1][0]).toMatch(/^Over capacity.*Line 1/);
  const full = namesOf(await sheetsWith('--machine', 'Line 2'));
  expect(full.slice(0, 4)).toEqual(['Findings', 'Capacity', 'Orders', 'Wheel']);
});

test('a file is replaced only with --force, and the table never is', async () => {
  const mine = saved('mine.xlsx', 'my own work');
  await expectRefused(['report', EXAMPLE, '--out', mine], /already exists.*--force/);
  expect(fs.readFileSync(mine, 'utf8')).toBe('my own work');
  expect((await run('report', EXAMPLE, '--out', mine, '--force')).code).toBe(0);
  expect(fs.readFileSync(mine, 'latin1')).toMatch(/^PK/);
  await expectRefused(['report', mine, '--out', mine, '--force'], /holds your table/);
});

test('a failure leaves no file, whole or half', async () => {
  const wrong = saved('wrong.csv', csv(edited(paper(), { Demand: -1 })));
  await expectRefused(['report', wrong, '--out', scratch('a.xlsx')], /Demand/);
  await expectRefused(['report', EXAMPLE, '--out', scratch('no/b.xlsx')], /folder does not exist/);
  fs.mkdirSync(scratch('c.xlsx'));
  await expectRefused(['report', EXAMPLE, '--out', scratch('c.xlsx'), '--force'], /cannot be written/);
  expect(fs.readdirSync(scratch()).sort()).toEqual(['c.xlsx', 'wrong.csv']);
});

test("--scenarios compares a file's changes on each machine, as editing the export would", async () => {
  const plant = ['examples/paint.csv', '--map', 'examples/paint-map.csv'];
  const changes = [
    ['Scenario', 'Input', 'How', 'Value', 'Product'],
    ['Dearer stains', 'Unit cost', 'scale', 2, 'Stain'],
    ['Misspelt', 'Demand', 'scale', 2, 'Stian'],
  ];
  const out = scratch('plant.xlsx');
  expect(
    (await run('report', ...plant, '--scenarios', saved('changes.csv', csv(changes)), '--out', out)).code,
  ).toBe(0);
  const { sheets } = await readXlsx(fs.readFileSync(out));
  const rowsOf = (machine) => sheets.find(({ name }) => name === `${machine} Scenarios`).rows;
  const costs = (machine) =>
    rowsOf(machine)
      .find(([name]) => name === 'Dearer stains')
      .slice(3, 5);

  const dearer = edited(readCsv('examples/paint.csv'), {
    'Std cost': (cost, i) => (i >= 10 ? 2 * cost : cost),
  });
  const { cost } = await solved(saved('dearer.csv', csv(dearer)), ...plant.slice(1), '--machine', 'Line 2');
  expect(costs('Line 2')[0]).toBeCloseTo(cost, 4);
  expect(costs('Line 1')[1]).toBe(0);
  expect(rowsOf('Line 2').flat().join()).toMatch(/Misspelt: No plan.*"Stian".*Stain/);
});
