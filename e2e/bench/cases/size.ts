import { firstDownload, type App } from '../harness/apps';
import { everyContender, type Case, type Contender } from '../harness/case';

/** The most that the library may add to an app's first download, in gzipped bytes. */
export const sizeBudget = 24_000;

/** The most that a worker's own script may weigh, in gzipped bytes. The runtime's comes after it. */
export const workerBudget = 60_000;

/** Each contender's page with bare canvases. The floor has no framework to leave out. */
const frameworkOnly: Record<Contender, App | undefined> = {
  ours: 'angular-empty',
  baseline: 'angular-empty',
  react: 'react-empty',
  npm: 'angular-empty',
  floor: undefined,
};

export const size: Case = {
  title: 'Download size, minified and gzipped',
  scene: 'resting',
  contenders: everyContender,
  exact: true,
  rows: [
    {
      figure: 'added',
      label: 'Script added to the first download',
      unit: 'KB',
      targets: [{ limit: sizeBudget }],
    },
    { figure: 'untilFrame', label: 'Script added up to the first frame', unit: 'KB' },
    { figure: 'runtime', label: "Of that, the runtime's own script", unit: 'KB' },
    { figure: 'wasm', label: "The runtime's WASM", unit: 'KB' },
  ],
  async measure(lab, app, scene) {
    const bytesOf = (page: App): number => firstDownload(lab.build(page)).gzippedBytes;
    const bare = frameworkOnly[app];
    // A bare page loads nothing later, so its first download is all of its script.
    const framework = bare ? bytesOf(bare) : 0;

    const downloads = await lab.visit({ app, scene }, async (bench) => {
      // A download is listed only once it has ended, which may be after the first frame.
      await bench.page.waitForLoadState('networkidle');
      return (await bench.downloads()).filter(({ startTime }) => startTime <= bench.paintedMs);
    });
    const downloaded = (extension: string): number =>
      downloads
        .filter(({ name }) => name.endsWith(extension))
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);

    return {
      added: bytesOf(app) - framework,
      untilFrame: downloaded('.js') - framework,
      runtime: bytesOf('runtime'),
      wasm: downloaded('.wasm'),
    };
  },
};
