import {
  computed,
  createEnvironmentInjector,
  ElementRef,
  EnvironmentInjector,
  PLATFORM_ID,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { NgxRiveCuesParams } from './params';
import { riveCues } from './rive-cues';

const CUES = [
  { time: 1, value: 'A' },
  { time: 2, value: 'B' },
  { time: 3, value: 'C' },
];

/** jsdom plays no media. */
class FakeAudio extends EventTarget {
  currentTime = 0;
  paused = true;
  ended = false;

  emit(type: string, state: Partial<FakeAudio> = {}) {
    Object.assign(this, state).dispatchEvent(new Event(type));
  }
}

function fakeRef(initial: string | null = 'X') {
  const value = signal(initial);
  return { value, setValue: jest.fn((next: string) => value.set(next)) };
}

describe('riveCues', () => {
  const frames = new Map<number, FrameRequestCallback>();
  let audio: FakeAudio;
  let mouth: ReturnType<typeof fakeRef>;
  let injector: EnvironmentInjector;

  function start(params: Partial<NgxRiveCuesParams<string, any>> = {}) {
    injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const cues = riveCues(
      { target: mouth, clock: audio as any, cues: CUES, ...params },
      { injector },
    );
    settle();
    return cues;
  }

  /** Runs effects, and lets Angular's scheduler withdraw the frame that it races with a timer. */
  function settle() {
    TestBed.tick();
    jest.runOnlyPendingTimers();
  }

  function frameAt(seconds: number) {
    audio.currentTime = seconds;
    const due = [...frames.values()];
    frames.clear();
    due.forEach((callback) => callback(0));
    return mouth.value();
  }

  const play = () => audio.emit('play', { paused: false });

  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ['requestAnimationFrame', 'cancelAnimationFrame'] });
    let id = 0;
    frames.clear();
    jest.spyOn(window, 'requestAnimationFrame').mockImplementation((callback) => {
      frames.set(++id, callback);
      return id;
    });
    jest.spyOn(window, 'cancelAnimationFrame').mockImplementation((id) => frames.delete(id));
    audio = new FakeAudio();
    mouth = fakeRef();
  });

  afterEach(() => {
    jest.restoreAllMocks();
    jest.useRealTimers();
  });

  describe('with a media element', () => {
    it('shows each cue from its time, and writes only changes', () => {
      start();
      play();
      expect([0.99, 1, 1.5, 2, 9].map(frameAt)).toEqual(['X', 'A', 'A', 'B', 'C']);
      expect(mouth.setValue.mock.calls.flat()).toEqual(['A', 'B', 'C']);
    });

    it('requests one frame at a time while it plays, and none while paused or ended', () => {
      start();
      expect(frames.size).toBe(0);
      play();
      audio.emit('playing');
      audio.emit('timeupdate');
      expect(frames.size).toBe(1);
      audio.emit('pause', { paused: true });
      expect(frames.size).toBe(0);
      play();
      audio.emit('ended', { ended: true });
      expect(frames.size).toBe(0);
    });

    it('joins audio that is already playing', () => {
      audio.emit('play', { paused: false, currentTime: 1 });
      start();
      expect([mouth.value(), frameAt(2)]).toEqual(['A', 'B']);
    });

    it('follows a seek in either direction while paused', () => {
      start();
      audio.emit('seeking', { currentTime: 3 });
      expect(mouth.value()).toBe('C');
      audio.emit('seeking', { currentTime: 0 });
      expect(mouth.value()).toBe('X');
      expect(frames.size).toBe(0);
    });

    it('keeps up without frames in a background tab, and is right on return', () => {
      start();
      play();
      audio.emit('timeupdate', { currentTime: 2 });
      expect(mouth.value()).toBe('B');
      audio.currentTime = 3;
      document.dispatchEvent(new Event('visibilitychange'));
      expect(mouth.value()).toBe('C');
    });

    it('moves the element on seek(), and shows the cue at once', () => {
      start().seek(2.5);
      expect([audio.currentTime, mouth.value()]).toEqual([2.5, 'B']);
    });

    it('waits for a view query, keeps a seek for it, and lets go of a replaced element', () => {
      const clock = signal<ElementRef | undefined>(undefined);
      start({ clock }).seek(1);
      clock.set(new ElementRef(audio));
      settle();
      expect([audio.currentTime, mouth.value()]).toEqual([1, 'A']);

      const removed = jest.spyOn(audio, 'removeEventListener');
      clock.set(new ElementRef(Object.assign(new FakeAudio(), { currentTime: 3 })));
      settle();
      expect(mouth.value()).toBe('C');
      expect(removed).toHaveBeenCalledWith('play', expect.any(Function));
    });
  });

  describe('with a function', () => {
    const clock = () => audio.currentTime;

    it('reads it on each frame, but only while there are cues', () => {
      const cues = start({ clock, cues: [] });
      expect(frames.size).toBe(0);
      cues.push(CUES);
      expect([1, 3, 2].map(frameAt)).toEqual(['A', 'C', 'B']);
      cues.reset();
      expect(frames.size).toBe(0);
    });

    it('counts from a seek until reset', () => {
      audio.currentTime = 100;
      const cues = start({ clock });
      cues.seek(1);
      expect([mouth.value(), frameAt(101)]).toEqual(['A', 'B']);
      cues.reset();
      cues.push(CUES);
      expect(mouth.value()).toBe('C');
    });

    it('holds its value and requests no frames while the function gives null', () => {
      const isPlaying = signal(true);
      start({ clock: () => (isPlaying() ? clock() : null) });
      frameAt(1);
      isPlaying.set(false);
      settle();
      expect([frames.size, frameAt(2)]).toEqual([0, 'A']);
      isPlaying.set(true);
      settle();
      expect([mouth.value(), frameAt(3)]).toEqual(['B', 'C']);
    });

    it('follows a signal of seconds without frames', () => {
      const seconds = signal(0);
      start({ clock: seconds });
      seconds.set(2);
      settle();
      expect([mouth.value(), frames.size]).toEqual(['B', 0]);
    });

    it('refuses to seek to NaN', () => {
      expect(() => start({ clock }).seek(NaN)).toThrow('finite number of seconds, not NaN');
    });
  });

  describe('with a stream', () => {
    it('shows a late cue at once, unless a later one already holds', () => {
      const cues = start({ cues: undefined });
      audio.emit('play', { paused: false, currentTime: 2.5 });
      cues.push(CUES[2]);
      expect(mouth.value()).toBe('X');
      cues.push([CUES[1]]);
      expect(mouth.value()).toBe('B');
      cues.push([CUES[0]]);
      expect([mouth.value(), frameAt(3), frameAt(1)]).toEqual(['B', 'C', 'A']);
    });

    it('rests after reset while the audio goes on, and then plays the next clip', () => {
      const cues = start();
      play();
      frameAt(2);
      cues.reset();
      audio.emit('timeupdate', { currentTime: 3 });
      expect([mouth.value(), frames.size]).toEqual(['X', 0]);
      cues.push({ time: 4, value: 'H' });
      expect([3.5, 4].map(frameAt)).toEqual(['X', 'H']);
    });

    it('replaces all cues when their signal changes, but keeps a push made after the change', () => {
      const given = signal(CUES);
      const cues = start({ cues: given });
      cues.push({ time: 4, value: 'D' });
      given.set([{ time: 0, value: 'G' }]);
      cues.push({ time: 5, value: 'H' });
      settle();
      expect([mouth.value(), cues.valueAt(4), cues.valueAt(5)]).toEqual(['G', 'G', 'H']);
    });
  });

  describe('rest', () => {
    it("is the given value rather than the target's own", () => {
      const cues = start({ rest: 'H' });
      expect([mouth.value(), cues.valueAt(0)]).toEqual(['H', 'H']);
    });

    it("is the first cue's value where the target's is not known", () => {
      mouth = fakeRef(null);
      const cues = start();
      cues.seek(3);
      cues.reset();
      expect(mouth.setValue.mock.calls.flat()).toEqual(['C', 'A']);
    });
  });

  describe('map', () => {
    const visemes = [0, 1, 7].map((value, time) => ({ time, value }));

    it.each([
      ['function', (id: number) => ['A', 'B'][id]],
      ['list', ['A', 'B']],
      ['table', { 0: 'A', 1: 'B' }],
    ])('may be a %s, and rests where it has no answer', (_, map) => {
      start({ cues: visemes, map });
      play();
      expect([0, 1, 2].map(frameAt)).toEqual(['A', 'B', 'X']);
    });

    it("ignores a table's inherited keys", () => {
      expect(start({ cues: [{ time: 0, value: 'constructor' }], map: {} }).valueAt(0)).toBeNull();
    });
  });

  it('answers valueAt from the cues alone, and writes nothing', () => {
    const cues = start();
    const read = () => [3, 0, 1.5].map((seconds) => cues.valueAt(seconds));
    expect(read()).toEqual(['C', null, 'A']);
    expect(mouth.setValue).not.toHaveBeenCalled();
    cues.seek(2);
    expect(read()).toEqual(['C', null, 'A']);
  });

  it('keeps valueAt fresh inside computed', () => {
    const cues = start();
    const last = computed(() => cues.valueAt(9));
    expect(last()).toBe('C');
    cues.push({ time: 4, value: 'D' });
    expect(last()).toBe('D');
  });

  it('writes the present value to a target that arrives later', () => {
    const target = signal<typeof mouth | undefined>(undefined);
    start({ target }).seek(2);
    target.set(mouth);
    settle();
    expect(mouth.value()).toBe('B');
  });

  it('stops with its injector', () => {
    const cues = start();
    play();
    injector.destroy();
    audio.emit('timeupdate', { currentTime: 2 });
    cues.push({ time: 0, value: 'D' });
    expect(frames.size).toBe(0);
    expect(mouth.setValue).not.toHaveBeenCalled();
  });

  it('answers valueAt on the server, and touches neither clock nor target', () => {
    TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    const clock = jest.fn(() => 2);
    const cues = start({ clock });
    cues.seek(1);
    expect(cues.valueAt(1)).toBe('A');
    expect(clock).not.toHaveBeenCalled();
    expect(mouth.setValue).not.toHaveBeenCalled();
  });

  it('needs an injection context or an injector', () => {
    const params = { target: mouth, clock: () => 0 };
    expect(() => riveCues(params)).toThrow('injection context');
    expect(TestBed.runInInjectionContext(() => riveCues(params)).valueAt(0)).toBeNull();
  });
});
