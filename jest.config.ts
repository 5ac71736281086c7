import { availableParallelism } from 'node:os';
import type { Config } from 'jest';

const transform: Config['transform'] = {
  '^.+\\.(ts|mjs|html)$': [
    'jest-preset-angular',
    {
      tsconfig: '<rootDir>/projects/ngx-rive/tsconfig.spec.json',
      stringifyContentPathRegex: '\\.html$',
      diagnostics: false,
    },
  ],
};

const shared: Config = {
  transform,
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$)'],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/tmp', '/package\\.json$'],
  moduleNameMapper: {
    // Jest cannot load this build of it, and esbuild cannot bundle the other.
    '^jsonc-parser/lib/esm/': 'jsonc-parser',
    '^ngx-rive$': '<rootDir>/projects/ngx-rive/src/public-api.ts',
    '^ngx-rive/(\\w+)$': '<rootDir>/projects/ngx-rive/$1/public-api.ts',
  },
};

const config: Config = {
  testTimeout: 60_000,
  // Jest's default is one less than the cores, which leaves one of two idle.
  maxWorkers: Math.max(availableParallelism() - 1, 2),
  projects: [
    {
      ...shared,
      displayName: 'library',
      testEnvironment: 'jsdom',
      setupFilesAfterEnv: ['<rootDir>/projects/ngx-rive/test-support/setup-jest.ts'],
      testMatch: ['<rootDir>/projects/ngx-rive/!(cli|schematics|server)/**/*.spec.ts'],
    },
    {
      ...shared,
      displayName: 'tools',
      testEnvironment: 'node',
      testMatch: [
        '<rootDir>/projects/{ngx-rive/{cli,schematics,server},playground/scenes}/**/*.spec.ts',
      ],
    },
  ],
};

export default config;
