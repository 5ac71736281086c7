// `npm test`: installs what is missing and runs every check, also after one has failed.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installMissingDependencies } from './lib/dependencies.mjs';
import { importTypeScript, run, runBeside } from './lib/run.mjs';

const STEPS_AT_ONCE = 2;

installMissingDependencies();
const { settings } = await importTypeScript('e2e/support/settings.ts');

const reportFolder = mkdtempSync(join(tmpdir(), 'ngx-rive-test-'));
const reportOf = (name) => join(reportFolder, `${name.replace(':', '-')}.json`);

/**
 * A stage uses what earlier ones have built, and has its slowest steps first. A step is the npm
 * script of its name, or an `npx` command that is that script without the building. One with a
 * `tally` counts as its tests, and any other as one check.
 */
const stages = [
  [{ name: 'build:lib' }, { name: 'generate' }],
  [
    {
      name: 'test:lib',
      npx: ['jest', '--json', '--outputFile', reportOf('test:lib')],
      tally: (jest) => ({
        passed: jest.numPassedTests,
        failed: jest.numFailedTests + jest.numRuntimeErrorTestSuites,
        skipped: jest.numPendingTests,
      }),
    },
    { name: 'lint' },
    { name: 'typecheck', args: ['--skip-generate'] },
    {
      name: 'build:playground',
      npx: ['ng', 'build', 'playground', '--output-path', settings.playgroundBuild],
    },
    { name: 'api:check' },
    { name: 'test:release' },
    { name: 'test:docs' },
  ],
  // Each of these two keeps two cores busy by itself.
  [
    {
      name: 'test:e2e',
      env: { E2E_SKIP_BUILD: '1', PLAYWRIGHT_JSON_OUTPUT_FILE: reportOf('test:e2e') },
      tally: ({ stats }) => ({
        passed: stats.expected,
        failed: stats.unexpected + stats.flaky,
        skipped: stats.skipped,
      }),
    },
  ],
  process.env.CI ? [{ name: 'test:install', args: ['--skip-build'] }] : [],
];

async function runStep({ name, args = [], npx, env, tally }, runner) {
  const command = npx ? ['npx', npx] : ['npm', ['run', name, '--', ...args]];
  const startedAt = performance.now();
  const ok = (await runner(...command, { env })) === 0;
  const seconds = (performance.now() - startedAt) / 1000;

  const counts = existsSync(reportOf(name))
    ? tally(JSON.parse(readFileSync(reportOf(name), 'utf8')))
    : { passed: Number(ok), failed: 0, skipped: 0 };
  // A runner can fail outside any test, as when a build breaks.
  if (!ok) counts.failed ||= 1;
  const line = `${counts.failed ? 'FAILED' : 'ok    '} ${name.padEnd(16)} ${seconds.toFixed(0).padStart(4)} s`;
  console.log(line);
  return { line, ...counts };
}

const results = [];
for (const steps of stages) {
  const runner = steps.length > 1 ? runBeside : run;
  const queue = [...steps];
  const worker = async () => {
    while (queue.length > 0) results.push(await runStep(queue.shift(), runner));
  };
  await Promise.all(Array.from({ length: STEPS_AT_ONCE }, worker));
}
rmSync(reportFolder, { recursive: true });

const total = (outcome) => results.reduce((sum, result) => sum + result[outcome], 0);
console.log(`\n${results.map(({ line }) => line).join('\n')}\n`);
if (total('skipped') > 0) console.log(`Skipped: ${total('skipped')}`);
console.log(`${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') > 0 ? 1 : 0;
