import type { TypeName } from './object-types';
import {
  type Children,
  type FieldName,
  type FieldValue,
  type Riv,
  riv,
  type RivObject,
} from './riv-object';

/** How a value gets from one key to the next. */
export type Easing = 'hold' | 'linear' | Riv<'CubicEaseInterpolator'>;

/** A value for each keyed frame, at 60 frames a second: `{ 0: 10, 30: 90 }`. */
export type Keys<Value> = Record<number, Value>;

/** The curve that CSS calls `cubic-bezier()`. */
export function cubic(x1: number, y1: number, x2: number, y2: number): Easing {
  return riv.CubicEaseInterpolator({ x1, y1, x2, y2 });
}

/** An easing as the properties of a keyframe, a transition or a converter. */
export function interpolation(easing: Easing): {
  interpolationType: number;
  interpolatorId?: RivObject;
} {
  if (typeof easing === 'string') return { interpolationType: easing === 'hold' ? 0 : 1 };
  return { interpolationType: 2, interpolatorId: easing };
}

/** Keys some properties of one object. A bare value is a single key on frame 0. */
export function keys<Type extends TypeName>(
  target: Riv<Type>,
  tracks: { [Name in FieldName<Type>]?: FieldValue<Type, Name> | Keys<FieldValue<Type, Name>> },
  easing: Easing = 'linear',
): RivObject {
  const properties = Object.entries(tracks).map(([name, track]) => {
    const { key, kind } = target.field(name);
    const frames = Object.entries(typeof track === 'object' ? (track as object) : { 0: track });
    const keyFrames = frames.map(([frame, value]) => {
      const props = { frame: Number(frame), value, ...interpolation(easing) };
      if (kind === 'float') return riv.KeyFrameDouble(props);
      if (kind === 'color') return riv.KeyFrameColor(props);
      if (kind === 'id') return riv.KeyFrameId(props);
      if (kind === 'string') return riv.KeyFrameString(props);
      throw new Error(`${name} of ${target} holds a ${kind}, which cannot be keyed.`);
    });
    return riv.KeyedProperty({ propertyKey: key }, keyFrames);
  });
  return riv.KeyedObject({ objectId: target }, properties);
}

/** Fires an event when a timeline passes a frame. */
export function fireAt(frame: number, event: RivObject): RivObject {
  const propertyKey = event.field('trigger').key;
  return riv.KeyedObject(
    { objectId: event },
    riv.KeyedProperty({ propertyKey }, riv.KeyFrameCallback({ frame })),
  );
}

/** A timeline that plays once. */
export function once(name: string, frames: number, ...tracks: Children[]): Riv<'LinearAnimation'> {
  return riv.LinearAnimation({ name, duration: frames }, tracks);
}

/** A timeline that repeats for ever. */
export function loop(name: string, frames: number, ...tracks: Children[]): Riv<'LinearAnimation'> {
  return once(name, frames, tracks).set({ loopValue: 1 });
}

/** A timeline that only holds values, for a state to blend to. */
export function pose(name: string, ...tracks: Children[]): Riv<'LinearAnimation'> {
  return once(name, 1, tracks);
}
