// The built functions.js and worker.js, joined by messages that each test delivers or loses.
import { CellError, loadPage, mmr } from '../support/addin';
import { column, paper, randomTable } from '../support/tables';
import { PretendWorker, workers } from '../support/worker';

const soon = () => new Promise((resolve) => setTimeout(resolve, 5));

let page;
beforeEach(() => {
  workers.length = 0;
  page = loadPage(PretendWorker);
});

const LOADS = column([0.5, 0.9]);
const mixes = (invocation = {}) => page.MIXCURVE(paper(), LOADS, invocation);

test('a call with no search is answered at once, and starts no worker', () => {
  expect(page.TSTAR(randomTable(2000, 1), null, {})).toBeGreaterThan(0);
  expect(page.TSTAR(paper(), null, {})).toBeCloseTo(0.5982, 4);
  expect(() => page.TSTAR([['Demand']], null, {})).toThrow();
  expect(workers).toEqual([]);
});

test.each([
  ['MIXCURVE', LOADS],
  ['BREAKEVEN', 'Outsourced share', null, null, null, null],
  ['BESTMIX', -1],
])('the worker gives the values and the errors that %s gives in place', async (name, ...given) => {
  const answer = page[name](paper(), ...given, {});
  workers[0].load();
  workers[0].work();
  expect(JSON.stringify(await answer.catch((error) => error))).toBe(
    JSON.stringify(mmr[name](paper(), ...given)),
  );
});

test('a cancelled call that is waiting never reaches the worker, which serves the next', async () => {
  const invocation: any = {};
  const [first, dropped, last] = [mixes(), page.BESTMIX(paper(), null, invocation), mixes()];
  workers[0].load();
  invocation.onCanceled();
  await expect(dropped).rejects.toBeInstanceOf(CellError);
  workers[0].work();
  workers[0].work();
  expect(await last).toEqual(await first);
  expect(workers.map(({ requests }) => requests.map(({ task }) => task))).toEqual([['MIXCURVE', 'MIXCURVE']]);
});

test('a cancelled search that goes on is ended, and a new worker serves the next', async () => {
  const invocation: any = {};
  const [dropped, next] = [page.BESTMIX(paper(), null, invocation), mixes()];
  workers[0].load();
  invocation.onCanceled();
  await expect(dropped).rejects.toBeInstanceOf(CellError);
  while (workers.length < 2) await soon();
  expect(workers[0].terminate).toHaveBeenCalled();
  workers[1].load();
  workers[1].work();
  expect(await next).toEqual(mmr.MIXCURVE(paper(), LOADS));
});

test.each([
  ['fails to load', (worker) => worker.onerror()],
  ['dies in a search', (worker) => (worker.load(), worker.onerror())],
  ['is of another version', (worker) => worker.self.postMessage({ version: '0.0.0' })],
])('where the worker %s, its calls and all later ones run in place', async (_, spoil) => {
  const answers = [mixes(), mixes()];
  spoil(workers[0]);
  const expected = mmr.MIXCURVE(paper(), LOADS);
  expect([...(await Promise.all(answers)), mixes()]).toEqual([expected, expected, expected]);
  expect(workers).toHaveLength(1);
});

test('a page that may not start a worker answers in place', async () => {
  page = loadPage(function () {
    throw new Error('SecurityError');
  });
  expect(await mixes()).toEqual(mmr.MIXCURVE(paper(), LOADS));
});
