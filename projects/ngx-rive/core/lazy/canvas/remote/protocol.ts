import type { NgxRiveBindParams } from '../../../binding/refs/binding-set';
import type { SimpleValue } from '../../../binding/refs/simple-values';
import type { CanvasEventMap } from '../../../canvas/events';
import type { NgxRiveSnapshotOptions, PlayCommand } from '../../../canvas/settings';
import type { NgxRiveConfig } from '../../../engine/config';
import type { Severity } from '../../../engine/reporter';
import type { Bytes } from '../../../files/bytes';
import type { NgxRiveContents, NgxRivePropertyKind } from '../../../files/file-contents';
import type { ParseOptions } from '../../../files/file-request';
import type { NgxRiveSurface } from '../../../viewport/helpers/canvas-sizer';
import type { NgxRiveSize } from '../../../viewport/helpers/container-size';
import type { PlainError } from '../../engine/channel';
import type { ClientPoint } from '../../native/pointer';
import type { StageSettings } from '../stage';
import type { Packed } from './packing';
import type { Patch } from './shared-object';

// All that the page and a worker say to each other. Each topic has an object at either end:
// `…InWorker` is what the page can call, and `…OnPage` is what the worker can call.

/** What a canvas has an address for. */
export type Topic = 'stage' | 'place' | 'data' | 'pointer' | 'colors' | 'pictures' | 'reports';

// The worker as a whole

/** What a worker needs before it can draw. */
export interface WorkerSetup extends Pick<
  NgxRiveConfig,
  'wasmUrl' | 'wasmBinary' | 'wasmFallbackUrl' | 'debug'
> {
  /** Whether the page was given another build of the runtime, which the worker must then have too. */
  readonly hasOwnRuntime: boolean;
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
  open(id: number, canvas: OffscreenCanvas, settings: Patch, lastCommand: PlayCommand): void;
  close(id: number): void;
}

export interface HostOnPage {
  /** While frames run, a worker that says nothing is dead. */
  setAnimating(isAnimating: boolean): void;
  log(level: 'warn' | 'error', error: PlainError): void;
  debug(message: string): void;
  openUrl(url: string, target: string | undefined): void;
}

// Files

/** A file for the worker to parse. */
export interface FileOrder extends Pick<
  ParseOptions,
  'enableRiveAssetCDN' | 'deferDecoding' | 'enableGPUCanvas'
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
}

// A canvas's stage

/** The settings of a stage as they cross. */
export interface SharedSettings extends Omit<StageSettings, 'file'> {
  /** The outputs that the app listens to. */
  readonly heard: readonly (keyof CanvasEventMap)[];
}

/** How much of the last instance a new one keeps: its data, its picture for now, or nothing. */
export type Keeping = 'data' | 'picture' | 'nothing';

/** Where an instance stands in time. */
export interface Progress {
  readonly currentTime: number;
  readonly duration: number | null;
  readonly hasEnded: boolean;
}

export interface StageInWorker {
  change(settings: Patch): void;
  /** Makes a new instance. It settles once that is shown, has failed, or is no longer wanted. */
  start(fileId: number, keeping: Keeping): Promise<void>;
  /** The file is no longer shown. */
  stop(): void;
  command(command: PlayCommand): void;
  fire(names: string[]): void;
  advance(seconds: number): Promise<void>;
  snapshot(options: NgxRiveSnapshotOptions): Promise<Blob | null>;
}

export interface StageOnPage {
  started(): void;
  failed(error: PlainError): void;
  progress(progress: Progress): void;
  emit(name: keyof CanvasEventMap, value: unknown): void;
  /** The file has changed keys of `values` or of `inputs`. */
  changed(settings: Patch): void;
}

// Its place on the page

/** What the page knows of a canvas. */
export interface Place {
  readonly isSeen: boolean | undefined;
  readonly isFar: boolean;
  readonly reducedMotion: boolean;
  /** Null while it has no box. */
  readonly surface: NgxRiveSurface | null;
  readonly pixels: NgxRiveSize;
}

export interface PlaceInWorker {
  place(place: Place): void;
}

export interface PlaceOnPage {
  setArtboard(artboard: NgxRiveSize): void;
  /** Resolves once the canvas has been measured, and its place has been told. */
  measure(): Promise<void>;
  setDrawn(isDrawn: boolean): void;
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

// Theme colours

export interface ColorsInWorker {
  resolved(text: string, color: number): void;
}

export interface ColorsOnPage {
  follow(text: string): void;
  unfollow(text: string): void;
}

// Pictures for mirrors

export interface PicturesInWorker {
  setWatched(isWatched: boolean): void;
}

export interface PicturesOnPage {
  /** The next picture waits for the reply, so that none pile up while the page is busy. */
  show(picture: ImageBitmap): void;
}

// Errors and warnings

/** What a `Reporter` is told. Errors and causes are known by their ids. */
export interface ReportsOnPage {
  report(severity: Severity, error: PlainError, errorId: number, causeId: number): void;
  clear(causeId: number): void;
  acceptProblems(accepts: boolean): void;
}
