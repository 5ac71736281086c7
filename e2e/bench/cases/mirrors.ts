import { isBuild, type Build, type Case, type Figures } from '../harness/case';
import type { Lab, Visit } from '../harness/lab';

const copies = 50;

export const mirrors: Case<Build | 'floor'> = {
  title: `One source and ${copies} mirrors, against ${copies} canvases`,
  scene: 'looping',
  contenders: ['ours', 'baseline', 'floor'],
  rows: [
    {
      figure: 'processor',
      label: 'Processor time a frame, in the whole browser',
      unit: 'ms',
      targets: [{ limit: 0.15, of: 'floor' }],
    },
    { figure: 'mainThread', label: 'Of that, on the main thread', unit: 'ms' },
    { figure: 'rate', label: 'Frames a second', unit: 'count' },
  ],
  measure: (lab, contender, scene) => {
    const count = isBuild(contender) ? copies + 1 : copies;
    const app = isBuild(contender) ? (`${contender}-mirrors` as const) : contender;
    return measureFrames(lab, { app, scene, count }, 4);
  },
};

/** What it costs a page to redraw each of its canvases once, over so many seconds. */
export function measureFrames(
  lab: Lab,
  visit: Visit & { count: number },
  duration: number,
): Promise<Figures> {
  return lab.visit(visit, async (bench) => {
    // Lets the browser optimise the WASM first.
    await bench.watch(2);
    const before = await bench.browserMs();
    const { mainThreadMs, canvasRedraws, seconds } = await bench.watch(duration);
    const processorMs = (await bench.browserMs()) - before;
    if (canvasRedraws === 0) throw new Error(`${visit.app} stopped playing ${visit.scene.name}.`);
    const frames = canvasRedraws / visit.count;
    return {
      processor: processorMs / frames,
      mainThread: mainThreadMs / frames,
      rate: frames / seconds,
    };
  });
}
