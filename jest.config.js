module.exports = {
  roots: ['<rootDir>/test'],
  transform: {
    '\\.(ts|tsx|mjs)$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  // hucre ships only as ES modules, which jest cannot load untransformed.
  transformIgnorePatterns: ['/node_modules/(?!hucre/)'],
  testTimeout: 60_000,
};
