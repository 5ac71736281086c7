import { Directive, inject, input, InputSignal, Output, OutputRef, signal } from '@angular/core';
import type { Rive, RiveEventPayload, RiveFile } from '@rive-app/canvas';
import type { NgxRiveUntyped } from '../binding/schema';
import type { NgxRiveAssets, NgxRiveDefaults } from '../engine/config';
import type { NgxRiveError } from '../engine/errors';
import { INPUT_DEFAULTS } from './input-defaults';
import { booleanOr, numberOr } from './input-transforms';
import { AppCaller, Channel } from './outputs';
import type { NgxRiveDirective } from './rive-directive';
import { injectWrapper } from './wrapper';

/** The inputs and outputs that `canvas[ngxRive]` and `<ngx-rive>` share. */
@Directive()
export abstract class NgxRiveBase<Values extends object = NgxRiveUntyped> {
  /** @internal */
  readonly app = new AppCaller();
  /** @internal */
  readonly defaults = inject(INPUT_DEFAULTS);
  /**
   * The directive that does the work: itself, or the one in the template of `<ngx-rive>`.
   * @internal
   */
  readonly worker = signal<NgxRiveDirective | undefined>(undefined);

  /** The file's URL. Of `src`, `buffer` and `riveFile`, the one set last counts. */
  readonly src = input<string | null>();
  /** The file's bytes. */
  readonly buffer = input<ArrayBuffer | ArrayBufferView | null>();
  /** A file from `riveFile()`, or one that the app loaded. */
  readonly riveFile = input<RiveFile | null>();
  /** Default: the file's first. */
  readonly artboard = input<string | null>();
  /** Default: the artboard's first, or else its first animation. */
  readonly stateMachine = input<string | null>();
  /** Several state machines to run at once. */
  readonly stateMachines = input<string | readonly string[] | null>();
  /** Linear animations to play. */
  readonly animations = input<string | readonly string[] | null>();
  /** With `false`, the first frame is drawn and waits for `play()`. */
  readonly autoplay = input(this.defaults.autoplay, {
    transform: booleanOr(this.defaults.autoplay),
  });
  /** Shows the default instance of the artboard's view model. */
  readonly autoBind = input(this.defaults.autoBind, {
    transform: booleanOr(this.defaults.autoBind),
  });

  /** A runtime `Layout`. `fit`, `alignment` and `layoutScaleFactor` win over it. */
  readonly layout = input<NgxRiveDefaults['layout'] | null>();
  /** Default: `contain`. */
  readonly fit = input<NgxRiveDefaults['fit'] | null>();
  /** Default: `center`. */
  readonly alignment = input<NgxRiveDefaults['alignment'] | null>();
  /** The zoom of `Fit.Layout`. Default: 1. */
  readonly layoutScaleFactor = input(undefined, { transform: numberOr(undefined) });
  /** Draws at the screen's pixel ratio, clamped to 1–3. */
  readonly useDevicePixelRatio = input(this.defaults.useDevicePixelRatio, {
    transform: booleanOr(this.defaults.useDevicePixelRatio),
  });
  /** A pixel ratio to use as given. */
  readonly customDevicePixelRatio = input(this.defaults.customDevicePixelRatio, {
    transform: numberOr(this.defaults.customDevicePixelRatio),
  });
  /** With `false`, the canvas's `width` and `height` are left alone. */
  readonly shouldResizeCanvasToContainer = input(this.defaults.shouldResizeCanvasToContainer, {
    transform: booleanOr(this.defaults.shouldResizeCanvasToContainer),
  });
  /** The height follows the width and the artboard's ratio, whatever the CSS says. */
  readonly fitCanvasToArtboardHeight = input(this.defaults.fitCanvasToArtboardHeight, {
    transform: booleanOr(this.defaults.fitCanvasToArtboardHeight),
  });

