import { PROFILES } from '../../../sandbox/profiles';
import { connectWorkbook } from '../../../taskpane/excel/connect';
import { testExcel, verdictLines } from '../../../taskpane/excel/self-test';
import { TRIALS } from '../../../taskpane/excel/self-test/trials';
import { insertPlantExample } from '../../../taskpane/matching/plant-example';
import { closeExcel, openExcel } from '../../sandbox/node';

afterEach(closeExcel);

/** The claims that fail. Whatever they are, nothing may be left behind. The last trial is slow. */
async function failures(user, trials = TRIALS.slice(0, -1)) {
  const state = () => [
    user.sheetNames(),
    user.activeSheet(),
    user.names(),
    user.settings(),
    user.values('Sheet1'),
  ];
  const before = state();
  const verdicts = await testExcel({}, trials);
  expect(state()).toEqual(before);
  return verdictLines(verdicts).filter((line) => !line.startsWith('Pass '));
}

test.each(Object.keys(PROFILES))(
  '%s passes with short properties, and the user’s table stays chosen',
  async (name) => {
    const user = await openExcel({ ...PROFILES[name], longestProperty: 8192 });
    await insertPlantExample(connectWorkbook());
    expect(await failures(user, TRIALS)).toEqual([]);
  },
);

test.each([
  ['apostrophe', 'Text stays text'],
  ['spills', 'Results spill'],
  ['errorsInSpills', 'An error in a spill'],
  ['emptySpilledFormulas', 'Spilled cells'],
  ['chartSeries', 'A chart has only'],
] as const)('an Excel that breaks the assumption of %s fails', async (breaks, claim) => {
  const user = await openExcel({ ...PROFILES.desktop, breaks });
  expect(await failures(user)).toContainEqual(expect.stringMatching(`^FAIL ${claim}.*Expected .*, but got `));
});

test('an Excel that passes something else for a blank fails that test alone', async () => {
  const user = await openExcel({ ...PROFILES.desktop, blank: -1 as 0 });
  expect(await failures(user)).toEqual([expect.stringContaining('Blank cells')]);
});

test('an Excel in which only the live sheets fail does not pass', async () => {
  const user = await openExcel({ ...PROFILES.desktop, missingFunctions: ['TRANSPOSE'] });
  expect(await failures(user, TRIALS)).toEqual([expect.stringMatching(/^FAIL A mapped study.*#NAME/)]);
});

test('a refused call fails its own test, and the rest go on', async () => {
  const user = await openExcel();
  user.setSwitches({ failure: { member: 'Names.Add' } });
  expect(await failures(user)).toEqual([expect.stringMatching(/A name can.*refused: GeneralException/)]);
});
