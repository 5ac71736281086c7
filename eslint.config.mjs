import eslint from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const core = 'projects/ngx-rive/core';

const tests = ['**/*.spec.ts', '**/test-support/**', 'e2e/**'];

const restrictImports = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const noStaticRuntime = {
  regex: '^(@rive-app/|ngx-rive)',
  allowTypeImports: true,
  message: 'A static import would put Rive in the first download.',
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
  restrictImports(
    [`${core}/**/*.ts`],
    [
      noStaticRuntime,
      { regex: '^@angular/core/primitives', message: 'Only signal-internals.ts may use these.' },
    ],
  ),
  restrictImports([`${core}/engine/signal-internals.ts`], [noStaticRuntime]),
  {
    files: [`${core}/**/*.ts`],
    ignores: [...tests, `${core}/lazy/native/**`],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'TSAsExpression > TSAsExpression > TSUnknownKeyword',
          // The runtime's typings show these, though they are for its own use.
          'MemberExpression[property.name=/^(_|internal[A-Z]|native(?!Element)[A-Z]|runtimeInstance$)/]',
        ].map((selector) => ({
          selector,
          message: "Only lazy/native/ may reach the runtime's private members.",
        })),
      ],
    },
  },
  restrictImports(
    [
      'projects/ngx-rive/{testing,inspector,cues,voice,http}/**/*.ts',
      'projects/playground/src/**/*.ts',
    ],
    [{ regex: '^\\.\\./.*\\bcore/', message: "Use the public API: import from 'ngx-rive'." }],
  ),
);
