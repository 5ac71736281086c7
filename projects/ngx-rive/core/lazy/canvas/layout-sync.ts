import { computed, inject, NgZone, Signal, untracked } from '@angular/core';
import type { LayoutParameters } from '@rive-app/canvas';
import type { LayoutSettings, NgxRiveSnapshotOptions, Settings } from '../../canvas/settings';
import { invalidValue } from '../../engine/errors';
import type { Reporter } from '../../engine/reporter';
import { EFFECT, select } from '../../engine/signals';
import type { NgxRiveSize } from '../../viewport/helpers/container-size';
import type { Player } from '../playback/player';
import { snapshotSurface } from '../viewport/snapshot-surface';
import type { Page } from './page';

/** Keeps a canvas's size, and its artboard's place in it, up to date. Needs an injection context. */
export class LayoutSync {
  private readonly layout: Signal<LayoutSettings>;
  private hasDrawn = false;
  private hasDropped = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly page: Page,
    private readonly player: Signal<Player | null>,
    settings: Signal<Pick<Settings, 'layout'>>,
    private readonly reporter: Reporter,
  ) {
    const zone = inject(NgZone);
    const isOffScreen = computed(() => page.isSeen() === false);
    this.layout = select(settings, 'layout');
    // A printout shows the canvases that are off screen too.
    page.beforePrint(() => this.paintAsItIs());

    // Off screen, a canvas keeps its old picture, which CSS scales, until it is back.
    inject(EFFECT)(() => {
      const current = player();
      if (current && isOffScreen() && page.isFar()) {
        // In a long list, each picture that is kept costs memory, and time on every frame.
        page.dropPicture(canvas);
        this.hasDropped = true;
        current.placement.forget();
      } else if (current && (!isOffScreen() || this.hasDropped)) {
        zone.runOutsideAngular(() => this.apply(current));
      }
    });
  }

  /** Tells the CSS the artboard's size, and learns the box that follows from it. */
  async prepare(artboard: NgxRiveSize): Promise<void> {
    this.page.setArtboard(artboard);
    // Canvases that start together all write before any reads, and so share one layout.
    await Promise.resolve();
    this.page.measureNow();
    // Sizing them now lets them share the next layout too. But it would wipe a picture too soon.
    if (!this.hasDrawn) {
      await Promise.resolve();
      this.page.fit(this.canvas);
    }
  }

  /** Takes up an artboard that has replaced the one that was prepared for. */
  replace(player: Player, artboard: NgxRiveSize | null): void {
    if (artboard) {
      this.page.setArtboard(artboard);
    }
    this.apply(player);
  }

  /** Sizes the canvas and places the artboard, and draws again if that changed anything. */
  apply(player: Player): void {
    const { width, height } = this.canvas;
    const pixelRatio = player.rive.devicePixelRatioUsed;
    const fitted = this.page.fit(this.canvas);
    this.hasDropped &&= !fitted;
    const surface = fitted ?? {
      width: width / pixelRatio,
      height: height / pixelRatio,
      pixelRatio,
    };
    const layout = this.checkedLayout(player);
    this.hasDrawn = true;
    untracked(() => player.placement.apply(layout, surface) && player.paint());
  }

  /** Takes note that a frame is being drawn. */
  onDraw(): void {
    if (!this.hasDropped) {
      this.page.onDraw();
    }
  }

  /** Wipes the picture of a file that is no longer shown. */
  clear(): void {
    if (this.hasDrawn) {
      // Setting the width clears any kind of context, even when it is the width that it had.
      const { width } = this.canvas;
      this.canvas.width = width;
    }
    this.page.forgetArtboard();
  }

  /** The picture as it is now, even off screen. Throws for a size that cannot be drawn. */
  snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null> {
    const { canvas } = this;
    const player = this.player()!;
    this.page.measureNow();
    this.paintAsItIs();
    const { width, height } = canvas;
    const { devicePixelRatioUsed } = player.rive;
    const other = snapshotSurface(options, { width, height }, devicePixelRatioUsed);
    if (other) {
      Object.assign(canvas, other.pixels);
      player.placement.apply(this.checkedLayout(player), other.surface);
      player.paint();
    }
    // This copies the picture at once, and a WebGL canvas can be read only in the task that drew it.
    const blob = encode(canvas, options.type);
    if (other) {
      Object.assign(canvas, { width, height });
      player.rive.devicePixelRatioUsed = devicePixelRatioUsed;
      this.paintAsItIs();
    }
    return blob;
  }

  private paintAsItIs(): void {
    const player = this.player();
    if (player) {
      this.apply(player);
      player.paint();
    }
  }

  private checkedLayout({ file }: Player): LayoutParameters {
    const { Fit, Alignment } = file.runtime.module;
    const layout = this.layout();
    const check = <T>(name: 'fit' | 'alignment', choices: T[]): T | undefined => {
      const choice = choices.find((each) => each === layout[name]);
      if (layout[name] && !choice) {
        this.reporter.report(
          'warning',
          invalidValue(`"${name}"`, layout[name], `one of ${choices.join(', ')}`),
        );
      }
      return choice;
    };
    return {
      ...layout,
      fit: check('fit', Object.values(Fit)),
      alignment: check('alignment', Object.values(Alignment)),
    };
  }
}

function encode(canvas: HTMLCanvasElement | OffscreenCanvas, type?: string): Promise<Blob | null> {
  return 'convertToBlob' in canvas
    ? canvas.convertToBlob({ type }).catch(() => null)
    : new Promise((resolve) => canvas.toBlob(resolve, type));
}
