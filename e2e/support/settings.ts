import { browserNames } from './browsers';

const suiteNames = ['playground', 'library', 'bundle', 'support'] as const;

/** Reads a comma-separated choice from the environment. Unset means all. */
function chosen<Name extends string>(variable: string, names: readonly Name[]): Name[] {
  const wanted = process.env[variable]?.split(',').filter(Boolean) ?? [];
  const unknown = wanted.find((name) => !names.includes(name as Name));
  if (unknown) throw new Error(`${variable} names "${unknown}". Choose from: ${names.join(', ')}.`);
  return names.filter((name) => wanted.length === 0 || wanted.includes(name));
}

const firstPort = Number(process.env['E2E_PORT'] || 4300);

/** What an end-to-end run covers and where it works. CONTRIBUTING.md lists the variables. */
export const settings = {
  suites: chosen('E2E_SUITE', suiteNames),
  browsers: chosen('E2E_BROWSER', browserNames),
  playgroundPort: firstPort,
  libraryPort: firstPort + 1,
  outputFolder: process.env['E2E_OUTPUT'] || 'test-results',
  playgroundBuild: process.env['E2E_PLAYGROUND_DIST'] || 'dist/playground',
  skipBuild: Boolean(process.env['E2E_SKIP_BUILD']),
};
