// The public API, apart from the helpers in `viewport/`. Apps import it from `ngx-rive`.

export { NgxRiveFileCache } from './file-cache';
export type * from './file-types';
export { provideRive, provideTransport as ɵprovideTransport } from './provide-rive';
export { riveFile, type NgxRiveFileParams, type NgxRiveFileRef } from './rive-file';
export type { NgxRiveBooleanInput, NgxRiveNumberInput } from './tags/input-transforms';
export { NgxRiveRegistry } from './tags/registry';
export { NgxRiveBase } from './tags/rive-base';
export { NgxRiveComponent } from './tags/rive-component';
export { NgxRiveDirective } from './tags/rive-directive';
export { NgxRiveMirror, type NgxRiveMirrorSource } from './tags/rive-mirror';

export { Log as ɵLog, type NgxRiveInjectorOptions } from 'ngx-rive/app';

export {
  Alignment,
  DrawOptimizationOptions,
  EventType,
  Fit,
  formatColor as ɵformatColor,
  LoopType,
  NgxRiveBinding,
  NgxRiveError,
  RiveEventType,
  SemanticMode,
  StateMachineInputType,
  writeInput as ɵwriteInput,
} from 'ngx-rive/common';

export type {
  BindableArtboard,
  Binding as ɵBinding,
  DecodedAudio,
  DecodedFont,
  DecodedImage,
  FileStatus,
  ManifestTag as ɵManifestTag,
  NgxRiveArtboardInfo,
  NgxRiveArtboardRef,
  NgxRiveAssetInfo,
  NgxRiveAssets,
  NgxRiveAssetSource,
  NgxRiveBindParams,
  NgxRiveBooleanRef,
  NgxRiveCacheStats,
  NgxRiveColorRef,
  NgxRiveConfig,
  NgxRiveContents,
  NgxRiveDefaults,
  NgxRiveDetailAt,
  NgxRiveElement,
  NgxRiveEnumRef,
  NgxRiveErrorCode,
  NgxRiveFallbackFont,
  NgxRiveFontRef,
  NgxRiveImageRef,
  NgxRiveKindOf,
  NgxRiveListItem,
  NgxRiveListRef,
  NgxRiveLogCode,
  NgxRiveLogEntry,
  NgxRiveLoopTimes,
  NgxRiveManifest,
  NgxRiveNumberRef,
  NgxRiveOptions,
  NgxRivePath,
  NgxRivePaths,
  NgxRivePropertyInfo,
  NgxRivePropertyKind,
  NgxRiveResizeOptions,
  NgxRiveSize,
  NgxRiveSlot,
  NgxRiveSnapshotOptions,
  NgxRiveStateMachineInfo,
  NgxRiveStringRef,
  NgxRiveSurface,
  NgxRiveTagAt,
  NgxRiveThread,
  NgxRiveTrackBy,
  NgxRiveTriggerOptions,
  NgxRiveTriggerRef,
  NgxRiveUntyped,
  NgxRiveValueOf,
  NgxRiveValueRef,
  NgxRiveValues,
  NgxRiveViewModelAccessor,
  NgxRiveViewModelInfo,
  Transport as ɵTransport,
} from 'ngx-rive/common';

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
