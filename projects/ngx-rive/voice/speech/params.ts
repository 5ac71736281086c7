import type { Signal } from '@angular/core';
import type { NgxRiveCue, NgxRiveCueMap } from 'ngx-rive/cues';
import type { NgxRiveVoiceParams } from '../live/params';
import type { NgxRiveVoiceError } from '../voice-error';

/** The parameters of `riveSpeech`. */
export interface NgxRiveSpeechParams<Value> extends Pick<
  NgxRiveVoiceParams<Value>,
  'target' | 'rest'
> {
  /** Turns a cue's value, or a shape that was found in the sound, into the target's value. */
  map?: NgxRiveCueMap<string | number, NoInfer<Value>>;
}

/** How a clip ended. */
export type NgxRiveSpeechResult = 'done' | 'interrupted';

/** What `say` takes. */
export interface NgxRiveSpeechClip {
  /** A sound file: its URL, a `Blob` or its bytes. */
  audio: string | URL | Blob | ArrayBuffer | ArrayBufferView;
  /** Timed from the clip's start. With none, the mouth follows the sound. */
  cues?: readonly NgxRiveCue[];
}

/** What `stream` takes. */
export interface NgxRiveSpeechStreamOptions extends Pick<NgxRiveSpeechClip, 'cues'> {
  /** In hertz, from 8,000 to 96,000. */
  sampleRate: number;
  /** What bytes and base64 hold, little-endian. The default is `int16`. */
  format?: 'int16' | 'float32';
}

/** A clip whose sound arrives in chunks. Once it is over, its methods do nothing. */
export interface NgxRiveSpeechStream {
  /** Adds mono samples, their bytes, or the base64 of those. Bytes and base64 may be cut anywhere. */
  push(pcm: Int16Array | Float32Array | Uint8Array | DataView | ArrayBuffer | string): void;
  /** Adds cues, timed from the clip's start. */
  pushCues(cues: readonly NgxRiveCue[]): void;
  /** Says that no more sound will come. Later clips wait for this. */
  end(): void;
  /** As the promise of `say`. A chunk that cannot be read rejects it. */
  readonly done: Promise<NgxRiveSpeechResult>;
  /** Aborts when the clip is over, for whatever reason. Give it to the request for the chunks. */
  readonly signal: AbortSignal;
}

/** A queue of speech. Made by `riveSpeech`. */
export interface NgxRiveSpeech {
  /** Queues a clip. If that fails, the promise rejects with an `NgxRiveVoiceError` and the queue goes on. */
  say(clip: NgxRiveSpeechClip): Promise<NgxRiveSpeechResult>;
  /** Queues a clip of raw samples that are yet to come. */
  stream(options: NgxRiveSpeechStreamOptions): NgxRiveSpeechStream;
  /** Falls silent, empties the queue and aborts its downloads. */
  interrupt(): void;
  /** Whether a clip is playing. It is false while the queue waits for sound. */
  readonly speaking: Signal<boolean>;
  /** How many clips are not over yet, with the one that plays. */
  readonly queued: Signal<number>;
  /** That the browser blocks sound, or else why a clip has failed since the last call to the queue. */
  readonly error: Signal<NgxRiveVoiceError | null>;
}
