import { type Injector, untracked } from '@angular/core';
import { withInjector } from 'ngx-rive/app';
import type { NgxRiveCue } from './cue';
import { CuePlayer } from './cue-player';
import type { NgxRiveCuesParams } from './params';

/** Plays timed values into a ref. Made by `riveCues`. */
export interface NgxRiveCues<Value, CueValue = Value | string | number> {
  /** Adds cues, in any order and at any time. A late one shows at once if it still holds. */
  push(cues: NgxRiveCue<CueValue> | readonly NgxRiveCue<CueValue>[]): void;
  /** Moves a media element to `seconds`, or counts a function's present time as `seconds`. */
  seek(seconds: number): void;
  /** Drops all cues and returns the target to rest. A media element is left as it is. */
  reset(): void;
  /** The value that holds at `seconds`; `rest` or null where none does. It changes nothing. */
  valueAt(seconds: number): Value | null;
}

/**
 * Plays timed values, such as mouth shapes, into a ref, in step with a clock. It stops when its
 * injector is destroyed, and writes nothing on the server.
 */
export function riveCues<Value, CueValue = Value | string | number>(
  params: NgxRiveCuesParams<Value, CueValue>,
  options?: { injector?: Injector },
): NgxRiveCues<Value, CueValue> {
  return withInjector(riveCues, options, () => untracked(() => new CuePlayer(params)));
}
