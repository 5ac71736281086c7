import { firstDownload, type App } from '../harness/apps';
import type { Case } from '../harness/case';

/** The most that the library may add to an app's first download, in gzipped bytes. */
export const sizeBudget = 15_000;

export const size: Case = {
  title: 'Bundle size',
  scene: 'none',
  contenders: ['ours', 'baseline', 'react', 'npm'],
  exact: true,
  rows: [
    {
      figure: 'added',
      label: 'Added to the first download, gzipped',
      unit: 'KB',
      targets: [{ limit: sizeBudget }],
    },
  ],
  async measure(lab, contender) {
    const bytesOf = (app: App): number => firstDownload(lab.build(app)).gzippedBytes;
    const withoutRive = contender === 'react' ? 'react-empty' : 'angular-empty';
    return { added: bytesOf(contender) - bytesOf(withoutRive) };
  },
};
