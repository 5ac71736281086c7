import { isPlatformBrowser } from '@angular/common';
import { computed, DestroyRef, inject, PLATFORM_ID, signal } from '@angular/core';
import { AppHost, NGX_RIVE_CONFIG } from 'ngx-rive/app';
import { yieldToPage } from 'ngx-rive/hosting';
import { Beat } from '../beat';
import { Listener } from '../listener';
import { Mouth } from '../mouth';
import { NgxRiveVoiceError, toVoiceError } from '../voice-error';
import { type Clip, FileClip, StreamClip } from './clips';
import type {
  NgxRiveSpeech,
  NgxRiveSpeechClip,
  NgxRiveSpeechParams,
  NgxRiveSpeechResult,
  NgxRiveSpeechStream,
  NgxRiveSpeechStreamOptions,
} from './params';
import { Speaker } from './speaker';

/** How many of the waiting clips are fetched and decoded. */
const CLIPS_AHEAD = 3;
const BLOCKED = 'the browser waits for a click, a tap or a key. The speech will start then.';

/** A part of a clip that the speaker has. It starts `offset` seconds into the clip. */
interface Piece {
  readonly clip: Clip;
  readonly offset: number;
  readonly start: number;
  readonly end: number;
}

/** Hands clips to the speaker in turn, and keeps the mouth to the piece that is being heard. Needs an injection context. */
export class SpeechQueue<Value> implements NgxRiveSpeech {
  private readonly isSpeaking = signal(false);
  private readonly count = signal(0);
  private readonly isBlocked = signal(false);
  private readonly failure = signal<NgxRiveVoiceError | null>(null);

  readonly speaking = this.isSpeaking.asReadonly();
  readonly queued = this.count.asReadonly();
  readonly error = computed(() =>
    this.isBlocked() ? new NgxRiveVoiceError(BLOCKED, undefined, 'blocked') : this.failure(),
  );

  private readonly life = new AbortController();
  private readonly host = new AppHost();
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly beat = new Beat(this.host.document, () => this.change());
  private readonly mouth?: Mouth<Value, string | number>;
  private speaker?: Speaker;
  private listener?: Listener;
  private clips: Clip[] = [];
  private pieces: Piece[] = [];
  private willFeed = false;

  constructor(params: NgxRiveSpeechParams<Value>) {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) {
      this.life.abort();
      return;
    }
    this.mouth = new Mouth(params);
    inject(DestroyRef).onDestroy(() => {
      this.life.abort();
      this.interrupt();
      this.host.enter(() => this.speaker?.close());
    });
  }

  say({ audio, cues }: NgxRiveSpeechClip): Promise<NgxRiveSpeechResult> {
    const clip = new FileClip(this.config);
    this.enqueue(clip, cues, () => clip.open(audio));
    return clip.done;
  }

  stream(options: NgxRiveSpeechStreamOptions): NgxRiveSpeechStream {
    const clip = new StreamClip(options);
    this.enqueue(clip, options.cues, () => clip.open());
    return {
      push: (pcm) => this.changeClip(clip, () => clip.push(pcm)),
      pushCues: (cues) => this.changeClip(clip, () => clip.cues.add(cues)),
      end: () => this.changeClip(clip, () => clip.end()),
      done: clip.done,
      signal: clip.signal,
    };
  }

  interrupt(): void {
    this.change(() => {
      this.speaker?.hush();
      this.pieces = [];
      this.failure.set(null);
      this.clips.splice(0).forEach((clip) => clip.finish('interrupted'));
    });
  }

  private enqueue(clip: Clip, cues: NgxRiveSpeechClip['cues'], open: () => void): void {
    if (this.life.signal.aborted) return clip.finish('interrupted');
    this.changeClip(clip, () => {
      this.failure.set(null);
      this.clips.push(clip);
      open();
      clip.cues.add(cues ?? []);
      // Made within the app's call, since Safari starts a context only during a gesture.
      this.speaker ??= new Speaker(() => this.change(), this.life.signal);
    });
  }

  /** Does work for a clip that is not over. What that throws ends this clip alone. */
  private changeClip(clip: Clip, work?: () => void): void {
    if (clip.signal.aborted) return;
    this.change(() => {
      try {
        work?.();
      } catch (cause) {
        this.fail(clip, cause);
      }
    });
  }

  private fail(clip: Clip, cause: unknown): void {
    const error = toVoiceError(cause);
    this.clips = this.clips.filter((other) => other !== clip);
    this.failure.set(error);
    clip.finish(error);
  }

  /** Does `work` where neither zone.js nor an effect follows it, and brings all else up to date. */
  private change(work?: () => void): void {
    this.host.enter(() => {
      work?.();
      if (!this.speaker) return;
      this.prepare(this.speaker);
      this.follow(this.speaker);
    });
  }

  /** Loads the next few files, and sees to it that the speaker is fed. */
  private prepare(speaker: Speaker): void {
    const { sampleRate } = speaker.context;
    const waiting = this.clips.filter(({ isTaken }) => !isTaken);
    if (waiting[0]?.hasNews && speaker.wantsMore && !this.willFeed) {
      this.willFeed = true;
      // Firefox starts a sound only once the task has ended, so each piece gets a short task of its own.
      // Its clock stands still during a long task, and is right again only by the second one after.
      void yieldToPage()
        .then(yieldToPage)
        .then(() => this.feed(speaker));
    }
    for (const clip of waiting.slice(0, CLIPS_AHEAD)) {
      if (!(clip instanceof FileClip)) continue;
      clip.load(sampleRate)?.then(
        () => this.changeClip(clip),
        (cause) => this.changeClip(clip, () => this.fail(clip, cause)),
      );
    }
  }

  private feed(speaker: Speaker): void {
    this.willFeed = false;
    const clip = this.clips.find(({ isTaken }) => !isTaken);
    const sound = clip?.take(speaker.context.sampleRate);
    if (clip && sound) {
      const { start, end } = speaker.play(sound);
      this.pieces.push({ clip, offset: clip.secondsTaken, start, end });
      clip.secondsTaken += end - start;
    }
    if (sound || clip?.isTaken) this.change();
  }

  private follow(speaker: Speaker): void {
    const now = speaker.heardTime;
    this.pieces = this.pieces.filter(({ end }) => end > now);
    while (this.clips[0]?.isTaken && !this.pieces.some(({ clip }) => clip === this.clips[0])) {
      this.clips.shift()!.finish('done');
    }

    const isRunning = speaker.run(this.clips.length + this.pieces.length > 0);
    const piece = isRunning && this.pieces[0]?.start <= now ? this.pieces[0] : null;
    this.count.set(this.clips.length);
    this.isBlocked.set(speaker.isBlocked);
    this.isSpeaking.set(piece !== null);
    // Asked for first, so that a map or target that throws on one shape does not end the speech.
    this.beat.want(isRunning && this.pieces.length > 0);
    this.mouth?.show(piece ? this.shapeOf(piece, now, speaker) : 'X');
  }

  private shapeOf({ clip, offset, start }: Piece, now: number, speaker: Speaker): string | number {
    if (clip.cues.isEmpty) return (this.listener ??= new Listener(speaker.output)).listen().shape;
    const seconds = offset + now - start;
    clip.cues.dropBefore(offset);
    return clip.cues.at(seconds)?.value ?? 'X';
  }
}
