import type { Signal, WritableSignal } from '@angular/core';
import type { NgxRiveAssetSource } from '../config';
import type { BindableArtboard, DecodedFont, DecodedImage } from '../runtime-types';

/** A property that can be read and written. */
export interface NgxRiveValueRef<T> {
  /** Null until known. Writable, so `[(ngModel)]` works on it; writing null changes nothing. */
  readonly value: WritableSignal<T | null>;
  /** Writes it. The value reads back at once, and is drawn even while paused. */
  setValue(value: T): void;
}

/** A number property. Rive keeps 32 bits of it. */
export type NgxRiveNumberRef = NgxRiveValueRef<number>;

/** A string property, or a text run. */
export type NgxRiveStringRef = NgxRiveValueRef<string>;

/** A boolean property. */
export type NgxRiveBooleanRef = NgxRiveValueRef<boolean>;

/** A colour property. Its `value` is unsigned ARGB. */
export interface NgxRiveColorRef extends NgxRiveValueRef<number> {
  /** Takes ARGB or any CSS colour. `var()`, `currentColor` and `light-dark()` follow the canvas's theme. */
  setValue(value: number | string): void;
  /** Sets the channels, 0–255, and keeps the alpha. */
  setRgb(red: number, green: number, blue: number): void;
  /** Sets the channels and the alpha, all 0–255. */
  setRgba(red: number, green: number, blue: number, alpha: number): void;
  /** Sets the alpha, 0–255. */
  setAlpha(alpha: number): void;
  /** Sets the alpha, 0–1. */
  setOpacity(opacity: number): void;
}

/** An enum property. */
export interface NgxRiveEnumRef<T = string> extends NgxRiveValueRef<T> {
  /** The values that it takes. Empty until known. */
  readonly values: Signal<readonly T[]>;
}

/** A trigger property. */
export interface NgxRiveTriggerRef {
  /** How often it has fired, from the app or from the file. */
  readonly fired: Signal<number>;
  /** Fires it. */
  trigger(): void;
}

/** Options of `NgxRiveBinding.trigger`. */
export interface NgxRiveTriggerOptions {
  /**
   * Hears each firing once. Added in an `effect`, a `computed` or a template, it lasts until that runs
   * again or is destroyed. Added in a constructor, it lasts as long as that component or service.
   */
  onTrigger?: () => void;
  /** Ends `onTrigger` when it aborts. */
  signal?: AbortSignal;
}

/** An image property. */
export interface NgxRiveImageRef {
  /** Shows a picture, or none. The old one stays until the new one is ready; the latest wins. */
  setValue(value: NgxRiveAssetSource | DecodedImage | null): void;
}

/** A font property. */
export interface NgxRiveFontRef {
  /** Uses a TTF, OTF, WOFF or WOFF2 font, or none. The old one stays until the new one is ready. */
  setValue(value: NgxRiveAssetSource | DecodedFont | null): void;
}

/** An artboard with data of its own, for an artboard property. */
export interface NgxRiveSlot {
  /** The artboard's name. */
  readonly artboard: string;
  /** The URL of its file. Default: the file that the canvas shows. */
  readonly src?: string | URL | null;
  /** A plain object that is written to an instance of the artboard's view model. */
  readonly values?: object | null;
}

/** An artboard property. */
export interface NgxRiveArtboardRef {
  /** Shows a bindable artboard, the artboard of this name in the same file, or one with data of its own. */
  setValue(value: BindableArtboard | string | NgxRiveSlot): void;
}

/** What tells rows apart: one of their keys, or a function. */
export type NgxRiveTrackBy<Row> = keyof Row | ((row: Row, index: number) => unknown);
