import type {
  Bytes,
  CanvasEventMap,
  NgxRiveBindParams,
  NgxRiveConfig,
  NgxRiveContents,
  NgxRiveLogEntry,
  NgxRivePropertyKind,
  NgxRiveSize,
  NgxRiveSnapshotOptions,
  NgxRiveSurface,
  ParseOptions,
  SimpleValue,
} from 'ngx-rive/common';
import type { StageSettings } from 'ngx-rive/engine';
import type { ClientPoint, Dropping, PlayIntent, StartingPoint } from 'ngx-rive/hosting';
import type { PlainError } from './channel';
import type { Packed } from './packing';
import type { Patch } from './shared-object';

// All that the page and a worker say to each other. Each topic has an object at either end:
// `…InWorker` is what the page can call, and `…OnPage` is what the worker can call.

// The worker as a whole

/** What a worker needs before it can draw. */
export interface WorkerSetup extends Pick<
  NgxRiveConfig,
  'wasmUrl' | 'wasmBinary' | 'wasmFallbackUrl' | 'debug'
> {
  /** Whether the page was given another build of the runtime, which the worker must then have too. */
  readonly hasOwnRuntime: boolean;
  readonly hasLogger: boolean;
  readonly hasWoff2: boolean;
  readonly isDevMode: boolean;
  readonly fallbackFonts: Packed;
  readonly access: AccessRef;
}

/** A way of fetching that the page has: the app's, or a route's. */
export interface AccessRef {
  readonly id: number;
  readonly maxFileBytes: number | undefined;
}

export interface HostInWorker {
  /** Throws if this worker cannot draw. */
  setUp(setup: WorkerSetup): void;
  describeDocument(state: { baseURI: string; hidden: boolean }): void;
  open(id: number, canvas: OffscreenCanvas, settings: Patch): void;
  close(id: number): void;
}

export interface HostOnPage {
  /** While frames run, a worker that says nothing is dead. */
  setAnimating(isAnimating: boolean): void;
  log(level: 'warn' | 'error', error: PlainError, src?: string): void;
  debug(message: string, src?: string): void;
  notice(entry: Omit<NgxRiveLogEntry, 'error'>): void;
  openUrl(url: string, target: string | undefined): void;
}

// Files

/** A file for the worker to parse. */
export interface FileOrder extends Pick<
  ParseOptions,
  'enableRiveAssetCDN' | 'deferDecoding' | 'enableGPUCanvas' | 'src'
> {
  readonly bytes: Bytes;
  readonly label: string;
  readonly reload: boolean;
  readonly access: AccessRef;
  readonly fixedAssets: Packed;
  readonly assets: Packed;
}

/** What a file holds, or why it has to play on the main thread. */
export type FileVerdict = { readonly contents: NgxRiveContents } | { readonly obstacle: string };

export interface FilesInWorker {
  parse(id: number, order: FileOrder): Promise<FileVerdict>;
  retryAssets(id: number): Promise<void>;
  free(id: number): void;
}

export interface FilesOnPage {
  /** With `isAnonymous`, it uses none of the app's credentials. */
  download(id: number, url: string, accessId: number, isAnonymous: boolean): Promise<Bytes>;
  cancel(id: number): void;
  decodeWoff2(bytes: Bytes): Promise<Uint8Array>;
  /** The runtime that held this file has crashed. */
  lost(id: number, error: PlainError): void;
}

// A canvas's stage

/** The settings of a stage as they cross. */
export interface SharedSettings extends Omit<StageSettings, 'file'> {
  /** The outputs that the app listens to. */
  readonly heard: readonly (keyof CanvasEventMap)[];
}

/** Where an instance stands in time. */
export interface Progress {
  readonly currentTime: number;
  readonly duration: number | null;
  readonly hasEnded: boolean;
}

export interface StageInWorker {
  change(settings: Patch): void;
  setIntent(intent: PlayIntent): void;
  /** Makes an instance. It resolves once that is shown or is no longer wanted, and rejects if it fails. */
  start(fileId: number, from: StartingPoint | undefined): Promise<void>;
  suspend(): Promise<string | undefined>;
  /** Ends the instance. */
  stop(): void;
  drop(what: Dropping): void;
  fire(names: string[]): void;
  advance(seconds: number): Promise<void>;
  seek(seconds: number): Promise<void>;
  snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null>;
}

export interface StageOnPage {
  /** The reply to `start` would be read only after the instance's first events. */
  started(): void;
  /** The instance cannot go on, and a new one should take over its data. */
  broke(): void;
  progress(progress: Progress): void;
  emit(name: keyof CanvasEventMap, value: unknown): void;
  /** The file has changed keys of `values` or of `inputs`. */
  changed(settings: Patch): void;
}

