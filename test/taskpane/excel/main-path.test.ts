// From the example to updated sheets, in each kind of Excel.
import { PROFILES } from '../../../sandbox/profiles';
import { EXAMPLE } from '../../../src/products/example';
import { address } from '../../../src/sheets/address';
import { area } from '../../../src/sheets/layout/areas';
import { exampleStarter } from '../../../src/sheets/starter';
import { RECORD_ROOM } from '../../../taskpane/excel/self-test/trials';
import { updateSheets, writeStudies } from '../../../taskpane/writing';
import { mainJobs, STUDY_JOBS } from '../../../taskpane/writing/jobs';
import { contents, differences } from '../../browser/steps';
import { cautioned, control, useOneWorkbook, user, workbook } from './fixtures';

const namesWhere = (sheets, holds) => sheets.filter(holds).map(({ name }) => name);
const callsMmr = ({ formulas }) => formulas.flat().some((formula) => formula.includes('MMR.'));
const isBroken = ({ values }) => values.flat().some((value) => /^#(?!N\/A)[A-Z]/.test(value));
const isCharted = ({ charts }) =>
  charts.length > 0 && charts.every(({ series }) => series.some(({ y }) => y.some(Number.isFinite)));
const drawnAgain = (chart) => ({ ...chart, asked: { ...chart.asked, Id: expect.any(String) } });

/** The address of the lowest cell that shows a number. */
function cellOf(name, wanted) {
  const isWanted = (value) => Math.abs(value - wanted) < 1;
  const values = user.values(name);
  const row = values.findLastIndex((cells) => cells.some(isWanted));
  return address(area(row, values[row].findIndex(isWanted)));
}

jest.setTimeout(180_000);

describe.each(Object.keys(PROFILES))('%s', (profile) => {
  useOneWorkbook(PROFILES[profile]);
  // studies.test.ts draws the others in Excel 2021, which lacks the most.
  const JOBS =
    profile === 'desktop' ? STUDY_JOBS.filter(({ suits }) => suits(EXAMPLE)) : mainJobs(EXAMPLE, []);
  const NAMES = ['Findings', ...JOBS.map(({ name }) => name)];
  const held = (names = NAMES) => user.calculated().then(() => contents({ user } as any, names));

  test('one click writes every study, as one undo step where there is Undo', async () => {
    await workbook.insertStarter(exampleStarter());
    expect(await writeStudies(workbook, JOBS, true, control())).toMatchObject({ intent: 'success' });
    const sheets = await held();
    expect(user.sheetNames()).toEqual(['Sheet1', 'Products', ...NAMES]);
    expect(user.undoSteps()).toBe(profile === 'excel2021' ? 0 : 2);
    expect(namesWhere(sheets, isBroken)).toEqual([]);
    expect(namesWhere(sheets, (one) => !callsMmr(one) || !isCharted(one))).toEqual(
      NAMES.filter((name) => name === 'Workings'),
    );
    // The optimum of the paper, and the cost of buying all of item 5 and making the rest.
    expect(user.values('Summary').flat()).toContainEqual(expect.closeTo(2_390_389, 0));
    expect(user.values('Best mix').flat()).toContainEqual(expect.closeTo(2_231_213, 0));
    expect(Object.values(user.links('Findings'))).toContain("'Best mix'!$A$1");
    expect(await cautioned()).toEqual([]);
    expect(await cautioned(10_001)).toEqual(profile === 'web' ? [expect.stringContaining('on the web')] : []);
  });

  if (profile !== 'desktop') {
    test('a second click rewrites them in place', async () => {
      const before = await held();
      expect(NAMES).toHaveLength(8);
      expect(await writeStudies(workbook, JOBS, true, control())).toMatchObject({ intent: 'success' });
      expect(user.sheetNames().slice(2)).toEqual(NAMES);
      expect(await held()).toEqual(before.map((one) => ({ ...one, charts: one.charts.map(drawnAgain) })));
    });
    return;
  }

  test("they follow a new product named =1+1 on a sheet named Bob's plan (2), and an update takes it in", async () => {
    const before = await held();
    const totals = ['Summary', 'Workings'].map((name) => `=${name}!${cellOf(name, 2_390_389)}`);
    user.type('Sheet1', 'A1', [['=MMR.COST(Products[#All])', ...totals]]);
    const [last] = user.values('Products', 'A13:S13');
    user.renameSheet('Products', "Bob's plan (2)");
    user.type("Bob's plan (2)", 'A14', [["'=1+1", ...last.slice(1)]]);
    const unmoved = ({ values }, i) => JSON.stringify(values) === JSON.stringify(before[i].values);
    expect(namesWhere(await held(), unmoved)).toEqual([]);
    expect(await cautioned()).toEqual([`${NAMES.length} sheets no longer fit the table.`]);

    expect(await updateSheets(workbook, control())).toEqual({
      intent: 'success',
      title: `Updated ${NAMES.length} sheets.`,
      lines: [],
    });
    expect(namesWhere(await held(), isBroken)).toEqual([]);
    const [[cost, ...referred]] = user.values('Sheet1') as number[][];
    expect(cost).toBeGreaterThan(2_390_389);
    expect(referred).toEqual(totals.map(() => expect.closeTo(cost, 2)));
    const records = NAMES.map((name) => user.properties(name)['MMR.sheet'].length);
    expect(Math.max(...records)).toBeLessThan(RECORD_ROOM);
    expect(user.charts('Summary').flatMap(({ series }) => series[0].x)).toContain('=1+1');
    expect(await cautioned()).toEqual([]);
  });

  test('updated sheets equal their values-only twins, which overwrite nothing', async () => {
    const live = await held();
    await writeStudies(workbook, JOBS, false, control());
    const twins = NAMES.map((name) => `${name} (2)`);
    expect(user.sheetNames().slice(2)).toEqual([...NAMES, ...twins]);
    expect(namesWhere(await held(twins), callsMmr)).toEqual([]);
    expect(await held()).toEqual(live);
    // These have another layout when live: room for their lists to grow, or links to the table.
    const alike = (names) => names.filter((name) => !/^(Findings|Scenarios|Wheel|Workings)/.test(name));
    expect(await differences({ user } as any, alike(NAMES), alike(twins))).toEqual([]);
  });
});
