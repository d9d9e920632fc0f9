import { version } from '../../package.json';
import { Fault } from '../../src/products/messages/fault';
import { buildSheets } from '../../taskpane/writing/build';
import { jobFor } from '../../taskpane/writing/jobs';
import { Subject } from '../../taskpane/writing/subject';
import { edited, paper } from '../support/tables';
import { PretendWorker, workers } from '../support/worker';

// So cheap that nothing breaks even with buying everything.
const cells = edited(paper(), { 'Supplier unit cost': 1 });
const subject = new Subject({ label: 'Products', cells, reference: 'Products[#All]' });
const slot = { machine: undefined, live: true };
const turn = () => new Promise((resolve) => setTimeout(resolve));

function build(ids, onProgress = jest.fn(), signal = new AbortController().signal) {
  const targets = ids.map((id) => ({ ...slot, job: jobFor(subject, id) }));
  return buildSheets(subject, targets, ids.length > 1 ? [slot] : [], { signal, onProgress });
}

function useWorker(Worker) {
  workers.length = 0;
  Object.assign(globalThis, { Worker, MMR_VERSION: version, mmrQueue: undefined });
}

test('the worker builds the sheets that the page would, with their errors, and reports within a search', async () => {
  const ids = ['wheel', 'make-or-buy', 'speed-or-buy', 'service'];
  useWorker(undefined);
  const expected = await build(ids);
  useWorker(PretendWorker);
  const onProgress = jest.fn();
  const built = build(ids, onProgress);
  workers[0].load();
  for (let i = 0; i <= ids.length; i++) await turn().then(workers[0].work);

  const { sheets, leftOut } = await built;
  expect(JSON.stringify({ sheets, leftOut })).toBe(JSON.stringify(expected));
  const faultsIn = (all) =>
    all
      .flatMap(({ blocks }) => blocks.flatMap(({ values }) => values.flat()))
      .filter((cell) => cell instanceof Fault);
  expect(faultsIn(sheets)).toHaveLength(faultsIn(expected.sheets).length);
  expect([faultsIn(sheets).length > 0, leftOut.length]).toEqual([true, 1]);
  const shares = onProgress.mock.calls.map(([{ share }]) => share);
  expect(shares).toEqual([...shares].sort((a, b) => a - b));
  expect(onProgress.mock.calls.filter(([{ label }]) => label === 'Calculating Wheel').length).toBeGreaterThan(
    5,
  );
});

test('Cancel does not wait for the search under way', async () => {
  useWorker(PretendWorker);
  const cancel = new AbortController();
  const built = build(['wheel'], jest.fn(), cancel.signal);
  workers[0].load();
  expect(workers[0].requests).toHaveLength(1);
  cancel.abort();
  await expect(built).rejects.toMatchObject({ problem: 'cancelled' });
  while (!workers[0].terminate.mock.calls.length) await turn();
});
