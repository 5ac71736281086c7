import {
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  OnChanges,
  OnDestroy,
  Signal,
  SimpleChanges,
  untracked,
} from '@angular/core';
import type { Rive, StateMachineInput } from '@rive-app/canvas';
import type { NgxRiveBinding } from '../binding/binding';
import type { NgxRiveBindParams } from '../binding/binding-set';
import type { NgxRiveStringRef } from '../binding/ref-types';
import type { NgxRiveUntyped } from '../binding/schema';
import type { NgxRiveError } from '../engine/errors';
import type { NgxRiveContents } from '../files/file-contents';
import type { FileStatus } from '../files/file-resource';
import { injectPreloader } from '../files/preload';
import { CanvasStyles, sizingOf } from '../viewport/canvas-styles';
import type { NgxRiveElement } from '../viewport/container-size';
import { CanvasState, SOURCE_INPUTS } from './canvas-state';
import { NgxRiveRegistry } from './registry';
import { NgxRiveBase } from './rive-base';

/** Plays a Rive file on a canvas. It owns the instance, and frees it with the element. */
@Directive({
  selector: 'canvas[ngxRive]',
  exportAs: 'ngxRive',
  host: { '[attr.data-rive-size]': 'sizing()' },
})
export class NgxRiveDirective<Values extends object = NgxRiveUntyped>
  extends NgxRiveBase<Values>
  implements OnChanges, OnDestroy
{
  /** An element whose box the canvas fills. */
  readonly container = input<NgxRiveElement>();

  /** The element. */
  readonly canvas: HTMLCanvasElement = inject(ElementRef).nativeElement;

  private readonly state = new CanvasState(this, this.canvas);
  private readonly styles = inject(CanvasStyles);
  private readonly preloader = injectPreloader();
  private readonly registry = inject(NgxRiveRegistry);
  private unregister?: () => void;

  /** The runtime's instance. Null until ready, between files and on the server. */
  readonly rive: Signal<Rive | null> = this.state.rive;
  /** Where loading stands. */
  readonly status: Signal<FileStatus> = this.state.status;
  /** Why it failed, or else the last asset or view model name that it plays without. */
  readonly error: Signal<NgxRiveError | null> = this.state.error;
  /** True while it is ready and not paused, stopped or ended. At rest or off screen it stays true. */
  readonly isPlaying: Signal<boolean> = computed(() => !!this.state.stage()?.playback.isPlaying());
  /** What the file holds. Null until it has loaded. */
  readonly contents: Signal<NgxRiveContents | null> = computed(
    () => this.state.resource.file()?.contents() ?? null,
  );

  protected readonly sizing = (): string | null =>
    sizingOf(this.shouldResizeCanvasToContainer(), this.fitCanvasToArtboardHeight());

  constructor() {
    super();
    untracked(() => this.worker.set(this));
  }

  // These depend on the order in which inputs change, which a signal does not tell.
  ngOnChanges(changes: SimpleChanges): void {
    const source = SOURCE_INPUTS.find((name) => changes[name]?.currentValue);
    if (source) {
      this.state.latestSource.set(source);
    }
    if (changes['paused']?.firstChange === false) {
      this.state.setPlaying(!this.paused());
    } else if (changes['autoplay']?.firstChange === false) {
      this.state.playCommand.set(undefined);
    }
    if (changes['riveId']) {
      const id = this.riveId();
      this.unregister?.();
      this.unregister = id ? this.registry.register(id, this) : undefined;
    }
    if (this.priority()) {
      this.preloader?.preload(this.src());
    }
    this.styles.reach(this.canvas);
  }

  ngOnDestroy(): void {
    this.unregister?.();
  }

  /**
   * A binding to a view model instance; the same one for equal parameters. With none, it follows
   * whichever instance is shown. Give it a generated type to have its paths checked.
   */
  bind<T = NgxRiveUntyped>(params?: NgxRiveBindParams): NgxRiveBinding<T> {
    return this.state.bindings.bind(params);
  }

  /** An input of a state machine that is playing. `initial` is set before each first frame. */
  stateMachineInput(
    machine: string,
    name: string,
    initial?: number | boolean,
  ): Signal<StateMachineInput | null> {
    return this.state.machineInputs.get(machine, name, initial);
  }

  /** A named text run, in the nested artboard at `path` if one is given. */
  textRun(name: string, path?: string): NgxRiveStringRef {
    return this.state.bindings.textRun(name, path);
  }

  /** Plays. An animation that has ended starts over. */
  play(): void {
    this.state.setPlaying(true);
  }

  /** Pauses. */
  pause(): void {
    this.state.setPlaying(false);
  }

  /** Goes back to the first frame and pauses. View model values are kept. */
  stop(): void {
    this.state.restart('instance');
    this.state.setPlaying(false);
  }

  /** Starts over with the file's own values, and then `values`. A paused canvas stays paused. */
  reset(): void {
    this.state.restart('data');
  }

  /** Tries a failed load again, or loads the file afresh. */
  reload(): void {
    this.state.reload();
  }

  /** The current picture, as a PNG unless `type` says otherwise. It waits for a load in progress. */
  snapshot(type?: string): Promise<Blob> {
    return this.state.snapshot(type);
  }
}
