import { PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { NgxRiveSpeech } from './params';
import { riveSpeech } from './rive-speech';

// jsdom has no Web Audio, so whatever needs sound is tested in e2e/library/speech.spec.ts.
describe('riveSpeech', () => {
  function start(platform: string) {
    const setValue = jest.fn();
    TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: platform }] });
    const speech = TestBed.runInInjectionContext(() =>
      riveSpeech({ target: { setValue }, map: { X: 0 } }),
    );
    TestBed.tick();
    return { speech, setValue };
  }

  it('counts every clip as interrupted on the server, and writes nothing', async () => {
    const { speech, setValue } = start('server');
    const stream = speech.stream({ sampleRate: 24_000 });
    stream.push('AAAA');
    stream.end();
    expect(await speech.say({ audio: 'hello.wav' })).toBe('interrupted');
    expect([await stream.done, stream.signal.aborted]).toEqual(['interrupted', true]);
    speech.interrupt();
    expect([speech.speaking(), speech.queued(), speech.error()]).toEqual([false, 0, null]);
    expect(setValue).not.toHaveBeenCalled();
  });

  it.each<[string, (speech: NgxRiveSpeech) => Promise<unknown>]>([
    ['no Web Audio', (speech) => speech.say({ audio: 'hello.wav' })],
    ['but got Undefined', (speech) => speech.say({} as any)],
    ['have no sample rate', (speech) => speech.say({ audio: new Float32Array(1) })],
    ['Cue 0 must be', (speech) => speech.say({ audio: 'hello.wav', cues: [{}] as any })],
    ['not 24', (speech) => speech.stream({ sampleRate: 24 }).done],
    ['not "mp3"', (speech) => speech.stream({ sampleRate: 8000, format: 'mp3' as any }).done],
  ])('rejects with "%s", and rests', async (reason, queue) => {
    const { speech, setValue } = start('browser');
    await expect(queue(speech)).rejects.toThrow(reason);
    expect([speech.error()?.message, speech.queued()]).toEqual([
      expect.stringContaining(reason),
      0,
    ]);
    expect(setValue.mock.calls).toEqual([[0]]);
  });
});
