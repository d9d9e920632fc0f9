// An item list with a routing and order lines joined to it. Each test carries on from the last.
import { assess } from '../../../taskpane/assessment';
import { connectWorkbook } from '../../../taskpane/excel/connect';
import { restoreMapping, saveMapping } from '../../../taskpane/matching/mapping-sheet';
import { extruderCost, ITEMS, PIPES_MAPPING, ROUTING, SALES } from '../../browser/pipe-works';
import { readingArguments } from '../../../taskpane/excel/source/reading';
import { plantJobs } from '../../../taskpane/writing/jobs';
import { Subject } from '../../../taskpane/writing/subject';
import { readCsv } from '../../support/tables';
import { EXPORT } from '../matching/exports';
import { studies, until, useOneWorkbook, user, workbook } from '../excel/fixtures';

useOneWorkbook();

const setting = () => JSON.parse(user.settings()['MMR.source'] as string).sources[0];
const cost = () => user.calculated().then(() => user.values('Mine', 'A1')[0][0]);
const add = (sheet) => (user.select(sheet, 'B2'), workbook.addTable());
const save = async () => saveMapping(workbook, await workbook.loadSource(), PIPES_MAPPING, 'EXT-1');

beforeAll(async () => {
  for (const [name, rows] of Object.entries({ Items: ITEMS, Routing: ROUTING, Sales: SALES, Mine: [['']] })) {
    user.addSheet(name);
    user.type(name, 'A1', rows);
  }
  user.addTable('Routing', 'A1:G7', 'Steps');
  user.select('Items', 'A1');
  await workbook.useSelection();
});

test('a table is added once, and is forgotten unless a mapping is saved', async () => {
  expect((await add('Sales')).moreLabels).toEqual(['A1:D73 on Sales']);
  await expect(add('Sales')).rejects.toThrow('The selection is part of Table 2');
  await expect(add('Items')).rejects.toThrow('The selection is part of Table 1');
  expect(await workbook.revertTables()).not.toHaveProperty('more');
  expect(setting()).not.toHaveProperty('more');
});

test('formulas read all three, and a workbook that is opened again has them', async () => {
  await add('Routing');
  await add('Sales');
  await save();
  user.type('Mine', 'A1', [['=MMR.COST(MMR_Table)']]);
  expect(await cost()).toBeCloseTo(extruderCost(), 4);
  expect(setting()).toMatchObject({ more: [{ name: 'Steps' }, { name: 'MMR_Joined' }] });
  expect((await connectWorkbook().loadSource()).moreLabels).toEqual(['Steps on Routing', 'A1:D73 on Sales']);
});

test('a new order line reaches the pane and the formulas, and a finding leads to its cell', async () => {
  const told = [];
  const stop = workbook.watchSource((source) => told.push(source));
  user.type('Sales', 'A74', [['SO-9', "'2025-06-15", 'TUBE-16', 'lots']]);
  await until(() => told.length > 0);
  stop();
  await workbook.selectCell(assess(told[0]).findings[0].cell);
  expect(user.selection()).toBe('Sales!D74');
  user.type('Sales', 'D74', [[9000]]);
  expect(await cost()).toBeCloseTo(extruderCost(9000), 4);
});

test('the mapping is put back with its tables', async () => {
  user.deleteSheet('Mapping');
  await restoreMapping(workbook);
  expect(await cost()).toBeCloseTo(extruderCost(9000), 4);
});

test('a deleted table is named, and another takes its place though Excel fails once', async () => {
  user.deleteSheet('Sales');
  expect(assess(await workbook.loadSource())).toMatchObject({
    needsMatching: true,
    findings: [{ message: expect.stringContaining('Table 3 has been deleted') }],
  });
  user.addSheet('New sales');
  user.type('New sales', 'A1', SALES);
  await workbook.removeTable(1);
  await add('New sales');
  user.setSwitches({ failure: { member: 'Range.Formulas' } });
  await save();
  expect(await cost()).toBeCloseTo(extruderCost(), 4);
  expect((await connectWorkbook().loadSource()).moreLabels[1]).toBe('A1:D73 on New sales');
});

test('the formulas of eight tables, each with cells that touch it, are short enough for Excel', () => {
  const room = { kind: 'room', name: 'MMR_Joined_10', touching: { sides: ['below'], cells: 12 } } as const;
  const given = readingArguments({
    data: room,
    more: Array(7).fill(room),
    mapping: 'MMR_Mapping_2',
    machine: 'MMR_Machine_2',
  });
  const range = {
    label: '',
    reference: 'MMR_Table',
    cells: EXPORT,
    mapping: readCsv('examples/plant-map.csv'),
    machine: 'Line 1',
    readFrom: given,
  };
  const subject = new Subject(range);
  const sheets = [...studies('Summary'), ...plantJobs(subject)].map((job) =>
    job.build(subject.sourceFor('Line 1', true)),
  );
  const lengths = sheets.flatMap((sheet: any) => sheet.blocks.map(({ formula = '' }) => formula.length));
  expect(Math.max(...lengths)).toBeLessThan(8192);
});
