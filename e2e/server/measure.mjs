// `npm run bench:server -- [file.riv property]`: measures `ngx-rive/server` as docs/contributing/measurements.md describes.
// Each picture gives that string property a new value, so none comes from the cache.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installMissingDependencies } from '../../scripts/lib/dependencies.mjs';
import { root, runOrExit } from '../../scripts/lib/run.mjs';

const CLI_RUNS = 5;
const WARM_UP = 100;
const TIMED = 200;
const SOAK = 5000;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'skip-build': { type: 'boolean' }, 'skip-memory': { type: 'boolean' } },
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

/** The seconds that some work takes, on the clock and in processor time of all threads. */
async function timed(work) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(before);
  return { clock: (performance.now() - start) / 1000, processor: (user + system) / 1e6 };
}

/** Gives `use` a function that draws so many pictures, with a request waiting for each thread. */
async function withRenderer(options, format, use) {
  const renderer = createRiveRenderer(options);
  const draw = (count) =>
    Promise.all(
      Array.from({ length: 2 * options.threads }, async () => {
        while (count-- > 0) await renderer.render({ src, format, values: newValues() });
      }),
    );
  await draw(WARM_UP * options.threads);
  return use(draw).finally(() => renderer.close());
}

/** The seconds of processor time that the CLI takes for one picture. */
function timeCli(format) {
  const report = 'data:text/javascript,process.on("exit",()=>console.log(process.cpuUsage()))';
  const command = ['--import', report, join(root, 'dist/ngx-rive/cli/main.mjs'), 'render', src];
  const folder = mkdtempSync(join(tmpdir(), 'ngx-rive-bench-'));
  const out = `--out=${join(folder, `picture.${format}`)}`;
  try {
    const times = Array.from({ length: CLI_RUNS }, () => {
      const values = `--values=${JSON.stringify(newValues())}`;
      const output = execFileSync(process.execPath, [...command, out, values], {
        encoding: 'utf8',
      });
      const [, user, system] = /user: (\d+), system: (\d+)/.exec(output);
      return (Number(user) + Number(system)) / 1e6;
    });
    return times.sort((a, b) => a - b)[CLI_RUNS >> 1];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const table = {};
for (const format of ['svg', 'png']) {
  const cli = timeCli(format);
  const run = (threads) => withRenderer({ threads }, format, (draw) => timed(() => draw(TIMED)));
  const [one, two] = [await run(1), await run(2)];
  table[format] = {
    'CLI, ms': Math.round(cli * 1000),
    'warm, ms': +((one.processor / TIMED) * 1000).toFixed(1),
    'warm / CLI': +(one.processor / TIMED / cli).toFixed(3),
    'a second, 1 thread': Math.round(TIMED / one.clock),
    'a second, 2 threads': Math.round(TIMED / two.clock),
  };
}
console.table(table);

for (const format of flags['skip-memory'] ? [] : ['svg', 'png']) {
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