// The page around it

/** What the page knows of a canvas. */
export interface Place {
  readonly isSeen: boolean | undefined;
  readonly isFar: boolean;
  /** Null while it has no box. */
  readonly surface: NgxRiveSurface | null;
  readonly pixels: NgxRiveSize;
}

export interface PageInWorker {
  place(place: Place): void;
  /** A theme colour that is followed has this value. */
  resolved(text: string, color: number): void;
  /** Whether a mirror wants each picture. */
  setWatched(isWatched: boolean): void;
}

export interface PageOnPage {
  setArtboard(artboard: NgxRiveSize): void;
  /** Resolves once the canvas has been measured, and its place has been told. */
  measure(): Promise<void>;
  setDrawn(isDrawn: boolean): void;
  followColor(text: string): void;
  unfollowColor(text: string): void;
  /** Gives the mirrors a picture. The next waits for the reply, so that none pile up while the page is busy. */
  show(picture: ImageBitmap): void;
}

// Its data

/** The key of what `bind()` gives with no parameters. Any other binding's is its parameters as JSON. */
export const SHOWN = 'shown';

/** The way to an instance: from a binding's key or a list item's id, through nested instances. */
export interface Address {
  readonly root: string | number;
  readonly path: readonly string[];
}

/** A property, and the id of the instance that the page takes it to be in. */
export interface PropertyAddress extends Address {
  readonly instance: number;
  readonly kind: NgxRivePropertyKind;
  readonly name: string;
}

/** A simple value, a nested instance's id, or the ids of a list's items. */
export type PropertyValue = SimpleValue | readonly number[];

/** What is new about an instance. */
export interface InstanceNews {
  readonly id: number;
  /** Told once. */
  readonly properties?: ReadonlyMap<
    string,
    { kind: NgxRivePropertyKind; choices?: readonly string[] }
  >;
  readonly values: ReadonlyMap<string, PropertyValue>;
}

/** What is new about a canvas's data. */
export interface DataNews {
  readonly isNewArtboard: boolean;
  readonly instances: readonly InstanceNews[];
  readonly goneInstances: readonly number[];
  /** For a binding's key, the id of its instance, or null if it has none. */
  readonly targets: ReadonlyMap<string, number | null>;
  /** For a text run's key, its text, or null if there is no such run. */
  readonly textRuns: ReadonlyMap<string, string | null>;
}

/** A change of a list. An item that the page knows nothing of is null. */
export type ListEdit =
  | [method: 'insert', item: Address | null, index: number | undefined]
  | [method: 'remove', item: Address | null]
  | [method: 'removeAt', index: number]
  | [method: 'swap', a: number, b: number]
  | [method: 'setItems', viewModel: string, rows: Packed, keys: Packed];

export interface DataInWorker {
  request(params: NgxRiveBindParams): void;
  show(asked: [slot: string, params: NgxRiveBindParams][], hasShownBinding: boolean): void;
  requestTextRun(name: string, path: string | undefined): void;
  /** Starts to tell of a list's items. For a property that is not there, it says what is wrong. */
  find(property: PropertyAddress): void;
  write(property: PropertyAddress, value: Packed): void;
  fire(property: PropertyAddress): void;
  editList(property: PropertyAddress, edit: ListEdit): void;
  writeTextRun(name: string, path: string | undefined, text: string): void;
}

export interface DataOnPage {
  update(news: DataNews): void;
  fired(instance: number, name: string): void;
  /** Does nothing. Its reply comes after the writes that were waiting for the news before it. */
  confirm(): void;
}

// The pointer. Every point is given as a share of the picture, from 0 to 1.

/** As much of a mouse or touch event as the runtime reads. */
export interface PlainPointerEvent extends Partial<ClientPoint> {
  readonly type: string;
  readonly timeStamp: number;
  readonly pointerType?: string;
  readonly button?: number;
  readonly changedTouches?: readonly (ClientPoint & { identifier: number })[];
  readonly touches?: readonly { identifier: number }[];
}

/** How the file stands to the pointer. */
export interface PointerState {
  readonly canHitTest: boolean;
  readonly isHeard: boolean;
  /** Whether it would answer a press where the pointer last hovered. */
  readonly isOver: boolean;
}

export interface PointerInWorker {
  hear(event: PlainPointerEvent): void;
  hover(point: ClientPoint | null): void;
}

export interface PointerOnPage {
  update(state: PointerState): void;
}
