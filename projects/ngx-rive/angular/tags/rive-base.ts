import {
  Directive,
  input,
  type InputSignal,
  type InputSignalWithTransform,
  Output,
  type OutputRef,
} from '@angular/core';
import type { Rive, RiveEventPayload, RiveFile, ViewModelInstance } from '@rive-app/canvas';
import type {
  NgxRiveAssets,
  NgxRiveBinding,
  NgxRiveDefaults,
  NgxRiveElement,
  NgxRiveError,
  NgxRiveOptions,
  NgxRiveUntyped,
} from 'ngx-rive/common';
import { Defaults, type DefaultValues } from '../defaults';
import type {
  NgxRiveArtboardName,
  NgxRiveFireName,
  NgxRiveGlobalsFor,
  NgxRiveInferring,
  NgxRiveInputsFor,
  NgxRiveInstanceName,
  NgxRivePlayedName,
  NgxRiveTextRuns,
  NgxRiveTriggerPath,
  NgxRiveValuesFor,
  NgxRiveViewModelName,
} from '../file-types';
import {
  type NgxRiveBooleanInput,
  type NgxRiveNumberInput,
  readAnyNumber,
  readBoolean,
  readFlag,
  readNumber,
} from './input-transforms';
import { Outputs } from './outputs';

type BooleanName = {
  [Name in keyof DefaultValues]-?: DefaultValues[Name] extends boolean ? Name : never;
}[keyof DefaultValues];

type OneOrMore<Name> = Name | readonly Name[];

/**
 * The inputs and outputs that `canvas[ngxRive]` and `<ngx-rive>` share. A template infers the type
 * parameters from the inputs of the same names, and checks the rest of the tag by them.
 */
@Directive()
export abstract class NgxRiveBase<
  Values extends object = NgxRiveUntyped,
  Src extends string = NgxRiveUntyped,
  Artboard extends string = NgxRiveUntyped,
  ViewModel extends string = NgxRiveUntyped,
  Inputs extends object = NgxRiveUntyped,
