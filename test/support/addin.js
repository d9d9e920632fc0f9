// The built custom functions, called the way Excel calls them. The tests and the benchmark share it.
const { readFileSync } = require('node:fs');
const path = require('node:path');

const FOLDER = path.join(__dirname, '../../dist/addin');

class CellError {
  constructor(code, message) {
    this.code = code;
    this.message = message;
  }
}

const metadata = JSON.parse(readFileSync(path.join(FOLDER, 'functions.json'), 'utf8')).functions;
const bodies = {};
new Function('CustomFunctions', readFileSync(path.join(FOLDER, 'functions.js'), 'utf8'))({
  Error: CellError,
  ErrorCode: { invalidValue: '#VALUE!', notAvailable: '#N/A' },
  associate: (id, body) => (bodies[id] = body),
});

function caller({ id, parameters }) {
  return (...given) => {
    const args = parameters.map(({ dimensionality }, i) => {
      const value = given[i] ?? null;
      return dimensionality === 'matrix' && value !== null && !Array.isArray(value) ? [[value]] : value;
    });
    try {
      return bodies[id](...args, { address: 'Sheet1!A1' });
    } catch (error) {
      if (error instanceof CellError) return error;
      throw error;
    }
  };
}

/** mmr.TSTAR(range) and so on. A refusal is returned as a CellError. */
const mmr = Object.fromEntries(metadata.map((entry) => [entry.name, caller(entry)]));

module.exports = { CellError, metadata, mmr };
