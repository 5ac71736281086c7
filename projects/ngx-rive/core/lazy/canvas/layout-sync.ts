import { computed, effect, inject, NgZone, Signal, signal, untracked } from '@angular/core';
import type { LayoutParameters } from '@rive-app/canvas';
import type { LayoutSettings, NgxRiveSnapshotOptions, Settings } from '../../canvas/settings';
import { invalidValue } from '../../engine/errors';
import { listenUntil } from '../../engine/lifetime';
import type { Reporter } from '../../engine/reporter';
import { select, watch } from '../../engine/signals';
import { CanvasSizer } from '../../viewport/helpers/canvas-sizer';
import type { NgxRiveSize } from '../../viewport/helpers/container-size';
import type { Player } from '../playback/player';
import { NearnessObserver } from '../viewport/nearness';
import { PosterSwitch } from '../viewport/poster-switch';
import { snapshotSurface } from '../viewport/snapshot-surface';

/** Keeps a canvas's size, and its artboard's place in it, up to date. Needs an injection context. */
export class LayoutSync {
  private readonly layout: Signal<LayoutSettings>;
  private readonly sizer: CanvasSizer;
  private readonly poster: PosterSwitch;
  private hasDrawn = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly player: Signal<Player | null>,
    settings: Signal<Pick<Settings, 'layout' | 'sizing' | 'container' | 'lazy'>>,
    isOffScreen: Signal<boolean>,
    private readonly reporter: Reporter,
  ) {
    const zone = inject(NgZone);
    const nearness = inject(NearnessObserver);
    const sizing = select(settings, 'sizing');
    this.layout = select(settings, 'layout');
    this.sizer = new CanvasSizer(signal(canvas), select(settings, 'container', Object.is), sizing);

    this.poster = new PosterSwitch(canvas);

    const isFar = signal(false);
    const dropsFarPicture = computed(
      () => settings().lazy && sizing().shouldResizeCanvasToContainer,
    );
    watch(dropsFarPicture, (drops, onCleanup) => {
      isFar.set(false);
      if (drops) {
        onCleanup(nearness.observe(canvas, (entry) => isFar.set(!entry.isIntersecting)));
      }
    });

    const printouts = signal(0);
    watch(this.sizer.view, (view, onCleanup) => {
      const printing = new AbortController();
      // A printout shows the canvases that are off screen too.
      listenUntil(view, 'beforeprint', () => this.paintAsItIs(), printing.signal);
      listenUntil(view, 'afterprint', () => printouts.update((n) => n + 1), printing.signal);
      onCleanup(() => printing.abort());
    });

    // Off screen, a canvas keeps its old picture, which CSS scales, until it is back.
    effect(() => {
      printouts();
      const current = player();
      if (current && isOffScreen() && isFar()) {
        // In a long list, each picture that is kept costs memory, and time on every frame.
        canvas.width = 0;
        this.poster.setDrawn(false);
        current.placement.forget();
      } else if (current && (!isOffScreen() || !canvas.width)) {
        zone.runOutsideAngular(() => this.apply(current));
      }
    });
  }

  /** The window that the canvas is in. */
  get view(): Signal<unknown> {
    return this.sizer.view;
  }

  /** Tells the CSS the artboard's size, and learns the box that follows from it. */
  async prepare(artboard: NgxRiveSize): Promise<void> {
    this.sizer.setArtboard(artboard);
    this.poster.setArtboard(artboard);
    // Canvases that start together all write before any reads, and so share one layout.
    await Promise.resolve();
    this.sizer.measureNow();
    // Sizing them now lets them share the next layout too. But it would wipe a picture too soon.
    if (!this.hasDrawn) {
      await Promise.resolve();
      this.sizer.apply();
    }
  }

  /** Takes up an artboard that has replaced the one that was prepared for. */
  replace(player: Player, artboard: NgxRiveSize | null): void {
    if (artboard) {
      this.sizer.setArtboard(artboard);
    }
    this.apply(player);
  }

  /** Sizes the canvas and places the artboard, and draws again if that changed anything. */
  apply(player: Player): void {
    const { width, height } = this.canvas;
    const pixelRatio = player.rive.devicePixelRatioUsed;
    const surface = this.sizer.apply() ?? {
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
    this.poster.setDrawn(true);
  }

  /** Wipes the picture of a file that is no longer shown. */
  clear(): void {
    if (this.hasDrawn) {
      // Setting the width clears any kind of context, even when it is the width that it had.
      this.canvas.setAttribute('width', String(this.canvas.width));
    }
    this.poster.forgetArtboard();
  }

  /** The picture as it is now, even off screen. Throws for a size that cannot be drawn. */
  snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null> {
    const { canvas } = this;
    const player = this.player()!;
    this.sizer.measureNow();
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
    const blob = new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, options.type));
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
