const { statSync } = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const ROOT = path.resolve(__dirname, '../..');

/** On Node's own global object, which outlives a test file. */
const kept = vm.runInThisContext('globalThis.mmrTestCache ??= new Map()');

/** Makes a thing from a file once for all test files, and again only when the file has changed. */
function cached(file, make) {
  const stamp = statSync(path.join(ROOT, file)).mtimeMs;
  if (kept.get(file)?.stamp !== stamp) kept.set(file, { stamp, value: make() });
  return kept.get(file).value;
}

module.exports = { cached, ROOT };
