import { Clock } from './clock';

/** What a clock gives each frame of one second, on a screen of this rate. */
function second(clock: Clock, hertz: number, isPlaying = true) {
  let drawnAt = 1000;
  return Array.from({ length: hertz }, (_, frame) => {
    const now = 1000 + ((frame + 1) * 1000) / hertz;
    const time = clock.timeFor(now, now - drawnAt, isPlaying);
    drawnAt = time === 'postpone' ? drawnAt : now;
    return time;
  });
}

describe('the clock', () => {
  it('gives a playing frame the time since the last', () => {
    expect(second(new Clock(), 4)).toEqual([250, 250, 250, 250]);
  });

  it('gives a paused frame no time, whatever the rate', () => {
    expect(second(Object.assign(new Clock(), { maxFps: 1 }), 3, false)).toEqual([0, 0, 0]);
  });

  it('drops frames while it is held', () => {
    expect(second(Object.assign(new Clock(), { isHeld: true }), 2)).toEqual(['drop', 'drop']);
  });

  it.each([60, 75, 144])('keeps to maxFps on a %i Hz screen, and loses no time', (hertz) => {
    const times = second(Object.assign(new Clock(), { maxFps: 24 }), hertz);
    const drawn = times.filter((time) => typeof time === 'number');
    expect(drawn).toHaveLength(24);
    expect(drawn.reduce((sum, time) => sum + time)).toBeGreaterThan(1000 - 1000 / 24);
  });
});
