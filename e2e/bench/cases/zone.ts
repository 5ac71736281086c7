import type { Case } from '../harness/case';

export const zone: Case = {
  title: 'One looping canvas with zone.js',
  scene: 'looping',
  contenders: ['ours', 'baseline', 'npm'],
  rows: [
    {
      figure: 'checks',
      label: 'Change detections a second',
      unit: 'count',
      targets: [{ limit: 0, relation: '=' }],
    },
  ],
  measure: (lab, app, scene) =>
    lab.visit({ app, scene, zone: true }, async (bench) => {
      await bench.watch(1);
      const { changeDetections, canvasRedraws, seconds } = await bench.watch(2);
      if (canvasRedraws === 0) throw new Error(`${app} stopped playing ${scene.name}.`);
      return { checks: changeDetections / seconds };
    }),
};
