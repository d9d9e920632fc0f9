// The built custom functions, called the way Excel calls them. The tests and the benchmark share it.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');
const { cached, ROOT } = require('./cache');

const BUNDLE = 'dist/addin/functions.js';
const ERROR_CODES = { invalidValue: '#VALUE!', notAvailable: '#N/A' };

class CellError {
  constructor(code, message) {
    this.code = code;
    this.message = message;
  }
}

/** A build's functions.js, compiled outside Jest's sandbox, where each look-up of a global is slow. */
function compile(root) {
  const code = readFileSync(path.join(root, BUNDLE), 'utf8');
  return vm.compileFunction(code, ['CustomFunctions', 'Worker', 'globalThis'], { filename: BUNDLE });
}

function start(script, Worker) {
  const bodies = {};
  const runtime = { associate: (id, body) => (bodies[id] = body) };
  script(runtime, Worker, Object.create(vm.runInThisContext('globalThis')));
  return { bodies, runtime };
}

/**
 * The functions by id, refusing with the errors of `host`. As in Excel, one copy serves for long: all test files
 * share it unless another is given, so it is compiled once.
 */
function bodiesFor(host, { bodies, runtime } = cached(BUNDLE, () => start(compile(ROOT)))) {
  const inRuntime = (body, args) => {
    Object.assign(runtime, { Error: host.Error, ErrorCode: host.ErrorCode });
    return body(...args);
  };
  return Object.fromEntries(
    Object.entries(bodies).map(([id, body]) => [id, (...args) => inRuntime(body, args)]),
  );
}

function caller(body, parameters, ErrorClass) {
  return (...given) => {
    const args = parameters.map(({ dimensionality }, i) => {
      const value = given[i] ?? null;
      return dimensionality === 'matrix' && value !== null && !Array.isArray(value) ? [[value]] : value;
    });
    try {
      return body(...args, { address: 'Sheet1!A1' });
    } catch (error) {
      if (error instanceof ErrorClass) return error;
      throw error;
    }
  };
}

/** mmr.TSTAR(range) and so on. A refusal is returned, not thrown. */
function addinOf(root, ErrorClass, copy) {
  const metadata = JSON.parse(readFileSync(path.join(root, 'dist/addin/functions.json'), 'utf8')).functions;
  const bodies = bodiesFor({ Error: ErrorClass, ErrorCode: ERROR_CODES }, copy);
  const callers = metadata.map(({ id, name, parameters }) => [
    name,
    caller(bodies[id], parameters, ErrorClass),
  ]);
  return { metadata, mmr: Object.fromEntries(callers) };
}

const scripts = {};

/** A fresh copy of the functions of the build under a project's root, which remembers nothing. */
function loadAddin(root = ROOT, ErrorClass = CellError) {
  return addinOf(root, ErrorClass, start((scripts[root] ??= compile(root))));
}

const { metadata, mmr } = addinOf(ROOT, CellError);

/** The bodies of a fresh copy on a page that has this class of worker. They throw, and take the invocation. */
function loadPage(Worker) {
  const copy = start((scripts[ROOT] ??= compile(ROOT)), Worker);
  return bodiesFor({ Error: CellError, ErrorCode: ERROR_CODES }, copy);
}

module.exports = { bodiesFor, loadPage, CellError, loadAddin, metadata, mmr };
