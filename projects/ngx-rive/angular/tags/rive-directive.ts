import {
  type AfterViewInit,
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  NgZone,
  type OnChanges,
  type OnDestroy,
  signal,
  type Signal,
  type SimpleChanges,
  type WritableSignal,
} from '@angular/core';
import type { Rive, StateMachineInput } from '@rive-app/canvas';
import { CanvasStyles, injectCanDraw, keepAppRatio, sizingOf } from 'ngx-rive/app';
import type {
  FileStatus,
  NgxRiveBinding,
  NgxRiveBindParams,
  NgxRiveContents,
  NgxRiveElement,
  NgxRiveError,
  NgxRiveSnapshotOptions,
  NgxRiveStringRef,
  NgxRiveThread,
  NgxRiveUntyped,
} from 'ngx-rive/common';
import { CanvasController } from '../controller';
import type { NgxRiveBindNames, NgxRiveBound, NgxRiveFireName } from '../file-types';
import { injectPreloader } from '../preload';
import { CanvasIds } from './canvas-ids';
import {
  type Overrides,
  resolveSettings,
  SOURCE_INPUTS,
  type SourceInput,
} from './resolve-settings';
import { NgxRiveBase } from './rive-base';

/** Plays a Rive file on a canvas. It owns the instance, and frees it with the element. */
@Directive({
  selector: 'canvas[ngxRive]',
  exportAs: 'ngxRive',
  host: {
    '[attr.data-rive-size]': 'sizing()',
    '[attr.data-rive-through]': 'through()',
    '[attr.data-rive-status]': 'status()',
  },
})
export class NgxRiveDirective<
  Values extends object = NgxRiveUntyped,
  Src extends string = NgxRiveUntyped,
  Artboard extends string = NgxRiveUntyped,
  ViewModel extends string = NgxRiveUntyped,
  Inputs extends object = NgxRiveUntyped,
