// What a user waits for: how long a call holds the page's thread, and how long it takes in all.
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { compileFunction } from 'node:vm';
import { loadPage, metadata } from '../test/support/addin.js';
import { ms, result, spent } from './measure.mjs';

const startWorker = compileFunction(readFileSync('dist/addin/worker.js', 'utf8'), ['self']);

/** In milliseconds. */
export const TARGETS = { ordinary: { held: 250, whole: 2000 }, largest: { held: 1000, whole: 10_000 } };

/** The built functions.js and worker.js in one thread, each with a clock of its own. Messages are copied. */
function startAddin() {
  const [toWorker, toPage, self] = [[], [], { postMessage: (data) => toPage.push(serialize(data)) }];
  let worker;
  const page = loadPage(function () {
    worker = { postMessage: (data) => toWorker.push(serialize(data)) };
    return worker;
  });
  startWorker(self);
  return async (name, ...given) => {
    const { id, parameters } = metadata.find((entry) => entry.name === name);
    const args = parameters.map(({ dimensionality }, i) =>
      dimensionality === 'matrix' && typeof given[i] === 'string' ? [[given[i]]] : (given[i] ?? null),
    );
    let answer;
    let onPage = spent(() => (answer = page[id](...args, {})));
    let inWorker = 0;
    while (worker && toPage.length + toWorker.length > 0) {
      if (toPage.length > 0) onPage += spent(() => worker.onmessage({ data: deserialize(toPage.shift()) }));
      else inWorker += spent(() => self.onmessage({ data: deserialize(toWorker.shift()) }));
    }
    const start = performance.now();
    answer = await answer;
    const held = onPage + performance.now() - start;
    return { answer, held, whole: held + inWorker };
  };
}

/** Times some calls by name, each once, and holds the slowest to the targets. */
export async function waitsFor(label, calls, targets) {
  const call = startAddin();
  const times = [];
  for (const [name, prepare] of Object.entries(calls)) {
    const given = prepare();
    globalThis.gc();
    const { answer, held, whole } = await call(...given).catch(({ message }) => {
      throw new Error(`${name} was refused: ${message}`);
    });
    const first = Array.isArray(answer) ? answer[0][0] : answer;
    if (String(first).startsWith('No plan')) throw new Error(`${name}: ${first}`);
    console.log(`  ${ms(held).padStart(8)} of ${ms(whole).padStart(8)}  ${name}`);
    times.push({ name, held, whole });
  }
  return Object.entries({ held: 'Longest hold of the page', whole: 'Slowest call' }).map(([key, title]) => {
    const [worst] = times.toSorted((a, b) => b[key] - a[key]);
    const met = worst[key] <= targets[key];
    return result(`${title}, ${label}`, ms(worst[key]), `≤ ${targets[key]} ms`, met, worst.name);
  });
}
