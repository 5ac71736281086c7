import { isBuild, type Build, type Case } from '../harness/case';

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
    return lab.visit({ app, scene, count }, async (bench) => {
      // Lets the browser optimise the WASM first.
      await bench.watch(2);
      const before = await bench.browserMs();
      const { mainThreadMs, canvasRedraws, seconds } = await bench.watch(4);
      const processorMs = (await bench.browserMs()) - before;
      if (canvasRedraws === 0) throw new Error(`${app} stopped playing ${scene.name}.`);
      const frames = canvasRedraws / count;
      return {
        processor: processorMs / frames,
        mainThread: mainThreadMs / frames,
        rate: frames / seconds,
      };
    });
  },
};
