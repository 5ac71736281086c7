import type { ElementRef } from '@angular/core';
import type { NgxRiveCueMap, NgxRiveCueTarget } from 'ngx-rive/cues';
import type { NgxRiveMouthShape } from '../shape';

/** What `riveVoice` can listen to. */
export type NgxRiveVoiceSource =
  HTMLMediaElement | ElementRef<HTMLMediaElement> | MediaStream | AudioNode;

/** The parameters of `riveVoice`. */
export interface NgxRiveVoiceParams<Value> {
  /** The sound, or a signal or function that gives it. While there is none, the mouth rests. */
  source: NgxRiveVoiceSource | (() => NgxRiveVoiceSource | null | undefined);
  /** The ref to write to, or a signal or function that gives it. */
  target: NgxRiveCueTarget<Value> | (() => NgxRiveCueTarget<Value> | null | undefined);
  /** Turns a shape into the target's value. */
  map?: NgxRiveCueMap<NgxRiveMouthShape, NoInfer<Value>>;
  /**
   * The target's value in silence, and where `map` has no answer. By default, the value for `X` or,
   * where `map` has none, what the target held before the first write.
   */
  rest?: NoInfer<Value>;
}
