import {
  afterNextRender,
  type AfterViewChecked,
  booleanAttribute,
  ChangeDetectorRef,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  forwardRef,
  HostAttributeToken,
  inject,
  Injector,
  input,
  type InputSignal,
  linkedSignal,
  NgZone,
  type OnInit,
  type OutputRefSubscription,
  Renderer2,
  signal,
  type Signal,
  untracked,
} from '@angular/core';
import { type ControlValueAccessor, NG_VALUE_ACCESSOR, NgControl, NgModel } from '@angular/forms';
import { Log, WAKING_TAB_STOP } from 'ngx-rive/app';
import {
  type NgxRiveArtboardName,
  NgxRiveComponent,
  NgxRiveDirective,
  NgxRiveError,
  type NgxRiveInferring,
  type NgxRiveUntyped,
  type NgxRiveValueName,
  type NgxRiveValueRef,
  type NgxRiveViewModelName,
  type ɵBinding as Binding,
} from 'ngx-rive/core';
import { type Field, findField, type Kind } from './field';
import {
  enumSlider,
  isRange,
  type NgxRiveRange,
  numberSlider,
  SWITCH,
  type Value,
  type Widget,
} from './widget';

/** What Signal Forms gives as the `NgControl`. Angular 19 and 20 have no types for it. */
interface SignalFormsControl {
  field?(): {
    value(): Value;
    /** Set while a value waits for its debounce. */
    pendingSync?(): unknown;
  };
}

/**
 * Makes a tag the form control of a view model property, or else of a state machine input. It works with
 * Signal Forms, reactive forms and `ngModel`. The form's value wins over the file's.
 */
@Directive({
  selector: 'ngx-rive[ngxRiveControl], canvas[ngxRive][ngxRiveControl]',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => NgxRiveControl), multi: true },
  ],
})
export class NgxRiveControl<
  Src extends string = NgxRiveUntyped,
  Artboard extends string = NgxRiveUntyped,
  ViewModel extends string = NgxRiveUntyped,
