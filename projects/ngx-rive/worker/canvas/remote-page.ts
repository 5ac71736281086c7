import type { Signal } from '@angular/core';
import { computed, type NgxRiveSize, type NgxRiveSurface, onAbort, signal } from 'ngx-rive/common';
import {
  type ColorListener,
  type FollowColor,
  NO_ELEMENT,
  type Page,
  type Player,
} from 'ngx-rive/engine';
import { Audience, type Pixels, sameDeeply, setPixels } from 'ngx-rive/hosting';
import type { Line, PageInWorker, PageOnPage, Peer, Place } from 'ngx-rive/protocol';
import { takeRoughMark } from '../browser/soft-clips';
import type { HostedData } from './hosted-data';
import { RemotePointer } from './remote-pointer';

/** A picture that has stood for this long is taken to stay. */
const STILL_MS = 250;

const UNKNOWN: Place = {
  isSeen: undefined,
  isFar: false,
  surface: null,
  pixels: { width: 0, height: 0 },
};

/**
 * The page around a canvas, as its messages tell of it. That measures before each call that needs it,
 * and is printed before a worker could hear of it.
 */
export class RemotePage implements Page, PageInWorker {
  readonly audience = new Audience();
  readonly pointerArea = NO_ELEMENT;
  private readonly known = signal(UNKNOWN);
  // A frame must not show a new instance before the writes that the page has waiting for it.
  readonly isSeen = computed(() => (this.data.isConfirmed() ? this.known().isSeen : false));
  readonly isFar = computed(() => this.known().isFar);
  private readonly size = computed(
    () => ({ surface: this.known().surface, pixels: this.known().pixels }),
    { equal: sameDeeply },
  );
  readonly trackSize = this.size;
  private readonly peer: Peer<PageOnPage>;
  private readonly colors = new Map<string, ColorListener>();
  private pointer?: RemotePointer;
  private player = (): Player | null => null;
  private hasNewPicture = false;
  /** A new object for each stretch of time in which there is a picture. */
  private drawn: object | null = null;
  private retouching?: ReturnType<typeof setTimeout>;
  private isSending = false;
  private hasSkipped = false;

  /** @param onFrame Called when there may be something to report. */
  constructor(
    private readonly line: Line,
    private readonly canvas: OffscreenCanvas,
    private readonly data: HostedData,
    readonly onFrame: () => void,
  ) {
    this.peer = line.connect('page', this);
  }

  place(place: Place): void {
    this.known.set(place);
  }

  resolved(text: string, color: number): void {
    this.colors.get(text)?.(color);
  }

  setWatched(isWatched: boolean): void {
    this.audience.listeners[isWatched ? 'add' : 'delete'](this.onPicture);
    if (isWatched) {
      this.audience.showTo?.(this.onPicture);
    }
  }

  readonly followColor: FollowColor = (text, listener, life) => {
    this.colors.set(text, listener);
    this.peer.tell('followColor', text);
    onAbort(life, () => {
      this.colors.delete(text);
      this.peer.tell('unfollowColor', text);
    });
  };

  setArtboard({ width, height }: NgxRiveSize): void {
    this.peer.tell('setArtboard', { width, height });
  }

  fit(canvas: Pixels): NgxRiveSurface | null {
    const { surface, pixels } = this.size();
    if (surface) {
      setPixels(canvas, pixels);
    }
    return surface;
  }

  followPlayer(player: Signal<Player | null>): RemotePointer {
    this.player = player;
    return (this.pointer = new RemotePointer(this.line, player, this.onFrame));
  }

  async onBound(): Promise<void> {
    this.data.onBound();
    await Promise.all([this.peer.ask('measure'), this.data.whenConfirmed()]);
  }

  onDraw(): void {
    this.hasNewPicture = true;
    if (!this.drawn) {
      const drawn = (this.drawn = {});
      // A picture reaches the screen with the next frame, and a poster must stay until then.
      requestAnimationFrame(() => drawn === this.drawn && this.peer.tell('setDrawn', true));
    }
  }

  dropPicture(canvas: Pixels): void {
    // With no area, it would send the page no new picture, and that would keep the old one.
    setPixels(canvas, { width: 1, height: 1 });
    this.drawn = null;
    this.peer.tell('setDrawn', false);
  }

  /** Has the next picture be told of as the first. The page hides the last one by itself. */
  forgetArtboard(): void {
    this.drawn = null;
  }

  /** Tells the page what has changed. */
  report(): void {
    this.pointer?.report();
    if (this.hasNewPicture) {
      this.hasNewPicture = false;
      // A picture that was drawn with jagged clips in a hurry is drawn again, once no other follows it.
      clearTimeout(this.retouching);
      if (takeRoughMark(this.canvas)) {
        this.retouching = setTimeout(() => this.player()?.paint(), STILL_MS);
      }
    }
  }

  // The mirrors get one picture at a time.
  private readonly onPicture = (): void => {
    this.hasSkipped = this.isSending;
    if (!this.isSending && this.canvas.width && this.canvas.height) {
      void this.sendPicture();
    }
  };

  private async sendPicture(): Promise<void> {
    this.isSending = true;
    // A canvas that has never been drawn on has no picture to give.
    const picture = await createImageBitmap(this.canvas).catch(() => null);
    if (picture) {
      await this.peer.ask('show', picture);
    }
    this.isSending = false;
    if (this.hasSkipped && this.audience.listeners.size) {
      this.audience.showTo?.(this.onPicture);
    }
  }
}
