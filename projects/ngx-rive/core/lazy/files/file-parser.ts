import { inject, Injectable, untracked } from '@angular/core';
import type { AssetLoadCallback, RiveFile } from '@rive-app/canvas';
import { NGX_RIVE_CONFIG } from '../../engine/config';
import { invalidValue, NgxRiveError } from '../../engine/errors';
import { onAbort } from '../../engine/lifetime';
import { Log } from '../../engine/log';
import { getOrCreate } from '../../engine/maps';
import type { ParseOptions } from '../../files/file-request';
import { loadsImagesLate } from '../native/decoding';
import { hasOtherHolders } from '../native/files';
import type { Runtime } from '../native/members';
import { canShowImage, UNSHOWABLE_IMAGE } from './asset-formats';
import { AssetStore } from './asset-store';
import { damagedFile, diagnose } from './diagnose';
import { FallbackFonts } from './fallback-fonts';
import { FileAssets } from './file-assets';
import { ParsedFile } from './parsed-file';

/** Turns bytes into files. It is loaded on demand, beside the runtime. */
@Injectable({ providedIn: 'root' })
export class FileParser {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly assetStore = inject(AssetStore);
  private readonly fallbackFonts = inject(FallbackFonts);
  private readonly log = inject(Log);
  private readonly known = new WeakMap<RiveFile, ParsedFile>();

  /** Parses a file and loads its assets. It is freed when `signal` aborts. */
  async parse(
    bytes: Uint8Array<ArrayBuffer>,
    label: string,
    loadingRuntime: Promise<Runtime>,
    options: ParseOptions,
    signal: AbortSignal,
  ): Promise<ParsedFile> {
    const problem = diagnose(bytes, label);
    if (problem) {
      throw problem;
    }
    const runtime = await loadingRuntime;
    signal.throwIfAborted();

    const assets = new FileAssets(this.assetStore, this.config.assets);
    const riveFile = await this.open(runtime, bytes, label, options, assets);
    const file = new ParsedFile(runtime, riveFile, riveFile.getInstance(), label, assets);
    onAbort(signal, () => {
      assets.release();
      riveFile.cleanup();
    });
    signal.throwIfAborted();
    if (!file.native.artboardCount()) {
      throw damagedFile(bytes, label);
    }
    file.expectsLateAssets =
      !!(options.assetLoader || options.deferDecoding) ||
      assets.infos.some(({ kind, location }) =>
        location === 'hosted'
          ? options.enableRiveAssetCDN
          : kind === 'image' && loadsImagesLate(runtime),
      );
    this.known.set(riveFile, file);
    this.log.debug(`Parsed ${label} (${bytes.length} bytes).`);

    const errors = await Promise.all([
      assets.apply(options.assets && untracked(options.assets)),
      this.fallbackFonts.install(runtime.module),
    ]);
    file.assetErrors = errors.flat();
    return file;
  }

  /** Takes up a file that came through the `riveFile` input, and holds it until `signal` aborts. */
  adopt(riveFile: RiveFile, runtime: Runtime, signal: AbortSignal): ParsedFile {
    signal.throwIfAborted();
    const native = riveFile.getInstance?.();
    if (!native) {
      throw invalidValue('riveFile', riveFile, 'a RiveFile that is loaded and not cleaned up');
    }
    // A file's creator holds no reference until it asks for one. If ours is the only one, it is
    // left to the creator: otherwise the first canvas to go would free the file.
    if (hasOtherHolders(riveFile, runtime.guard)) {
      onAbort(signal, () => riveFile.cleanup());
    }
    return getOrCreate(
      this.known,
      riveFile,
      () => new ParsedFile(runtime, riveFile, native, 'the riveFile'),
    );
  }

  private open(
    { module }: Runtime,
    bytes: Uint8Array<ArrayBuffer>,
    label: string,
    { assetLoader, assets: ownAssets, ...parameters }: ParseOptions,
    assets: FileAssets,
  ): Promise<RiveFile> {
    return new Promise((resolve, reject) => {
      const own = ownAssets && untracked(ownAssets);
      const loader = detachable((asset, embedded) => {
        const supplied = assets.register(asset, embedded, own);
        if (supplied || assetLoader?.(asset, embedded)) {
          return true;
        }
        if (asset.isImage && embedded.length) {
          // The runtime would wait for ever for an image that the browser refuses.
          const message = `The image "${asset.name}" in ${label} ${UNSHOWABLE_IMAGE}`;
          void canShowImage(embedded).then(
            (shows) => shows || reject(new NgxRiveError('invalid-asset', message)),
          );
        }
        return false;
      });
      const riveFile = new module.RiveFile({
        ...parameters,
        buffer: bytes.buffer,
        assetLoader: loader.call,
      });
      riveFile
        .init()
        .then(
          () => resolve(riveFile),
          (cause: unknown) => reject(damagedFile(bytes, label, cause)),
        )
        .finally(loader.detach);
    });
  }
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
