import { ElementRef, isSignal, untracked } from '@angular/core';

type Media = HTMLMediaElement | ElementRef<HTMLMediaElement>;

/**
 * What cues are timed by: a media element, or a function that gives seconds or a media element,
 * such as a view query. While the function gives `null` or `undefined`, the clock stands still.
 */
export type NgxRiveCueClock = Media | (() => number | Media | null | undefined);

/** After each of these, the time may have jumped, or begun or ceased to move. */
const MEDIA_EVENTS = [
  'play',
  'playing',
  'pause',
  'ended',
  'emptied',
  'seeking',
  'seeked',
  'ratechange',
  // The only beat left in a background tab, where the sound goes on and frames do not.
  'timeupdate',
];

interface ClockReading {
  readonly seconds: number;
  /** Whether the time moves without notice, so that it must be read on each frame. */
  readonly isRunning: boolean;
}

/** Gives every kind of `NgxRiveCueClock` one interface. */
export class Clock {
  private media: HTMLMediaElement | null = null;
  /** A function's time cannot be set, so the last seek is kept and counted from. */
  private origin = { source: 0, seconds: 0 };
  private pendingSeek: number | null = null;

  constructor(
    private readonly source: NgxRiveCueClock,
    private readonly onMediaEvent: () => void,
  ) {}

  /** Tracks the signals that the source reads. */
  resolve(): number | HTMLMediaElement | null {
    const given = typeof this.source === 'function' ? this.source() : this.source;
    if (typeof given === 'number') return Number.isFinite(given) ? given : null;
    return given instanceof ElementRef ? given.nativeElement : (given ?? null);
  }

  read(): ClockReading | null {
    const source = untracked(() => this.resolve());
    this.listenTo(typeof source === 'number' ? null : source);
    if (source === null) return null;

    const seek = this.pendingSeek;
    this.pendingSeek = null;
    if (typeof source === 'number') {
      if (seek !== null) this.origin = { source, seconds: seek };
      const seconds = this.origin.seconds + (source - this.origin.source);
      return { seconds, isRunning: !isSignal(this.source) };
    }
    if (seek !== null) source.currentTime = seek;
    return { seconds: source.currentTime, isRunning: !source.paused && !source.ended };
  }

  /** Takes effect with the next reading. */
  seek(seconds: number): void {
    this.pendingSeek = seconds;
  }

  forgetSeeks(): void {
    this.origin = { source: 0, seconds: 0 };
    this.pendingSeek = null;
  }

  release(): void {
    this.listenTo(null);
  }

  private listenTo(media: HTMLMediaElement | null): void {
    if (media === this.media) return;
    for (const type of MEDIA_EVENTS) {
      this.media?.removeEventListener(type, this.onMediaEvent);
      media?.addEventListener(type, this.onMediaEvent);
    }
    this.media = media;
  }
}
