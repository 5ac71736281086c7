import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  effect,
  inject,
  PLATFORM_ID,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { AppHost, injectLifetime } from 'ngx-rive/app';
import { listenUntil, onAbort } from 'ngx-rive/common';
import { Clock } from './clock';
import type { NgxRiveCue } from './cue';
import { mapValue } from './map-value';
import type { NgxRiveCuesParams } from './params';
import { type TargetWriter, writerFor } from './target-writer';
import { Timeline } from './timeline';

/**
 * Keeps no time of its own: on each frame and event it looks up the clock's time afresh, which is
 * why it cannot drift through a pause, a seek, a change of rate or a spell without frames. Needs an
 * injection context.
 */
export class CuePlayer<Value, CueValue> {
  private readonly timeline = computed(() => {
    const { cues } = this.params;
    const timeline = new Timeline<CueValue>();
    timeline.add((typeof cues === 'function' ? cues() : cues) ?? []);
    return timeline;
  });
  /** Counts pushes and resets, so that `valueAt` stays fresh inside `computed`. */
  private readonly edits = signal(0);

  private readonly writer: Signal<TargetWriter<Value> | null>;
  private readonly host = new AppHost();
  private readonly clock: Clock;
  private isLive = false;
  private frame: number | null = null;
  /** The last time read, which holds while the clock stands still. */
  private seconds = -Infinity;

  constructor(private readonly params: NgxRiveCuesParams<Value, CueValue>) {
    const sync = (): void => this.sync();
    this.writer = writerFor(params.target, params.rest ?? null);
    this.clock = new Clock(params.clock, sync);
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;

    this.isLive = true;
    effect(() => {
      this.clock.resolve();
      this.timeline();
      this.writer();
      sync();
    });

    const life = injectLifetime();
    // The first frame after a background spell must not show the value from before it.
    this.host.enter(() => listenUntil(this.host.document, 'visibilitychange', sync, life));
    onAbort(life, () => {
      this.isLive = false;
      this.wantFrame(false);
      this.clock.release();
    });
  }

  push(cues: NgxRiveCue<CueValue> | readonly NgxRiveCue<CueValue>[]): void {
    this.edit((timeline) => timeline.add(Array.isArray(cues) ? cues : [cues]));
  }

  seek(seconds: number): void {
    if (!Number.isFinite(seconds)) {
      throw new RangeError(`seek() takes a finite number of seconds, not ${seconds}.`);
    }
    this.seconds = seconds;
    this.clock.seek(seconds);
    this.sync();
  }

  reset(): void {
    this.seconds = -Infinity;
    this.clock.forgetSeeks();
    this.edit((timeline) => timeline.clear());
  }

  valueAt(seconds: number): Value | null {
    this.edits();
    return this.mapped(this.timeline().at(seconds)) ?? this.params.rest ?? null;
  }

  private edit(change: (timeline: Timeline<CueValue>) => void): void {
    untracked(() => {
      change(this.timeline());
      this.edits.update((count) => count + 1);
    });
    this.sync();
  }

  private sync(): void {
    if (this.isLive) this.host.enter(() => this.showPresent());
  }

  private showPresent(): void {
    const timeline = this.timeline();
    const reading = this.clock.read();
    this.seconds = reading?.seconds ?? this.seconds;
    // Asked for first, so that a map or target that throws on one cue does not end the clip.
    this.wantFrame(!!reading?.isRunning && !timeline.isEmpty);
    this.writer()?.write(this.mapped(timeline.at(this.seconds)), () =>
      this.mapped(timeline.first()),
    );
  }

  private mapped(cue: NgxRiveCue<CueValue> | undefined): Value | null {
    return cue ? mapValue(cue.value, this.params.map) : null;
  }

  private wantFrame(isWanted: boolean): void {
    if (isWanted) {
      this.frame ??= requestAnimationFrame(() => {
        this.frame = null;
        this.sync();
      });
    } else if (this.frame !== null) {
      cancelAnimationFrame(this.frame);
      this.frame = null;
    }
  }
}
