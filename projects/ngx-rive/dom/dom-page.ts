import { computed, inject, type Signal, signal } from '@angular/core';
import { styledBox } from 'ngx-rive/app';
import {
  Effects,
  listenUntil,
  type NgxRiveSize,
  type NgxRiveSurface,
  onAbort,
} from 'ngx-rive/common';
import type { FollowColor, Page } from 'ngx-rive/engine';
import {
  type Audience,
  audienceOf,
  type Pixels,
  type PointerArea,
  select,
  type StageContext,
} from 'ngx-rive/hosting';
import { ɵCanvasSizer as CanvasSizer } from 'ngx-rive/viewport';
import { probeColor } from './color-probe';
import { areaOf, placeOverlay } from './element-boxes';
import { NearnessObserver } from './nearness';
import { PagePointer, type PointerListener } from './page-pointer';
import { Visibility } from './visibility';

/** The page around a canvas element, as the DOM tells of it. Needs an injection context. */
export class DomPage implements Page {
  readonly isSeen: Signal<boolean | undefined>;
  readonly audience: Audience;
  readonly pointerArea: PointerArea;
  readonly followColor: FollowColor;
  readonly placeOverlay = placeOverlay;
  private readonly effects: Effects;
  private readonly visibility: Visibility;
  private readonly sizer: CanvasSizer;
  private readonly isBeyondReach = signal(false);
  private readonly printouts = signal(0);
  private isDrawn = false;
  private ratio = '2';

  constructor(private readonly context: StageContext) {
    const { host, life, canvas, settings, reporter } = context;
    const effects = (this.effects = new Effects(host, life));
    this.audience = audienceOf(canvas);
    this.pointerArea = areaOf(canvas);
    this.followColor = (text, listener, until) =>
      probeColor(canvas, text, listener, reporter, until);

    this.visibility = new Visibility(canvas);
    this.isSeen = computed(() => this.audience.isWatching() || this.visibility.isVisible());
    effects.during(
      () => (settings().playback.stopsOffScreen ? 'watch' : 'assume'),
      (how, until) => (how === 'watch' ? this.visibility.watch(until) : this.visibility.assume()),
    );

    const sizing = select(settings, 'sizing');
    const container = select(settings, 'container', Object.is);
    this.sizer = new CanvasSizer(effects, signal(canvas), container, sizing);

    const nearness = inject(NearnessObserver);
    effects.during(
      () => settings().lazy && sizing().shouldResizeCanvasToContainer,
      (_, until) => {
        const stop = nearness.observe(canvas, (entry) =>
          this.isBeyondReach.set(!entry.isIntersecting),
        );
        onAbort(until, () => {
          stop();
          this.isBeyondReach.set(false);
        });
      },
    );
  }

  isFar(): boolean {
    // A printout gives every canvas a picture, so whoever asks should then ask again.
    this.printouts();
    return this.isBeyondReach();
  }

  trackSize(): void {
    this.sizer.track();
  }

  setArtboard(artboard: NgxRiveSize): void {
    this.sizer.setArtboard(artboard);
    // The box keeps to the artboard's ratio whatever the poster's is, so the first frame is drawn to fit.
    if (artboard.width > 0 && artboard.height > 0) {
      this.ratio = `${artboard.width}/${artboard.height}`;
      this.setPosterRatio(this.ratio);
    }
  }

  /** Shows the poster of whatever comes next. Until that has a ratio, the box keeps the last one. */
  forgetArtboard(): void {
    this.setDrawn(false);
    this.setPosterRatio(`auto ${this.ratio}`);
  }

  measureNow(): void {
    this.sizer.measureNow();
  }

  fit(canvas: Pixels): NgxRiveSurface | null {
    return this.sizer.apply(canvas);
  }

  dropPicture(canvas: Pixels): void {
    // A size that the app has given could not be brought back.
    if (this.context.settings().sizing.shouldResizeCanvasToContainer) {
      canvas.width = 0;
    }
    this.setDrawn(false);
  }

  isDecorative(): boolean {
    return this.context.canvas.matches(
      '[role=presentation], [role=none], [aria-hidden=true], [aria-hidden=true] *',
    );
  }

  followPlayer(listener: Signal<PointerListener | null>): PagePointer {
    return new PagePointer(this.context, this.effects, listener, this.sizer.view);
  }

  beforePrint(listener: () => void): void {
    this.effects.during(this.sizer.view, (view, until) => {
      listenUntil(view, 'beforeprint', listener, until);
      listenUntil(view, 'afterprint', () => this.printouts.update((count) => count + 1), until);
    });
  }

  onFrame(): void {
    this.visibility.onFrame();
  }

  onDraw(): void {
    this.setDrawn(true);
  }

  /**
   * Tells the CSS whether the canvas holds a picture, so that its poster goes in the very frame that
   * draws one. Change detection may come a frame later, and would show both or neither.
   */
  setDrawn(isDrawn: boolean): void {
    if (isDrawn !== this.isDrawn) {
      this.isDrawn = isDrawn;
      this.context.canvas.toggleAttribute('data-rive-drawn', isDrawn);
    }
  }

  private setPosterRatio(ratio: string): void {
    const { canvas } = this.context;
    const box = styledBox(canvas);
    if (box !== canvas) {
      box.style.setProperty('--ngx-rive-poster-ratio', ratio);
    }
  }
}
