import type { Case } from '../harness/case';

const copies = 50;

export const mirrors: Case<'ours' | 'floor'> = {
  title: `One source and ${copies} mirrors, against ${copies} canvases`,
  scene: 'looping',
  contenders: ['ours', 'floor'],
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
    const count = contender === 'ours' ? copies + 1 : copies;
    const app = contender === 'ours' ? 'ours-mirrors' : 'floor';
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
