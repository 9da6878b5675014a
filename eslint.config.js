import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const ELECTRON = { regex: '^electron(/|$)', message: 'Only hosts/electron knows Electron.' };
const NODE = { regex: '^(node:|better-sqlite3)', message: 'This code must run without Node.' };
const RENDERER = { regex: '/src-renderer/', message: 'Nothing imports the window.' };
const SOLVING = {
  regex: '/solver/(?!core/(arithmetic|format|problems|resources|result|sweep|table)\\.ts)',
  allowTypeImports: true,
  message: 'The window and the charts do no solving.',
};

function layer(...folders) {
  return {
    regex: `(^|/)(${folders.join('|')})/`,
    message: 'Imports run one way: see docs/architecture.md.',
  };
}

function forbid(files, patterns) {
  return { files, rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['out/', 'dist/'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-nested-ternary': 'error' },
  },
  {
    files: ['src-renderer/**', 'test/e2e/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser, extraFileExtensions: ['.svelte'] } },
  },
  {
    files: ['{solver,charts,src-main,src-renderer}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // It mistakes a reply of `void` in a generic for a misuse.
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
  {
    files: ['{solver,charts,src-main}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },

  forbid(['solver/**'], [ELECTRON, NODE, RENDERER, layer('src-main', 'charts')]),
  forbid(['charts/**'], [ELECTRON, NODE, RENDERER, SOLVING, layer('src-main')]),
  forbid(['src-main/**'], [ELECTRON, RENDERER, layer('hosts', 'app')]),
  forbid(['src-main/app/**'], [ELECTRON, RENDERER, layer('hosts')]),
  forbid(['src-main/hosts/**'], [ELECTRON, RENDERER]),
  forbid(['src-main/hosts/electron/**'], [RENDERER]),
  forbid(
    ['src-renderer/**'],
    [
      ELECTRON,
      NODE,
      {
        regex: '/src-main/',
        allowTypeImports: true,
        message: 'The window takes only types from the application.',
      },
      SOLVING,
    ],
  ),
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'fc.assert is asynchronous, even for a property that is not. Await it.',
        },
      ],
    },
  },
  // Importing the real package outside Electron starts its download.
  forbid(['test/**'], [ELECTRON]),
);
