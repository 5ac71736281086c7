import { isPlatformBrowser } from '@angular/common';
import {
  computed,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  PLATFORM_ID,
  signal,
} from '@angular/core';
import { AppHost } from 'ngx-rive/app';
import { Mouth } from '../mouth';
import type { NgxRiveMouthShape } from '../shape';
import { type NgxRiveVoiceError, toVoiceError } from '../voice-error';
import { Beat } from '../beat';
import type { Feed } from './feeds/feed';
import { feedFor } from './feeds/feed-for';
import { type Heard, Listener, SILENCE } from '../listener';
import type { NgxRiveVoiceParams } from './params';

/** Listens to whichever source is given, for as long as sound flows, and writes what it hears. Needs an injection context. */
export class VoicePlayer<Value> {
  readonly speaking = signal(false);
  readonly level = signal(0);
  readonly error = signal<NgxRiveVoiceError | null>(null);

  private readonly source = computed(() => {
    const { source } = this.params;
    const given = typeof source === 'function' ? source() : source;
    return given instanceof ElementRef ? given.nativeElement : given;
  });

  private readonly host = new AppHost();
  private readonly beat = new Beat(this.host.document, () => this.sync());
  private readonly errorHandler = inject(ErrorHandler);
  private readonly mouth?: Mouth<Value, NgxRiveMouthShape>;
  private feed: Feed | null = null;
  private listener: Listener | null = null;

  constructor(private readonly params: NgxRiveVoiceParams<Value>) {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;

    this.mouth = new Mouth<Value, NgxRiveMouthShape>(params);
    this.followSource();
  }

  private followSource(): void {
    effect((onCleanup) => {
      const source = this.source();
      if (!source) return;
      const end = new AbortController();
      onCleanup(() =>
        this.host.enter(() => {
          this.feed = null;
          end.abort();
          this.error.set(null);
          this.sync();
        }),
      );
      this.host.enter(() => (this.feed = feedFor(source, () => this.sync(), end.signal)));
      this.sync();
    });
  }

  private sync(): void {
    this.host.enter(() => {
      this.connect();
      // Asked for first, so that a map or target that throws on one shape does not end the speech.
      this.beat.want(this.listener !== null);
      this.show(this.listener?.listen() ?? SILENCE);
    });
  }

  private connect(): void {
    try {
      this.listenTo(this.feed?.flowing() ?? null);
    } catch (error) {
      this.listenTo(null);
      this.report(error);
    }
  }

  private listenTo(node: AudioNode | null): void {
    if (node === (this.listener?.input ?? null)) return;
    this.listener?.disconnect();
    this.listener = node && new Listener(node);
    if (node) this.error.set(null);
  }

  private show({ shape, level, isSpeaking }: Heard): void {
    this.level.set(level);
    this.speaking.set(isSpeaking);
    this.mouth?.show(shape);
  }

  private report(cause: unknown): void {
    const error = toVoiceError(cause);
    if (error.message === this.error()?.message) return;
    this.error.set(error);
    this.errorHandler.handleError(error);
  }
}
