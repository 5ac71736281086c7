import { NgxRiveVoiceError } from '../voice-error';
import { statedSeconds } from './stated-seconds';

/** The analysis hears nothing above half of this, and a low rate saves memory and time. */
const DECODED_SAMPLE_RATE = 16_000;
const MEBIBYTE = 2 ** 20;
/** The only guard, before decoding, for a file that does not state its length. */
const MAX_BYTES = 512 * MEBIBYTE;

/** The samples of `audio`, which is left as it was. */
export async function readSound(
  audio: AudioBuffer | Blob | ArrayBuffer | ArrayBufferView,
  maxSeconds: number,
): Promise<AudioBuffer> {
  const isDecoded = typeof audio === 'object' && audio !== null && 'getChannelData' in audio;
  const sound = isDecoded ? audio : await decode(toBlob(audio), maxSeconds);
  refuseLong(sound.duration, maxSeconds);
  return sound;
}

function toBlob(audio: Blob | ArrayBuffer | ArrayBufferView): Blob {
  // The tag also fits what belongs to another frame, where `instanceof` fails.
  const kind = Object.prototype.toString.call(audio).slice('[object '.length, -1);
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

async function decode(file: Blob, maxSeconds: number): Promise<AudioBuffer> {
  if (typeof OfflineAudioContext === 'undefined') {
    throw new NgxRiveVoiceError('decoding takes Web Audio, which only a browser has.');
  }
  refuseLong((await statedSeconds(file)) ?? 0, maxSeconds);
  try {
    const context = new OfflineAudioContext(1, 1, DECODED_SAMPLE_RATE);
    return await context.decodeAudioData(await file.arrayBuffer());
  } catch (error) {
    throw new NgxRiveVoiceError(
      'this browser cannot decode the file. It is damaged, or not in a format such as WAV or MP3.',
      error,
    );
  }
}

function refuseLong(seconds: number, maxSeconds: number): void {
  if (seconds <= maxSeconds) return;
  throw new NgxRiveVoiceError(
    `it lasts ${Math.ceil(seconds)} seconds, and the limit is ${maxSeconds}. ` +
      'Split it, raise maxSeconds, or follow it live with riveVoice().',
  );
}
