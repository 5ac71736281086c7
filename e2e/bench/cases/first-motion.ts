import type { BenchPage } from '../harness/bench-page';
import { everyContender, isBuild, type Case, type Figures } from '../harness/case';
import { loopOf } from '../harness/tools';
import { network } from './cold-start';

export const firstMotion: Case = {
  title: 'Cold start on that network, until the picture moves',
  scene: 'looping',
  contenders: everyContender,
  rows: [
    { figure: 'time', label: 'Navigation to the first frame of the file', unit: 'ms' },
    { figure: 'bytes', label: 'Downloaded for that', unit: 'KB' },
    {
      figure: 'loopTime',
      label: "With a loop in the server's HTML: navigation to its first frame",
      unit: 'ms',
      targets: [{ limit: 0.25, of: 'best peer', theirFigure: 'time' }],
    },
    {
      figure: 'loopBytes',
      label: 'Downloaded for that: the HTML and the loop',
      unit: 'KB',
      targets: [{ limit: 0.05, of: 'best peer', theirFigure: 'bytes' }],
    },
    {
      figure: 'untouchedBytes',
      label: 'Downloaded in all with `loading="interaction"`, Angular included',
      unit: 'KB',
    },
    {
      figure: 'browserLoopTime',
      label: 'With a loop and no server rendering: navigation to its first frame',
      unit: 'ms',
    },
  ],
  async measure(lab, app, scene): Promise<Figures> {
    const plain = await lab.visit({ app, scene, network }, async (bench) => ({
      time: bench.paintedMs,
      bytes: await bytesOf(bench, ({ startTime }) => startTime <= bench.paintedMs),
    }));
    const poster = isBuild(app) && loopOf(scene);
    if (!poster) return plain;

    const visit = { scene, poster, network, loading: 'interaction' } as const;
    const browserLoopTime = await lab.visit({ ...visit, app }, movingSince);
    return lab.visit({ ...visit, app: `${app}-loop` }, async (bench) => ({
      ...plain,
      browserLoopTime,
      loopTime: await movingSince(bench),
      loopBytes: await bytesOf(bench, ({ name }) => name.endsWith('/poster')),
      untouchedBytes: await bytesOf(bench, () => true),
    }));
  },
};

/** When the poster came on screen. It fails unless that does move. */
async function movingSince({ page, paintedMs }: BenchPage): Promise<number> {
  const first = await page.screenshot();
  for (let tries = 0; tries < 100; tries++) {
    if (!first.equals(await page.screenshot())) return paintedMs;
  }
  throw new Error('The loop does not move.');
}

/** The bytes of the page's HTML, and of the requests that `counts` accepts. */
async function bytesOf(
  bench: BenchPage,
  counts: (request: { name: string; startTime: number }) => boolean,
): Promise<number> {
  // A download is listed only once it has ended.
  await bench.page.waitForLoadState('networkidle');
  const [html] = await bench.downloads('navigation');
  const downloads = [html, ...(await bench.downloads()).filter(counts)];
  return downloads.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
}
