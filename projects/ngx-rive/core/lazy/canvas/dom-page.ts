import { computed, inject, NgZone, Signal, signal } from '@angular/core';
import type { Settings } from '../../canvas/settings';
import { listenUntil } from '../../engine/lifetime';
import type { Reporter } from '../../engine/reporter';
import { select, watch } from '../../engine/signals';
import { Audience, audienceOf } from '../../viewport/audience';
import { CanvasSizer, NgxRiveSurface } from '../../viewport/helpers/canvas-sizer';
import type { NgxRiveSize } from '../../viewport/helpers/container-size';
import type { Pixels } from '../../viewport/helpers/pixels';
import { prefersReducedMotion } from '../../viewport/helpers/screen-media';
import { ThemeColors } from '../binding/theme-colors';
import { areaOf, PointerArea } from '../playback/geometry';
import { NearnessObserver } from '../viewport/nearness';
import { PosterSwitch } from '../viewport/poster-switch';
import { Visibility } from '../viewport/visibility';
import type { Page } from './page';
import { PointerListener, PointerSync } from './pointer-sync';

/** The page around a canvas element, as the DOM tells of it. Needs an injection context. */
export class DomPage implements Page {
  readonly reducedMotion = prefersReducedMotion();
  readonly isSeen: Signal<boolean | undefined>;
  readonly audience: Audience;
  readonly themeColors: ThemeColors;
  readonly pointerArea: PointerArea;
  private readonly visibility: Visibility;
  private readonly sizer: CanvasSizer;
  private readonly poster: PosterSwitch;
  private readonly isBeyondReach = signal(false);
  private readonly printouts = signal(0);

  constructor(
    private readonly element: HTMLCanvasElement,
    private readonly settings: Signal<Settings>,
    private readonly reporter: Reporter,
  ) {
    this.audience = audienceOf(element);
    this.themeColors = new ThemeColors(element, inject(NgZone), reporter);
    this.pointerArea = areaOf(element);
    this.poster = new PosterSwitch(element);

    this.visibility = new Visibility(element);
    this.isSeen = computed(() => this.audience.isWatching() || this.visibility.isVisible());
    const stopsOffScreen = computed(() => settings().playback.stopsOffScreen);
    watch(stopsOffScreen, (stops, onCleanup) => {
      if (stops) {
        onCleanup(this.visibility.watch());
      } else {
        this.visibility.assume();
      }
    });

    const sizing = select(settings, 'sizing');
    this.sizer = new CanvasSizer(signal(element), select(settings, 'container', Object.is), sizing);

    const nearness = inject(NearnessObserver);
    const dropsFarPicture = computed(
      () => settings().lazy && sizing().shouldResizeCanvasToContainer,
    );
    watch(dropsFarPicture, (drops, onCleanup) => {
      this.isBeyondReach.set(false);
      if (drops) {
        onCleanup(
          nearness.observe(element, (entry) => this.isBeyondReach.set(!entry.isIntersecting)),
        );
      }
    });
  }

  isFar(): boolean {
    // A printout gives every canvas a picture, so whoever asks should then ask again.
    this.printouts();
    return this.isBeyondReach();
  }

  setArtboard(artboard: NgxRiveSize): void {
    this.sizer.setArtboard(artboard);
    this.poster.setArtboard(artboard);
  }

  measureNow(): void {
    this.sizer.measureNow();
  }

  fit(canvas: Pixels): NgxRiveSurface | null {
    return this.sizer.apply(canvas);
  }

  beforePrint(listener: () => void): void {
    watch(this.sizer.view, (view, onCleanup) => {
      const life = new AbortController();
      listenUntil(view, 'beforeprint', listener, life.signal);
      listenUntil(view, 'afterprint', () => this.printouts.update((n) => n + 1), life.signal);
      onCleanup(() => life.abort());
    });
  }

  followPlayer(listener: Signal<PointerListener | null>): PointerSync {
    return new PointerSync(this.element, listener, this.settings, this.sizer.view, this.reporter);
  }

  onFrame(): void {
    this.visibility.onFrame();
  }

  onDraw(): void {
    this.setDrawn(true);
  }

  dropPicture(canvas: Pixels): void {
    canvas.width = 0;
    this.setDrawn(false);
  }

  /** Tells the CSS whether the canvas has a picture. */
  setDrawn(isDrawn: boolean): void {
    this.poster.setDrawn(isDrawn);
  }

  forgetArtboard(): void {
    this.poster.forgetArtboard();
  }
}
