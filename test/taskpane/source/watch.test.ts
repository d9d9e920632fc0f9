import { pause } from '../../../sandbox/office/gate';
import { BLOCK, chooseBlock, until, useFreshWorkbook, user, workbook } from '../excel/fixtures';

useFreshWorkbook();

let told;
let stop;

/** Resolves when the add-in has stopped making requests. */
async function quiet() {
  let count;
  do {
    count = user.syncs().length;
    await user.calculated();
    await pause(150);
  } while (count !== user.syncs().length);
}

beforeEach(async () => {
  told = [];
  user.addSheet('Other');
  await chooseBlock();
  stop = workbook.watchSource((source) => told.push(source));
  await quiet();
});
afterEach(async () => {
  stop();
  await quiet();
});

test('a burst of edits is told once, as it ends up', async () => {
  for (const demand of [11, 12, 13]) user.type('Sheet1', 'C3', [[demand]]);
  await quiet();
  expect(told.map(({ cells }) => cells[1])).toEqual([['Bolt', 13, 1.5]]);
});

test('a recalculation caused by another sheet is followed', async () => {
  user.type('Sheet1', 'C3', [['=Other!A1*2']]);
  await quiet();
  user.type('Other', 'A1', [[21]]);
  await quiet();
  expect(told.at(-1).cells[1][1]).toBe(42);
});

test('an edit on another sheet costs no request', async () => {
  const before = user.syncs();
  user.type('Other', 'A1', [[1]]);
  await quiet();
  expect(user.syncs()).toEqual(before);
});

test('a row typed below is told, and the watcher writes nothing that would trap Undo', async () => {
  const [steps, names, settings] = [user.undoSteps(), user.names(), user.settings()];
  user.type('Sheet1', 'B5', [['Washer', 30, 3.5]]);
  await quiet();
  expect(told.at(-1).cells).toHaveLength(4);
  expect([user.undoSteps(), user.names(), user.settings()]).toEqual([steps + 1, names, settings]);
});

test('rows left below a shorter paste are pointed out until they are cleared', async () => {
  user.type('Sheet1', 'B2', [BLOCK[0], ['Pin', 5, 0.5]]);
  await quiet();
  user.clear('Sheet1', 'B4:D4');
  await quiet();
  user.type('Sheet1', 'B2', BLOCK);
  await quiet();
  expect(told.map(({ leftOvers }) => leftOvers?.[0].from)).toEqual([2, undefined, undefined]);
});

test('a deleted source is told', async () => {
  user.deleteSheet('Sheet1');
  await quiet();
  expect(told).toMatchObject([{ problem: 'sourceDeleted' }]);
});

test('moving on to edit the next cell only delays the news', async () => {
  user.type('Sheet1', 'C3', [[11]]);
  user.setSwitches({ editing: true });
  await quiet();
  expect(told).toEqual([]);
  user.setSwitches({ editing: false });
  await until(() => told.length > 0);
  expect(told[0].cells[1][1]).toBe(11);
});

test('it follows a new choice', async () => {
  user.type('Other', 'A1', BLOCK);
  user.select('Other', 'A1');
  await workbook.useSelection();
  user.type('Other', 'B2', [[99]]);
  await quiet();
  expect(told.at(-1)).toMatchObject({
    label: 'A1:C3 on Other',
    cells: [BLOCK[0], ['Bolt', 99, 1.5], BLOCK[2]],
  });
});

test('once stopped, it asks and tells nothing', async () => {
  stop();
  stop = () => undefined;
  await quiet();
  const before = user.syncs();
  user.type('Sheet1', 'C3', [[11]]);
  await quiet();
  expect([told, user.syncs()]).toEqual([[], before]);
});
