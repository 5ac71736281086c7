import { type Access, type Bytes, downloadForApp, type NgxRiveError } from 'ngx-rive/common';
import { ɵTimeline } from 'ngx-rive/cues';
import { DEFAULT_MAX_SECONDS, kindOf, readSound, toBlob } from '../recording/read-sound';
import { NgxRiveVoiceError } from '../voice-error';
import type { NgxRiveSpeechClip, NgxRiveSpeechResult, NgxRiveSpeechStreamOptions } from './params';
import { PcmReader } from './pcm-reader';
import { join, Resampler } from './resampler';
import { overlapAt } from './speaker';

/** A stream is converted in pieces of about this many samples, so that a large chunk holds up no frame. */
const PIECE_LENGTH = 8192;

/** One entry of the queue. It gives its sound in pieces, as they become ready. */
export abstract class Clip {
  readonly cues = new ɵTimeline<string | number>();
  /** How much of it has gone to the speaker. */
  secondsTaken = 0;
  /** Whether all of it has. */
  isTaken = false;

  private readonly life = new AbortController();
  readonly signal = this.life.signal;
  private settle!: (outcome: NgxRiveSpeechResult | NgxRiveVoiceError) => void;
  readonly done = new Promise<NgxRiveSpeechResult>((resolve, reject) => {
    this.settle = (outcome) => (typeof outcome === 'string' ? resolve(outcome) : reject(outcome));
  });

  /** Whether `take` is worth a try. */
  abstract readonly hasNews: boolean;

  /** The next piece, at the speaker's rate, or null while there is none. */
  abstract take(sampleRate: number): AudioBuffer | null;

  finish(outcome: NgxRiveSpeechResult | NgxRiveVoiceError): void {
    this.settle(outcome);
    this.life.abort();
  }
}

/** A sound file, which is one piece. */
export class FileClip extends Clip {
  private source: string | Blob | null = null;
  private sound: AudioBuffer | null = null;

  constructor(private readonly access: Access) {
    super();
  }

  get hasNews(): boolean {
    return this.sound !== null;
  }

  open(audio: NgxRiveSpeechClip['audio']): void {
    const isUrl = ['String', 'URL'].includes(kindOf(audio));
    this.source = isUrl ? String(audio) : toBlob(audio as Blob);
  }

  /** Fetches and decodes the file. Gives null if that has already begun. */
  load(sampleRate: number): Promise<void> | null {
    const { source } = this;
    this.source = null;
    return source === null ? null : this.read(source, sampleRate);
  }

  take(): AudioBuffer | null {
    const { sound } = this;
    this.sound = null;
    this.isTaken ||= sound !== null;
    return sound;
  }

  private async read(source: string | Blob, sampleRate: number): Promise<void> {
    const file = typeof source === 'string' ? await this.download(source) : source;
    this.sound = await readSound(file, DEFAULT_MAX_SECONDS, sampleRate);
  }

  private async download(url: string): Promise<Bytes> {
    try {
      return (await downloadForApp(url, document, this.access, { signal: this.signal })).bytes;
    } catch (error) {
      const { message, cause } = error as NgxRiveError;
      // A query may hold a key.
      throw new NgxRiveVoiceError(message.replace(/\?\S*/g, ''), cause);
    }
  }
}

/** Raw samples. Each piece begins with the end of the piece before. */
export class StreamClip extends Clip {
  private readonly reader: PcmReader;
  private resampler?: Resampler;
  private chunks: Float32Array[] = [];
  /** The end of the last piece. */
  private tail = new Float32Array();
  private hasEnded = false;

  constructor(private readonly options: NgxRiveSpeechStreamOptions) {
    super();
    this.reader = new PcmReader(options.format);
  }

  get hasNews(): boolean {
    return this.hasEnded || this.chunks.length > 0;
  }

  open(): void {
    const { sampleRate, format = 'int16' } = this.options;
    if (!(sampleRate >= 8000 && sampleRate <= 96_000)) {
      throw new NgxRiveVoiceError(`sampleRate must be from 8000 to 96000, not ${sampleRate}.`);
    }
    if (format !== 'int16' && format !== 'float32') {
      throw new NgxRiveVoiceError(`format must be "int16" or "float32", not "${format}".`);
    }
  }

  push(pcm: unknown): void {
    if (!this.hasEnded) this.add(this.reader.read(pcm));
  }

  end(): void {
    if (!this.hasEnded) this.add(this.reader.flush());
    this.hasEnded = true;
  }

  take(sampleRate: number): AudioBuffer | null {
    const { chunks, hasEnded } = this;
    let count = 0;
    let length = 0;
    while (count < chunks.length && length < PIECE_LENGTH) length += chunks[count++].length;
    // A piece must be long enough to fade in and out.
    if (!hasEnded && length < 3 * overlapAt(this.options.sampleRate)) return null;

    this.isTaken = hasEnded && count === chunks.length;
    this.resampler ??= new Resampler(this.options.sampleRate / sampleRate);
    const fresh = this.resampler.convert(chunks.splice(0, count), this.isTaken);
    if (!fresh.length) return null;

    const samples = join([this.tail, fresh]);
    this.tail = samples.slice(-overlapAt(sampleRate));
    const sound = new AudioBuffer({ length: samples.length, sampleRate });
    sound.copyToChannel(samples, 0);
    return sound;
  }

  override finish(outcome: NgxRiveSpeechResult | NgxRiveVoiceError): void {
    // The app may keep the stream long after.
    this.chunks = [];
    super.finish(outcome);
  }

  private add(samples: Float32Array): void {
    for (let at = 0; at < samples.length; at += PIECE_LENGTH) {
      this.chunks.push(samples.subarray(at, at + PIECE_LENGTH));
    }
  }
}
