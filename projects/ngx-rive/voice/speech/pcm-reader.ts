import { kindOf } from '../recording/read-sound';
import { NgxRiveVoiceError } from '../voice-error';
import type { NgxRiveSpeechStreamOptions } from './params';

/** Turns chunks into samples. It keeps what a chunk has of a split sample for the next one. */
export class PcmReader {
  private spareBytes: Uint8Array = new Uint8Array();
  private spareText = '';

  constructor(private readonly format: NgxRiveSpeechStreamOptions['format'] = 'int16') {}

  /** The samples are a copy, so the app may fill its buffer again. */
  read(chunk: unknown): Float32Array {
    if (typeof chunk === 'string') return this.readBase64(chunk);
    const kind = kindOf(chunk);
    if (kind === 'Int16Array') return new Float32Array(chunk as Int16Array).map(fromInt16);
    if (kind === 'Float32Array') return (chunk as Float32Array).map(fromFloat);
    if (kind === 'ArrayBuffer') return this.readBytes(new Uint8Array(chunk as ArrayBuffer));
    if (kind === 'Uint8Array' || kind === 'DataView') {
      const { buffer, byteOffset, byteLength } = chunk as DataView;
      return this.readBytes(new Uint8Array(buffer, byteOffset, byteLength));
    }
    throw new NgxRiveVoiceError(
      `a chunk must be an Int16Array, a Float32Array, bytes or base64, but got ${kind}.`,
    );
  }

  /** The last samples of base64 that ends without padding. */
  flush(): Float32Array {
    return this.readBytes(decodeBase64(this.spareText));
  }

  private readBase64(chunk: string): Float32Array {
    const text = this.spareText + chunk.replace(/\s/g, '');
    const whole = text.length - (text.length % 4);
    this.spareText = text.slice(whole);
    return this.readBytes(decodeBase64(text.slice(0, whole)));
  }

  private readBytes(chunk: Uint8Array): Float32Array {
    const bytes = new Uint8Array(this.spareBytes.length + chunk.length);
    bytes.set(this.spareBytes);
    bytes.set(chunk, this.spareBytes.length);
    const Samples = this.format === 'int16' ? Int16Array : Float32Array;
    const samples = new Samples(
      bytes.buffer,
      0,
      Math.floor(bytes.length / Samples.BYTES_PER_ELEMENT),
    );
    this.spareBytes = bytes.slice(samples.byteLength);
    return this.read(samples);
  }
}

const fromInt16 = (sample: number): number => sample / 32_768;
const fromFloat = (sample: number): number => Math.min(Math.max(sample, -1), 1) || 0;

/** Takes both alphabets, and padding in the middle, where a service has joined its messages. */
function decodeBase64(text: string): Uint8Array {
  const parts = text.replace(/-/g, '+').replace(/_/g, '/').split('=');
  try {
    return Uint8Array.from(parts.map((part) => atob(part)).join(''), (letter) =>
      letter.charCodeAt(0),
    );
  } catch (cause) {
    throw new NgxRiveVoiceError('a chunk of text is not base64.', cause);
  }
}
