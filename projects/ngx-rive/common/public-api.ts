// What the engine and its hosts share. It is in every app's first download, and needs no framework.

export { CountedCache, getOrCreate, type Shared } from './caches';
export type * from './config';
export * from './enums';
export * from './errors';
export type { CanvasEventMap, CanvasEvents } from './events';
export type * from './file-contents';
export * from './host';
export * from './lifetime';
export {
  type Bytes,
  copyBytes,
  currentBytes,
  isBlob,
  isBytes,
  readBlob,
  sameBytes,
  viewOf,
} from './loading/bytes';
export {
  type Access,
  anonymous,
  checkSize,
  DEFAULT_MAX_BYTES,
  describeUrl,
  type Download,
  downloadForApp,
  downloadKey,
  httpError,
  mayBeKept,
  resolveUrl,
  UNANSWERED,
} from './loading/download';
export * from './loading/file-request';
export { RuntimeLoader, type Wasm } from './loading/runtime-loader';
export * from './posters';
export * from './refs/binding-set';
export * from './refs/binding';
export { formatColor, parseColor, parseHex } from './refs/color';
export type { RefContext } from './refs/property-refs';
export type * from './refs/ref-types';
export type * from './refs/schema';
export * from './refs/simple-values';
export type * from './refs/targets';
export type * from './runtime-types';
export type {
  FileStatus,
  InstanceSettings,
  LayoutSettings,
  NgxRiveElement,
  NgxRiveResizeOptions,
  NgxRiveSize,
  NgxRiveSnapshotOptions,
  NgxRiveSurface,
  NgxRiveThread,
  PlayCommand,
  Settings,
} from './settings';
export { distinctNames, shouldPlay } from './settings';
export { computed, sameEntries, scheduledEffect, signal, untracked, writeInput } from './signals';
