import eslint from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const inLibrary = (...folders) => folders.map((name) => `projects/ngx-rive/${name}/**/*.ts`);

/** These also run in a worker or in Node, where there is no app. */
const withoutApp = ['common', 'format', 'hosting', 'engine', 'protocol', 'worker', 'server', 'cli'];
const withApp = ['app', 'viewport', 'dom', 'remote', 'angular'];

const tests = ['**/*.spec.ts', '**/test-support/**', 'e2e/**'];

const restrictImports = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const noStaticRuntime = {
  regex: '^@rive-app/',
  allowTypeImports: true,
  message: 'A static import would put Rive in the first download.',
};

const noFramework = {
  regex: '^@angular/',
  allowTypeImports: true,
  message: 'This runs with no Angular app. Its signals are in common/signals.ts.',
};

export default defineConfig(
  {
    ignores: [
      'dist',
      'tmp',
      '.angular',
      'test-results',
      'playwright-report',
      '**/generated',
      'e2e/release/recorded',
    ],
  },
  {
    files: ['**/*.{js,mjs,jsx}'],
    extends: [eslint.configs.recommended],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    // Scripts mix Node with code that they run in a page.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['**/*.ts'],
    extends: [
      eslint.configs.recommended,
      tseslint.configs.recommended,
      tseslint.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['projects/**/*.ts'],
    ignores: tests,
    rules: {
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      '@angular-eslint/prefer-signals': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: tests.map((pattern) => [pattern, '**/*.ts']),
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-empty-function': 'off',
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  restrictImports(inLibrary(...withApp), [
    noStaticRuntime,
    { regex: '^@angular/core/primitives', message: 'Only common/signals.ts may use these.' },
  ]),
  restrictImports(inLibrary(...withoutApp), [noStaticRuntime, noFramework]),
  restrictImports(
    ['projects/ngx-rive/{common/signals,server/provide-rive-server}.ts'],
    [noStaticRuntime],
  ),
  {
    files: inLibrary('engine'),
    ignores: tests,
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'navigator', 'getComputedStyle', 'devicePixelRatio'].map(
          (name) => ({
            name,
            message: 'The engine knows of the DOM only what its Host and its Page tell it.',
          }),
        ),
      ],
    },
  },
  {
    files: inLibrary('common', 'format', 'hosting', 'engine', 'protocol', ...withApp),
    ignores: [...tests, ...inLibrary('engine/native')],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'TSAsExpression > TSAsExpression > TSUnknownKeyword',
          // The runtime's typings show these, though they are for its own use.
          'MemberExpression[property.name=/^(_|internal[A-Z]|native(?!Element)[A-Z]|runtimeInstance$)/]',
        ].map((selector) => ({
          selector,
          message: "Only engine/native/ may reach the runtime's private members.",
        })),
      ],
    },
  },
  restrictImports(
    ['projects/playground/src/**/*.ts'],
    [
      {
        regex: `ngx-rive/(${[...withoutApp, ...withApp].filter((name) => !['worker', 'server'].includes(name)).join('|')})\\b`,
        message: "Use the public API: import from 'ngx-rive'.",
      },
    ],
  ),
);
