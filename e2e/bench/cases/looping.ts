import type { BenchPage } from '../harness/bench-page';
import { everyContender, isBuild, type Case, type Figures, type Row } from '../harness/case';

const count = 50;
const blockMs = 500;

/** The rows for what `measureFrames` gives. */
export const frameRows: Row[] = [
  { figure: 'processor', label: 'Processor time a frame, in the whole browser', unit: 'ms' },
  { figure: 'mainThread', label: 'Of that, on the main thread', unit: 'ms' },
  { figure: 'rate', label: 'Frames a second', unit: 'count' },
];

// One table holds all three ways, so that they are compared with the same run of the floor.
export const looping: Case = {
  title: `${count} looping canvases`,
  scene: 'looping',
  contenders: everyContender,
  rows: [
    frameRows[0],
    { ...frameRows[1], targets: [{ limit: 1.05, of: 'floor' }] },
    frameRows[2],
    {
      figure: 'mirrorsProcessor',
      label: 'As mirrors of one source: processor time a frame',
      unit: 'ms',
      targets: [{ limit: 0.15, of: 'floor', theirFigure: 'processor' }],
    },
    { figure: 'mirrorsRate', label: 'As mirrors: frames a second', unit: 'count' },
    {
      figure: 'workerMainThread',
      label: 'In a worker: main thread a frame',
      unit: 'ms',
      targets: [{ limit: 0.08, of: 'floor', theirFigure: 'mainThread' }],
    },
    {
      figure: 'workerRate',
      label: 'In a worker: frames a second',
      unit: 'count',
      targets: [{ limit: 0.9, relation: '≥', of: 'floor', theirFigure: 'rate' }],
    },
    {
      figure: 'blocked',
      label: `In a worker: frames drawn while the main thread is blocked for ${blockMs} ms`,
      unit: 'count',
      targets: [{ limit: 1, relation: '≥' }],
    },
  ],
  async measure(lab, app, scene) {
    const plain = await lab.visit({ app, scene, count }, (bench) => measureFrames(bench, count));
    if (!isBuild(app)) return plain;

    const mirrors = await lab.visit({ app: `${app}-mirrors`, scene, count: count + 1 }, (bench) =>
      measureFrames(bench, count + 1),
    );
    return lab.visit({ app: `${app}-worker`, scene, count, workers: 1 }, async (bench) => {
      const worker = await measureFrames(bench, count);
      return {
        ...plain,
        mirrorsProcessor: mirrors['processor'],
        mirrorsRate: mirrors['rate'],
        workerMainThread: worker['mainThread'],
        workerRate: worker['rate'],
        blocked: Math.floor((await redrawsWhileBlocked(bench)) / count),
      };
    });
  },
};

/** What it costs a page to redraw each of its canvases once. So skipping some gains nothing. */
export async function measureFrames(
  bench: BenchPage,
  canvases: number,
  duration = 4,
): Promise<Figures> {
  // Lets the browser optimise the WASM first.
  await bench.watch(2);
  const before = await bench.browserMs();
  const { mainThreadMs, canvasRedraws, seconds } = await bench.watch(duration);
  const processorMs = (await bench.browserMs()) - before;
  if (canvasRedraws === 0) throw new Error('The page stopped playing its file.');
  const frames = canvasRedraws / canvases;
  return {
    processor: processorMs / frames,
    mainThread: mainThreadMs / frames,
    rate: frames / seconds,
  };
}

function redrawsWhileBlocked({ page }: BenchPage): Promise<number> {
  return page.evaluate(async (milliseconds) => {
    const start = performance.timeOrigin + performance.now();
    for (const end = performance.now() + milliseconds; performance.now() < end;);
    const times = await window.probe.workerRedraws();
    return times.filter((time) => time > start && time < start + milliseconds).length;
  }, blockMs);
}
