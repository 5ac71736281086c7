import type { BenchPage } from '../harness/bench-page';
import type { Build, Case, Figures, Row } from '../harness/case';

const nearbyList = { columns: 4, loading: 'nearby' } as const;

const dropped: Row = {
  figure: 'dropped',
  label: 'Left blank in view',
  unit: 'count',
  targets: [{ limit: 0, relation: '=' }],
};
const wasm: Row = { figure: 'wasm', label: 'WASM heap', unit: 'MB', targets: [{ limit: 25e6 }] };
const firstHeap: Row = {
  figure: 'firstHeap',
  label: 'Script heap on the first screen',
  unit: 'MB',
};
const heap: Row = { figure: 'heap', label: 'Script heap at the end', unit: 'MB' };

export const nearby: Case<Build> = {
  title: 'A list of 1,000 with `loading="nearby"`, scrolled to its end and back',
  scene: 'resting',
  contenders: ['ours', 'baseline'],
  rows: [
    dropped,
    { figure: 'down', label: 'Main thread on the way down', unit: 'ms' },
    {
      figure: 'up',
      label: 'Main thread on the way back',
      unit: 'ms',
      targets: [{ limit: 1, of: { figure: 'down', called: 'the way down' } }],
    },
    wasm,
    firstHeap,
    { ...heap, targets: [{ limit: 50e6 }] },
  ],
  measure: (lab, app, scene) =>
    lab.visit({ ...nearbyList, app, scene, count: 1000 }, (bench) => scroll(bench, 'down', 'up')),
};

export const nearbyLong: Case<Build> = {
  title: 'A list of 10,000 with `loading="nearby"`, scrolled to its end',
  scene: 'resting',
  contenders: ['ours', 'baseline'],
  // A round takes minutes, and memory differs little between rounds.
  exact: true,
  rows: [dropped, wasm, firstHeap, heap],
  measure: (lab, app, scene) =>
    lab.visit({ ...nearbyList, app, scene, count: 10_000 }, (bench) => scroll(bench, 'down')),
};

async function scroll(bench: BenchPage, ...ways: ('down' | 'up')[]): Promise<Figures> {
  const figures: Figures = { dropped: 0, firstHeap: await bench.scriptHeapBytes() };
  for (const way of ways) {
    const before = await bench.mainThreadMs();
    figures['dropped'] += await bench.page.evaluate((it) => window.probe.scrollThrough(it), way);
    figures[way] = (await bench.mainThreadMs()) - before;
  }
  return { ...figures, wasm: await bench.wasmBytes(), heap: await bench.scriptHeapBytes() };
}
