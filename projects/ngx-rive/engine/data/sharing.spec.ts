import { setUp } from '../../test-support/mount';

async function showTwice() {
  const bed = setUp();
  const [first, second] = [
    await bed.show({ src: '/lab.riv' }),
    await bed.show({ src: '/lab.riv' }),
  ];
  second.directive.rive()!.bindViewModelInstance(first.shown());
  await bed.rive.step(20);
  const frames = () => [first, second].map(({ directive }) => directive.rive()!.frameCount);
  return { ...bed, first, second, frames };
}

describe('an instance that two canvases show', () => {
  it.each(['first', 'second'] as const)(
    'is drawn on both after a write to the %s, which then rest',
    async (which) => {
      const bed = await showTwice();
      const before = bed.frames();
      bed[which].directive.bind().string('pet/name').setValue('Tom');
      await bed.rive.step(20);
      const after = bed.frames();
      await bed.rive.step(20);
      expect(after.map((count, index) => count > before[index])).toEqual([true, true]);
      expect(bed.frames()).toEqual(after);
    },
  );

  it('tells the refs of both what a click on one has changed', async () => {
    const { first, second, rive } = await showTwice();
    const data = second.directive.bind();
    const refs = [data.number('level').value, data.trigger('tapped').fired];
    refs.push(first.directive.bind().trigger('tapped').fired);
    expect(refs.map((ref) => ref())).toEqual([10, 0, 0]);
    await first.click();
    await rive.step(3);
    expect(refs.map((ref) => ref())).toEqual([77, 1, 1]);
  });

  it('tells the refs of both of a firing and of a replaced instance, at once', async () => {
    const { first, second } = await showTwice();
    const [one, other] = [first, second].map(({ directive }) => directive.bind());
    const refs = [one, other].flatMap((it) => [
      it.trigger('go').fired,
      it.string('pet/name').value,
    ]);
    expect(refs.map((ref) => ref())).toEqual([0, 'Rex', 0, 'Rex']);
    one.trigger('go').trigger();
    const tom = first.directive.rive()!.viewModelByName('Pet')!.instanceByName('Tom')!;
    first.shown().replaceViewModel('pet', tom);
    expect(refs.map((ref) => ref())).toEqual([1, 'Tom', 1, 'Tom']);
  });

  it('outlives the canvas that made it', async () => {
    const { first, second, rive } = await showTwice();
    first.directive.bind().string('label').setValue('shared');
    first.destroy();
    await rive.step();
    await second.click();
    const data = second.directive.bind();
    expect([data.string('label').value(), data.number('level').value()]).toEqual(['shared', 77]);
  });
});
