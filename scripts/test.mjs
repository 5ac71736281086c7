// `npm test`: installs what is missing and runs every check, also after one has failed.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installMissingDependencies } from './lib/dependencies.mjs';
import { run } from './lib/run.mjs';

installMissingDependencies();

const reportFolder = mkdtempSync(join(tmpdir(), 'ngx-rive-test-'));
const report = join(reportFolder, 'report.json');

/** Each is an npm script. One with a `tally` counts as its tests, and any other as one check. */
const steps = [
  { script: 'lint' },
  { script: 'typecheck' },
  {
    script: 'test:lib',
    args: ['--json', '--outputFile', report],
    tally: (jest) => ({
      passed: jest.numPassedTests,
      failed: jest.numFailedTests + jest.numRuntimeErrorTestSuites,
      skipped: jest.numPendingTests,
    }),
  },
  { script: 'build:lib' },
  { script: 'api:check' },
  { script: 'test:release' },
  { script: 'test:docs' },
  {
    script: 'test:e2e',
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    tally: ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
  },
  ...(process.env.CI ? [{ script: 'test:install' }] : []),
];

function runStep({ script, args = [], env, tally }) {
  rmSync(report, { force: true });
  const startedAt = performance.now();
  const ok = run('npm', ['run', script, '--', ...args], { env }) === 0;
  const seconds = (performance.now() - startedAt) / 1000;

  const counts = existsSync(report)
    ? tally(JSON.parse(readFileSync(report, 'utf8')))
    : { passed: Number(ok), failed: 0, skipped: 0 };
  // A runner can fail outside any test, as when a build breaks.
  if (!ok) counts.failed ||= 1;
  const line = `${counts.failed ? 'FAILED' : 'ok    '} ${script.padEnd(12)} ${seconds.toFixed(0).padStart(4)} s`;
  console.log(line);
  return { line, ...counts };
}

const results = steps.map(runStep);
rmSync(reportFolder, { recursive: true });

const total = (outcome) => results.reduce((sum, result) => sum + result[outcome], 0);
console.log(`\n${results.map(({ line }) => line).join('\n')}\n`);
if (total('skipped') > 0) console.log(`Skipped: ${total('skipped')}`);
console.log(`${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') > 0 ? 1 : 0;
