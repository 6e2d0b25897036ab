import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of core may import these others, so that imports point one way. */
const MAY_IMPORT = {
  arithmetic: [],
  formula: [],
  series: ['arithmetic'],
  digits: ['arithmetic', 'series', 'formula'],
  methods: ['arithmetic', 'series', 'formula'],
  paper: ['arithmetic', 'series', 'formula', 'methods'],
  report: ['formula', 'methods', 'paper'],
  compare: ['formula', 'methods', 'report'],
  node: ['arithmetic', 'series', 'formula', 'methods', 'digits', 'paper', 'report', 'compare'],
  library: ['formula', 'methods', 'digits', 'paper', 'report', 'compare', 'node'],
  cli: ['formula', 'methods', 'digits', 'paper', 'report', 'compare', 'node'],
};
const CORE_FOLDERS = Object.keys(MAY_IMPORT);
const SYSTEM_FOLDERS = ['node', 'library', 'cli'];

const noNode = {
  regex: '^node:',
  message: 'In core only node, library and cli use Node; the renderer never does.',
};
const noApp = {
  regex: '^electron$|(^|/)(electron|renderer)/',
  message: 'The core knows nothing of the app.',
};
const forbid = (files, patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const coreLayers = CORE_FOLDERS.map((folder) => {
  const others = CORE_FOLDERS.filter((other) => other !== folder && !MAY_IMPORT[folder].includes(other));
  const upward = { regex: `^(\\.\\./)+(${others.join('|')})/`, message: `Not a layer below ${folder}.` };
  return forbid(
    [`core/${folder}/**`],
    SYSTEM_FOLDERS.includes(folder) ? [upward, noApp] : [upward, noApp, noNode],
  );
});

export default defineConfig(
  { ignores: ['dist', 'release', '.cache', 'test-results', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['{core,electron,renderer,build}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['core/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'PI', message: 'No stored value of pi takes part in a result.' },
      ],
    },
  },
  {
    files: ['core/cli/**'],
    ignores: ['core/cli/{main,output,standard-error}.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.name="process"][property.name=/^std(out|err)$/]',
          message:
            'On the command’s thread these lag and know no terminal. Use output.ts or standard-error.ts.',
        },
      ],
    },
  },
  ...coreLayers,
  forbid(
    ['electron/**'],
    [{ regex: '(^|/)(renderer|cli)/', message: 'The app runs jobs through core/node.' }],
  ),
  forbid(
    ['renderer/**'],
    [
      noNode,
      { regex: '^electron$|/electron/(?!contract)', message: 'The renderer knows only the IPC contract.' },
      {
        regex: `/core/(${SYSTEM_FOLDERS.join('|')}|index)(/|$)`,
        message: 'The renderer imports only the pure parts of the core.',
      },
    ],
  ),
);
