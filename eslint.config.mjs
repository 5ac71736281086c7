import eslint from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** For each folder of the core, the folders that it must not import. */
const forbiddenLayers = {
  view: [],
  binding: ['view', 'playback', 'viewport'],
  playback: ['view', 'binding', 'viewport'],
  viewport: ['view', 'binding', 'playback'],
  files: ['view', 'binding', 'playback', 'viewport'],
  engine: ['view', 'binding', 'playback', 'viewport', 'files'],
};

const tests = ['**/*.spec.ts', '**/test-support/**', 'e2e/**'];

const restrictImports = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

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
  Object.entries(forbiddenLayers).map(([layer, forbidden]) =>
    restrictImports(
      [`projects/ngx-rive/core/${layer}/**/*.ts`],
      [
        ...forbidden.map((other) => ({
          regex: `^\\.\\./${other}/`,
          message: `${layer}/ must not import ${other}/: see docs/architecture.md.`,
        })),
        {
          regex: '^(@rive-app/|ngx-rive)',
          allowTypeImports: true,
          message: 'A static import would put Rive in the first download.',
        },
      ],
    ),
  ),
  restrictImports(
    ['projects/ngx-rive/{testing,inspector,cues}/**/*.ts', 'projects/playground/src/**/*.ts'],
    [{ regex: '^\\.\\./.*\\bcore/', message: "Use the public API: import from 'ngx-rive'." }],
  ),
);
