import { type Injector, untracked } from '@angular/core';
import { withInjector } from 'ngx-rive/app';
import type { NgxRiveSpeech, NgxRiveSpeechParams } from './params';
import { SpeechQueue } from './speech-queue';

/**
 * Plays clips of speech in turn, and writes their mouth shapes into a ref. Once its injector is
 * destroyed, and on the server, every clip counts as interrupted.
 */
export function riveSpeech<Value>(
  params: NgxRiveSpeechParams<Value>,
  options?: { injector?: Injector },
): NgxRiveSpeech {
  return withInjector(riveSpeech, options, () => untracked(() => new SpeechQueue(params)));
}
