import {
  ChangeDetectionStrategy,
  Component,
  computed,
  Directive,
  type DoCheck,
  effect,
  ElementRef,
  inject,
  input,
  type InputSignal,
  type OnInit,
  signal,
  type Signal,
  untracked,
} from '@angular/core';
import type { Rive, StateMachineInput } from '@rive-app/canvas';
import { CanvasStyles } from 'ngx-rive/app';
import type {
  FileStatus,
  NgxRiveBinding,
  NgxRiveBindParams,
  NgxRiveContents,
  NgxRiveError,
  NgxRiveSnapshotOptions,
  NgxRiveStringRef,
  NgxRiveThread,
  NgxRiveUntyped,
} from 'ngx-rive/common';
import type { NgxRiveBindNames, NgxRiveBound, NgxRiveFireName } from '../file-types';
import { HostAria } from './host-aria';
import { type NgxRiveNumberInput, readNumber } from './input-transforms';
import { injectPosters, onPosterSettled } from './poster';
import { NgxRiveBase } from './rive-base';
import { NgxRiveDirective } from './rive-directive';

/**
 * Gives `<ngx-rive>` the directive in its template, as that is created. A view query or a provider would
 * do the same, but would each add a part of Angular to an app that has no other.
 */
@Directive({ selector: 'canvas[ngxRive]' })
class OwnCanvas {
  constructor() {
    const [component, directive] = [inject(NgxRiveComponent), inject(NgxRiveDirective)];
    untracked(() => component.ownCanvas.set(directive));
  }
}

/**
 * A Rive file in a block of its own. Content marked `ngxRivePlaceholder` shows until the file does,
 * and content marked `ngxRiveError` after a failure.
 */
@Component({
  selector: 'ngx-rive',
  imports: [NgxRiveDirective, OwnCanvas],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    // The role belongs to the canvas. Here it would hide Rive's own semantics, which sit beside it.
    '[attr.role]': 'null',
    '[attr.data-rive-size]': 'fitCanvasToArtboardHeight() ? "artboard" : "fill"',
    '[attr.data-rive-poster]': 'posters()[0]?.placement',
    '[attr.width]': 'width()',
    '[attr.height]': 'height()',
  },
  templateUrl: './rive-component.html',
})
export class NgxRiveComponent<
  Values extends object = NgxRiveUntyped,
  Src extends string = NgxRiveUntyped,
  Artboard extends string = NgxRiveUntyped,
  ViewModel extends string = NgxRiveUntyped,
  Inputs extends object = NgxRiveUntyped,
