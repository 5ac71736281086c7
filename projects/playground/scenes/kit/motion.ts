import {
  type Children,
  type Easing,
  fired,
  interpolation,
  is,
  type Keys,
  keys,
  layer,
  once,
  pose,
  type Riv,
  riv,
  type RivObject,
  state,
  to,
  type Variable,
} from '../writer';
import { ease } from './style';

type Range = readonly [from: number, to: number];

/** A converter from one range to another, which stops at the ends. */
export function mapped([minInput, maxInput]: Range, [minOutput, maxOutput]: Range): RivObject {
  return riv.DataConverterRangeMapper({ minInput, maxInput, minOutput, maxOutput, flags: 3 });
}

/** A converter that glides to each new value. */
export function smoothed(seconds = 0.5, easing: Easing = ease.out): RivObject {
  return riv.DataConverterInterpolator({ duration: seconds, ...interpolation(easing) });
}

/** A converter from a number to its text. */
export function digits(decimals = 0): RivObject {
  return riv.DataConverterToString({ decimals, flags: 1 });
}

/** Keys both scales of a group or shape. */
export function scale(
  target: Riv<'Node' | 'Shape'>,
  track: number | Keys<number>,
  easing?: Easing,
): RivObject {
  return keys(target, { scaleX: track, scaleY: track }, easing);
}

/** A layer that eases between two poses as a variable reaches a value and leaves it. */
export function whenever(
  name: string,
  [variable, operator, value]: [Variable, '==' | '>=', number | boolean | string],
  poseFor: (active: boolean) => Children,
  easing: Easing = ease.out,
): RivObject {
  const holds = (): RivObject => is(variable, operator, value);
  const fails = (): RivObject => is(variable, operator === '==' ? '!=' : '<', value);
  const active = state(pose(`${name} on`, poseFor(true)));
  const inactive = state(pose(`${name} off`, poseFor(false)));
  active.add(to(inactive, { when: fails(), milliseconds: 200, easing: ease.out }));
  inactive.add(to(active, { when: holds(), milliseconds: 320, easing }));
  // The first frame shows the right pose at once, which matters to a canvas that starts paused.
  const start = state(pose(`${name} start`), to(active, { when: holds() }), to(inactive));
  return layer(name, [start, inactive, active]);
}

/** A layer that plays some keys once each time a trigger fires. They must end as they began. */
export function reaction(
  name: string,
  trigger: Variable,
  frames: number,
  ...tracks: Children[]
): RivObject {
  const waiting = state(pose(`${name} ready`));
  const playing = state(once(name, frames, tracks), to(waiting, { atEnd: true }));
  waiting.add(to(playing, { when: fired(trigger) }));
  return layer(name, [waiting, playing]);
}
