import { type Injector, type Signal, untracked } from '@angular/core';
import { withInjector } from 'ngx-rive/app';
import type { NgxRiveVoiceError } from '../voice-error';
import type { NgxRiveVoiceParams } from './params';
import { VoicePlayer } from './voice-player';

/** Moves a ref with live sound. Made by `riveVoice`. */
export interface NgxRiveVoice {
  /** Whether the mouth is moving. It stays true through the short gaps between words. */
  readonly speaking: Signal<boolean>;
  /** The loudness, from 0 at −50 dBFS or less to 1 at full scale, linear in decibels. */
  readonly level: Signal<number>;
  /** Why the source cannot be followed, or null. */
  readonly error: Signal<NgxRiveVoiceError | null>;
}

/**
 * Writes the mouth shape of a live sound into a ref. It stops when its injector is destroyed, and
 * does nothing on the server.
 */
export function riveVoice<Value>(
  params: NgxRiveVoiceParams<Value>,
  options?: { injector?: Injector },
): NgxRiveVoice {
  const { speaking, level, error } = withInjector(riveVoice, options, () =>
    untracked(() => new VoicePlayer(params)),
  );
  return { speaking: speaking.asReadonly(), level: level.asReadonly(), error: error.asReadonly() };
}
