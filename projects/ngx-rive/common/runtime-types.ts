import type * as rive from '@rive-app/canvas';

/** Everything that a build of the runtime exports. */
export type RiveModule = typeof rive;

/** The WASM module under the runtime's classes. */
export type NativeRuntime = Awaited<ReturnType<RiveModule['RuntimeLoader']['awaitInstance']>>;

/** The WASM object under a `RiveFile`. */
export type NativeFile = ReturnType<rive.RiveFile['getInstance']>;

/** The WASM object of an artboard. */
export type NativeArtboard = ReturnType<NativeFile['defaultArtboard']>;

/** The WASM object under a `ViewModelInstance`. */
export type NativeInstance = NonNullable<rive.ViewModelInstance['nativeInstance']>;

/** A build of the runtime whose WASM is ready. */
export interface LoadedRuntime {
  readonly module: RiveModule;
  readonly native: NativeRuntime;
}

/** What `decodeImage` gives. */
export type DecodedImage = Awaited<ReturnType<RiveModule['decodeImage']>>;

/** What `decodeFont` gives. */
export type DecodedFont = Awaited<ReturnType<RiveModule['decodeFont']>>;

/** What `decodeAudio` gives. */
export type DecodedAudio = Awaited<ReturnType<RiveModule['decodeAudio']>>;

/** What `Rive.getBindableArtboard` gives. */
export type BindableArtboard = NonNullable<ReturnType<rive.RiveFile['getBindableArtboard']>>;
