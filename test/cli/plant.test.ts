import { readXlsx, writeXlsx } from 'hucre';
import fs from 'node:fs';
import { mmr } from '../support/addin';
import { textbookCycle } from '../support/oracle';
import { readCsv, toRecords } from '../support/tables';
import { csv, expectRefused, run, saved, scratch, solved } from './run';

const PLANT = ['examples/plant.csv', '--map', 'examples/plant-map.csv'];

/** The textbook common cycle, from the export's own figures. */
function textbook(line: string) {
  const products = toRecords(readCsv(PLANT[0]))
    .filter((row) => row['Work center'] === line)
    .map((row) => ({
      demand: row['Annual usage'],
      rate: row['Units/hr'] * 4000,
      setupCost: (row['Changeover (min)'] / 60) * 120,
      unitCost: row['Std cost'],
    }));
  const { cycle, cost } = textbookCycle(products, 0.25);
  return { cycle: expect.closeTo(cycle, 9), cost: expect.closeTo(cost, 6) };
}

test('each machine of an export gets the textbook cycle, in a file and in cells', async () => {
  const [data, mapping] = [PLANT[0], PLANT[2]].map(readCsv);
  const rows = toRecords(mmr.MACHINES(mmr.TABLE(data, mapping, 0)));
  expect(rows.map((row) => [row.Machine, row.Products, row.Shipments, row.Status])).toEqual([
    ['Line 1', 7, 0, 'OK'],
    ['Line 2', 3, 0, 'OK'],
  ]);
  for (const row of rows) {
    expect(await solved(...PLANT, '--machine', row.Machine)).toMatchObject(textbook(row.Machine));
    expect({ cycle: row['Cycle time'], cost: mmr.COST(mmr.TABLE(data, mapping, row.Machine)) }).toEqual(
      textbook(row.Machine),
    );
  }
});

test('solve prints every machine, in hours and with no word of shipments, and --json asks for one', async () => {
  const { code, out } = await run('solve', ...PLANT);
  expect([code, out]).toEqual([0, expect.stringMatching(/Line 1.*working hours.*CP-100.*Line 2.*JR-250/s)]);
  expect(out).not.toMatch(/ship|retail/i);
  await expectRefused(['solve', ...PLANT, '--json'], /"Line 1", "Line 2". Choose one with --machine/);
});

test('an overloaded machine is named, and the others are planned', async () => {
  const file = saved('busy.csv', fs.readFileSync(PLANT[0], 'utf8').replace('180000', '480000'));
  expect(await run('solve', file, ...PLANT.slice(1))).toEqual({
    code: 1,
    out: expect.stringContaining('CP-100'),
    error: expect.stringMatching(/Line 2: The machine is over capacity/),
  });
  const [, , busy] = mmr.MACHINES(
    mmr.TABLE(
      readCsv(PLANT[0]).map((row) => row.map((cell) => (cell === 180000 ? 480000 : cell))),
      readCsv(PLANT[2]),
    ),
  );
  expect(busy.slice(5)).toEqual([
    expect.closeTo(0.8 + 0.2 + 14 / 360, 9),
    expect.stringMatching(/over capacity/),
  ]);
});

test('a report covers every machine', async () => {
  expect((await run('report', ...PLANT, '--out', scratch('plant.xlsx'))).code).toBe(0);
  const { sheets } = await readXlsx(fs.readFileSync(scratch('plant.xlsx')));
  expect(sheets[0].name).toBe('Machines');
  expect(sheets.find(({ name }) => name === 'Line 2 Summary')!.rows[0][0]).toMatch(/^Line 2: /);
});

test('the draft for a file in an unknown language, once edited, reads it', async () => {
  const file = saved('fi.csv', 'Tuote;Kysyntä, kpl;Nopeus;Asetus;Varasto\nA;200;1.000;100,0;5,0\n');
  await expectRefused(['solve', file], /no Demand column.*mmr map FILE/s);
  const { out } = await run('map', file);
  const inputs = ['Demand', 'Production rate', 'Setup cost', 'Holding cost'];
  const rows = out.split('\n').filter((line) => line.startsWith(','));
  const map = saved('map.csv', csv(rows.map((row, i) => [inputs[i] + row])));
  expect((await solved(file, '--map', map)).cycle).toBeCloseTo(0.5, 12);
});

describe.each(['csv', 'xlsx'])('a mapping in %s', (kind) => {
  const MAPPING = [
    ['Input', 'From'],
    ['Setup cost', 400],
    ['Outsourced share', null],
  ];

  test.each([
    ['in a margin', MAPPING.map((row) => [null, ...row])],
    ['in a margin, with no header', MAPPING.slice(1).map((row) => [null, ...row])],
    ['with a blank column between its sides', MAPPING.map(([left, right]) => [left, null, right])],
    ['with its columns swapped', MAPPING.map((row) => row.toReversed())],
  ])('applies %s', async (_, rows) => {
    const file = saved('one.csv', 'Demand,Production rate,Setup cost,Holding cost\n200,1000,100,5\n');
    const content = kind === 'csv' ? csv(rows) : await writeXlsx({ sheets: [{ name: 'Map', rows }] });
    // T² = 2K / (hλ(1 − λ/P)) = 800 / 800.
    expect((await solved(file, '--map', saved(`map.${kind}`, content))).cycle).toBeCloseTo(1, 12);
  });
});

