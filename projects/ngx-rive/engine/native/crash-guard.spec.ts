import { TestBed } from '@angular/core/testing';
import { RiveFile, RuntimeLoader } from '@rive-app/canvas';
import { riveFile } from 'ngx-rive/core';
import { files } from '../../test-support/fixtures';
import { setUp } from '../../test-support/mount';
import { sharedFile, sharedFiles } from '../../test-support/shared-files';

/** Has the WASM trap in earnest in this canvas's next frame, by an address past its memory. */
function spoil(view: any) {
  const machine = view.component.rive().animator.stateMachines[0].instance;
  const handle: any = Object.getOwnPropertyNames(machine)
    .map((name) => machine[name])
    .find((each) => typeof each === 'object');
  const address = Object.keys(handle).find((key) => typeof handle[key] === 'number')!;
  handle[address] = 0x7ffffff0;
  view.component.rive().wake();
}

async function settle(rive: any) {
  await rive.step(2);
  await rive.ready();
  await rive.step(2);
}

describe('when a file crashes the runtime', () => {
  it('in a frame, it alone fails, and the others play on in a new one with their values', async () => {
    const { show, rive } = setUp();
    const culprit = await show({ src: '/clock.riv' });
    const errors = culprit.errors();
    const changes: object[] = [];
    const other = await show(
      { src: '/lab.riv', values: { label: 'Grace' } },
      { valuesChange: (it) => changes.push(it) },
    );
    const texts = await show({ src: '/text.riv' });
    const [level, on, pet] = [
      other.component.bind().number('level'),
      other.component.bind().boolean('on'),
      other.component.bind().string('pet/name'),
    ];
    await other.click();
    level.setValue(5);
    pet.setValue('Tom');
    texts.component.textRun('caption').setValue('Kept');
    expect(on.value()).toBe(true);
    const crashed: any = await RuntimeLoader.awaitInstance();

    spoil(culprit);
    await settle(rive);
    expect(errors).toEqual([
      expect.objectContaining({
        code: 'damaged-file',
        message: expect.stringMatching(/clock.riv crashed the runtime/),
      }),
    ]);
    expect([culprit, other, texts].map(({ component }) => component.status())).toEqual([
      'failed',
      'success',
      'success',
    ]);
    expect([level.value(), on.value(), pet.value(), other.shown().string('label')!.value]).toEqual([
      5,
      true,
      'Tom',
      'Grace',
    ]);
    expect([texts.component.textRun('caption').value(), changes]).toEqual(['Kept', []]);
    expect(await RuntimeLoader.awaitInstance()).not.toBe(crashed);
    expect(crashed.computeAlignment()).toBeUndefined();

    await other.click();
    expect(on.value()).toBe(false);
    const [before, another] = [other.component.rive(), await show({ src: '/clock.riv' })];
    expect([another.component.error(), other.component.rive() === before]).toEqual([
      errors[0],
      true,
    ]);
    culprit.component.reload();
    await settle(rive);
    expect(culprit.component.status()).toBe('success');
  });

  it('by using up its memory, it says so, and the others play on', async () => {
    const { show, rive } = setUp({
      files: { '/huge.riv': Object.assign(new Uint8Array(64_000_000), files['/red.riv']) },
    });
    const other = await show({ src: '/clock.riv' });
    const grow = jest.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
      throw new RangeError('Out of memory');
    });
    const culprit = await show({ src: '/huge.riv' });
    grow.mockRestore();
    await settle(rive);
    expect([culprit.component.error()?.message, other.component.status()]).toEqual([
      expect.stringMatching(/huge.riv crashed the runtime.*more memory/),
      'success',
    ]);
  });

  it("riveFile() is parsed again, and a canvas with the app's own file says that it has stopped", async () => {
    const { show, rive } = setUp();
    const culprit = await show({ src: '/clock.riv' });
    const ours = TestBed.runInInjectionContext(() => riveFile({ src: '/lab.riv' }));
    await rive.ready();
    const own = new RiveFile({ buffer: files['/red.riv'].slice().buffer });
    await own.init();
    const view = await show({ riveFile: own });
    const before = ours.riveFile();

    spoil(culprit);
    await settle(rive);
    expect([ours.status(), ours.riveFile() === before]).toEqual(['success', false]);
    expect([view.component.status(), view.component.error()?.message]).toEqual([
      'failed',
      expect.stringMatching(/runtime.*crashed/),
    ]);
  });

  (sharedFiles.length ? it : it.skip)(
    'as it is parsed, files that load beside it and after it play',
    async () => {
      const bad = sharedFile('riv/switch_event_example.riv', { 2133: 126 });
      const { show, add, rive } = setUp({ files: { '/bad.riv': bad } });
      const truck = await show({ src: '/truck.riv' });
      const views = ['/red.riv', '/bad.riv', '/blue.riv'].map((src) => add({ src }));
      await settle(rive);
      views.push(truck, await show({ src: '/lab.riv' }));
      expect(views.map(({ component }) => component.error()?.code ?? component.status())).toEqual([
        'success',
        'damaged-file',
        'success',
        'success',
        'success',
      ]);
      const before = truck.component.currentTime();
      await rive.advance(0.5);
      expect(truck.component.currentTime() - before).toBeCloseTo(0.5, 1);
      expect(rive.requests.filter((url: string) => url.endsWith('bad.riv'))).toHaveLength(1);
    },
  );
});
