import { inject, Injectable, isDevMode, untracked } from '@angular/core';
import type { RiveFile } from '@rive-app/canvas';
import { AppCaller } from '../../engine/app-caller';
import { invalidValue } from '../../engine/errors';
import { onAbort, waitAtMost } from '../../engine/lifetime';
import { Log } from '../../engine/log';
import { getOrCreate } from '../../engine/maps';
import type { Bytes } from '../../files/bytes';
import type { ParseOptions } from '../../files/file-request';
import { isWebGl } from '../native/build';
import { hasOtherHolders } from '../native/files';
import type { Runtime } from '../native/members';
import { anonymous } from './app-download';
import { AssetStore } from './asset-store';
import { damagedFile, diagnose } from './diagnose';
import { FallbackFonts } from './fallback-fonts';
import { ASSET_PATIENCE_MS, FileAssets } from './file-assets';
import { openFile } from './open-file';
import { ParsedFile } from './parsed-file';

/** Turns bytes into files. */
@Injectable({ providedIn: 'root' })
export class FileParser {
  private readonly store = inject(AssetStore);
  private readonly fallbackFonts = inject(FallbackFonts);
  private readonly log = inject(Log);
  private readonly app = new AppCaller();
  private readonly known = new WeakMap<RiveFile, ParsedFile>();

  /** Parses a file and loads its assets. It is freed when `signal` aborts. */
  async parse(
    bytes: Bytes,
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

    const assets = new FileAssets(
      this.store.through(runtime, options),
      this.store.through(runtime, options.hostedAccess ?? anonymous(options)),
      options.fixedAssets,
      options.assets && untracked(options.assets),
    );
    const riveFile = await openFile({ runtime, bytes, label, options, assets, app: this.app });
    const file = new ParsedFile(runtime, riveFile, riveFile.getInstance(), label, assets);
    onAbort(signal, () => riveFile.cleanup());
    signal.throwIfAborted();
    if (!file.native.artboardCount()) {
      throw damagedFile(bytes, label);
    }
    file.expectsLateAssets =
      !!(options.assetLoader || options.deferDecoding) ||
      assets.infos.some(({ kind, location }) =>
        location === 'hosted' ? options.enableRiveAssetCDN : kind === 'image' && isWebGl(runtime),
      );
    this.known.set(riveFile, file);
    this.log.debug(`Parsed ${label} (${bytes.length} bytes).`);
    if (isDevMode()) {
      import('./needs/warn-of-needs')
        .then(({ warnOfNeeds }) => warnOfNeeds(bytes, label, runtime, this.log))
        .catch(() => this.log.debug(`Could not check what ${label} needs of the runtime.`));
    }

    const fonts = this.fallbackFonts.install(runtime);
    this.fallbackFonts.news.follow(assets.news.tell, signal);
    await waitAtMost(ASSET_PATIENCE_MS, Promise.all([assets.apply(), fonts]));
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

  /** Has the next file ask anew for any asset that is still on its way, and may have stalled. */
  restartUnfinishedAssets(): void {
    this.store.forgetUnfinished();
    this.fallbackFonts.cancelUnfinished();
  }
}
