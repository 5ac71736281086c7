import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { shoal } from '../apps/shoal';
import { rootFolder } from '../harness/apps';
import { baselineCopy } from '../harness/baseline';
import { isBuild, type Build, type Case } from '../harness/case';
import { frameRows, measureFrames } from './looping';

const many = shoal.count.toLocaleString('en');

export const sprites: Case<Build | 'floor'> = {
  title: `${many} moving sprites from ${shoal.sources} sources, against ${many} canvases`,
  scene: 'looping',
  contenders: ['ours', 'baseline', 'floor'],
  rows: [{ ...frameRows[0], targets: [{ limit: 0.15, of: 'floor' }] }, ...frameRows.slice(1)],
  measure: async (lab, contender, scene) => {
    if (contender === 'baseline' && !existsSync(join(rootFolder, baselineCopy, 'sprites'))) {
      return {};
    }
    // The surface is a canvas too.
    const count = isBuild(contender) ? shoal.sources + 1 : shoal.count;
    // So many canvases draw about one frame a second.
    return lab.visit({ app: `${contender}-sprites`, scene, count }, (bench) =>
      measureFrames(bench, count, 12),
    );
  },
};
