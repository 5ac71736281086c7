import type { AssetLoadCallback, FileAsset, RiveFile } from '@rive-app/canvas';
import { type Bytes, type Host, NgxRiveError, type ParseOptions } from 'ngx-rive/common';
import { canShowImage } from '../native/decoding';
import { hostedUrlOf, lendAsset, onFreed, replaceReimport } from '../native/files';
import type { Runtime } from '../native/members';
import { UNSHOWABLE_IMAGE } from './asset-formats';
import { describeAsset } from './describe-file';
import { damagedFile } from './diagnose';
import type { FileAssets } from './file-assets';

/** What it takes to open a file. */
export interface Opening {
  readonly runtime: Runtime;
  readonly bytes: Bytes;
  readonly label: string;
  readonly options: ParseOptions;
  /** Is told of each asset. */
  readonly assets: FileAssets;
  readonly host: Host;
  /** Whether the file is open already, and this is a copy for one more canvas. */
  readonly isCopy?: boolean;
}

/** Has the runtime parse a file. Nothing reaches its assets once it is freed. */
export function openFile(opening: Opening): Promise<RiveFile> {
  const { runtime, bytes, label, options, assets } = opening;
  const { enableRiveAssetCDN, deferDecoding, enableGPUCanvas } = options;
  const life = new AbortController();

  const opened = new Promise<RiveFile>((resolve, reject) => {
    const loader = detachable((asset, embedded) => {
      const isClaimed = claimAsset(opening, asset, embedded, life.signal);
      if (!isClaimed && asset.isImage && embedded.length) {
        // The runtime would wait for ever for an image that the browser refuses.
        const message = `The image "${asset.name}" in ${label} ${UNSHOWABLE_IMAGE}`;
        void canShowImage(embedded).then(
          (shows) => shows || reject(new NgxRiveError('invalid-asset', message)),
        );
      }
      return isClaimed;
    });
    const riveFile = new runtime.module.RiveFile({
      buffer: bytes.buffer,
      assetLoader: loader.call,
      enableRiveAssetCDN,
      deferDecoding,
      enableGPUCanvas,
    });
    onFreed(riveFile, () => life.abort());
    replaceReimport(riveFile, runtime.guard, async (enableGPUCanvas) => {
      const copy = await openFile({
        ...opening,
        options: { ...options, enableGPUCanvas },
        isCopy: true,
      });
      void assets.apply();
      return copy;
    });
    riveFile
      .init()
      .then(
        () => resolve(riveFile),
        (cause: unknown) =>
          reject(runtime.crash.lossOf(bytes.buffer, label) ?? damagedFile(bytes, label, cause)),
      )
      .finally(loader.detach);
  });
  opened.catch(() => life.abort());
  return opened;
}

/** True if the runtime should leave the asset alone, because we or the app will load it. */
function claimAsset(
  { runtime, options, assets, host, isCopy }: Opening,
  asset: FileAsset,
  embedded: Uint8Array,
  life: AbortSignal,
): boolean {
  const info = describeAsset(asset, embedded);
  const entry = assets.add(asset, info.kind, life);
  if (!isCopy) {
    assets.infos.push(info);
  }
  // An embedded asset is decoded all the same, to stand in if its replacement fails.
  if (info.location !== 'embedded' && assets.suppliedFor(entry)) {
    return true;
  }
  const { assetLoader, enableRiveAssetCDN } = options;
  if (assetLoader && host.guard(() => assetLoader(lendAsset(asset, life), embedded))) {
    return true;
  }
  if (info.location === 'hosted' && enableRiveAssetCDN) {
    // The runtime's own download has no size limit, reports no failure, and outlives the file.
    entry.hostedUrl = hostedUrlOf(asset, runtime.guard);
  } else if (info.location !== 'embedded' && !isCopy && (info.kind !== 'audio' || asset.isAudio)) {
    entry.lacking = info;
  }
  return !!entry.hostedUrl;
}

// The runtime never lets go of an asset loader, so ours must let go of what it refers to.
function detachable(target: AssetLoadCallback | null): {
  call: AssetLoadCallback;
  detach: () => void;
} {
  return {
    // Older runtimes also call it, with no asset, for scripts.
    call: (asset, bytes) => (asset && target?.(asset, bytes)) ?? false,
    detach: () => (target = null),
  };
}
