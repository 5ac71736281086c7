import { isBuild, type Case, type Contender, type Figures, everyContender } from '../harness/case';
import type { App } from '../harness/apps';
import { longestTasks } from '../harness/tasks';

/** The numbers of workers that are tried. */
const workerCounts = [1, 2];

const appOf = (contender: Contender): App =>
  isBuild(contender) ? `${contender}-worker` : contender;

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
