import { computed, Signal, signal } from '@angular/core';
import { sameDeeply } from '../../core/engine/signals';
import type { Page } from '../../core/lazy/canvas/page';
import type { Line } from '../../core/lazy/canvas/remote/line';
import type { Place, PlaceInWorker, PlaceOnPage } from '../../core/lazy/canvas/remote/protocol';
import type { Peer } from '../../core/lazy/engine/channel';
import type { PointerArea } from '../../core/lazy/playback/geometry';
import type { Player } from '../../core/lazy/playback/player';
import { Audience } from '../../core/viewport/audience';
import type { NgxRiveSurface } from '../../core/viewport/helpers/canvas-sizer';
import type { NgxRiveSize } from '../../core/viewport/helpers/container-size';
import { Pixels, setPixels } from '../../core/viewport/helpers/pixels';
import type { HostedData } from './hosted-data';
import { PictureSender } from './picture-sender';
import { RemoteColors } from './remote-colors';
import { RemotePointer, SHARES } from './remote-pointer';
import { Retoucher } from './retoucher';

const UNKNOWN: Place = {
  isSeen: undefined,
  isFar: false,
  reducedMotion: false,
  surface: null,
  pixels: { width: 0, height: 0 },
};

/** The page around a canvas, as its messages tell of it. */
export class RemotePage implements Page, PlaceInWorker {
  readonly audience = new Audience();
  readonly pointerArea: PointerArea = SHARES;
  readonly themeColors: RemoteColors;
  private readonly known = signal(UNKNOWN);
  // A frame must not show a new instance before the writes that the page has waiting for it.
  readonly isSeen = computed(() => (this.data.isConfirmed() ? this.known().isSeen : false));
  readonly reducedMotion = computed(() => this.known().reducedMotion);
  readonly isFar = computed(() => this.known().isFar);
  private readonly size = computed(
    () => ({ surface: this.known().surface, pixels: this.known().pixels }),
    { equal: sameDeeply },
  );
  private readonly peer: Peer<PlaceOnPage>;
  private pointer?: RemotePointer;
  private retoucher?: Retoucher;
  private hasNewPicture = false;
  /** A new object for each stretch of time in which there is a picture. */
  private drawn: object | null = null;

  /** @param onFrame Called when there may be something to report. */
  constructor(
    private readonly line: Line,
    private readonly canvas: OffscreenCanvas,
    private readonly data: HostedData,
    readonly onFrame: () => void,
  ) {
    this.peer = line.connect('place', this);
    this.themeColors = new RemoteColors(line);
    new PictureSender(line, canvas, this.audience);
  }

  place(place: Place): void {
    this.known.set(place);
  }

  setArtboard({ width, height }: NgxRiveSize): void {
    this.peer.tell('setArtboard', { width, height });
  }

  measureNow(): void {
    // The page measures before each call that needs it.
  }

  fit(canvas: Pixels): NgxRiveSurface | null {
    const { surface, pixels } = this.size();
    if (surface) {
      setPixels(canvas, pixels);
    }
    return surface;
  }

  beforePrint(): void {
    // The page is printed before a worker could hear of it.
  }

  followPlayer(player: Signal<Player | null>): RemotePointer {
    this.retoucher = new Retoucher(this.canvas, player);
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
      this.retoucher?.afterDraw();
    }
  }
}
