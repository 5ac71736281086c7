// Measures the size and the processor time of each build of the runtime, without the library.
// Usage: npx tsx e2e/builds/measure.ts <file.riv>
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { transformSync } from 'esbuild';
import express from 'express';
import { type Build, BUILDS } from '../../projects/ngx-rive/format/features';
import { launchBrowser } from '../support/browsers';
import { serveLocally } from '../support/local-server';
import { blockOutsideRequests } from '../support/network';

const ROUNDS = 5;
const FRAMES = 60;

const gzippedKb = (contents: string | Buffer) => Math.round(gzipSync(contents).length / 1000);
const median = (values: number[]) => +values.sort((a, b) => a - b)[values.length >> 1].toFixed(1);

function sizesOf(build: Build) {
  const read = (name: string) => readFileSync(require.resolve(`@rive-app/${build}/${name}`));
  return {
    'script, KB': gzippedKb(transformSync(read('rive.js'), { minify: true }).code),
    'WASM, KB': gzippedKb(read('rive.wasm')),
  };
}

/** The main thread's processor time, in which other work on the machine does not count. */
async function timesOf(build: Build, browser: Browser, url: string) {
  const context = await browser.newContext();
  await blockOutsideRequests(context);
  const page = await context.newPage();
  await page.goto(url);
  const devtools = await context.newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
  };

  const before = await busyMs();
  await page.addScriptTag({ url: `/builds/${build}/rive.js` });
  await page.evaluate(`new Promise((onLoad, onLoadError) => {
    rive.RuntimeLoader.setWasmFallbackUrl(null);
    rive.RuntimeLoader.setWasmUrl('/builds/${build}/rive.wasm');
    const canvas = document.querySelector('canvas');
    window.player = new rive.Rive({ src: '/file.riv', canvas, enableRiveAssetCDN: false, onLoad, onLoadError });
  }).then(() => void player.play(player.stateMachineNames[0]))`);
  const drawFrames = (count: number) =>
    page.evaluate(
      `(async () => { for (let i = 0; i < ${count}; i++) await new Promise(requestAnimationFrame); })()`,
    );
  await drawFrames(1);
  const started = await busyMs();
  await drawFrames(FRAMES);
  const frame = ((await busyMs()) - started) / FRAMES;
  await context.close();
  return { start: started - before, frame };
}

async function main(path: string | undefined): Promise<void> {
  if (!path) throw new Error('Name a .riv file whose first state machine keeps moving.');
  const file = readFileSync(path);
  const site = express()
    .get('/', (_, response) => response.send('<canvas width="400" height="400"></canvas>'))
    .get('/file.riv', (_, response) => response.send(file))
    .use('/builds', express.static('node_modules/@rive-app'));
  const browser = await launchBrowser('chromium');
  const server = await serveLocally(site);
  try {
    const runs: { build: Build; start: number; frame: number }[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      for (const build of BUILDS) {
        runs.push({ build, ...(await timesOf(build, browser, server.url)) });
      }
    }
    const rows = BUILDS.map((build) => {
      const own = runs.filter((run) => run.build === build);
      return {
        build,
        ...sizesOf(build),
        'start, ms': median(own.map(({ start }) => start)),
        'frame, ms': median(own.map(({ frame }) => frame)),
      };
    });
    console.table(rows);
  } finally {
    await browser.close();
    await server.close();
  }
}

main(process.argv[2]).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
