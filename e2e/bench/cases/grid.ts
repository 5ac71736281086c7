import { everyContender, type Case, type Figures } from '../harness/case';
import { longestTasks } from '../harness/tasks';

export const grid: Case = {
  title: '100 canvases, all on screen',
  scene: 'resting',
  contenders: everyContender,
  rows: [
    {
      figure: 'downloads',
      label: 'Downloads of the file',
      unit: 'count',
      targets: [{ limit: 1, relation: '=' }],
    },
    { figure: 'firstReady', label: 'Until the first is painted', unit: 'ms' },
    {
      figure: 'ready',
      label: 'Until all are painted',
      unit: 'ms',
      targets: [
        { limit: 0.5, of: 'best peer' },
        { limit: 1.2, of: 'floor', aim: true },
      ],
    },
    {
      figure: 'longestTask',
      label: 'Longest main-thread task',
      unit: 'ms',
      targets: [
        { limit: 1, relation: '<', of: 'best peer' },
        { limit: 50, aim: true },
      ],
    },
    { figure: 'longestSlice', label: 'Longest task from the first instance on', unit: 'ms' },
    { figure: 'wasm', label: 'WASM heap', unit: 'MB', targets: [{ limit: 0.2, of: 'best peer' }] },
    {
      figure: 'restingMs',
      label: 'Main thread a second, at rest',
      unit: 'ms',
      targets: [{ limit: 0.02, of: 'best peer' }],
    },
    {
      figure: 'restingFrames',
      label: 'Frames requested a second, at rest',
      unit: 'count',
      targets: [{ limit: 0, relation: '=' }],
    },
  ],
  measure: (lab, app, scene) =>
    lab.visit({ app, scene, count: 100, traced: true }, async (bench): Promise<Figures> => {
      const tasks = await longestTasks(bench.page);
      const loading = {
        downloads: bench.site.requests.filter((name) => name === 'scene.riv').length,
        firstReady: await bench.page.evaluate(() => window.probe.firstPaintedMs!),
        ready: bench.paintedMs,
        longestTask: tasks.ofAll,
        longestSlice: tasks.ofInstances,
        wasm: await bench.wasmBytes(),
      };
      if (scene.loops) return loading;

      if (!(await bench.comesToRest(60))) throw new Error(`${app} never stopped redrawing.`);
      // Collected now, so that the garbage of loading is not charged to the time at rest.
      await bench.page.requestGC();
      await bench.watch(1);
      const { mainThreadMs, animationFrames, seconds } = await bench.watch(3);
      return {
        ...loading,
        restingMs: mainThreadMs / seconds,
        restingFrames: animationFrames / seconds,
      };
    }),
};
