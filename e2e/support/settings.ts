import { browserNames } from './browsers';
import { choose } from './choose';

const suiteNames = ['playground', 'library', 'bundle', 'support'] as const;

const firstPort = Number(process.env['E2E_PORT'] || 4300);

/** What an end-to-end run covers and where it works. CONTRIBUTING.md lists the variables. */
export const settings = {
  suites: choose('E2E_SUITE', process.env['E2E_SUITE'], suiteNames),
  browsers: choose('E2E_BROWSER', process.env['E2E_BROWSER'], browserNames),
  playgroundPort: firstPort,
  libraryPort: firstPort + 1,
  outputFolder: process.env['E2E_OUTPUT'] || 'test-results',
  playgroundBuild: process.env['E2E_PLAYGROUND_DIST'] || 'dist/playground',
  skipBuild: Boolean(process.env['E2E_SKIP_BUILD']),
};
