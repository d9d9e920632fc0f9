// The two live sheets in the stand-in for Excel: as they are written, and after their shaded cells are edited.
import { area } from '../../src/sheets/layout/areas';
import { checkTable } from '../../src/results/reading/check';
import { address } from '../../src/sheets/address';
import type { SheetDescription } from '../../src/sheets/description';
import { buildStudy, STUDIES } from '../../src/sheets/studies';
import { readCells } from '../../src/reader/read';
import { PROFILES } from '../../sandbox/profiles';
import { mmr } from '../support/addin';
import { edited, withoutRetailer } from '../support/tables';
import { notAsDescribed, useFreshWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { OVERLOADED, UNCERTAIN } from './fixtures';

useFreshWorkbook(PROFILES.excel2021);

const YEARLY = UNCERTAIN.with(0, UNCERTAIN[0].with(1, 'Demand (per year)'));
const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 5) : value);

/** Writes a study of a table, and checks that its formulas give the values that it describes. */
async function written(name: string, table) {
  user.type('Sheet1', 'A1', table);
  const { cells, reference } = await workbook.useSelection();
  const reading = readCells(cells);
  const study = STUDIES.find((study) => study.name === name);
  const source = { table: reading.table, findings: checkTable(reading), reference };
  const sheet = buildStudy(study, source) as SheetDescription;
  await workbook.writeSheets([sheet]);
  await user.calculated();
  expect(notAsDescribed(sheet)).toEqual([]);
  const input = (label: string) => sheet.inputs.find((cells) => cells.name === label).area;
  return {
    type: (label, value) => user.type(name, address(input(label)), [[value]]),
    clear: (label) => user.clear(name, address({ ...input(label), rows: 1 })),
    /** The cells to the right of an axis's value. */
    beside: (label, i) =>
      user.values(name, address(area(input(label).row + i, input(label).column + 1, 1, 4)))[0],
    labelled: (label) => user.values(name).find(([first]) => first === label)[1],
    finding: () => user.values(name, 'A2')[0][0],
  };
}

test.each([
  ['a retailer', YEARLY],
  ['no retailer', withoutRetailer(YEARLY)],
])(
  'Service, with %s, follows its service and measure, and a cleared level costs only its row',
  async (_, table) => {
    const sheet = await written('Service', table);
    sheet.type('Service', 0.99);
    sheet.type('Measure (cycle or fill)', 'fill');
    sheet.clear('Service levels');
    await user.calculated();

    const [[, cost], , [, cycle], , [product, stock]] = mmr.SAFETY(table, 0.99, 'fill');
    expect(sheet.finding()).toMatch(/^Meeting 99% of demand at once/);
    expect(['Total cost (per year)', 'Cycle time (weeks)', product].map(sheet.labelled)).toEqual(
      [cost, 52 * cycle, stock].map(near),
    );
    expect(sheet.beside('Service levels', 0)).toEqual(Array(4).fill('#N/A'));
    expect(sheet.beside('Service levels', 6)[0]).toEqual(near(cost));
  },
);

test('Speed or buy starts with loads that a speed can reach', async () => {
  const sheet = await written('Speed or buy', edited(UNCERTAIN, { Demand: (demand) => 4 * demand }));
  expect(sheet.beside('Loads', 0).slice(0, 3)).toEqual(Array(3).fill(expect.any(Number)));
});

test('Speed or buy follows its markups on an overloaded machine, and a cleared load is 100%, not 0', async () => {
  const table = edited(OVERLOADED, { 'Max outsourced share': 0.5 });
  const sheet = await written('Speed or buy', table);
  expect(sheet.labelled('Cheaper')).toBe('Best mix');
  sheet.clear('Unit markup at twice the speed');
  sheet.clear('Machine load allowed');
  await user.calculated();
  expect(sheet.labelled('Cheaper')).toBe('Run faster');
  expect(sheet.finding()).toMatch(
    /^Within a machine load of 100%, running .* faster is cheaper.* and 0% on units /,
  );
});
