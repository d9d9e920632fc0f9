import js from '@eslint/js';
import officeAddins from 'eslint-plugin-office-addins';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noCircles from './scripts/no-circles.mjs';

/** What each folder of src/ may import. The reader and the model stand side by side on the vocabulary. */
const LAYERS = {
  products: [],
  reader: ['products'],
  model: ['products'],
  analysis: ['products', 'model'],
  results: ['products', 'reader', 'model', 'analysis'],
  sheets: ['products', 'reader', 'model', 'analysis', 'results'],
  library: ['products', 'reader', 'model', 'analysis', 'results'],
  cli: ['products', 'reader', 'model', 'analysis', 'results', 'sheets'],
};
const OUTSIDE_SRC = ['functions', 'taskpane', 'sandbox', 'test', 'bench', 'scripts'];

const restrictImports = (files, folders, { node = false } = {}) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(src/)?(${folders.join('|')})(/|$)`,
            message: 'Imports flow one way. See docs/architecture.md.',
          },
          ...(node ? [] : [{ regex: '^node:', message: 'Only src/cli may use Node.' }]),
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['{src,functions,taskpane}/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['{functions,taskpane}/**/*.{ts,tsx}'],
    plugins: { 'office-addins': officeAddins },
    rules: Object.fromEntries(
      [
        'call-sync-after-load',
        'call-sync-before-read',
        'load-object-before-read',
        'no-context-sync-in-loop',
        'no-empty-load',
        'no-navigational-load',
        'no-office-initialize',
        'test-for-null-using-isNullObject',
      ].map((rule) => [`office-addins/${rule}`, 'error']),
    ),
  },
  {
    files: ['{src,functions,taskpane,sandbox}/**/*.{ts,tsx}'],
    ignores: ['src/{reader,products}/**'],
    plugins: { mmr: { rules: { 'no-circles': noCircles } } },
    rules: { 'mmr/no-circles': 'error' },
  },
  // The metadata generator understands no type for a range of mixed cells but any[][].
  {
    files: ['functions/**', 'sandbox/**', 'test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  Object.entries(LAYERS).map(([layer, allowed]) => {
    const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
    return restrictImports([`src/${layer}/**`], [...others, ...OUTSIDE_SRC, 'index'], {
      node: layer === 'cli',
    });
  }),
  restrictImports(['functions/**'], ['sheets', 'cli', 'taskpane', 'sandbox', 'test']),
  restrictImports(['taskpane/**'], ['cli', 'functions(?!/runtime)', 'sandbox', 'test']),
  restrictImports(['sandbox/**'], ['cli', 'functions', 'test'], { node: true }),
  { files: ['src/**'], rules: { 'no-restricted-globals': ['error', 'Office', 'Excel', 'CustomFunctions'] } },
  {
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: { 'no-restricted-globals': ['error', 'Office', 'Excel', 'CustomFunctions', 'process', 'Buffer'] },
  },
);
