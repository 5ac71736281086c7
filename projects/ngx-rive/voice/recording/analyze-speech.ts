import type { NgxRiveCue } from 'ngx-rive/cues';
import type { NgxRiveMouthShape } from '../shape';
import { cuesOfSound } from './cues-of-sound';
import { DEFAULT_MAX_SECONDS, readSound } from './read-sound';
import { outsideZones, runInSlices } from './slices';

/** The analysis hears nothing above half of this, and a low rate saves memory and time. */
const DECODED_SAMPLE_RATE = 16_000;

/** The options of `analyzeSpeech`. */
export interface AnalyzeSpeechOptions {
  /** A longer sound is refused before it is analysed. The default is 1200, or twenty minutes. */
  maxSeconds?: number;
  /** Stops the work, and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

/**
 * Finds the mouth shapes of a recording, as cues for `riveCues` that end at rest. It works
 * in short slices, so the page stays responsive. It rejects with an `NgxRiveVoiceError`.
 */
export function analyzeSpeech(
  audio: AudioBuffer | Blob | ArrayBuffer | ArrayBufferView,
  { maxSeconds = DEFAULT_MAX_SECONDS, signal }: AnalyzeSpeechOptions = {},
): Promise<NgxRiveCue<NgxRiveMouthShape>[]> {
  return outsideZones(async () => {
    if (!(maxSeconds > 0)) throw new RangeError(`maxSeconds must be above 0, not ${maxSeconds}.`);
    signal?.throwIfAborted();
    const sound = await readSound(audio, maxSeconds, DECODED_SAMPLE_RATE);
    const channels = Array.from({ length: sound.numberOfChannels }, (_, channel) =>
      sound.getChannelData(channel),
    );
    return runInSlices(cuesOfSound(channels, sound.sampleRate), signal);
  });
}
