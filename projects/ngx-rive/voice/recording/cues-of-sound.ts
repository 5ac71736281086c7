import type { NgxRiveCue } from 'ngx-rive/cues';
import { ShapeFollower } from '../analysis/shape-follower';
import { STEP_SECONDS } from '../analysis/timing';
import type { NgxRiveMouthShape } from '../shape';

/** How long after a sound its shape is chosen. A recording's cues are moved back by as much. */
const LAG_STEPS = 6;

/** Finds the cues of a whole sound. It yields after each step, so that its caller can pause it. */
export function* cuesOfSound(
  channels: readonly Float32Array[],
  sampleRate: number,
): Generator<void, NgxRiveCue<NgxRiveMouthShape>[]> {
  const follower = new ShapeFollower(sampleRate);
  const cues: NgxRiveCue<NgxRiveMouthShape>[] = [{ time: 0, value: 'X' }];
  const add = (step: number, value: NgxRiveMouthShape): void => {
    if (value === cues.at(-1)?.value) return;
    const time = Number((Math.max(0, step - LAG_STEPS) * STEP_SECONDS).toFixed(2));
    if (time === cues.at(-1)?.time) cues.pop();
    cues.push({ time, value });
  };

  const stepLength = sampleRate * STEP_SECONDS;
  const steps = Math.floor(channels[0].length / stepLength);
  for (let step = 1; step <= steps; step++) {
    follower.step(channels, Math.round(step * stepLength));
    add(step, follower.shape);
    yield;
  }
  add(steps + LAG_STEPS, 'X');
  return cues;
}