describe('several tables', () => {
  const ITEMS = [
    ['Item', 'Setup cost', 'Holding cost (per year)'],
    ['007', 100, 5],
  ];
  const RATES = [
    ['Item', 'Production rate (per year)'],
    [7, 1000],
  ];
  const LINES = [
    ['Item', 'Shipped', 'Qty'],
    ...Array.from({ length: 12 }, (_, i) => ['007', `2026-${String(i + 1).padStart(2, '0')}-15`, 200 / 12]),
  ];
  const map = () =>
    saved(
      'map.csv',
      csv([
        ['Product', 'Item'],
        ['Demand date', 'Shipped'],
        ['Demand', 'Qty'],
      ]),
    );
  const files = () =>
    Object.entries({ ITEMS, RATES, LINES }).map(([name, rows]) => saved(`${name}.csv`, csv(rows)));
  // T² = 2K / (hλ(1 − λ/P)) = 200 / 800.
  const CYCLE = 0.5;

  test('are joined from several files', async () => {
    expect((await solved(...files(), '--map', map())).cycle).toBeCloseTo(CYCLE, 9);
  });

  test('are joined from the sheets of one workbook', async () => {
    const sheets = Object.entries({ LINES, ITEMS, RATES }).map(([name, rows]) => ({ name, rows }));
    const book = saved('plant.xlsx', await writeXlsx({ sheets }));
    const named = ['ITEMS', 'RATES', 'LINES'].flatMap((name) => ['--sheet', name]);
    expect((await solved(book, ...named, '--map', map())).cycle).toBeCloseTo(CYCLE, 9);
    await expectRefused(['solve', book, ...named, '--sheet', 'STOCK'], /No workbook has a sheet "STOCK"/);
  });

  test('get a draft that finds the order lines in one pass, and stays the same in a second', async () => {
    const first = await run('map', ...files());
    const { out } = await run('map', ...files(), '--map', saved('draft.csv', first.out));
    const sides = (text) => text.split('\n').map((line) => line.split(',', 2).join());
    expect(sides(out)).toEqual(sides(first.out));
    expect((await solved(...files(), '--map', saved('draft.csv', out))).cycle).toBeCloseTo(CYCLE, 9);
  });
});

test.each(['White.', 'Ｗhite'])('a family spelt %s beside White is warned of', async (slip) => {
  const file = saved(
    'paint.csv',
    fs.readFileSync('examples/paint.csv', 'utf8').replace('Line 1,White', `Line 1,${slip}`),
  );
  const { error } = await run('solve', file, '--map', 'examples/paint-map.csv', '--machine', 'Line 1');
  expect(error).toMatch(/Warning: .*"White" as two families/);
});

test('notes are counted once for all machines, and --notes lists those that JSON has', async () => {
  const findings = (
    await Promise.all(['Line 1', 'Line 2'].map((machine) => solved(...PLANT, '--machine', machine)))
  ).flatMap((result) => result.findings);
  const notes = new Set(findings.flatMap((one) => (one.severity === 'Note' ? `Note: ${one.message}` : [])));
  const [brief, whole] = [await run('solve', ...PLANT), await run('solve', ...PLANT, '--notes')];
  expect(whole.error.split('\n').filter((line) => line.startsWith('Note'))).toEqual([...notes]);
  expect(brief.error).toContain(`Add --notes to list ${notes.size} notes`);
  expect([brief.out, /^Note/m.test(brief.error)]).toEqual([whole.out, false]);
});

test('the draft lists the columns of a calendar and of open orders, and plans once it is filled in', async () => {
  const calendar = saved('shifts.csv', 'Tag,Beginn,Ende\nMo-Fr,07:00,23:00\n');
  const open = saved('open.csv', 'WO,Item,Qty,Termin\nW1,EM-102,2400,2027-01-04\n');
  const files = ['examples/paint.csv', '--calendar', calendar, '--open', open];
  const { out: draft } = await run('map', ...files, '--map', 'examples/paint-map.csv');
  const unread = [...draft.matchAll(/^,(\w+),Not read/gm)].map(([, header]) => header);
  expect(unread).toEqual(['Tag', 'Beginn', 'Ende', 'Termin']);
  expect(draft).toContain(',Qty,Read as Made. Holds 2400');

  const inputs = { Tag: 'Day', Beginn: 'From', Ende: 'To', Termin: 'Setup starts' };
  const filled = draft.replace(/^,(\w+),Not read/gm, (row, header) => inputs[header] + row);
  const { out: again } = await run('map', ...files, '--map', saved('filled.csv', filled));
  expect(again).not.toContain('Not read');
  const { out } = await run('orders', ...files, '--map', saved('again.csv', again), '--start', '2027-01-04');
  expect(out).toMatch(/Mon 4 Jan 07:00 +EM-102 .* 2,400 .* W1 /);
});
