// `npm run bench:server -- [file.riv property]`: measures `ngx-rive/server` as docs/server.md describes.
// Each picture gives that string property a new value, so none comes from the cache.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installMissingDependencies } from '../../scripts/lib/dependencies.mjs';
import { root, runOrExit } from '../../scripts/lib/run.mjs';

const CLI_RUNS = 5;
const WARM_UP = 50;
const TIMED = 200;
const SOAK = 5000;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'skip-build': { type: 'boolean' } },
});
const [file = join(root, 'projects/playground/public/scenes/greeting.riv'), property = 'name'] =
  positionals;
// npm runs scripts in the root, and keeps the caller's folder in INIT_CWD.
const src = resolve(process.env['INIT_CWD'] ?? '', file);

if (!flags['skip-build']) {
  installMissingDependencies();
  runOrExit('npm', ['run', 'build:lib']);
  runOrExit('npm', ['run', 'scenes']);
}
const { createRiveRenderer } = await import('ngx-rive/server');

let visitors = 0;
const newValues = () => ({ [property]: `Visitor ${++visitors}` });
const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function medianTime(count, work) {
  const times = [];
  while (times.length < count) times.push(await timed(work));
  return median(times);
}

/** Gives `use` a function that draws so many pictures, with a request waiting for each thread. */
async function withRenderer(options, format, use) {
  const renderer = createRiveRenderer(options);
  const draw = (count, atOnce = 2 * options.threads) =>
    Promise.all(
      Array.from({ length: atOnce }, async () => {
        while (count-- > 0) await renderer.render({ src, format, values: newValues() });
      }),
    );
  await draw(WARM_UP * options.threads);
  return use(draw).finally(() => renderer.close());
}

async function timeCli(format) {
  const folder = mkdtempSync(join(tmpdir(), 'ngx-rive-bench-'));
  const command = [join(root, 'dist/ngx-rive/cli/main.mjs'), 'render', src];
  const out = `--out=${join(folder, `picture.${format}`)}`;
  return medianTime(CLI_RUNS, () =>
    execFileSync(process.execPath, [...command, out, `--values=${JSON.stringify(newValues())}`]),
  ).finally(() => rmSync(folder, { recursive: true }));
}

const table = {};
for (const format of ['svg', 'png']) {
  const cli = await timeCli(format);
  const warm = await withRenderer({ threads: 1 }, format, (draw) =>
    medianTime(TIMED, () => draw(1, 1)),
  );
  const rate = (threads) =>
    withRenderer({ threads }, format, async (draw) =>
      Math.round((1000 * TIMED) / (await timed(() => draw(TIMED)))),
    );
  table[format] = {
    'CLI, ms': Math.round(cli),
    'warm, ms': +warm.toFixed(1),
    'warm / CLI': +(warm / cli).toFixed(3),
    'a second, 1 thread': await rate(1),
    'a second, 2 threads': await rate(2),
  };
}
console.table(table);

for (const format of ['svg', 'png']) {
  // The cache is left out, since it grows to its limit by design.
  await withRenderer({ threads: 1, cacheBytes: 0 }, format, async (draw) => {
    const megabytes = [];
    for (let step = 0; step < 10; step++) {
      await draw(SOAK / 10);
      megabytes.push(Math.round(process.memoryUsage.rss() / 2 ** 20));
    }
    console.log(
      `${format}: MB of the process after each ${SOAK / 10} pictures: ${megabytes.join(', ')}`,
    );
  });
}
