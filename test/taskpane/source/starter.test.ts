import { bestMixStarter, blankStarter, exampleStarter } from '../../../src/sheets/starter';
import { EXAMPLE } from '../../../src/products/example';
import { readTable } from '../../../src/reader/read';
import { chooseBlock, useFreshWorkbook, user, workbook } from '../excel/fixtures';

useFreshWorkbook();

async function headlines(sheet) {
  await user.calculated();
  return Object.fromEntries(user.values(sheet, 'A3:B6'));
}

test("the example is a table whose formulas give the paper's answer, and becomes the source", async () => {
  const source = await workbook.insertStarter(exampleStarter());
  expect(source).toMatchObject({ label: 'Products table', reference: 'Products[#All]' });
  expect(readTable(source.cells)).toEqual(EXAMPLE);
  expect(await workbook.loadSource()).toEqual(source);
  expect(user.activeSheet()).toBe('Products');
  expect(await headlines('Products')).toMatchObject({
    'Cycle time': expect.closeTo(0.5982, 4),
    Shipments: 3,
    'Total cost': expect.closeTo(2_390_389, 0),
  });
});

test('each header has its help, and each column of numbers its limits', async () => {
  const starter = exampleStarter();
  await workbook.insertStarter(starter);
  const validations = user.validations('Products');
  const prompts = Object.values(validations).flatMap(({ Prompt }) => Prompt?.message ?? []);
  expect(prompts).toEqual(starter.columns.map(({ help }) => help));
  expect(user.values('Products', 'J8')).toEqual([['Outsourced share']]);
  expect(validations['J9:J13']).toMatchObject({
    Rule: { decimal: { operator: 'Between', formula1: 0, formula2: 1 } },
    ErrorAlert: { style: 'Stop', message: 'Enter a number from 0 to 1.' },
  });
  expect(validations['D9:D13'].Rule).toEqual({ decimal: { operator: 'GreaterThanOrEqualTo', formula1: 0 } });
  expect(validations['A9:A13']).toBeUndefined();
});

test('a second starter has its own sheet, table and formulas', async () => {
  await workbook.insertStarter(exampleStarter());
  expect((await workbook.insertStarter(blankStarter())).reference).toBe('Products_2[#All]');
  expect(await headlines('Products (2)')).toMatchObject({ Shipments: '' });
  expect(await headlines('Products')).toMatchObject({ Shipments: 3 });
});

test('the blank template shows no error, says what a first row lacks, and then gives its results', async () => {
  await workbook.insertStarter(blankStarter(false));
  const results = () =>
    user.calculated().then(() => user.values('Products', 'B3:D5').map(([value, , why]) => `${value}${why}`));
  expect(await results()).toEqual(['', '', '']);
  user.type('Products', 'A9', [['Bolt', 100, 200, 50]]);
  expect(await results()).toEqual([expect.stringMatching(/^No plan.*Holding cost/), '', '0.5']);
  user.type('Products', 'E9', [[0, 2]]);
  // The economic production quantity is 100: a year's demand.
  expect(await results()).toEqual(['1', '100', '0.5']);
});

test('one empty cell of the blank template is enough to choose it', async () => {
  await workbook.insertStarter(blankStarter());
  await chooseBlock();
  user.select('Products', 'C12');
  expect((await workbook.useSelection()).reference).toBe('Products[#All]');
});

test("the best-mix copy keeps products' names as text", async () => {
  const names = ['=1+1', '-A', '007', '2026-01-02', "'Bolt"];
  const { cells } = await workbook.insertStarter(bestMixStarter({ ...EXAMPLE, names }));
  expect(cells.slice(1).map(([name]) => name)).toEqual(names);
});

test('whichever batch fails, the sheet goes and the earlier source stays, unless only a format is lost', async () => {
  await workbook.insertStarter(exampleStarter());
  const batches = user.syncs().length;
  const state = () => [user.sheetNames(), user.names(), user.settings()];
  const outcomes = new Set();
  for (let batch = 1; batch <= batches; batch++) {
    const before = state();
    user.setSwitches({ failure: { batch } });
    const { problem, cells } = await workbook.insertStarter(exampleStarter()).catch((error) => error);
    outcomes.add(problem);
    if (problem) expect(state()).toEqual(before);
    else expect(readTable(cells)).toEqual(EXAMPLE);
  }
  expect([...outcomes]).toEqual(['failed', undefined]);
});
