import type { ViewModel, ViewModelInstance } from '@rive-app/canvas';
import type { NgxRivePropertyKind } from '../file-contents';
import type { SimpleValue } from './simple-values';

// What refs and bindings ask of a loaded file. The engine's cells provide it, or their copies of a worker's.

/**
 * Where a ref points: at a property of the loaded file, at nothing yet (`undefined`), or at nothing
 * because the file lacks the property or the canvas is gone (`null`).
 */
export type Target<T> = T | null | undefined;

/** A number, string, boolean, colour or enum, or a text run. */
export interface ValueTarget {
  /** An enum's values. */
  readonly choices?: readonly string[];
  /** What it was last read or written as, if it has been. */
  readonly lastKnown?: SimpleValue;
  /** The value as the app sees it. */
  read(): SimpleValue;
  /** Reads it as a signal is read. Null once the file is gone. */
  track(): SimpleValue | null;
  /** Writes a value of the right type. */
  write(value: SimpleValue): void;
}

/** An image, a font or an artboard, whose value the runtime takes but cannot tell. */
export interface WriteOnlyTarget {
  write(value: unknown): void;
}

/** A trigger. */
export interface TriggerTarget {
  readonly listeners: Set<() => void>;
  fire(): void;
}

/** A list. It checks the items and the indexes that it is given. */
export interface ListTarget {
  /** Called when items come, go or move. */
  readonly listeners: Set<() => void>;
  /** Reads the items as a signal is read. */
  track(): readonly { readonly instance: ViewModelInstance | null; itemBinding(): unknown }[];
  /** Inserts an item, at the end unless told where. False if it was refused. */
  insert(item: unknown, index?: number): boolean;
  remove(item: unknown): void;
  removeAt(index: number): void;
  swap(a: number, b: number): void;
  setItems(viewModel: string, rows: unknown, trackBy: unknown): void;
}

/** A view model instance. */
export interface InstanceTarget {
  /** Null for one in a worker. */
  readonly instance: ViewModelInstance | null;
  /** The bindings that point here. They are attached anew when a nested instance is replaced. */
  readonly bindings: Set<{ attach(target: Target<InstanceTarget>): void }>;
  viewModel(): ViewModel | null;
  /** The target of that kind for a property. Null, with a hint, if there is none. */
  member(kind: NgxRivePropertyKind, name: string): unknown;
}
