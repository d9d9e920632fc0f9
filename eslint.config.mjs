import js from '@eslint/js';
import officeAddins from 'eslint-plugin-office-addins';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Data flows down this list, so a layer imports only from those above it. */
const LAYERS = ['table', 'model', 'analysis', 'sheets', 'cli'];
const OUTSIDE_SRC = ['functions', 'taskpane', 'test', 'bench', 'scripts'];

const restrictImports = (files, folders, { node = false } = {}) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(src/)?(${folders.join('|')})(/|$)`,
            message: `Imports flow one way: ${LAYERS.join(' → ')}.`,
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
  // The metadata generator understands no type for a range of mixed cells but any[][].
  { files: ['functions/*.ts', 'test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  LAYERS.map((layer, index) =>
    restrictImports([`src/${layer}/**`], [...LAYERS.slice(index + 1), ...OUTSIDE_SRC, 'index'], {
      node: layer === 'cli',
    }),
  ),
  restrictImports(['functions/**'], ['cli', 'taskpane', 'test']),
  restrictImports(['taskpane/**'], ['cli', 'functions', 'test']),
  { files: ['src/**'], rules: { 'no-restricted-globals': ['error', 'Office', 'Excel', 'CustomFunctions'] } },
  {
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: { 'no-restricted-globals': ['error', 'Office', 'Excel', 'CustomFunctions', 'process', 'Buffer'] },
  },
);
