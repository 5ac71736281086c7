export {
  NgxRiveBinding,
  type NgxRiveListItem,
  type NgxRiveListRef,
  type NgxRiveViewModelAccessor,
} from './binding/refs/binding';
export type { NgxRiveBindParams } from './binding/refs/binding-set';
export { formatColor as ɵformatColor } from './binding/refs/color';
export type * from './binding/refs/file-types';
export type * from './binding/refs/ref-types';
export type * from './binding/refs/schema';

export type { NgxRiveSnapshotOptions, NgxRiveThread } from './canvas/settings';

export type { FileStatus } from './engine/attempts';
export type {
  NgxRiveAssets,
  NgxRiveAssetSource,
  NgxRiveConfig,
  NgxRiveDefaults,
  NgxRiveOptions,
  Transport as ɵTransport,
} from './engine/config';
export * from './engine/enums';
export { NgxRiveError, type NgxRiveErrorCode } from './engine/errors';
export type { NgxRiveInjectorOptions } from './engine/injection';
export { Log as ɵLog } from './engine/log';
export { provideRive, provideTransport as ɵprovideTransport } from './engine/provide-rive';
export type {
  BindableArtboard,
  DecodedAudio,
  DecodedFont,
  DecodedImage,
} from './engine/runtime-types';
export { writeInput as ɵwriteInput } from './engine/signal-internals';

export { NgxRiveFileCache } from './files/file-cache';
export type {
  NgxRiveArtboardInfo,
  NgxRiveAssetInfo,
  NgxRiveContents,
  NgxRivePropertyInfo,
  NgxRivePropertyKind,
  NgxRiveStateMachineInfo,
  NgxRiveViewModelInfo,
} from './files/file-contents';
export type { NgxRiveCacheStats } from './files/file-request';
export { riveFile, type NgxRiveFileParams, type NgxRiveFileRef } from './files/rive-file';

export type { NgxRiveBooleanInput, NgxRiveNumberInput } from './view/input-transforms';
export { NgxRiveRegistry } from './view/registry';
export { NgxRiveBase } from './view/rive-base';
export { NgxRiveComponent } from './view/rive-component';
export { NgxRiveDirective } from './view/rive-directive';
export { NgxRiveMirror, type NgxRiveMirrorSource } from './view/rive-mirror';

export type { NgxRiveResizeOptions, NgxRiveSurface } from './viewport/helpers/canvas-sizer';
export {
  containerSize,
  type NgxRiveElement,
  type NgxRiveSize,
} from './viewport/helpers/container-size';
export { NgxRiveIntersectionObserver } from './viewport/helpers/intersection-observer';
export { resizeCanvas, type NgxRiveResizeProps } from './viewport/helpers/resize-canvas';
export { devicePixelRatio, prefersReducedMotion } from './viewport/helpers/screen-media';

export type {
  AssetLoadCallback,
  AudioAsset,
  Bounds,
  DataEnum,
  Event as RiveRuntimeEvent,
  EventCallback,
  FileAsset,
  FontAsset,
  ImageAsset,
  LayoutParameters,
  RiveEventPayload,
  RiveFileParameters,
  RiveParameters,
  ViewModel,
  ViewModelInstance,
  ViewModelInstanceArtboard,
  ViewModelInstanceAssetImage,
  ViewModelInstanceBoolean,
  ViewModelInstanceColor,
  ViewModelInstanceEnum,
  ViewModelInstanceList,
  ViewModelInstanceNumber,
  ViewModelInstanceString,
  ViewModelInstanceTrigger,
} from '@rive-app/canvas';