>
  extends NgxRiveBase<Values, Src, Artboard, ViewModel, Inputs>
  implements OnInit, DoCheck
{
  /** In CSS pixels, as on `<img>`. Alone, it leaves the height to the artboard's ratio. */
  readonly width = input(undefined, {
    transform: (value: NgxRiveNumberInput) => readNumber(value, 0),
  });
  /** In CSS pixels, as on `<img>`. Alone, it leaves the width to the artboard's ratio. */
  readonly height = input(undefined, {
    transform: (value: NgxRiveNumberInput) => readNumber(value, 0),
  });
  /**
   * The URL of a picture of the artboard, at its size. It shows until the first frame, and after a
   * failure if there is no `ngxRiveError` content. With `auto`, the manifest has it or
   * `provideRiveServer` draws it.
   */
  readonly poster: InputSignal<string | null | undefined> = input();
  /** The canvas's accessible name. */
  readonly ariaLabel = input<string | null>();
  /* eslint-disable @angular-eslint/no-input-rename -- They are the attributes' own names. */
  /** The same as `ariaLabel`. */
  readonly ariaLabelAttribute = input<string | null | undefined>(null, { alias: 'aria-label' });
  /** The ids of the elements that name the canvas. */
  readonly ariaLabelledby = input<string | null | undefined>(null, { alias: 'aria-labelledby' });
  /** The ids of the elements that describe the canvas. */
  readonly ariaDescribedby = input<string | null | undefined>(null, { alias: 'aria-describedby' });
  /* eslint-enable @angular-eslint/no-input-rename */
  /** The canvas's role. `presentation` or `none` hides it from screen readers, and `null` gives it no role. */
  readonly role = input<string | null>('img');

  /** @internal */
  readonly ownCanvas = signal<object | null>(null);
  /** The directive on the canvas. The members below are its own. */
  readonly directive: Signal<NgxRiveDirective<Values, Src, Artboard, ViewModel, Inputs>> = computed(
    () => this.ownCanvas() as never,
  );
  /** The runtime's instance. Null until ready, between files, in a worker and on the server. */
  readonly rive: Signal<Rive | null> = computed(() => this.directive().rive());
  /** Where loading stands. */
  readonly status: Signal<FileStatus> = computed(() => this.directive().status());
  /** Why it failed. If it plays on after an asset failed or a view model was not found, that error. */
  readonly error: Signal<NgxRiveError | null> = computed(() => this.directive().error());
  /** True while it is ready and not paused, stopped or ended. At rest or off screen it stays true. */
  readonly isPlaying: Signal<boolean> = computed(() => this.directive().isPlaying());
  /** In seconds: how long a state machine has run, or the place within a linear animation. */
  readonly currentTime: Signal<number> = computed(() => this.directive().currentTime());
  /** A linear animation's length in seconds. Null for a state machine, and until it is ready. */
  readonly duration: Signal<number | null> = computed(() => this.directive().duration());
  /** What the file holds. Null until it has loaded. */
  readonly contents: Signal<NgxRiveContents | null> = computed(() => this.directive().contents());
  /** Where it draws. With `worker` it is still `main` if something keeps it there. */
  readonly thread: Signal<NgxRiveThread> = computed(() => this.directive().thread());

  /**
   * One or none. As a list, it gets a new `<img>` for each URL: an old one would go on showing the
   * last file's picture until the next had arrived.
   * @internal
   */
  protected readonly posters = injectPosters(this as NgxRiveComponent);

  protected readonly decorative = computed(() => /^(presentation|none)$/.test(this.role() ?? ''));

  private readonly hostAria = new HostAria();
  protected readonly aria = computed(() => {
    const bound = this.hostAria.values();
    return this.decorative()
      ? null
      : {
          label: this.ariaLabel() ?? this.ariaLabelAttribute() ?? bound.label,
          labelledby: this.ariaLabelledby() ?? bound.labelledby,
          describedby: this.ariaDescribedby() ?? bound.describedby,
        };
  });

  constructor() {
    super();
    const styles = inject(CanvasStyles);
    const host: HTMLElement = inject(ElementRef).nativeElement;
    effect(() => styles.setSides(host, { width: this.width(), height: this.height() }));
    ['load', 'error'].forEach((type) => host.addEventListener(type, onPosterSettled, true));
  }

  /** The canvas inside it. */
  get canvas(): HTMLCanvasElement {
    return this.directive().canvas;
  }

  ngDoCheck(): void {
    this.hostAria.read();
  }

  ngOnInit(): void {
    // Listeners in the template would make the canvas work for events that the app does not want.
    this.directive().outputs.relayTo(this.outputs);
  }

  /** A binding to a view model instance. With no parameters, it follows whichever one is shown. */
  bind<T = NgxRiveUntyped, Name extends string = string>(
    params?: NgxRiveBindParams & NgxRiveBindNames<Src, Name>,
  ): NgxRiveBinding<NgxRiveBound<Src, Artboard, ViewModel, Name, T>> {
    return this.directive().bind<T, Name>(params);
  }

  /** Fires the view model's trigger at this path, or else the state machine's trigger input. */
  fire(name: NgxRiveFireName<Src, Artboard, ViewModel>): void {
    this.directive().fire(name);
  }

  /** An input of a state machine that is playing. `initial` is set before each first frame. */
  stateMachineInput(
    machine: string,
    name: string,
    initial?: number | boolean,
  ): Signal<StateMachineInput | null> {
    return this.directive().stateMachineInput(machine, name, initial);
  }

  /** A named text run, in the nested artboard at `path` if one is given. */
  textRun(name: string, path?: string): NgxRiveStringRef {
    return this.directive().textRun(name, path);
  }

  /** Plays. An animation that has ended starts over. */
  play(): void {
    this.directive().play();
  }

  /** Pauses. */
  pause(): void {
    this.directive().pause();
  }

  /** Moves time on by exactly so many seconds, also while paused. It resolves once that is drawn. */
  advance(seconds: number): Promise<void> {
    return this.directive().advance(seconds);
  }

  /** Goes to a moment, and then plays on or stays paused as before. It resolves once that is drawn. */
  seek(seconds: number): Promise<void> {
    return this.directive().seek(seconds);
  }

  /** Goes back to the first frame and pauses. View model values are kept. */
  stop(): void {
    this.directive().stop();
  }

  /** Starts over with the file's own values, and then `values`. A paused canvas stays paused. */
  reset(): void {
    this.directive().reset();
  }

  /** Tries a failed load again, or loads the file afresh. */
  reload(): void {
    this.directive().reload();
  }

  /** The current picture, as a PNG at its own size unless told otherwise. It waits for a load in progress. */
  snapshot(options?: string | NgxRiveSnapshotOptions): Promise<Blob> {
    return this.directive().snapshot(options);
  }
}
