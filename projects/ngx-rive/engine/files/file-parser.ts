import type { RiveFile } from '@rive-app/canvas';
import {
  type Access,
  anonymous,
  type AppConfig,
  type Bytes,
  CountedCache,
  describeUrl,
  downloadForApp,
  downloadKey,
  getOrCreate,
  type Host,
  invalidValue,
  NgxRiveError,
  onAbort,
  onAbortWithin,
  type ParseOptions,
  resolveUrl,
  sameBytes,
  untracked,
} from 'ngx-rive/common';
import { hasOtherHolders, isOfRuntime } from '../native/files';
import { isWebGl, type Runtime } from '../native/members';
import { AssetStore } from './asset-store';
import { damagedFile, diagnose } from './diagnose';
import { FallbackFonts } from './fallback-fonts';
import { ASSET_PATIENCE_MS, FileAssets, waitAtMost } from './file-assets';
import { openFile } from './open-file';
import { ParsedFile, type Suppliers } from './parsed-file';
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
  readonly fallbackFonts: FallbackFonts;
  private readonly culprits: Culprit[];
  /** The files that artboard properties show. */
  private readonly slotted = new CountedCache<string, ParsedFile>();
  private readonly known = new WeakMap<RiveFile, ParsedFile>();

  /** @param life Aborts when the fallback fonts should be freed. */
  constructor(
    private readonly host: Host,
    config: AppConfig,
    life: AbortSignal,
  ) {
    this.culprits = getOrCreate(culpritsByHost, host, () => []);
    this.store = new AssetStore(host.document, config);
    this.fallbackFonts = new FallbackFonts(config, this.store, host.log, life);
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
    const file = new ParsedFile(
      runtime,
      riveFile,
      riveFile.getInstance(),
      label,
      this.suppliers(runtime, options),
      assets,
    );
    file.src = options.src;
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
    host.log.debug(`Parsed ${label} (${bytes.length} bytes).`, options.src);
    if (host.isDevMode || host.log.isCollected) {
      warnOfNeeds(bytes, label, runtime, (error) => host.log.warn(error, options.src));
    }

    const fonts = this.fallbackFonts.install(runtime, bytes.buffer, { label, src: options.src });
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
      () => new ParsedFile(runtime, riveFile, native, 'the riveFile', this.suppliers(runtime, {})),
    );
  }

  /** For a reload: asks anew for any asset that may have stalled, and gives each culprit another try. */
  startOver(): void {
    this.culprits.length = 0;
    this.store.forgetUnfinished();
    this.slotted.all().forEach((file) => this.slotted.forget(file));
    this.fallbackFonts.cancelUnfinished();
  }

  /** What gives a file's view models their images and fonts, and the other files that their slots show. */
  private suppliers(runtime: Runtime, options: ParseOptions): (access: Access) => Suppliers {
    const { document } = this.host;
    const { enableRiveAssetCDN = false, fixedAssets, hostedAccess } = options;
    return (access) => ({
      acquireAsset: this.store.through(runtime, access),
      acquireFile: (src, signal) => {
        const url = resolveUrl(src, document);
        const key = `${enableRiveAssetCDN} ${downloadKey(url, access)}`;
        return this.slotted.acquire(key, signal, async (life) => {
          const { bytes } = await downloadForApp(src, document, access, { signal: life });
          const { fetch, transport, maxFileBytes } = access;
          const shared = {
            fetch,
            transport,
            maxFileBytes,
            enableRiveAssetCDN,
            fixedAssets,
            hostedAccess,
          };
          return this.parse(
            bytes,
            describeUrl(url),
            Promise.resolve(runtime),
            { ...shared, src: String(src) },
            life,
          );
        });
      },
    });
  }

  // Each further canvas with the same file would otherwise take all the others down again.
  private earlierCrash(bytes: Bytes): NgxRiveError | undefined {
    return this.culprits.find((each) => sameBytes(each.bytes, bytes))?.error;
  }
}
