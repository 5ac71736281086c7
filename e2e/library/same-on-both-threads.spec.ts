import fc from 'fast-check';
import { expect, test } from './harness/bed';

const OUTPUTS = [
  'valuesChange',
  'inputsChange',
  'riveTrigger',
  'riveEvent',
  'riveStateChange',
  'riveLoadError',
];

const tag = (index: number, attributes: string) =>
  `<ngx-rive ${attributes} width="100" paused [src]="s().src" [instance]="s().instance" [resetKey]="s().key"
    [values]="s().values" [inputs]="s().inputs" ${OUTPUTS.map((name) => `(${name})="log(${index}, '${name}', $event)"`).join(' ')} />`;

const digit = fc.integer({ min: 0, max: 9 });
const color = fc.constantFrom('red', 'blue', '#00ffff');
const some = (model: object) => fc.record(model as any, { requiredKeys: [] });

/** A step changes the inputs, calls a method, writes through a ref, or waits for both canvases. */
const step = fc.oneof(
  fc.tuple(
    fc.constant('set'),
    fc.record({ values: some({ level: digit, tint: color, label: fc.constantFrom('a', 'b') }) }),
  ),
  fc.tuple(fc.constant('set'), fc.record({ inputs: some({ amount: digit }) })),
  fc.tuple(
    fc.constant('set'),
    fc.oneof(fc.record({ key: digit }), fc.record({ instance: fc.constantFrom('Ada', 'Grace') })),
  ),
  fc.tuple(fc.constant('number'), digit),
  fc.tuple(fc.constant('color'), color),
  fc.constantFrom(
    ['fire', 'go'],
    ['advance', 0.1],
    ['seek', 0.05],
    ['reset'],
    ['stop'],
    ['wait'],
    ['wait'],
  ),
);

/** Plays the steps on both canvases, and gives what each then shows and has said. It runs in the page. */
async function play([steps, run]: readonly [any[][], number]) {
  const settle = async () => {
    h.app.tick();
    await Promise.all(h.all().map((each) => each.advance(0)));
    await Promise.all(h.all().map((each) => each.snapshot()));
  };
  h.set({ src: `/lab.riv?${run % 2}`, key: 0, instance: undefined, values: {}, inputs: {} });
  await settle();
  h.log.length = 0;
  for (const [action, given] of JSON.parse(JSON.stringify(steps))) {
    if (action === 'set') h.set(given);
    else if (action === 'wait') await settle();
    else if (action === 'number')
      h.all().forEach((each) => each.bind().number('level').setValue(given));
    else if (action === 'color')
      h.all().forEach((each) => each.bind().color('tint').setValue(given));
    else if (action === 'advance' || action === 'seek')
      await Promise.all(h.all().map((each: any) => each[action](given)));
    else h.all().forEach((each: any) => each[action](given));
  }
  await settle();
  return Promise.all(
    h.all().map(async (each, index) => {
      const context = new OffscreenCanvas(2, 1).getContext('2d')!;
      context.drawImage(await createImageBitmap(await each.snapshot()), 0, 0, 2, 1);
      const data = each.bind();
      return {
        status: each.status(),
        time: each.currentTime().toFixed(3),
        values: [
          data.number('level').value(),
          data.color('tint').value(),
          data.string('label').value(),
        ],
        // Each output keeps its own order. That between two depends on when a frame falls.
        outputs: h.log
          .filter(([from]) => from === index)
          .map(([, ...said]) => said)
          .sort(([a], [b]) => a.localeCompare(b)),
        picture: [...context.getImageData(0, 0, 2, 1).data],
      };
    }),
  );
}

test('random changes and commands leave a canvas in a worker as they leave one on the page', async ({
  bed,
  page,
}) => {
  // Off screen, no frame falls between two steps on one thread and not on the other.
  const below = '<div style="height: 2000px"></div>';
  await bed.show(below + tag(0, '') + tag(1, 'worker'), { state: { src: '/lab.riv' } });
  let run = 0;
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 12, size: 'max' }),
    async (steps) => {
      const [main, worker] = await page.evaluate(play, [steps, run++] as const);
      expect(worker).toEqual(main);
    },
  );
  await fc.assert(property, {
    seed: Number(process.env['SEED'] ?? 1),
    numRuns: 60,
    includeErrorInReport: true,
  });
  expect(await page.evaluate(() => h.all().map((each) => each.thread()))).toEqual([
    'main',
    'worker',
  ]);
});

test('changes of one task all count, in their order @threads', async ({ bed, page }) => {
  await bed.show('<ngx-rive src="/lab.riv" width="100" [values]="s().values" />');
  const seen = await page.evaluate(async () => {
    const data = h.dir().bind();
    h.set({ values: { label: 'Ada Lovelace' } });
    h.set({ values: { level: 36, mood: 'happy' } });
    data.enum('mood').setValue('calm');
    await h.dir().advance(0);
    return [data.string('label').value(), data.number('level').value(), data.enum('mood').value()];
  });
  expect(seen).toEqual(['Ada Lovelace', 36, 'calm']);
});

test('currentTime() is the latest seek all the way there @threads', async ({ bed, page }) => {
  await bed.show('<ngx-rive src="/clock.riv" width="100" paused />');
  const times = await page.evaluate(async () => {
    await h.dir().seek(300);
    const seen = [];
    for (let press = 0; press < 10; press++) {
      void h.dir().seek(h.dir().currentTime() - 1);
      await h.frames(1);
      seen.push(h.dir().currentTime());
    }
    return seen;
  });
  expect(times).toEqual([299, 298, 297, 296, 295, 294, 293, 292, 291, 290]);
});