> {
  /** @internal */
  readonly defaults = new Defaults();
  /** @internal */
  readonly outputs = new Outputs();

  // The types that depend on `Src` are written out. Inferred ones would be published as they are
  // here, where no file has types.

  /** The file's URL. Of `src`, `buffer` and `riveFile`, the one set last counts. */
  readonly src: InputSignal<NgxRiveInferring<Src, string> | null | undefined> = input();
  /** The file's bytes, or a `Blob` or `File` of them. The type that it is read as leaves those out. */
  readonly buffer: InputSignalWithTransform<
    ArrayBuffer | ArrayBufferView | null | undefined,
    ArrayBuffer | ArrayBufferView | Blob | null | undefined
  > = input(undefined, { transform: (value) => value as Exclude<typeof value, Blob> });
  /** A file from `riveFile()`, or one that the app loaded. */
  readonly riveFile = input<RiveFile | null>();
  /** Default: the file's first. */
  readonly artboard: InputSignal<
    NgxRiveInferring<Artboard, NgxRiveArtboardName<Src>> | null | undefined
  > = input();
  /** Default: the one that the designer chose for the artboard, or else another, or else an animation. */
  readonly stateMachine: InputSignal<
    NgxRivePlayedName<Src, Artboard, 'stateMachines'> | null | undefined
  > = input();
  /** Several state machines to run at once. */
  readonly stateMachines: InputSignal<
    OneOrMore<NgxRivePlayedName<Src, Artboard, 'stateMachines'>> | null | undefined
  > = input();
  /** Linear animations to play. */
  readonly animations: InputSignal<
    OneOrMore<NgxRivePlayedName<Src, Artboard, 'animations'>> | null | undefined
  > = input();
  /** With `false`, the first frame is drawn and waits for `play()`. */
  readonly autoplay = input(this.defaults.resolve('autoplay'), {
    transform: this.asBoolean('autoplay'),
  });
  /** Shows the default instance of the artboard's view model. */
  readonly autoBind = input(this.defaults.resolve('autoBind'), {
    transform: this.asBoolean('autoBind'),
  });

  /** A runtime `Layout`. `fit`, `alignment` and `layoutScaleFactor` win over it. */
  readonly layout = input<NgxRiveDefaults['layout'] | null>();
  /** Default: `contain`. */
  readonly fit: InputSignal<NgxRiveDefaults['fit'] | null> = input();
  /** Default: `center`. */
  readonly alignment: InputSignal<NgxRiveDefaults['alignment'] | null> = input();
  /** The zoom of `Fit.Layout`. Default: 1. */
  readonly layoutScaleFactor = input(undefined, {
    transform: (value: NgxRiveNumberInput) => readNumber(value),
  });
  /** Draws at the screen's pixel ratio, clamped to 1–3. */
  readonly useDevicePixelRatio = input(this.defaults.resolve('useDevicePixelRatio'), {
    transform: this.asBoolean('useDevicePixelRatio'),
  });
  /** A pixel ratio to use as given. */
  readonly customDevicePixelRatio = input(this.defaults.resolve('customDevicePixelRatio'), {
    transform: this.asNumber('customDevicePixelRatio'),
  });
  /** With `false`, the canvas's `width` and `height` are left alone. */
  readonly shouldResizeCanvasToContainer = input(
    this.defaults.resolve('shouldResizeCanvasToContainer'),
    {
      transform: this.asBoolean('shouldResizeCanvasToContainer'),
    },
  );
  /** The height follows the width and the artboard's ratio, whatever the CSS says. */
  readonly fitCanvasToArtboardHeight = input(this.defaults.resolve('fitCanvasToArtboardHeight'), {
    transform: this.asBoolean('fitCanvasToArtboardHeight'),
  });

  /** Stops off screen, and goes on from there when it is back. */
  readonly shouldUseIntersectionObserver = input(
    this.defaults.resolve('shouldUseIntersectionObserver'),
    {
      transform: this.asBoolean('shouldUseIntersectionObserver'),
    },
  );
  /** A swipe over the canvas scrolls the page. */
  readonly isTouchScrollEnabled = input(this.defaults.resolve('isTouchScrollEnabled'), {
    transform: this.asBoolean('isTouchScrollEnabled'),
  });
  /** Lets the file open URLs. */
  readonly automaticallyHandleEvents = input(this.defaults.resolve('automaticallyHandleEvents'), {
    transform: this.asBoolean('automaticallyHandleEvents'),
  });
  /** The file no longer hears the pointer. */
  readonly shouldDisableRiveListeners = input(this.defaults.resolve('shouldDisableRiveListeners'), {
    transform: this.asBoolean('shouldDisableRiveListeners'),
  });
  /** Lets the file fetch the assets that are hosted on Rive's CDN. */
  readonly enableRiveAssetCDN = input(this.defaults.resolve('enableRiveAssetCDN'), {
    transform: this.asBoolean('enableRiveAssetCDN'),
  });
  /** The runtime's asset callback. `assets` is easier. */
  readonly assetLoader = input<NgxRiveDefaults['assetLoader'] | null>();
  /** With a WebGL build, canvases share one context: a browser allows a page about 16. */
  readonly useOffscreenRenderer = input(this.defaults.resolve('useOffscreenRenderer'), {
    transform: this.asBoolean('useOffscreenRenderer'),
  });
  /** Any other parameter of the runtime. A change starts the instance over. */
  readonly riveOptions: InputSignal<NgxRiveOptions | null | undefined> = input<
    NgxRiveDefaults['riveOptions'] | null
  >();

  /** The name of the view model to show. Default: the artboard's. */
  readonly viewModel: InputSignal<
    NgxRiveInferring<ViewModel, NgxRiveViewModelName<Src>> | null | undefined
  > = input();
  /** The instance to show: its name, or a binding or an instance, which several canvases can show at once. */
  readonly instance: InputSignal<
    | NgxRiveInstanceName<Src, Artboard, ViewModel>
    | NgxRiveBinding
    | ViewModelInstance
    | null
    | undefined
  > = input();
  /** A plain object that is written to the shown view model. */
  readonly values: InputSignal<
    NgxRiveValuesFor<Src, Artboard, ViewModel, Values> | null | undefined
  > = input();
  /** Plain objects that are written to global view models, by their names. */
  readonly globals: InputSignal<NgxRiveGlobalsFor<Src> | null | undefined> = input();
  /** State machine inputs as a plain object. `'Nested/name'` reaches a nested artboard. */
  readonly inputs: InputSignal<NgxRiveInputsFor<Src, Artboard, Inputs> | null | undefined> =
    input();
  /** Text runs as a plain object. `'Nested/name'` reaches a nested artboard. */
  readonly textRuns = input<NgxRiveTextRuns | null>();
  /** When it changes, the canvas starts over, and no frame shows the earlier state. For recycled rows. */
  readonly resetKey = input<unknown>();
  /** Images, fonts and audio for the file's assets, by name. */
  readonly assets: InputSignal<NgxRiveAssets | null | undefined> = input<NgxRiveAssets | null>();
  /** Pauses, and plays on. */
  readonly paused = input(false, { transform: readFlag });
  /** How fast it plays. Below zero, linear animations play backwards. */
  readonly speed = input(1, {
    transform: (value: NgxRiveNumberInput) => readAnyNumber(value) ?? 1,
  });
  /** In seconds. While it is set, the canvas shows that moment, and no time passes by itself. */
  readonly time = input(undefined, { transform: readAnyNumber });
  /** An element, or the selector of an ancestor, whose pointer the file hears in place of the canvas's. */
  readonly pointerSource = input<NgxRiveElement | string>();
  /** A CSS cursor, shown while the pointer is over something in the file that answers a press. */
  readonly hoverCursor = input<string | null>();
  /** Elsewhere than over such a thing, the pointer reaches what lies beneath the canvas. */
  readonly clickThrough = input(false, { transform: readFlag });
  /** From 0 to 1. */
  readonly volume = input(this.defaults.resolve('volume'), {
    transform: this.asNumber('volume', 0),
  });
  /** Draws at most this often a second, at the same speed. */
  readonly maxFps = input(this.defaults.resolve('maxFps'), { transform: this.asNumber('maxFps') });
  /** With `'pause'`, a still picture while the visitor asks for less motion. */
  readonly reducedMotion: InputSignal<NgxRiveDefaults['reducedMotion'] | null> = input();
  /**
   * With `'lazy'`, nothing is fetched or created until the canvas nears the viewport. With `'nearby'`, it
   * is also freed whenever it is far away. With `'interaction'`, it waits until the visitor reaches for it
   * or the app gives a command. The type that it is read as leaves those two out.
   */
  readonly loading: InputSignalWithTransform<
    'eager' | 'lazy' | null | undefined,
    NgxRiveDefaults['loading'] | null
  > = input(undefined, {
    transform: (value) => value as Exclude<typeof value, 'nearby' | 'interaction'>,
  });
  /** Once destroyed, it fires this trigger and plays on while its element stays. With `""` it only plays on. */
  readonly leaveWith: InputSignal<
    NgxRiveFireName<Src, Artboard, ViewModel> | '' | null | undefined
  > = input();
  /** The server's HTML preloads the file and the WASM. It wins over `loading`. */
  readonly priority = input(false, { transform: readFlag });
  /** Loads, advances and draws in the worker that `provideRive` was given, if it can. */
  readonly worker = input(this.defaults.resolve('worker'), { transform: this.asBoolean('worker') });
  /** The name under which `NgxRiveRegistry` finds this canvas. */
  readonly riveId = input<string | null>();

  /** The `Rive`, once for each instance, before its first frame. */
  @Output() readonly riveReady: OutputRef<Rive> = this.outputs.create('riveReady');
  /** A file, an asset or a name that failed. With no listener, it is logged. */
  @Output() readonly riveLoadError: OutputRef<NgxRiveError> = this.outputs.create('riveLoadError');
  /** A Rive event that the file fired. */
  @Output() readonly riveEvent: OutputRef<RiveEventPayload> = this.outputs.create('riveEvent');
  /** The names of the states that were just entered. */
  @Output() readonly riveStateChange: OutputRef<string[]> = this.outputs.create('riveStateChange');
  /** The name of a linear animation that has played to its end. */
  @Output() readonly riveEnd: OutputRef<string> = this.outputs.create('riveEnd');
  /** The name of a linear animation that has looped. */
  @Output() readonly riveLoop: OutputRef<string> = this.outputs.create('riveLoop');
  /** A copy of `values`, with the changes that the file made to its keys. */
  @Output() readonly valuesChange: OutputRef<Values> = this.outputs.create('valuesChange');
  /** A copy of `inputs`, with the changes that the file made to its keys. */
  @Output() readonly inputsChange: OutputRef<Inputs> = this.outputs.create('inputsChange');
  /** The path of a trigger that has fired in the shown instance, or in one nested in it. */
  @Output() readonly riveTrigger: OutputRef<NgxRiveTriggerPath<Src, Artboard, ViewModel>> =
    this.outputs.create('riveTrigger');

  // Reading one of these inputs gives its default where the template gives no value.
  private asBoolean(name: BooleanName): (value: NgxRiveBooleanInput) => boolean {
    return (value) => this.defaults.resolve(name, readBoolean(value));
  }

  private asNumber<Name extends 'volume' | 'maxFps' | 'customDevicePixelRatio'>(
    name: Name,
    least?: number,
  ): (value: NgxRiveNumberInput) => DefaultValues[Name] {
    return (value) => this.defaults.resolve(name, readNumber(value, least) as DefaultValues[Name]);
  }
}
