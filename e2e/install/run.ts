// Installs the package in new Angular apps outside the checkout, and uses it as their authors would.
// Usage: npm run test:install -- [app names | --all] [--keep] [--skip-build]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBrowsers } from '../support/ensure-browsers';
import { allPlans, type AppPlan, usualPlans } from './apps';
import { checkInBrowser } from './check-browser';
import { checkBuild } from './check-build';
import { checkOldestCanvas } from './check-canvas';
import { addJobs, checkJobs } from './check-jobs';
import { checkMaterial } from './check-material';
import { addServiceWorker, checkOffline } from './check-offline';
import { checkAutoPoster, checkRenderRive } from './check-server';
import { checkTemplates } from './check-templates';
import { checkCli, checkNgAdd, checkWorkerSchematic } from './check-tools';
import { checkJest, checkNgTest } from './check-unit-tests';
import { addFixture, type App, createApp } from './create-app';
import {
  checkManifestsAgree,
  checkout,
  checkPapers,
  lintPackage,
  packTarball,
  publishToGit,
} from './package';
import { run } from './shell';

const APPS_AT_ONCE = 2;

type Step = readonly [name: string, check: () => unknown];

const tally = { passed: 0, failed: 0, skipped: 0 };

/** Runs steps in order. Each builds on the last, so a failure skips the rest. */
async function runSteps(subject: string, steps: readonly Step[]): Promise<void> {
  for (const [index, [name, check]] of steps.entries()) {
    const start = performance.now();
    try {
      await check();
    } catch (error) {
      console.log(`FAIL ${subject}: ${name}\n${(error as Error).message}\n`);
      tally.failed++;
      tally.skipped += steps.length - index - 1;
      return;
    }
    console.log(`ok   ${subject}: ${name} (${Math.round((performance.now() - start) / 1000)} s)`);
    tally.passed++;
  }
}

function appSteps(plan: AppPlan, work: string, tarball: string): Step[] {
  let app: App;
  const folder = join(work, plan.name);
  const installed = join(folder, 'node_modules/ngx-rive');
  const install = async () => {
    const source = plan.source === 'git' ? await publishToGit(`${folder}-repository`) : tarball;
    app = await createApp(plan, folder, source);
    addFixture(app);
    if (plan.serviceWorker) addServiceWorker(app);
    checkPapers(installed);
  };
  const only = (condition: unknown, ...steps: Step[]) => (condition ? steps : []);
  return [
    [`installs from the ${plan.source === 'git' ? 'git URL' : 'tarball'}`, install],
    ...only(plan.source === 'git', ['publint passes', () => lintPackage(installed)]),
    ['ng add sets it up, and changes nothing the second time', () => checkNgAdd(app)],
    ['ng generate adds the worker', () => checkWorkerSchematic(app)],
    ...only(plan.jobs, ['takes the pages of the jobs', () => addJobs(app)]),
    ['the CLI writes and checks types, and draws a poster', () => checkCli(app)],
    ['renderRive draws in plain Node', () => checkRenderRive(app)],
    ['a wrong name in a template fails to compile', () => checkTemplates(app)],
    ['builds with Rive outside the initial bundle', () => checkBuild(app)],
    ['works in Chromium', () => checkInBrowser(app)],
    ...only(plan.ssr, ['the server draws poster="auto"', () => checkAutoPoster(app)]),
    ...only(plan.material, ['the recipes work with Material', () => checkMaterial(app)]),
    ...only(plan.jobs, ['forms, exits, lists, fonts and slots work', () => checkJobs(app)]),
    ...only(plan.serviceWorker, ['draws offline', () => checkOffline(app)]),
    ...only(
      plan.unitTests,
      ['component tests pass under ng test', () => checkNgTest(app)],
      ['component tests pass under Jest', () => checkJest(app)],
    ),
  ];
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      all: { type: 'boolean' },
      keep: { type: 'boolean' },
      'skip-build': { type: 'boolean' },
    },
  });
  const names = allPlans.map(({ name }) => name);
  const unknown = positionals.find((name) => !names.includes(name));
  if (unknown) throw new Error(`There is no app "${unknown}". Choose from: ${names.join(', ')}.`);
  if (ensureBrowsers(['chromium']).length > 0) throw new Error('These checks need Chromium.');
  if (!values['skip-build']) await run(checkout, 'npm', 'run', 'build:lib');

  const work = mkdtempSync(join(tmpdir(), 'ngx-rive-install-'));
  try {
    const tarball = await packTarball(work);
    await runSteps('package', [
      ['publint passes', () => lintPackage(tarball)],
      ['both manifests agree', checkManifestsAgree],
      ['the oldest @napi-rs/canvas draws well', () => checkOldestCanvas(join(work, 'canvas'))],
    ]);

    const queue = allPlans.filter((plan) =>
      positionals.length > 0
        ? positionals.includes(plan.name)
        : values.all || usualPlans.includes(plan),
    );
    const worker = async () => {
      for (let plan = queue.shift(); plan; plan = queue.shift()) {
        await runSteps(plan.name, appSteps(plan, work, tarball));
      }
    };
    await Promise.all(Array.from({ length: APPS_AT_ONCE }, worker));
  } finally {
    if (values.keep) console.log(`The apps are in ${work}.`);
    else rmSync(work, { recursive: true, force: true });
  }

  console.log(`install: ${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`);
  process.exitCode = tally.failed > 0 ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