  /** Stops off screen, and goes on from there when it is back. */
  readonly shouldUseIntersectionObserver = input(this.defaults.shouldUseIntersectionObserver, {
    transform: booleanOr(this.defaults.shouldUseIntersectionObserver),
  });
  /** A swipe over the canvas scrolls the page. */
  readonly isTouchScrollEnabled = input(this.defaults.isTouchScrollEnabled, {
    transform: booleanOr(this.defaults.isTouchScrollEnabled),
  });
  /** Lets the file open URLs. */
  readonly automaticallyHandleEvents = input(this.defaults.automaticallyHandleEvents, {
    transform: booleanOr(this.defaults.automaticallyHandleEvents),
  });
  /** The file no longer hears the pointer. */
  readonly shouldDisableRiveListeners = input(this.defaults.shouldDisableRiveListeners, {
    transform: booleanOr(this.defaults.shouldDisableRiveListeners),
  });
  /** Lets the file fetch the assets that are hosted on Rive's CDN. */
  readonly enableRiveAssetCDN = input(this.defaults.enableRiveAssetCDN, {
    transform: booleanOr(this.defaults.enableRiveAssetCDN),
  });
  /** The runtime's asset callback. `assets` is easier. */
  readonly assetLoader = input<NgxRiveDefaults['assetLoader'] | null>();
  /** With a WebGL build, canvases share one context: a browser allows a page about 16. */
  readonly useOffscreenRenderer = input(this.defaults.useOffscreenRenderer, {
    transform: booleanOr(this.defaults.useOffscreenRenderer),
  });
  /** Any other parameter of the runtime. A change starts the instance over. */
  readonly riveOptions = input<NgxRiveDefaults['riveOptions'] | null>();

  /** A plain object that is written to the shown view model. */
  readonly values = input<Values | null>();
  /** Images, fonts and audio for the file's assets, by name. */
  readonly assets: InputSignal<NgxRiveAssets | null | undefined> = input<NgxRiveAssets | null>();
  /** Pauses, and plays on. */
  readonly paused = input(false, { transform: booleanOr(false) });
  /** From 0 to 1. */
  readonly volume = input(this.defaults.volume, { transform: numberOr(this.defaults.volume, 0) });
  /** Draws at most this often a second, at the same speed. */
  readonly maxFps = input(this.defaults.maxFps, { transform: numberOr(this.defaults.maxFps) });
  /** With `'pause'`, a still picture while the visitor asks for less motion. */
  readonly reducedMotion = input<NgxRiveDefaults['reducedMotion'] | null>();
  /** With `'lazy'`, nothing is fetched or created until the canvas nears the viewport. */
  readonly loading = input<NgxRiveDefaults['loading'] | null>();
  /** The server's HTML preloads the file and the WASM. It wins over `loading="lazy"`. */
  readonly priority = input(false, { transform: booleanOr(false) });
  /** The name under which `NgxRiveRegistry` finds this canvas. */
  readonly riveId = input<string | null>();

  /** The `Rive`, once for each instance, before its first frame. */
  @Output() readonly riveReady: OutputRef<Rive> = new Channel(this.app);
  /** A file, an asset or a name that failed. With no listener, it is logged. */
  @Output() readonly riveLoadError: OutputRef<NgxRiveError> = new Channel(this.app);
  /** A Rive event that the file fired. */
  @Output() readonly riveEvent: OutputRef<RiveEventPayload> = new Channel(this.app);
  /** The names of the states that were just entered. */
  @Output() readonly riveStateChange: OutputRef<string[]> = new Channel(this.app);
  /** A copy of `values`, with the changes that the file made to its keys. */
  @Output() readonly valuesChange: OutputRef<Values> = new Channel(this.app);

  constructor() {
    // Inside `<ngx-rive>` the directive shares all of the above, which spares a binding for each.
    const wrapper = injectWrapper();
    for (const key of wrapper ? (Object.keys(this) as (keyof object)[]) : []) {
      this[key] = wrapper![key];
    }
  }
}
