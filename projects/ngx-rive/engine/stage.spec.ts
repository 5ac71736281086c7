import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { NgxRiveFileCache } from 'ngx-rive/core';
import { files } from '../test-support/fixtures';
import { appErrors, respond, setUp, stalled, stubFetch } from '../test-support/mount';
import { countHandles } from '../test-support/native-handles';

const ARTBOARDS: Record<string, string[]> = {
  '/lab.riv': ['Lab', 'Pet'],
  '/slow.riv': ['Clock'],
  '/table.riv': ['Table'],
};

const input = (name: string, values: fc.Arbitrary<unknown>) =>
  values.map((value) => ({ [name]: value }));
const step = fc.oneof(
  input(
    'src',
    fc.constantFrom(...Object.keys(ARTBOARDS), '/gone.riv', '/cyan.png', '/dropped.riv', null),
  ),
  input('src', fc.constantFrom(...Object.keys(ARTBOARDS))),
  input('artboard', fc.constantFrom(null, null, 'Pet', 'Nope')),
  input('paused', fc.boolean()),
  input('fit', fc.constantFrom('contain', 'layout', 'none')),
  input('values', fc.constantFrom({ tint: '#010203' }, { tint: '#040506', photo: '/cyan.png' })),
  input('assets', fc.constantFrom(null, {})),
  fc.constantFrom('hide', 'reveal', 'reload', 'reset', 'microtask', 'frame', 'frame', 'settle'),
);

describe('any sequence of changes', () => {
  it('ends in the state that the last inputs describe, and destroy frees every handle', async () => {
    const later =
      <T>(answer: () => T) =>
      () =>
        new Promise((done) => setTimeout(done, 3)).then(answer);
    const { add, rive, logged } = setUp({
      files: {
        '/slow.riv': later(() => files['/clock.riv']),
        '/dropped.riv': later(() => Promise.reject(new TypeError('dropped'))) as any,
      },
    });
    const handles = countHandles();

    const holds = fc.asyncProperty(
      fc.array(step, { maxLength: 20, size: 'max' }),
      fc.boolean(),
      async (steps, finish) => {
        const inputs: any = { src: '/lab.riv', paused: false, fit: 'contain' };
        const { directive, set, destroy, shown } = add(inputs, { riveLoadError: () => undefined });
        let visible = true;
        for (const each of steps) {
          if (typeof each === 'object') set(Object.assign(inputs, each));
          else if (each === 'hide' || each === 'reveal')
            rive.setVisible(directive.canvas, (visible = each === 'reveal'));
          else if (each === 'reload' || each === 'reset') directive[each]();
          else
            await {
              microtask: () => undefined,
              frame: () => rive.step(),
              settle: () => rive.ready(),
            }[each]();
        }

        if (finish) {
          await rive.ready();
          await rive.step(4);
          const known = ARTBOARDS[inputs.src] ?? [];
          const artboard = known.find((name) => name === (inputs.artboard ?? name));
          expect(directive.status()).toBe(artboard ? 'success' : inputs.src ? 'failed' : 'idle');
          expect(directive.rive()?.activeArtboard).toBe(artboard);
          expect(handles.alive()).toEqual({
            files: known.length ? 1 : 0,
            instances: artboard ? 1 : 0,
          });
          const instance = directive.rive();
          if (instance) {
            expect([directive.isPlaying(), instance.isPlaying]).toEqual([
              !inputs.paused,
              !inputs.paused,
            ]);
            if (visible) expect(instance.layout.fit).toBe(inputs.fit);
            if (inputs.values && /Lab|Clock/.test(artboard!)) {
              await rive.ready();
              expect(shown().color('tint')!.value & 0xffffff).toBe(
                parseInt(inputs.values.tint.slice(1), 16),
              );
            }
            if (artboard === 'Clock') {
              const before = instance.frameCount;
              await rive.step(3);
              expect(instance.frameCount - before).toBe(visible && !inputs.paused ? 3 : 0);
            }
          }
        }
        destroy();
        await rive.step(4);
        expect(handles.alive()).toEqual({ files: 0, instances: 0 });
        expect(TestBed.inject(NgxRiveFileCache).stats().users).toBe(0);
      },
    );
    await fc.assert(holds, { seed: 11, numRuns: 150 });
    expect(logged.error).toEqual([]);
  });
});

