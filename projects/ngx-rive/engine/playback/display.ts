import type { Signal } from '@angular/core';
import type { LayoutParameters } from '@rive-app/canvas';
import {
  computed,
  type Effects,
  invalidValue,
  type LayoutSettings,
  type NgxRiveSize,
  type NgxRiveSnapshotOptions,
  type NgxRiveSurface,
  onAbort,
  type Settings,
} from 'ngx-rive/common';
import { affordableRatio, select, type StageContext } from 'ngx-rive/hosting';
import type { Page } from '../page';
import { liveArtboard } from './live-artboard';
import type { Player } from './player';

/** What is on a canvas: its size, its artboard's place in it, and the copies that its mirrors take. */
export class Display {
  private readonly canvas: HTMLCanvasElement;
  private readonly layout: Signal<LayoutSettings>;
  private hasDrawn = false;
  private hasDropped = false;
  private areMirrorsDue = false;

  constructor(
    private readonly context: Pick<
      StageContext<Pick<Settings, 'layout'>>,
      'canvas' | 'settings' | 'reporter'
    >,
    private readonly page: Page,
    effects: Effects,
    player: Signal<Player | null>,
  ) {
    this.canvas = context.canvas;
    this.layout = select(context.settings, 'layout');
    if (page.audience) {
      page.audience.picture = this.canvas;
    }
    // A printout shows the canvases that are off screen too.
    page.beforePrint?.(() => player() && this.paintAsItIs(player()!));

    const isOffScreen = computed(() => page.isSeen() === false);
    effects.watch(
      () => {
        page.trackSize?.();
        this.layout();
        return player() && { isOffScreen: isOffScreen(), isFar: isOffScreen() && page.isFar?.() };
      },
      (place) => {
        // Off screen, a canvas keeps its old picture, which CSS scales, until it is back.
        if (place?.isFar) {
          this.drop(player()!);
        } else if (place && (!place.isOffScreen || this.hasDropped)) {
          this.apply(player()!);
        }
      },
    );
  }

  /** Tells the CSS the artboard's size, and learns the box that follows from it. */
  async prepare(artboard: NgxRiveSize): Promise<void> {
    this.page.setArtboard?.(artboard);
    // Canvases that start together all write before any reads, and so share one layout.
    await Promise.resolve();
    this.page.measureNow?.();
    // Sizing them now lets them share the next layout too. But it would wipe a picture too soon.
    if (!this.hasDrawn) {
      await Promise.resolve();
      this.page.fit(this.canvas);
    }
  }

  /** Takes up a player that is about to draw its first frame. */
  show(player: Player): void {
    this.apply(player);
    const { audience } = this.page;
    if (audience) {
      // A WebGL canvas can be read only in the task that drew it.
      audience.showTo = (listener) => (this.canvas.getContext('2d') ? listener() : player.paint());
      audience.artboard = liveArtboard(player);
      const { Advance } = player.file.runtime.module.EventType;
      player.frames.beforeAdvance = () => audience.follower()?.beforeAdvance();
      player.events.listen(Advance, () => audience.follower()?.onAdvance());
      onAbort(player.signal, () => (audience.showTo = audience.artboard = undefined));
    }
  }

  /** Takes up an artboard that has replaced the one that was prepared for. */
  replace(player: Player, artboard: NgxRiveSize | null): void {
    if (artboard) {
      this.page.setArtboard?.(artboard);
    }
    this.apply(player);
  }

  /** Takes note that a frame is being drawn. */
  onDraw(): void {
    if (!this.hasDropped) {
      this.page.onDraw?.();
      this.page.audience?.follower()?.onDraw();
    }
    this.tellMirrors();
  }

  /** Wipes the picture of a file that is no longer shown. */
  clear(): void {
    if (this.hasDrawn) {
      // Setting the width clears any kind of context, even when it is the width that it had.
      const { width } = this.canvas;
      this.canvas.width = width;
    }
    this.page.forgetArtboard?.();
    this.page.audience?.follower()?.onWipe();
    this.tellMirrors();
  }

  /** The picture as it is now, even off screen. Throws for a size that cannot be drawn. */
  snapshot(player: Player, options: NgxRiveSnapshotOptions): Promise<Blob | null> {
    const { canvas } = this;
    this.page.measureNow?.();
    this.paintAsItIs(player);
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
      this.paintAsItIs(player);
    }
    return blob;
  }

  /** Sizes the canvas and places the artboard, and draws again if that changed anything. */
  private apply(player: Player): void {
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
    if (player.placement.apply(layout, surface)) {
      player.paint();
    }
  }

  // In a long list, each picture that is kept costs memory, and time on every frame.
  private drop(player: Player): void {
    this.page.dropPicture?.(this.canvas);
    this.hasDropped = true;
    player.placement.forget();
  }

  private paintAsItIs(player: Player): void {
    this.apply(player);
    player.paint();
  }

  private tellMirrors(): void {
    const listeners = this.page.audience?.listeners;
    if (listeners?.size && !this.areMirrorsDue) {
      this.areMirrorsDue = true;
      // The runtime puts its drawing on the canvas only at the end of the frame.
      queueMicrotask(() => {
        this.areMirrorsDue = false;
        listeners.forEach((listener) => listener());
      });
    }
  }

  private checkedLayout({ file }: Player): LayoutParameters {
    const { Fit, Alignment } = file.runtime.module;
    const layout = this.layout();
    const check = <T>(name: 'fit' | 'alignment', choices: T[]): T | undefined => {
      const choice = choices.find((each) => each === layout[name]);
      if (layout[name] && !choice) {
        this.context.reporter.report(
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

/**
 * How to draw a canvas of `own` pixels at another size, or null if none is asked for. It keeps its
 * size in CSS pixels as far as it can, so that a layout is scaled and does not flow anew.
 */
function snapshotSurface(
  asked: Partial<NgxRiveSize>,
  own: NgxRiveSize,
  ownRatio: number,
): { pixels: NgxRiveSize; surface: NgxRiveSurface } | null {
  const sides = (['width', 'height'] as const).filter((side) => asked[side] !== undefined);
  if (!sides.length) {
    return null;
  }
  const wrong = sides.find((side) => !(Number.isFinite(asked[side]) && asked[side]! >= 1));
  if (wrong) {
    throw invalidValue(`The ${wrong} of a snapshot`, asked[wrong], 'a number of pixels, from 1 up');
  }
  const scale = Math.min(...sides.map((side) => asked[side]! / own[side]));
  const [width, height] = [
    asked.width ?? own.width * scale,
    asked.height ?? own.height * scale,
  ].map((pixels) => Math.max(1, Math.round(pixels)));
  if (affordableRatio({ width, height }, 1) < 1) {
    throw invalidValue('A snapshot', `${width} by ${height}`, 'a size that a browser can draw');
  }
  const pixelRatio = ownRatio * scale;
  return {
    pixels: { width, height },
    surface: { width: width / pixelRatio, height: height / pixelRatio, pixelRatio },
  };
}