>
  implements ControlValueAccessor, OnInit, AfterViewChecked
{
  /** The path of a number, a boolean or an enum. */
  readonly ngxRiveControl: InputSignal<NgxRiveValueName<Src, Artboard, ViewModel, Kind>> =
    input.required();
  /** The values that a number takes. */
  readonly range = input<NgxRiveRange | null>();
  /** The path of a boolean that is true while the control is disabled. */
  readonly disabledProperty: InputSignal<
    NgxRiveValueName<Src, Artboard, ViewModel, 'boolean'> | null | undefined
  > = input();
  /** The visitor can reach it, but not change it. Signal Forms sets this by itself. */
  readonly readonly = input(false, { transform: booleanAttribute });
  /** The tag's own input. The compiler checks the names above by this one and the next two. */
  readonly src: InputSignal<NgxRiveInferring<Src, string> | null | undefined> = input();
  /** The tag's own input. */
  readonly artboard: InputSignal<
    NgxRiveInferring<Artboard, NgxRiveArtboardName<Src>> | null | undefined
  > = input();
  /** The tag's own input. */
  readonly viewModel: InputSignal<
    NgxRiveInferring<ViewModel, NgxRiveViewModelName<Src>> | null | undefined
  > = input();

  private readonly injector = inject(Injector);
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly log = inject(Log);
  private readonly renderer = inject(Renderer2);
  private readonly zone = inject(NgZone);
  private readonly view = inject(ChangeDetectorRef);
  private readonly destroyRef = inject(DestroyRef);
  private readonly ownRole = inject(new HostAttributeToken('role'), { optional: true });
  private readonly component = inject(NgxRiveComponent, { self: true, optional: true });
  private readonly tag: Signal<NgxRiveDirective> =
    this.component?.directive ?? signal(inject(NgxRiveDirective, { self: true }));

  /** A new object for each write, so that the same value again takes back what the file did. */
  private readonly form = signal<{ value: unknown }>({ value: null });
  private readonly isDisabled = signal(false);
  /** Undefined until `<ngx-rive>` has given its canvas a role, which ours is to replace. */
  private readonly isInvalid = signal<boolean | undefined>(undefined);
  private readonly field = this.follow('ngxRiveControl', ['number', 'boolean', 'enum']);
  private readonly disabledField = this.follow('disabledProperty', ['boolean']);
  private readonly widget = computed(() => this.chooseWidget());
  /** What the picture should show. */
  private readonly shown = computed(() => this.valueToShow());
  /** The tag's `inputs`, with the changes that the file has made to them. */
  private readonly otherInputs = linkedSignal<object | null | undefined>(() => this.tag().inputs());
  private control: NgControl | null = null;
  private attributes: Record<string, unknown> = {};
  private onChange?: (value: Value) => void;
  private onTouched?: () => void;

  constructor() {
    effect(() => this.writeToFile());
    effect(() => this.describe());
    effect(() => {
      const field = this.field();
      const value = field && !field.isInput ? this.refOf(field).value() : null;
      if (value !== null && this.tag().status() === 'success') {
        untracked(() => this.hearFile(value));
      }
    });
    effect((onCleanup) => {
      const field = this.field();
      if (field?.isInput || this.disabledField()?.isInput) {
        const subscription: OutputRefSubscription = this.tag().inputsChange.subscribe((inputs) => {
          this.otherInputs.set(inputs);
          if (field?.isInput) {
            this.hearFile(inputs[field.name]);
          }
        });
        onCleanup(() => subscription.unsubscribe());
      }
    });
  }

  ngOnInit(): void {
    // It needs this directive to be made, and so cannot be injected.
    this.control = this.injector.get(NgControl, null, { self: true, optional: true });
    const { canvas } = this.tag();
    if (this.component) {
      // A form gives the focus to the element that has its directive. The server's cannot be assigned to.
      Object.defineProperty(this.element, 'focus', { value: canvas.focus.bind(canvas) });
    }
    const stops = [
      this.renderer.listen(canvas, 'keydown', (event) => this.onKey(event)),
      this.renderer.listen(canvas, 'blur', () => this.tellForm(() => this.onTouched?.())),
      // A screen reader's click comes from no pointer, and so reaches nothing in the file.
      this.renderer.listen(canvas, 'click', ({ detail }) => void (detail === 0 && this.press(' '))),
    ];
    this.destroyRef.onDestroy(() => stops.forEach((stop) => stop()));
  }

  ngAfterViewChecked(): void {
    this.isInvalid.set(!!(this.control?.invalid && this.control.touched));
  }

  /** The form calls this. */
  writeValue(value: unknown): void {
    untracked(() => this.form.set({ value }));
  }

  /** The form calls this. */
  registerOnChange(listener: (value: Value) => void): void {
    this.onChange = listener;
  }

  /** The form calls this. */
  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }

  /** The form calls this. */
  setDisabledState(isDisabled: boolean): void {
    untracked(() => this.isDisabled.set(isDisabled));
  }

  /** The field that an input names, once the file has loaded. It stays while a far canvas has no file. */
  private follow(
    usedIn: 'ngxRiveControl' | 'disabledProperty',
    kinds: Kind[],
  ): Signal<Field | null> {
    const field = signal<Field | null>(null);
    effect(() => {
      const [contents, name] = [this.tag().contents(), this[usedIn]()];
      const shown = contents && {
        contents,
        artboard: this.artboard(),
        viewModel: this.viewModel(),
      };
      const found = shown && name ? findField(shown, name, kinds, usedIn) : null;
      if (found instanceof NgxRiveError) {
        this.warn(found);
      }
      if (contents || this.tag().status() !== 'idle') {
        field.set(found instanceof NgxRiveError ? null : found);
      }
    });
    return field;
  }

  /** Before the file has loaded, and on the server, the form's value tells what it is. */
  private chooseWidget(): Widget | null {
    const [field, range] = [this.field(), this.range() ?? undefined];
    const { value } = this.form();
    const kind = field?.kind ?? (range ? 'number' : typeof value);
    if (range && !isRange(range)) {
      const message = `"range" takes finite numbers, with min up to max and a step above 0, not ${JSON.stringify(range)}.`;
      this.warn(new NgxRiveError('invalid-value', message));
    }
    if (kind === 'number') {
      return numberSlider(range && isRange(range) ? range : undefined);
    }
    if (kind === 'enum' || (kind === 'string' && value)) {
      return enumSlider(field?.choices ?? []);
    }
    return kind === 'boolean' ? SWITCH : null;
  }

  private valueToShow(): Value | undefined {
    const [widget, { value }] = [this.widget(), this.form()];
    // A bare `ngModel` starts as an empty string.
    if (!widget || value === null || value === undefined || value === '') {
      return widget?.empty;
    }
    if (!widget.holds(value)) {
      const message = `The control "${this.ngxRiveControl()}" takes ${widget.expected}, and the form gave it the ${typeof value} ${String(value)}.`;
      this.warn(new NgxRiveError('invalid-value', message));
      return widget.empty;
    }
    return value as Value;
  }

  private writeToFile(): void {
    const tag = this.tag();
    // Even the same value again is written, since the file may have changed its own.
    this.form();
    let inputs: object | undefined;
    const writes = [
      [this.field(), this.shown()],
      [this.disabledField(), this.isDisabled()],
    ] as const;
    for (const [field, value] of writes) {
      if (field?.isInput) {
        inputs = { ...(inputs ?? this.otherInputs()), [field.name]: value };
      } else if (field && value !== undefined) {
        // Another instance has a value of its own, which is not the visitor's doing.
        (tag.bind() as Binding).node();
        const ref = this.refOf(field);
        // Its own value must not come back to a worker's file, which may have moved on.
        if (untracked(ref.value) !== value) {
          ref.setValue(value);
        }
      }
    }
    tag.ɵoverrides.set({ inputs, isDeaf: this.isDisabled() });
  }

  private describe(): void {
    const [widget, value, isInvalid] = [this.widget(), this.shown(), this.isInvalid()];
    if (isInvalid === undefined) {
      return;
    }
    const state = value === undefined ? {} : widget!.describe(value);
    const attributes = {
      ...state,
      role: this.ownRole ?? state['role'] ?? 'img',
      tabindex: this.isDisabled() ? undefined : 0,
      // It stays a Tab stop once a canvas with `loading="interaction"` has woken.
      [WAKING_TAB_STOP]: undefined,
      'aria-disabled': this.isDisabled() || undefined,
      'aria-readonly': this.readonly() || undefined,
      'aria-invalid': isInvalid || undefined,
    } as Record<string, unknown>;
    const { canvas } = this.tag();
    for (const name of Object.keys({ ...this.attributes, ...attributes })) {
      if (attributes[name] === undefined) {
        this.renderer.removeAttribute(canvas, name);
      } else {
        this.renderer.setAttribute(canvas, name, String(attributes[name]));
      }
    }
    this.attributes = attributes;
  }

  private refOf({ name, kind }: Field): NgxRiveValueRef<Value> {
    return this.tag().bind()[kind!](name) as NgxRiveValueRef<Value>;
  }

  private hearFile(value: Value): void {
    const [widget, shown] = [this.widget(), this.shown()];
    // The file keeps 32 bits of a number.
    const isShown =
      typeof value === 'number'
        ? Math.fround(value) === Math.fround(shown as number)
        : value === shown;
    if (widget && !isShown) {
      this.offer(widget.limit(value));
    }
  }

  private onKey(event: KeyboardEvent): void {
    if (!event.altKey && !event.ctrlKey && !event.metaKey && this.press(event.key)) {
      event.preventDefault();
    }
  }

  /** False for a key that is not the control's. */
  private press(key: string): boolean {
    const shown = this.shown();
    const value =
      shown === undefined || this.isDisabled() ? undefined : this.widget()!.press(key, shown);
    if (value !== undefined) {
      this.offer(value);
    }
    return value !== undefined;
  }

  /** Gives the form a value of the visitor's, and has the picture show whatever the form then holds. */
  private offer(value: Value): void {
    const before = this.form().value;
    if (this.isDisabled() || this.readonly() || value === before) {
      this.writeValue(before);
      return;
    }
    this.writeValue(value);
    this.tellForm(() => this.onChange?.(value));
    afterNextRender(() => this.takeBackRefused(), { injector: this.injector });
  }

  /** A template reads a reactive form's state from plain fields, so it has to be told to look again. */
  private tellForm(tell: () => void): void {
    this.zone.run(() => {
      tell();
      this.view.markForCheck();
    });
  }

  /** A model that ends up as it was before tells nobody. Only reactive forms always write what they set. */
  private takeBackRefused(): void {
    const { control } = this;
    if (control instanceof NgModel) {
      const isBoundBothWays = control.update.observed && (control.model ?? '') !== '';
      if (isBoundBothWays && control.model !== control.viewModel) {
        control.viewModel = control.model;
        this.tellForm(() =>
          control.control.setValue(control.model, { emitViewToModelChange: false }),
        );
      }
    } else {
      const field = (control as SignalFormsControl | null)?.field?.();
      if (field && !field.pendingSync?.() && field.value() !== this.form().value) {
        this.writeValue(field.value());
        // The field has its own copy of what it was offered.
        this.onChange?.(field.value());
      }
    }
  }

  private warn(error: NgxRiveError): void {
    this.log.warn(error, untracked(this.src) ?? undefined);
  }
}