const fault = new Error('from the app');
const throwing = () => {
  throw fault;
};
const listeners = ['onLoad', 'onPlay', 'onPause', 'onStop', 'onAdvance', 'onStateChange'];
const ownMethods: Record<string, (rive: any) => void> = {
  reset: (rive) => rive.reset(),
  resetAll: (rive) => rive.reset({ autoplay: true, autoBind: true }),
  stop: (rive) => rive.stop(),
  play: (rive) => rive.play(),
  pause: (rive) => rive.pause(),
  cleanup: (rive) => rive.cleanup(),
  load: (rive) => rive.load({ buffer: files['/text.riv'].slice().buffer, autoplay: true }),
  removeListeners: (rive) => rive.removeAllRiveEventListeners(),
  listen: (rive) => rive.on('advance', throwing),
};
const lateLoader = (asset: any) => {
  setTimeout(() => asset.isImage && asset.decode(files['/cyan.png']), 3);
  return asset.isImage;
};
const roughStep = fc.oneof(
  input(
    'src',
    fc.constantFrom('/lab.riv', '/text.riv', '/hosted.riv', '/frame.riv', '/stalled.riv'),
  ),
  input('riveOptions', fc.constantFrom({}, ...listeners.map((name) => ({ [name]: throwing })))),
  input('assetLoader', fc.constantFrom(null, throwing, lateLoader)),
  input('values', fc.constantFrom({}, { photo: '/stalled.png' }, { photo: '/late.png', level: 1 })),
  input('assets', fc.constantFrom(null, { picture: '/stalled.png' }, { picture: '/late.png' })),
  input('paused', fc.boolean()),
  input('time', fc.constantFrom(null, 0, 0.3, 2)),
  input('speed', fc.constantFrom(1, 0, -1)),
  input('animations', fc.constantFrom(null, 'idle')),
  input('resetKey', fc.nat(3)),
  input('inputs', fc.constantFrom(null, { amount: 9 })),
  fc.constantFrom(...Object.keys(ownMethods)),
  fc.constantFrom(...Object.keys(ownMethods)),
  fc.constantFrom('reload', 'use', 'microtask', 'frames', 'frames', 'frames', 'frames'),
);

describe("any sequence of faulty callbacks, slow downloads and the runtime's own methods", () => {
  it('traps nothing, holds up no other canvas, and leaves nothing behind', async () => {
    const late = () => new Promise((done) => setTimeout(done, 3)).then(() => files['/cyan.png']);
    const { add, show, rive, logged } = setUp({
      files: { '/stalled.riv': stalled, '/stalled.png': stalled, '/late.png': late },
      defaults: { enableRiveAssetCDN: true },
    });
    stubFetch(async () => respond(await late()));
    const [handles, thrown] = [countHandles(), appErrors()];

    const holds = fc.asyncProperty(
      fc.constantFrom('/lab.riv', '/text.riv', '/hosted.riv'),
      fc.array(roughStep, { maxLength: 15, size: 'max' }),
      async (src, steps) => {
        const { directive, set, destroy } = await show(
          { src },
          { riveReady: throwing, riveLoadError: throwing },
        );
        const use = () => {
          directive.textRun('caption').setValue('x');
          directive.bind().number('level').setValue(3);
          directive.fire('go');
          void directive.advance(0.1);
          return directive.stateMachineInput('Main', 'amount')()?.value;
        };
        use();
        for (const each of steps) {
          const instance = directive.rive();
          if (typeof each === 'object') set(each);
          else if (each === 'reload') directive.reload();
          else if (each === 'use') use();
          else if (each === 'frames') await rive.step(3);
          else if (each === 'microtask') await undefined;
          // The runtime itself cannot be used after `cleanup()`, or in the middle of a `load()`.
          else if (instance?.activeArtboard) ownMethods[each](instance);
        }
        expect(directive.status()).not.toBe('failed');

        const other = add({ src: '/red.riv' });
        await rive.until(() => other.directive.status() === 'success');
        [destroy, other.destroy].forEach((end) => end());
        use();
        await rive.step(4);
        await rive.until(() => handles.alive().files === 0);
        expect(handles.alive()).toEqual({ files: 0, instances: 0 });
        expect(TestBed.inject(NgxRiveFileCache).stats().users).toBe(0);
      },
    );
    await fc.assert(holds, { seed: 12, numRuns: 120, endOnFailure: true });
    expect([logged.error, new Set(thrown)]).toEqual([[], new Set([fault])]);
  });
});
