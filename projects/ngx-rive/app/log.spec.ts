import { computed, signal } from '@angular/core';
import * as angular from '@angular/core';
import { files } from '../test-support/fixtures';
import { setUp } from '../test-support/mount';

jest.mock('@angular/core', () => ({
  ...jest.requireActual('@angular/core'),
  isDevMode: jest.fn(),
}));

function setUpLogger(config = {}) {
  jest.mocked(angular.isDevMode).mockReturnValue(false);
  const entries: any[] = [];
  return { entries, ...setUp({ logger: (entry) => entries.push(entry), ...config }) };
}

describe('a logger, in a production build', () => {
  it('gets a failure in place of the console, with its file and its error', async () => {
    const { show, entries, logged } = setUpLogger();
    const { directive } = await show({ src: '/nowhere.riv' });
    const error = directive.error()!;
    expect(entries).toEqual([
      { level: 'error', code: 'http', message: error.message, src: '/nowhere.riv', error },
    ]);
    expect(logged).toEqual({ warn: [], error: [] });
  });

  it('gets an error that riveLoadError heard, once for all the canvases that share it', async () => {
    const { add, rive, entries } = setUpLogger();
    const heard = [1, 2].map(() => add({ src: '/nowhere.riv' }).errors());
    await rive.ready();
    expect(heard.map(({ length }) => length)).toEqual([1, 1]);
    expect(entries.map(({ code }) => code)).toEqual(['http']);
  });

  it('gets wrong names and refused values, once each', async () => {
    const { show, entries, logged } = setUpLogger();
    await show({ src: '/lab.riv', values: { levle: 1, level: 'high' } });
    await show({ src: '/lab.riv', values: { levle: 1 } });
    expect(entries.map(({ level, code, src }) => [level, code, src])).toEqual([
      ['warning', 'unknown-property', '/lab.riv'],
      ['warning', 'invalid-value', '/lab.riv'],
    ]);
    expect(logged.warn).toEqual([]);
  });

  it('gets the steps of loading only with debug', async () => {
    const { show, entries } = setUpLogger({ debug: true });
    await show({ src: '/red.riv' });
    expect(entries.map(({ level, code, src }) => [level, code, src])).toEqual([
      ['debug', 'progress', '/red.riv'],
      ['debug', 'progress', '/red.riv'],
    ]);
  });

  it("gets what the WASM prints and the runtime's notices, and none of the app's own lines", async () => {
    const damaged = Uint8Array.from([...files['/red.riv'], 1, 0xff, 0x7f, 1]);
    const { show, rive, entries, logged } = setUpLogger({ files: { '/odd.riv': damaged } });
    await show({ src: '/odd.riv' });
    const { directive } = await show({ src: '/lab.riv', animations: 'spin', paused: true });
    directive.rive()!.on('play' as any, () => console.warn('Of the app'));
    directive.play();
    directive.rive()!.stateMachineInputs('Main');
    await rive.step();
    const printed = entries.filter(({ code }) => code === 'runtime-output');
    expect(printed.map(({ level, message }) => [level, message])).toEqual([
      ['error', expect.stringContaining('Unknown property key')],
      ['warning', expect.stringMatching(/^\[Rive.*`animations`/)],
      ['warning', expect.stringMatching(/^\[Rive.*[Ss]tate machine inputs/)],
    ]);
    expect(logged).toEqual({ warn: ['Of the app'], error: [] });
  });

  it('may write a signal, though the name failed in a computed', async () => {
    const count = signal(0);
    const { show, logged } = setUpLogger({ logger: () => count.update((it) => it + 1) });
    const { directive } = await show({ src: '/lab.riv' });
    expect(computed(() => directive.bind().number('levle').value())()).toBeNull();
    expect([count(), logged.error]).toEqual([1, []]);
  });

  it('stops nothing when it throws, and the console gets both', async () => {
    const { show, logged } = setUpLogger({
      logger: () => {
        throw new Error('The tracker is down');
      },
    });
    const { directive, shown } = await show({ src: '/lab.riv', values: { levle: 1, level: 5 } });
    expect([directive.status(), shown().number('level')!.value]).toEqual(['success', 5]);
    expect(logged.warn).toEqual([expect.stringContaining('no property "levle"')]);
    expect(logged.error).toEqual(['Error: The tracker is down']);
  });
});
