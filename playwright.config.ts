import { availableParallelism } from 'node:os';
import {
  defineConfig,
  type PlaywrightTestOptions,
  type PlaywrightWorkerOptions,
  type Project,
} from '@playwright/test';
import { findTestBrowser, findWebKitGtk } from './e2e/support/browsers';
import type { TestOptions } from './e2e/support/fixtures';
import { settings } from './e2e/support/settings';

type E2eProject = Project<TestOptions & PlaywrightTestOptions, PlaywrightWorkerOptions>;

const playgroundUrl = `http://127.0.0.1:${settings.playgroundPort}`;
const libraryUrl = `http://127.0.0.1:${settings.libraryPort}`;

const browsers = settings.browsers.flatMap((name) => findTestBrowser(name) ?? []);
const needsWebKitGtk = settings.browsers.includes('webkit') && !findTestBrowser('webkit');

function inEachBrowser(suite: string, baseURL?: string): E2eProject[] {
  return browsers.map(({ name, launchOptions }) => ({
    name: `${suite}-${name}`,
    testDir: `e2e/${suite}`,
    // Chromium runs every test, and the others repeat what can differ between browsers.
    grep: name === 'chromium' ? undefined : /@browsers/,
    use: { browserName: name, channel: launchOptions.channel, launchOptions, baseURL },
  }));
}

const libraryProjects = inEachBrowser('library', libraryUrl);

const webGlProjects = libraryProjects
  .filter((project) => project.use?.browserName === 'chromium')
  .map((project): E2eProject => ({
    ...project,
    name: 'library-webgl2',
    grep: /@core/,
    use: { ...project.use, riveBuild: 'webgl2' },
  }));

// The tests of behaviour run once more, with every canvas in a worker.
const workerProjects = libraryProjects.map((project): E2eProject => ({
  ...project,
  name: project.name!.replace('library', 'library-worker'),
  grep: /@threads/,
  // The rest differ little between browsers, and cost minutes.
  testMatch: project.use?.browserName === 'chromium' ? undefined : /(behaviour|mirror)\.spec/,
  use: { ...project.use, riveThread: 'worker' },
}));

function inWebKitGtk(suite: string, baseURL: string): E2eProject[] {
  const files = { testDir: 'e2e/webkit', testMatch: `${suite}.spec.ts` };
  return needsWebKitGtk && findWebKitGtk()
    ? [{ name: `${suite}-webkitgtk`, ...files, use: { baseURL } }]
    : [];
}

const projects = {
  playground: [
    ...inEachBrowser('playground', playgroundUrl),
    ...inWebKitGtk('playground', playgroundUrl),
  ],
  library: [
    ...libraryProjects,
    ...webGlProjects,
    ...workerProjects,
    ...inWebKitGtk('library', libraryUrl),
  ],
  bundle: [{ name: 'bundle', testDir: 'e2e/bench' }],
  support: inEachBrowser('support'),
};

const servers = [
  {
    suite: 'playground' as const,
    command: `node "${settings.playgroundBuild}/server/server.mjs"`,
    url: playgroundUrl,
  },
  { suite: 'library' as const, command: 'npx tsx e2e/library/harness/server.ts', url: libraryUrl },
];

export default defineConfig<TestOptions>({
  testMatch: '**/*.spec.ts',
  outputDir: settings.outputFolder,
  forbidOnly: Boolean(process.env['CI']),
  // Playwright's default is half the cores, which leaves one of two idle.
  workers: availableParallelism() < 4 ? 2 : '50%',
  // Generous, because every wait is for a condition and browsers here draw in software.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: process.env['PLAYWRIGHT_JSON_OUTPUT_FILE'] ? [['list'], ['json']] : 'list',
  projects: settings.suites.flatMap((suite) => projects[suite]),
  webServer: servers
    .filter(({ suite }) => settings.suites.includes(suite))
    .map(({ command, url }) => ({
      command,
      url,
      env: { PORT: new URL(url).port },
      timeout: 180_000,
    })),
});
