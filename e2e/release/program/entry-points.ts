// The rest of the program imports these from `ngx-rive`. They also have entry points of their own.

// prettier-ignore
export {
  Alignment, EventType, Fit, NgxRiveBase, NgxRiveBinding, NgxRiveComponent, NgxRiveDirective,
  NgxRiveError, NgxRiveFileCache, NgxRiveIntersectionObserver, NgxRiveRegistry, RiveEventType,
  StateMachineInputType, containerSize, devicePixelRatio, prefersReducedMotion, provideRive,
  resizeCanvas, riveFile,
} from 'ngx-rive/core';

// prettier-ignore
export type {
  AssetLoadCallback, AudioAsset, BindableArtboard, Bounds, DataEnum, DecodedAudio, DecodedFont,
  DecodedImage, EventCallback, FileAsset, FileStatus, FontAsset, ImageAsset, LayoutParameters,
  NgxRiveArtboardInfo, NgxRiveArtboardRef, NgxRiveAssetInfo, NgxRiveAssetSource, NgxRiveAssets,
  NgxRiveBindParams, NgxRiveBooleanInput, NgxRiveBooleanRef, NgxRiveCacheStats, NgxRiveColorRef,
  NgxRiveConfig, NgxRiveContents, NgxRiveDefaults, NgxRiveDetailAt, NgxRiveElement, NgxRiveEnumRef,
  NgxRiveErrorCode, NgxRiveFileParams, NgxRiveFileRef, NgxRiveFontRef, NgxRiveImageRef,
  NgxRiveInjectorOptions, NgxRiveKindOf, NgxRiveListItem, NgxRiveListRef, NgxRiveNumberInput,
  NgxRiveNumberRef, NgxRiveOptions, NgxRivePath, NgxRivePaths, NgxRivePropertyInfo,
  NgxRivePropertyKind, NgxRiveResizeOptions, NgxRiveResizeProps, NgxRiveSize,
  NgxRiveStateMachineInfo, NgxRiveStringRef, NgxRiveSurface, NgxRiveTagAt, NgxRiveTrackBy,
  NgxRiveTriggerOptions, NgxRiveTriggerRef, NgxRiveUntyped, NgxRiveValueOf, NgxRiveValueRef,
  NgxRiveValues, NgxRiveViewModelAccessor, NgxRiveViewModelInfo, RiveEventPayload,
  RiveFileParameters, RiveParameters, RiveRuntimeEvent, ViewModel, ViewModelInstance,
  ViewModelInstanceArtboard, ViewModelInstanceAssetImage, ViewModelInstanceBoolean,
  ViewModelInstanceColor, ViewModelInstanceEnum, ViewModelInstanceList, ViewModelInstanceNumber,
  ViewModelInstanceString, ViewModelInstanceTrigger,
} from 'ngx-rive/core';

// prettier-ignore
export {
  Layout, Rive, RiveFile, RuntimeLoader, StateMachineInput, decodeAudio, decodeFont, decodeImage,
} from 'ngx-rive/runtime';
