import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from '@playwright/test';
import { allSources, buildApp, rootFolder, type App } from './apps';
import { baselineCopy, checkBaselineSources, copyBaseline } from './baseline';
import { BenchPage } from './bench-page';
import type { PageSetup, Playback } from './page-api';
import { serveSite } from './site';
import { traceTasks } from './tasks';

/** A .riv file, and how it plays. */
export interface Scene extends Playback {
  name: string;
  path: string;
  loops: boolean;
}

export interface Visit extends Partial<Pick<PageSetup, 'count' | 'loading' | 'workers'>> {
  app: App;
  scene: Scene;
  /** The path of the picture to serve as `poster`. */
  poster?: string;
  columns?: number;
  zone?: boolean;
  /** Records the main thread's tasks from navigation on, for `longestTasks`. */
  traced?: boolean;
  network?: { megabits: number; latencyMs: number };
}

export interface LabOptions {
  skipBuild: boolean;
  /** The folder of another build of the package, to compare with. */
  baseline?: string;
  /** Saves a processor profile of each visit to a page of this library or of the baseline. */
  profile: boolean;
}

export const workFolder = join(rootFolder, 'tmp/bench');

/** The size of `.cell` in apps/index.html. */
const cell = { width: 90, height: 70 };
const rowsInView = 10;

/** Builds the pages, and opens each in a fresh browser context. */
export class Lab {
  private readonly built = new Set<App>();
  private readonly scenes = new Map<string, Scene>();

  constructor(
    private readonly browser: Browser,
    private readonly options: LabOptions,
  ) {
    if (options.baseline) copyBaseline(options.baseline, join(rootFolder, baselineCopy));
  }

  /** The folder of an app's build, which is made on first use. */
  build(app: App): string {
    const ofBaseline = app.startsWith('baseline');
    const folder = ofBaseline ? join(rootFolder, baselineCopy, '..', app) : join(workFolder, app);
    if (this.built.has(app)) return folder;

    if (!(this.options.skipBuild && existsSync(folder))) {
      console.error(`Building ${app}`);
      buildApp(app, folder);
    }
    if (ofBaseline) checkBaselineSources(allSources(folder));
    this.built.add(app);
    return folder;
  }

  /** Plays a file on the bare runtime to learn its state machine, and whether it ever rests. */
  async inspect(path: string): Promise<Scene> {
    const known = this.scenes.get(path);
    if (known) return known;

    const unknown: Scene = { name: basename(path), path, autoBind: false, loops: false };
    const playback = await this.visit({ app: 'floor', scene: unknown }, ({ page }) =>
      page.evaluate(() => window.describeScene()),
    );
    const scene = { ...unknown, ...playback };
    const rests = await this.visit({ app: 'floor', scene }, (page) => page.comesToRest(8));
    scene.loops = !rests;
    this.scenes.set(path, scene);
    return scene;
  }

  /** Opens a page, waits until its first screen is painted, and hands it to `measure`. */
  async visit<Result>(
    visit: Visit,
    measure: (page: BenchPage) => Promise<Result>,
  ): Promise<Result> {
    const { app, scene, count = 1, columns = 10, loading = 'eager', workers = 0, network } = visit;
    const site = await serveSite(join(this.build(app), 'browser'), scene.path, visit.poster);
    const viewport = { width: columns * cell.width, height: rowsInView * cell.height };
    const page = await this.browser.newPage({ viewport });
    try {
      const { stateMachine, autoBind } = scene;
      const firstScreen = Math.min(count, columns * rowsInView);
      await instrument(
        page,
        {
          count,
          firstScreen,
          loading,
          workers,
          stateMachine,
          autoBind,
          poster: visit.poster && 'poster',
        },
        visit.zone,
      );

      const devTools = await page.context().newCDPSession(page);
      await devTools.send('Performance.enable');
      if (network) {
        const bytesPerSecond = (network.megabits * 1e6) / 8;
        await devTools.send('Network.enable');
        await devTools.send('Network.emulateNetworkConditions', {
          offline: false,
          latency: network.latencyMs,
          downloadThroughput: bytesPerSecond,
          uploadThroughput: bytesPerSecond,
        });
      }
      const profiled = this.options.profile && /^(ours|baseline)/.test(app);
      if (profiled) {
        await devTools.send('Profiler.enable');
        await devTools.send('Profiler.start');
      }

      if (visit.traced) await traceTasks(page);

      const paintedMs = await load(page, site.url, `${app} with ${scene.name}`);
      const result = await measure(new BenchPage(page, site, paintedMs, devTools));

      if (profiled) {
        const { profile } = await devTools.send('Profiler.stop');
        const name = `${app}-${count}-${basename(scene.name, '.riv')}.cpuprofile`;
        writeFileSync(join(workFolder, name), JSON.stringify(profile));
      }
      return result;
    } finally {
      await page.close();
      await site.close();
    }
  }
}

async function instrument(page: Page, setup: PageSetup, zone = false): Promise<void> {
  const scripts = [join(__dirname, 'probe.js'), ...(zone ? [require.resolve('zone.js')] : [])];
  // One script, because Playwright does not promise the order of several.
  const parts = scripts.map((path) => `(() => {\n${readFileSync(path, 'utf8')}\n})();`);
  await page.addInitScript([`window.benchSetup = ${JSON.stringify(setup)};`, ...parts].join('\n'));
}

async function load(page: Page, url: string, what: string): Promise<number> {
  const crashed = new Promise<never>((_, reject) =>
    page.once('pageerror', (error) => reject(new Error(`${what} threw: ${error.message}`))),
  );
  const gaveUp = sleep(180_000, undefined, { ref: false }).then(() => {
    throw new Error(`${what} painted nothing on some canvas in three minutes.`);
  });
  const painted = page
    .goto(url, { waitUntil: 'commit' })
    .then(() => page.evaluate(() => window.probe.painted));
  return Promise.race([painted, crashed, gaveUp]);
}
