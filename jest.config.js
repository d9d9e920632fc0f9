const { availableParallelism } = require('node:os');

// Jest refuses NaN among the injected globals below.
const optimizer = { simplify: false, globals: { vars: { NaN: '0 / 0' } } };

module.exports = {
  roots: ['<rootDir>/test'],
  transform: {
    '\\.(ts|tsx|mjs)$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { optimizer, react: { runtime: 'automatic' } } } },
    ],
  },
  // hucre ships only as ES modules, which jest cannot load untransformed.
  transformIgnorePatterns: ['/node_modules/(?!hucre/)'],
  // The stand-in's tests spend a quarter of their time waiting, so two cores have room for three files.
  maxWorkers: Math.max(3, availableParallelism() - 1),
  // Looking a global up is slow in jest's sandbox, and the numeric loops do it at every step.
  sandboxInjectedGlobals:
    'Array Boolean Float64Array Infinity Int32Array JSON Map Math Number Object Reflect Set String Symbol'.split(
      ' ',
    ),
  globalSetup: '<rootDir>/test/sandbox/setup.ts',
  setupFiles: ['<rootDir>/test/support/engine.js'],
  testSequencer: '<rootDir>/test/support/sequencer.js',
  testTimeout: 60_000,
  // A worker with nothing left open can still take over the default half second to free its memory.
  workerGracefulExitTimeout: 5000,
};
