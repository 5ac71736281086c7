import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { NgxRiveFileCache } from 'ngx-rive/core';
import { files } from '../../../test-support/fixtures';
import { setUp } from '../../../test-support/mount';
import { countHandles } from '../../../test-support/native-handles';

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
