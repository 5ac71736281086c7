import { ErrorHandler, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { NgxRiveVoiceParams } from './params';
import { riveVoice } from './rive-voice';

// jsdom has no Web Audio, so whatever needs sound is tested in e2e/library/voice.spec.ts.
describe('riveVoice', () => {
  const handleError = jest.fn();
  const setValue = jest.fn();

  function start(params: Partial<NgxRiveVoiceParams<unknown>>, platform = 'browser') {
    TestBed.configureTestingModule({
      providers: [
        { provide: PLATFORM_ID, useValue: platform },
        { provide: ErrorHandler, useValue: { handleError } },
      ],
    });
    const voice = TestBed.runInInjectionContext(() =>
      riveVoice({ source: () => null, target: { setValue }, ...params }),
    );
    TestBed.tick();
    return voice;
  }

  beforeEach(() => jest.clearAllMocks());

  it.each([
    ['X', {}, ['X']],
    ['the mapped X', { map: { X: 0 } }, [0]],
    ['the given value', { map: { X: 0 }, rest: 7 }, [7]],
    ['what the target holds', { map: { D: 1 } }, []],
  ])('rests at %s while there is no source', (_, params, written) => {
    const voice = start(params);
    expect(setValue.mock.calls.flat()).toEqual(written);
    expect([voice.speaking(), voice.level(), voice.error()]).toEqual([false, 0, null]);
  });

  it('neither reads the source nor writes on the server', () => {
    const source = jest.fn();
    start({ source }, 'server');
    expect(source).not.toHaveBeenCalled();
    expect(setValue).not.toHaveBeenCalled();
  });

  it.each<[unknown, string]>([
    ['hello.wav', 'not a media element'],
    [{}, 'not a media element'],
    [Object.assign(new EventTarget(), { getAudioTracks: () => [] }), 'no audio track'],
  ])('reports bad source %# once, until the source changes', (bad, reason) => {
    const source = signal<any>(bad);
    const voice = start({ source });
    expect(voice.error()?.message).toContain(reason);
    expect(handleError.mock.calls).toEqual([[voice.error()]]);

    source.set(document.createElement('audio'));
    TestBed.tick();
    expect(voice.error()).toBeNull();
  });
});
