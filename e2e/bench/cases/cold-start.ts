import type { Download } from '../harness/bench-page';
import { everyContender, isBuild, type Case, type Figures } from '../harness/case';
import { posterOf, slimmed } from '../harness/tools';

export const network = { megabits: 9, latencyMs: 150 };

export const coldStart: Case = {
  title: `Cold start at ${network.megabits} Mbit/s and ${network.latencyMs} ms of latency`,
  scene: 'resting',
  contenders: everyContender,
  rows: [
    {
      figure: 'firstFrame',
      label: 'Navigation to first frame',
      unit: 'ms',
      targets: [{ limit: 1, relation: '<', of: 'best peer' }],
    },
    {
      figure: 'parallel',
      label: 'Of runtime script, WASM and file: downloading at once',
      unit: 'count',
      targets: [{ limit: 3, relation: '=' }],
    },
    {
      figure: 'slimFirstFrame',
      label: 'After `ngx-rive slim`: navigation to first frame',
      unit: 'ms',
    },
    {
      figure: 'priorityFirstFrame',
      label: 'From the server, with `priority`: navigation to first frame',
      unit: 'ms',
      targets: [{ limit: 1, relation: '<', of: 'best peer', theirFigure: 'firstFrame' }],
    },
    {
      figure: 'firstPicture',
      label: 'From the server, with `priority` and `poster`: navigation to first picture',
      unit: 'ms',
      targets: [{ limit: 0.25, of: 'best peer', theirFigure: 'firstFrame' }],
    },
    {
      figure: 'preloaded',
      label: "With `priority`, of WASM and file: started from the server's HTML",
      unit: 'count',
      targets: [{ limit: 2, relation: '=' }],
    },
    {
      figure: 'priorityDownloads',
      label: 'With `priority`: downloads of WASM and file',
      unit: 'count',
      targets: [{ limit: 2, relation: '=' }],
    },
  ],
  async measure(lab, app, scene): Promise<Figures> {
    const plain = await lab.visit({ app, scene, network }, async (bench) => {
      const downloads = await bench.downloads();
      // In every contender, the largest script is the one that holds the runtime.
      const [runtime] = downloads
        .filter(({ name }) => name.endsWith('.js'))
        .sort((a, b) => b.encodedBodySize - a.encodedBodySize);
      return {
        firstFrame: bench.paintedMs,
        parallel: mostAtOnce([runtime, ...downloads.filter(isRive)]),
      };
    });
    if (!isBuild(app)) return plain;

    const slimFirstFrame = await lab.visit(
      { app, scene: slimmed(scene), network },
      async (bench) => bench.paintedMs,
    );
    const poster = posterOf(scene);
    return lab.visit({ app: `${app}-priority`, scene, poster, network }, async (bench) => {
      const downloads = await bench.downloads();
      const main = downloads.find(({ name }) => name.endsWith('/main.js'))!;
      return {
        ...plain,
        slimFirstFrame,
        priorityFirstFrame: bench.paintedMs,
        firstPicture: (await bench.imageShownMs()) ?? bench.paintedMs,
        preloaded: downloads.filter(isRive).filter(({ startTime }) => startTime < main.responseEnd)
          .length,
        priorityDownloads: bench.site.requests.filter((name) => isRive({ name })).length,
      };
    });
  },
};

function isRive({ name }: { name: string }): boolean {
  return /\.(riv|wasm)$/.test(name);
}

function mostAtOnce(downloads: Download[]): number {
  const runningAt = (time: number): number =>
    downloads.filter(({ startTime, responseEnd }) => startTime <= time && time < responseEnd)
      .length;
  return Math.max(...downloads.map(({ startTime }) => runningAt(startTime)));
}
