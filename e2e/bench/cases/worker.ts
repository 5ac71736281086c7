import type { BenchPage } from '../harness/bench-page';
import {
  isBuild,
  type Case,
  type Contender,
  type Figures,
  everyContender,
  type Build,
} from '../harness/case';
import type { App } from '../harness/apps';
import { longestTasks } from '../harness/tasks';

const looping = 50;
const blockMs = 500;

/** The numbers of workers that are tried. */
const workerCounts = [1, 2];

const appOf = (contender: Contender): App =>
  isBuild(contender) ? `${contender}-worker` : contender;

export const workerLooping: Case<Build | 'floor'> = {
  title: `${looping} looping canvases, ours in a worker`,
  scene: 'looping',
  contenders: ['ours', 'baseline', 'floor'],
  rows: [
    {
      figure: 'frame',
      label: 'Main thread a frame',
      unit: 'ms',
      targets: [{ limit: 0.08, of: 'floor' }],
    },
    {
      figure: 'rate',
      label: 'Frames a second',
      unit: 'count',
      targets: [{ limit: 0.9, relation: '≥', of: 'floor' }],
    },
    {
      figure: 'blocked',
      label: `Frames drawn while the main thread is blocked for ${blockMs} ms`,
      unit: 'count',
      targets: [{ limit: 1, relation: '≥' }],
    },
  ],
  measure: (lab, contender, scene) =>
    lab.visit(
      { app: appOf(contender), scene, count: looping, workers: isBuild(contender) ? 1 : 0 },
      async (bench) => {
        // Lets the browser optimise the WASM first.
        await bench.watch(2);
        const { mainThreadMs, canvasRedraws, seconds } = await bench.watch(4);
        if (canvasRedraws === 0) throw new Error(`${contender} stopped playing ${scene.name}.`);
        const frames = canvasRedraws / looping;
        return {
          frame: mainThreadMs / frames,
          rate: frames / seconds,
          blocked: Math.floor((await redrawsWhileBlocked(bench)) / looping),
        };
      },
    ),
};

export const workerGrid: Case = {
  title: '100 canvases, all on screen, ours in workers',
  scene: 'resting',
  contenders: everyContender,
  rows: [
    {
      figure: 'longestTask',
      label: "Longest main-thread task after the app's first render",
      unit: 'ms',
      targets: [{ limit: 50 }],
    },
    ...workerCounts.map((count) => ({
      figure: `readyWith${count}`,
      label: `Until all are painted, with \`workers: ${count}\``,
      unit: 'ms' as const,
      // It is enough that the best number of workers meets it.
      targets: [{ limit: 0.5, of: 'best peer' as const, aim: true }],
    })),
  ],
  measure: async (lab, contender, scene) => {
    const visit = (workers: number) =>
      lab.visit(
        { app: appOf(contender), scene, count: 100, workers, traced: true },
        async ({ page, paintedMs }) => ({
          paintedMs,
          longestTask: (await longestTasks(page)).afterFirstRender,
        }),
      );
    const first = await visit(isBuild(contender) ? workerCounts[0] : 0);
    const figures: Figures = { longestTask: first.longestTask };
    for (const count of workerCounts) {
      const isAnother = isBuild(contender) && count !== workerCounts[0];
      figures[`readyWith${count}`] = (isAnother ? await visit(count) : first).paintedMs;
    }
    return figures;
  },
};

function redrawsWhileBlocked({ page }: BenchPage): Promise<number> {
  return page.evaluate(async (milliseconds) => {
    const start = performance.timeOrigin + performance.now();
    for (const end = performance.now() + milliseconds; performance.now() < end;);
    const times = await window.probe.workerRedraws();
    return times.filter((time) => time > start && time < start + milliseconds).length;
  }, blockMs);
}
