import type { Build, Case, Row, Unit } from '../harness/case';
import type { Lab, Visit } from '../harness/lab';

const lazyList = { columns: 4, loading: 'lazy' } as const;

/** A figure for 250 canvases, then for 1,000, which may be four times as large. */
function growth(figure: string, label: string, unit: Unit): Row[] {
  const of = { figure: `${figure}250`, called: 'that of 250' };
  return [
    { figure: of.figure, label: `${label}, 250 canvases`, unit },
    {
      figure: `${figure}1000`,
      label: `${label}, 1,000 canvases`,
      unit,
      targets: [{ limit: 4, of }],
    },
  ];
}

export const list: Case<Build> = {
  title: 'A scrolling list with `loading="lazy"`, 40 canvases in view',
  scene: 'resting',
  contenders: ['ours', 'baseline'],
  rows: [
    { figure: 'ready40', label: 'First screen, 40 canvases', unit: 'ms' },
    {
      figure: 'ready1000',
      label: 'First screen, 1,000 canvases',
      unit: 'ms',
      targets: [{ limit: 1.5, of: { figure: 'ready40', called: 'that of 40' } }],
    },
    {
      figure: 'dropped1000',
      label: 'Left blank in view, to the end and back',
      unit: 'count',
      targets: [{ limit: 0, relation: '=' }],
    },
    ...growth('time', 'Main thread in all', 'ms'),
    ...growth('wasm', 'WASM heap', 'MB'),
    ...growth('heap', 'Script heap', 'MB'),
  ],
  async measure(lab, app, scene) {
    const visit = { ...lazyList, app, scene };
    return {
      ready40: await lab.visit({ ...visit, count: 40 }, async (bench) => bench.paintedMs),
      ...(await scrollThrough(lab, visit, 250)),
      ...(await scrollThrough(lab, visit, 1000)),
    };
  },
};

function scrollThrough(lab: Lab, visit: Visit, count: number): Promise<Record<string, number>> {
  return lab.visit({ ...visit, count }, async (bench) => ({
    [`ready${count}`]: bench.paintedMs,
    [`dropped${count}`]: await bench.page.evaluate(() => window.probe.scrollThrough()),
    [`time${count}`]: await bench.mainThreadMs(),
    [`wasm${count}`]: await bench.wasmBytes(),
    [`heap${count}`]: await bench.scriptHeapBytes(),
  }));
}
