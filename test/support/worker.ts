// The built worker.js in this thread, behind the interface of a browser's Worker.
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import vm from 'node:vm';
import { cached } from './cache';

const FILE = 'dist/addin/worker.js';
const copied = (data) => deserialize(serialize(data));

/** Each that has been started. */
export const workers: PretendWorker[] = [];

/** It loads, and works on its latest request, only when told to. */
export class PretendWorker {
  requests = [];
  terminate = jest.fn();
  onmessage;
  onerror;
  self: any = { postMessage: (data) => this.onmessage({ data: copied(data) }) };

  constructor() {
    workers.push(this);
  }
  load = () => cached(FILE, () => vm.compileFunction(readFileSync(FILE, 'utf8'), ['self']))(this.self);
  postMessage = (request) => this.requests.push(copied(request));
  work = () => this.self.onmessage({ data: this.requests.at(-1) });
}
