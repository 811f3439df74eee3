import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import globals from 'globals';
import ts from 'typescript-eslint';

const LAYERS = ['extension', 'server', 'webviews'];
const HOST_GLOBALS = [
  'process',
  'Buffer',
  'window',
  'document',
  'self',
  'navigator',
  'fetch',
  'console',
  'performance',
  'setTimeout',
  'setInterval',
];

const otherLayers = (own) => ({
  regex: `/(${LAYERS.filter((layer) => layer !== own).join('|')})/`,
  allowTypeImports: own !== 'core',
  message: 'Layers import core, and of each other only message types.',
});
const noVscode = { regex: '^vscode$', message: 'Only extension/ talks to VS Code.' };
const noNode = { regex: '^node:', message: 'This code also runs in a browser.' };
const noNamedConsole = { regex: 'consoles/[^/]+/', message: 'Go through the Console interface.' };
const noOldClosure = {
  selector: 'Property[kind="get"], PropertyDefinition > :function, AssignmentExpression[left.property] > :function',
  message: "V8 makes this closure in its old space, where it keeps each edit's tree until a full collection.",
};

const restrict = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', '.cache', 'examples'] },
  js.configs.recommended,
  ts.configs.strict,
  { files: ['**/*.mjs', 'test/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['bench', 'core', ...LAYERS].map((folder) => `${folder}/**/*.{ts,tsx}`),
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['core/**'], rules: { 'no-restricted-globals': ['error', ...HOST_GLOBALS] } },
  {
    files: ['extension/**'],
    ignores: ['extension/notices.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['Error', 'Warning', 'Information'].map((kind) => ({
          property: `show${kind}Message`,
          message: 'Use notices.ts, which keeps quoted text from becoming a link.',
        })),
      ],
    },
  },
  {
    files: ['core/{cart,check,code,explain}/**', 'core/{lua,js}/{syntax,analysis,service}/**', 'server/language/**'],
    ignores: ['server/language/web-*'],
    rules: { 'no-restricted-syntax': ['error', noOldClosure] },
  },
  {
    // These patterns meet text from strangers, at any length.
    files: ['core', ...LAYERS].map((folder) => `${folder}/**`),
    plugins: { regexp },
    rules: { 'regexp/no-super-linear-backtracking': 'error' },
  },
  restrict(['core/**'], otherLayers('core'), noVscode, noNode, noNamedConsole),
  restrict(['extension/**'], otherLayers('extension'), noNamedConsole),
  restrict(['server/**'], otherLayers('server'), noVscode, noNamedConsole),
  restrict(['webviews/**'], otherLayers('webviews'), noVscode, noNode, noNamedConsole),
);