>
  extends NgxRiveBase<Values, Src, Artboard, ViewModel, Inputs>
  implements AfterViewInit, OnChanges, OnDestroy
{
  /** An element whose box the canvas fills. */
  readonly container = input<NgxRiveElement>();

  /** The element. */
  readonly canvas: HTMLCanvasElement = inject(ElementRef).nativeElement;

  /** For the library's extras. It is no public API. */
  readonly ɵoverrides: WritableSignal<Overrides | undefined> = signal(undefined);

  private readonly latestSource = signal<SourceInput>('src');
  private readonly controller = new CanvasController(
    this.canvas,
    computed(() =>
      resolveSettings(
        this as NgxRiveDirective,
        this.container(),
        this.latestSource(),
        this.ɵoverrides(),
      ),
    ),
    this.outputs,
  );
  private readonly styles = inject(CanvasStyles);
  private readonly preloader = injectPreloader();
  private readonly ids = inject(CanvasIds);
  private readonly zone = inject(NgZone);
  private readonly canDraw = injectCanDraw();
  private unregister?: () => void;

  /** The runtime's instance. Null until ready, between files, in a worker and on the server. */
  readonly rive: Signal<Rive | null> = this.controller.rive;
  /** Where loading stands. */
  readonly status: Signal<FileStatus> = this.controller.status;
  /** Why it failed. If it plays on after an asset failed or a view model was not found, that error. */
  readonly error: Signal<NgxRiveError | null> = this.controller.error;
  /** True while it is ready and not paused, stopped or ended. At rest or off screen it stays true. */
  readonly isPlaying: Signal<boolean> = this.controller.isPlaying;
  /** In seconds: how long a state machine has run, or the place within a linear animation. */
  readonly currentTime: Signal<number> = this.controller.currentTime;
  /** A linear animation's length in seconds. Null for a state machine, and until it is ready. */
  readonly duration: Signal<number | null> = this.controller.duration;
  /** What the file holds. Null until it has loaded. */
  readonly contents: Signal<NgxRiveContents | null> = this.controller.contents;
  /** Where it draws. With `worker` it is still `main` if something keeps it there. */
  readonly thread: Signal<NgxRiveThread> = this.controller.thread;

  /** @internal */
  readonly ɵshouldPlay: Signal<boolean> = this.controller.shouldPlay;

  protected readonly sizing = (): string | null =>
    sizingOf(this.shouldResizeCanvasToContainer(), this.fitCanvasToArtboardHeight());

  /**
   * Lets the pointer through until there is a file to ask, and so in the server's HTML too.
   * @internal
   */
  protected readonly through = (): '' | null =>
    this.clickThrough() && this.status() !== 'success' ? '' : null;

  ngAfterViewInit(): void {
    // Once all views are checked, the canvas is where the app wants it: in a shadow root, perhaps.
    if (this.canDraw) {
      this.zone.runOutsideAngular(() =>
        queueMicrotask(() => {
          this.styles.reach(this.canvas);
          keepAppRatio(this.canvas);
        }),
      );
    }
  }

  // These depend on the order in which inputs change, which a signal does not tell.
  ngOnChanges(changes: SimpleChanges): void {
    const source = SOURCE_INPUTS.find((name) => changes[name]?.currentValue);
    if (source) {
      this.latestSource.set(source);
    }
    if (changes['paused']?.firstChange === false) {
      this.controller.ask(this.paused() ? 'pause' : 'play');
    } else if (changes['autoplay']?.firstChange === false) {
      this.controller.ask('follow-inputs');
    }
    if (changes['resetKey']?.firstChange === false) {
      this.controller.recycle();
    }
    if (changes['riveId']) {
      const id = this.riveId();
      this.unregister?.();
      this.unregister = id ? this.ids.register(id, this) : undefined;
    }
    if (source || changes['artboard']) {
      this.defaults.config.manifest?.reserve(this, !!this.preloader);
    }
    if (this.priority()) {
      this.preloader?.preload(this.src(), this.defaults.config);
    }
    this.styles.reach(this.canvas);
  }

  ngOnDestroy(): void {
    this.unregister?.();
  }

  /**
   * A binding to a view model instance; the same one for equal parameters. With none, it follows
   * whichever instance is shown. Its paths are checked by `src`, or by a generated type given as `T`.
   */
  bind<T = NgxRiveUntyped, Name extends string = string>(
    params?: NgxRiveBindParams & NgxRiveBindNames<Src, Name>,
  ): NgxRiveBinding<NgxRiveBound<Src, Artboard, ViewModel, Name, T>> {
    return this.controller.bindings.bind(params);
  }

  /** Fires the view model's trigger at this path, or else the state machine's trigger input. */
  fire(name: NgxRiveFireName<Src, Artboard, ViewModel>): void {
    this.controller.fire(name);
  }

  /** An input of a state machine that is playing. `initial` is set before each first frame. */
  stateMachineInput(
    machine: string,
    name: string,
    initial?: number | boolean,
  ): Signal<StateMachineInput | null> {
    return this.controller.bindings.machineInput(machine, name, initial);
  }

  /** A named text run, in the nested artboard at `path` if one is given. */
  textRun(name: string, path?: string): NgxRiveStringRef {
    return this.controller.bindings.textRun(name, path);
  }

  /** Plays. An animation that has ended starts over. */
  play(): void {
    this.controller.wake();
    this.controller.ask('play');
  }

  /** Pauses. */
  pause(): void {
    this.controller.wake();
    this.controller.ask('pause');
  }

  /** Moves time on by exactly so many seconds, also while paused. It resolves once that is drawn. */
  advance(seconds: number): Promise<void> {
    return this.controller.move('advance', seconds);
  }

  /** Goes to a moment, and then plays on or stays paused as before. It resolves once that is drawn. */
  seek(seconds: number): Promise<void> {
    return this.controller.move('seek', seconds);
  }

  /** Goes back to the first frame and pauses. View model values are kept. */
  stop(): void {
    this.controller.restart({ keepData: true });
    this.controller.ask('pause');
  }

  /** Starts over with the file's own values, and then `values`. A paused canvas stays paused. */
  reset(): void {
    this.controller.restart({ keepData: false });
  }

  /** Tries a failed load again, or loads the file afresh. */
  reload(): void {
    this.controller.reload();
  }

  /** The current picture, as a PNG at its own size unless told otherwise. It waits for a load in progress. */
  snapshot(options?: string | NgxRiveSnapshotOptions): Promise<Blob> {
    return this.controller.snapshot(options);
  }
}
