import { NgxRiveVoiceError } from '../voice-error';
import { countedSeconds } from './counted-seconds';
import { wavFormat, whyUndecodable } from './sound-formats';
import { statedSeconds } from './stated-seconds';

const MEBIBYTE = 2 ** 20;
/** The only guard, before decoding, for a file that does not state its length. */
const MAX_BYTES = 512 * MEBIBYTE;

/** Decoded sound is large: this much of it takes 460 MB in stereo at 48 kHz. */
export const DEFAULT_MAX_SECONDS = 20 * 60;

/** The samples of `audio`, which is left as it was. A file is decoded at `sampleRate`. */
export async function readSound(
  audio: AudioBuffer | Blob | ArrayBuffer | ArrayBufferView,
  maxSeconds: number,
  sampleRate: number,
): Promise<AudioBuffer> {
  const isDecoded = typeof audio === 'object' && audio !== null && 'getChannelData' in audio;
  const sound = isDecoded ? audio : await decode(toBlob(audio), maxSeconds, sampleRate);
  refuseLong(sound.duration, maxSeconds);
  return sound;
}

/** The name of a value's class. It also fits what belongs to another frame, where `instanceof` fails. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** A file as a `Blob`, which holds a copy of any bytes. */
export function toBlob(audio: Blob | ArrayBuffer | ArrayBufferView): Blob {
  const kind = kindOf(audio);
  if (kind === 'Blob' || kind === 'File') return checkSize(audio as Blob, (audio as Blob).size);
  if (kind === 'Float32Array') {
    throw new NgxRiveVoiceError('bare samples have no sample rate. Put them in an AudioBuffer.');
  }
  if (kind === 'ArrayBuffer' || ArrayBuffer.isView(audio)) {
    const bytes = audio as BufferSource;
    return new Blob([checkSize(bytes, bytes.byteLength)]);
  }
  throw new NgxRiveVoiceError(
    `expected an AudioBuffer, a Blob or a file's bytes, but got ${kind}. Fetch a URL first.`,
  );
}

function checkSize<File>(file: File, bytes: number): File {
  if (bytes === 0) throw new NgxRiveVoiceError('the file is empty.');
  if (bytes <= MAX_BYTES) return file;
  throw new NgxRiveVoiceError(
    `the file has ${Math.ceil(bytes / MEBIBYTE)} MiB, and the limit is ${MAX_BYTES / MEBIBYTE}.`,
  );
}

async function decode(file: Blob, maxSeconds: number, sampleRate: number): Promise<AudioBuffer> {
  if (typeof OfflineAudioContext === 'undefined') {
    throw new NgxRiveVoiceError('decoding takes Web Audio, which only a browser has.');
  }
  const bytes = new Uint8Array(await file.arrayBuffer().catch(refuseUnreadable));
  const wav = wavFormat(bytes);
  // Decoding takes the bytes away.
  const refusal = `this browser cannot decode the file. ${whyUndecodable(bytes)}`;
  // Chromium would take these samples for little-endian ones, and give noise.
  if (wav?.isBigEndian && wav.bits > 8) throw new NgxRiveVoiceError(refusal);
  const seconds = (wav ? null : countedSeconds(bytes)) ?? (await statedSeconds(file));
  refuseLong(seconds ?? 0, maxSeconds);
  try {
    return await new OfflineAudioContext(1, 1, sampleRate).decodeAudioData(bytes.buffer);
  } catch (error) {
    throw new NgxRiveVoiceError(refusal, error);
  }
}

function refuseUnreadable(cause: unknown): never {
  throw new NgxRiveVoiceError('the file cannot be read. It may have been moved or changed.', cause);
}

function refuseLong(seconds: number, maxSeconds: number): void {
  if (seconds <= maxSeconds) return;
  throw new NgxRiveVoiceError(
    `it lasts ${Math.ceil(seconds)} seconds, and the limit is ${maxSeconds}. ` +
      "Split it, follow it live with riveVoice(), or raise analyzeSpeech's maxSeconds.",
  );
}
