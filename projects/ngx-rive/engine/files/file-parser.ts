import type { RiveFile } from '@rive-app/canvas';
import {
  anonymous,
  type AppConfig,
  type Bytes,
  getOrCreate,
  type Host,
  invalidValue,
  NgxRiveError,
  onAbort,
  onAbortWithin,
  type ParseOptions,
  untracked,
} from 'ngx-rive/common';
import { hasOtherHolders, isOfRuntime } from '../native/files';
import { isWebGl, type Runtime } from '../native/members';
import { AssetStore } from './asset-store';
import { damagedFile, diagnose } from './diagnose';
import { FallbackFonts } from './fallback-fonts';
import { ASSET_PATIENCE_MS, FileAssets, waitAtMost } from './file-assets';
import { openFile } from './open-file';
import { ParsedFile } from './parsed-file';
import { warnOfNeeds } from './warn-of-needs';

/** A file that has crashed a runtime. */
interface Culprit {
  readonly bytes: Bytes;
  readonly error: NgxRiveError;
}

// They outlast a parser, which ends with its runtime.
const culpritsByHost = new WeakMap<Host, Culprit[]>();

/** Turns bytes into files, which share their assets and the fallback fonts. */
export class FileParser {
  private readonly store: AssetStore;
  private readonly fallbackFonts: FallbackFonts;
  private readonly culprits: Culprit[];
  private readonly known = new WeakMap<RiveFile, ParsedFile>();

  /** @param life Aborts when the fallback fonts should be freed. */
  constructor(
    private readonly host: Host,
    config: AppConfig,
    life: AbortSignal,
  ) {
    this.culprits = getOrCreate(culpritsByHost, host, () => []);
    this.store = new AssetStore(host.document);
    this.fallbackFonts = new FallbackFonts(config, this.store, life);
  }

  /** Parses a file and loads its assets. It is freed when `signal` aborts. */
  async parse(
    bytes: Bytes,
    label: string,
    loadingRuntime: Promise<Runtime>,
    options: ParseOptions,
    signal: AbortSignal,
  ): Promise<ParsedFile> {
    const problem = diagnose(bytes, label) ?? this.earlierCrash(bytes);
    if (problem) {
      throw problem;
    }
    const runtime = await loadingRuntime;
    signal.throwIfAborted();
    onAbortWithin(signal, runtime.crash.signal, () => {
      const error = runtime.crash.lossOf(bytes.buffer, label)!;
      if (error.code !== 'not-ready') {
        this.culprits.push({ bytes, error });
      }
    });

    const { host, store } = this;
    const assets = new FileAssets(
      store.through(runtime, options),
      store.through(runtime, options.hostedAccess ?? anonymous(options)),
      options.fixedAssets,
      options.assets && untracked(options.assets),
    );
    const riveFile = await openFile({ runtime, bytes, label, options, assets, host });
    const file = new ParsedFile(runtime, riveFile, riveFile.getInstance(), label, store, assets);
    onAbort(signal, () => riveFile.cleanup());
    signal.throwIfAborted();
    if (!file.native?.artboardCount()) {
      throw runtime.crash.lossOf(bytes.buffer, label) ?? damagedFile(bytes, label);
    }
    file.expectsLateAssets =
      !!(options.assetLoader || options.deferDecoding) ||
      // Any text may come to hold an emoji, whose bitmap the runtime decodes only after drawing it.
      assets.infos.some(({ kind }) => kind === 'font') ||
      assets.infos.some(({ kind, location }) =>
        location === 'hosted' ? options.enableRiveAssetCDN : kind === 'image' && isWebGl(runtime),
      );
    this.known.set(riveFile, file);
    host.log.debug(`Parsed ${label} (${bytes.length} bytes).`);
    if (host.isDevMode) {
      warnOfNeeds(bytes, label, runtime, host.log);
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
    if (!isOfRuntime(native, runtime.native)) {
      const message =
        'The riveFile was parsed by another build of the runtime, or by one that has since crashed.';
      throw new NgxRiveError('renderer', message);
    }
    // A file's creator holds no reference until it asks for one. If ours is the only one, it is
    // left to the creator: otherwise the first canvas to go would free the file.
    if (hasOtherHolders(riveFile, runtime.guard)) {
      onAbort(signal, () => riveFile.cleanup());
    }
    return getOrCreate(
      this.known,
      riveFile,
      () => new ParsedFile(runtime, riveFile, native, 'the riveFile', this.store),
    );
  }

  /** For a reload: asks anew for any asset that may have stalled, and gives each culprit another try. */
  startOver(): void {
    this.culprits.length = 0;
    this.store.forgetUnfinished();
    this.fallbackFonts.cancelUnfinished();
  }

  // Each further canvas with the same file would otherwise take all the others down again.
  private earlierCrash(bytes: Bytes): NgxRiveError | undefined {
    const isSame = (other: Bytes): boolean =>
      other.length === bytes.length && other.every((byte, at) => byte === bytes[at]);
    return this.culprits.find((each) => isSame(each.bytes))?.error;
  }
}
