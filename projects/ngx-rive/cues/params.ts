import type { NgxRiveCueClock } from './clock';
import type { NgxRiveCue } from './cue';

/** Where cues are written: a property ref, or anything else with `setValue`. */
export interface NgxRiveCueTarget<Value> {
  setValue(value: Value): void;
  /** Read before the first write, to learn the resting value. */
  readonly value?: () => unknown;
}

/** A function, or a table indexed by a cue's value. Where it gives nothing, the target rests. */
export type NgxRiveCueMap<CueValue, Value> =
  | ((value: CueValue) => Value | null | undefined)
  | Readonly<Partial<Record<string | number, Value>>>
  | readonly Value[];

/** The parameters of `riveCues`. */
export interface NgxRiveCuesParams<Value, CueValue = Value | string | number> {
  /** The ref to write to, or a signal or function that gives it. */
  target: NgxRiveCueTarget<Value> | (() => NgxRiveCueTarget<Value> | null | undefined);
  clock: NgxRiveCueClock;
  /** The cues to start with. When a signal changes, its cues replace all others. */
  cues?:
    readonly NgxRiveCue<CueValue>[] | (() => readonly NgxRiveCue<CueValue>[] | null | undefined);
  /** Turns a cue's value into the target's. */
  map?: NgxRiveCueMap<CueValue, NoInfer<Value>>;
  /**
   * The target's value before the first cue and after `reset()`. By default, what the target held
   * before the first write or, where that is not known, the value of the first cue.
   */
  rest?: NoInfer<Value>;
}
