import { everyContender, type Case } from '../harness/case';

const count = 50;

export const looping: Case = {
  title: `${count} looping canvases`,
  scene: 'looping',
  contenders: everyContender,
  rows: [
    {
      figure: 'frame',
      label: 'Main thread a frame',
      unit: 'ms',
      targets: [{ limit: 1.05, of: 'floor' }],
    },
  ],
  measure: (lab, app, scene) =>
    lab.visit({ app, scene, count }, async (bench) => {
      // Lets the browser optimise the WASM first.
      await bench.watch(2);
      const { mainThreadMs, canvasRedraws } = await bench.watch(4);
      if (canvasRedraws === 0) throw new Error(`${app} stopped playing ${scene.name}.`);
      // A frame is a redraw of every canvas, so skipping some gains nothing.
      return { frame: mainThreadMs / (canvasRedraws / count) };
    }),
};
