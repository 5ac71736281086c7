import type { FileAsset, RiveFile } from '@rive-app/canvas';
import {
  type BindableArtboard,
  type NativeFile,
  type NativeRuntime,
  onAbort,
} from 'ngx-rive/common';
import { freeNow } from './decoding';
import type { MemberGuard } from './members';

/** The bytes that a file was parsed from. */
export function bytesOf(file: RiveFile, guard: MemberGuard): Uint8Array {
  const { buffer } = file as unknown as { buffer?: ArrayBuffer };
  return new Uint8Array((guard.has(file, 'buffer') && buffer) || new ArrayBuffer(0));
}

/** Whether a file was parsed by this WASM, and not by another. */
export function isOfRuntime(file: NativeFile, native: NativeRuntime): boolean {
  return file instanceof (native as unknown as { File: typeof Object }).File;
}

/** Whether more than one reference to a file is held, so that giving one back does not free it. */
export function hasOtherHolders(file: RiveFile, guard: MemberGuard): boolean {
  return (
    guard.has(file, 'referenceCount') &&
    (file as unknown as { referenceCount: number }).referenceCount > 1
  );
}

/** Calls back when the last reference to a file has been given back. */
export function onFreed(file: RiveFile, listener: () => void): void {
  const cleanup = file.cleanup.bind(file);
  file.cleanup = () => {
    cleanup();
    // Only a file that is still there hands out a reference.
    if (file.getInstance()) {
      cleanup();
    } else {
      listener();
    }
  };
}

/** An artboard for a slot, which is freed with its file. Left to the collector, it would keep the whole file in the WASM. */
export function bindableOf(
  file: RiveFile,
  name: string,
  guard: MemberGuard,
): BindableArtboard | null {
  const artboard = file.getBindableArtboard(name);
  if (artboard && guard.has(artboard, 'nativeArtboard')) {
    // The file calls this as it goes.
    artboard.destroy = () => freeNow(artboard.nativeArtboard);
  }
  return artboard;
}

/**
 * With `enableGPUCanvas`, each instance after the first has the file parsed again. The runtime's own
 * copy would lack the assets that we put in.
 */
export function replaceReimport(
  file: RiveFile,
  guard: MemberGuard,
  reimport: (enableGPUCanvas: boolean) => Promise<RiveFile>,
): void {
  if ('deferredSession' in file && guard.has(file, 'reimport')) {
    file.reimport = reimport;
  }
}

/** Where a file says that an asset is hosted. */
export function hostedUrlOf(asset: FileAsset, guard: MemberGuard): string | undefined {
  const { nativeFileAsset } = asset as unknown as { nativeFileAsset: { cdnBaseUrl: string } };
  return guard.has(asset, 'nativeFileAsset') && guard.has(nativeFileAsset, 'cdnBaseUrl')
    ? `${nativeFileAsset.cdnBaseUrl}/${asset.cdnUuid}`
    : undefined;
}

/** Makes an asset safe for the app to keep: once `life` aborts, it no longer reaches into the WASM. */
export function lendAsset(asset: FileAsset, life: AbortSignal): FileAsset {
  const members = asset as unknown as Record<string, unknown>;
  for (const name of ['decode', 'setRenderImage', 'setFont', 'setAudioSource']) {
    const method = members[name];
    if (typeof method === 'function') {
      members[name] = (value: unknown) => (life.aborted ? undefined : method.call(asset, value));
    }
  }
  const facts = 'name fileExtension uniqueFilename cdnUuid isImage isFont isAudio'.split(' ');
  facts.forEach((name) => Object.defineProperty(asset, name, { value: members[name] }));
  return asset;
}

// One WASM module has one such hook, whatever the number of apps that use it.
const assetListeners = new WeakMap<NativeRuntime, Set<() => void>>();

/**
 * Calls back when any asset arrives late, as a hosted one, an `assetLoader`'s or an emoji does. The
 * runtime then draws nothing anew, since no artboard has changed.
 */
export function onAssetChange(
  native: NativeRuntime,
  listener: () => void,
  signal: AbortSignal,
): void {
  const listeners = assetListeners.get(native) ?? takeOverHook(native);
  listeners.add(listener);
  onAbort(signal, () => listeners.delete(listener));
}

// Each new `Rive` sets the hook again, also one that expects no assets.
function takeOverHook(native: NativeRuntime): Set<() => void> {
  const listeners = new Set<() => void>();
  let original = native.onAssetChange;
  const hook = (): void => {
    original?.();
    listeners.forEach((listener) => listener());
  };
  Object.defineProperty(native, 'onAssetChange', {
    get: () => hook,
    set: (next: typeof original) => (original = next),
  });
  assetListeners.set(native, listeners);
  return listeners;
}
