import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  artboard,
  encode,
  fill,
  layer,
  pose,
  prop,
  riv,
  state,
  viewModel,
} from '../../../projects/playground/scenes/writer';
import type { BenchPage } from '../harness/bench-page';
import { isBuild, type Case } from '../harness/case';
import { workFolder, type Scene } from '../harness/lab';

const propertyCount = 1000;
const changingCount = 10;

export const refs: Case = {
  title: '1,000 number properties, 10 changing each frame',
  scene: 'none',
  contenders: ['ours', 'baseline', 'floor'],
  rows: [
    { figure: 'frameFew', label: 'Main thread a frame, 10 watched', unit: 'ms' },
    {
      figure: 'frameAll',
      label: 'Main thread a frame, 1,000 watched',
      unit: 'ms',
      targets: [{ limit: 1.5, of: { figure: 'frameFew', called: 'that of 10' } }],
    },
    {
      figure: 'needless',
      label: 'Notifications from unchanged properties',
      unit: 'count',
      targets: [{ limit: 0, relation: '=' }],
    },
    { figure: 'write', label: 'One write', unit: 'ns', targets: [{ limit: 2, of: 'floor' }] },
  ],
  async measure(lab, contender) {
    const app = isBuild(contender) ? (`${contender}-refs` as const) : contender;
    const visit = { app, scene: writeScene() } as const;
    const few = await lab.visit(visit, (bench) => drive(bench, changingCount));
    const all = await lab.visit(visit, (bench) => drive(bench, propertyCount));
    return { frameFew: few.frame, frameAll: all.frame, needless: all.needless, write: all.write };
  },
};

/** A file with the numbers `n0` to `n999`, of which the first ten each move a bar. */
function writeScene(): Scene {
  const names = Array.from({ length: propertyCount }, (_, index) => `n${index}`);
  const model = viewModel(
    'Numbers',
    Object.fromEntries(names.map((name) => [name, prop.number(10)])),
  );
  const bars = names
    .slice(0, changingCount)
    .map((name, row) =>
      riv.Shape(
        { x: model.path(name), y: 5 + row * 10 },
        riv.Rectangle({ width: 20, height: 8 }),
        fill('#3355ff'),
      ),
    );
  const machine = riv.StateMachine({ name: 'Machine' }, layer('Still', state(pose('still'))));
  const path = join(workFolder, 'numbers.riv');
  writeFileSync(
    path,
    encode(
      artboard(
        { name: 'Numbers', width: 100, height: 100, viewModelId: model.object },
        bars,
        machine,
      ),
    ),
  );
  return { name: 'numbers.riv', path, stateMachine: 'Machine', autoBind: true, loops: false };
}

async function drive(
  bench: BenchPage,
  watched: number,
): Promise<{ frame: number; needless: number; write: number }> {
  const driver = await bench.page.evaluateHandle(
    ([watched, changing]) => {
      const heard = { changed: 0, unchanged: 0 };
      const writers = Array.from({ length: watched }, (_, index) =>
        window.watchNumber(`n${index}`, () => heard[index < changing ? 'changed' : 'unchanged']++),
      ).slice(0, changing);
      return {
        async play(frames: number) {
          heard.changed = heard.unchanged = 0;
          for (let frame = 0; frame < frames; frame++) {
            await new Promise(requestAnimationFrame);
            for (const write of writers) write(frame % 100);
          }
          return heard;
        },
        write(rounds: number) {
          for (let round = 0; round < rounds; round++)
            for (const write of writers) write(round % 100);
        },
      };
    },
    [watched, changingCount],
  );
  const play = (frames: number) => driver.evaluate((it, frames) => it.play(frames), frames);
  const write = (rounds: number) => driver.evaluate((it, rounds) => it.write(rounds), rounds);

  // Each measurement follows a warm-up. This one also takes the watchers' first notifications.
  await play(60);
  const frames = 180;
  let heard = { changed: 0, unchanged: 0 };
  const playing = await bench.during(async () => (heard = await play(frames)));
  if (heard.changed < frames || playing.canvasRedraws < frames / 2) {
    throw new Error('The writes were not heard or not drawn.');
  }

  const rounds = 50_000;
  await write(rounds);
  const writing = await bench.during(() => write(rounds));
  return {
    frame: playing.mainThreadMs / frames,
    needless: heard.unchanged,
    write: (writing.mainThreadMs * 1e6) / (rounds * changingCount),
  };
}
