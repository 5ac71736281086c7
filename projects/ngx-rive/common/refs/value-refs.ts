import type { Signal, WritableSignal } from '@angular/core';
import { invalidValue } from '../errors';
import { computed, signal, untracked } from '../signals';
import { packColor } from './color';
import { PropertyRef, type RefContext, type Write } from './property-refs';
import type { NgxRiveColorRef, NgxRiveValueRef } from './ref-types';
import { SIMPLE_KINDS, type SimpleKindName, type SimpleValue } from './simple-values';
import type { Target, ValueTarget } from './targets';

/** The ref of every simple kind. */
export class ValueRef<T extends SimpleValue>
  extends PropertyRef<ValueTarget>
  implements NgxRiveValueRef<T>
{
  /** A write that waits for the file, so that it reads back at once. */
  private readonly pendingValue = signal<SimpleValue | null>(null);
  /** What it was last given, if that is a colour that depends on the theme. */
  private themed?: string;
  readonly value: WritableSignal<T | null>;
  readonly values: Signal<readonly string[]> = computed(() => this.cell()?.choices ?? []);

  constructor(
    context: RefContext,
    label: string,
    private readonly kind: SimpleKindName,
    private readonly isTextRun = false,
  ) {
    super(context, label);
    const read = (): T | null => (this.cell()?.track() ?? this.pendingValue()) as T | null;
    const value = computed(read);
    // An emptied form control writes null, which no property can hold.
    const set = (next: T | null): void => (next === null ? undefined : this.setValue(next));
    this.value = Object.assign(value, {
      set,
      update: (change: (current: T | null) => T | null) => {
        context.showPending();
        set(change(untracked(read)));
      },
      asReadonly: () => computed(value),
    }) as WritableSignal<T | null>;
  }

  readonly setValue = (given: unknown): void => {
    const kind = SIMPLE_KINDS[this.kind];
    const value = kind.convert(given);
    if (value === null) {
      this.context.reporter.report('warning', invalidValue(this.label, given, kind.expected));
      return;
    }
    this.overwrite((cell) => cell.write(value));
    this.themed = this.kind === 'color' && typeof value === 'string' ? value : undefined;
    if (this.target === undefined) {
      untracked(() => this.pendingValue.set(this.themed ? null : value));
    }
  };

  override attach(target: Target<ValueTarget>): void {
    if (target !== undefined) {
      this.pendingValue.set(null);
    } else if (this.target && this.context.keepsValues === 'saved') {
      this.pendingValue.set(this.target.track());
    }
    super.attach(target);
  }

  protected override restoring({ lastKnown }: ValueTarget): Write<ValueTarget> | undefined {
    const isSaved = this.context.keepsValues === 'saved' && !this.isTextRun;
    const value = this.themed ?? (isSaved ? undefined : lastKnown);
    return (cell) => value === undefined || cell.write(value);
  }
}

/** A colour's ref, which can also be written by channel. */
export class ColorRef extends ValueRef<number> implements NgxRiveColorRef {
  readonly setRgb = (red: number, green: number, blue: number): void =>
    this.setChannels([red, green, blue, 0], 0xff000000);

  readonly setRgba = (red: number, green: number, blue: number, alpha: number): void =>
    this.setChannels([red, green, blue, alpha], 0);

  readonly setAlpha = (alpha: number): void => this.setChannels([0, 0, 0, alpha], 0xffffff);

  readonly setOpacity = (opacity: number): void => this.setAlpha(opacity * 255);

  private setChannels(channels: [number, number, number, number], keptBits: number): void {
    const wrong = channels.findIndex((channel) => !Number.isFinite(channel));
    if (wrong >= 0) {
      this.context.reporter.report(
        'warning',
        invalidValue(this.label, channels[wrong], 'finite channels'),
      );
      return;
    }
    const merge = (color: SimpleValue): number =>
      (((color as number) & keptBits) | packColor(...channels)) >>> 0;
    this.context.showPending();
    const known = keptBits ? untracked(this.value) : 0;
    if (known === null) {
      this.amend((cell) => cell.write(merge(cell.read())));
    } else {
      this.setValue(merge(known));
    }
  }
}
