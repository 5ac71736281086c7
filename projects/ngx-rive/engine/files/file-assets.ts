import type { AudioAsset, FileAsset, FontAsset, ImageAsset } from '@rive-app/canvas';
import { type NgxRiveAssetInfo, type NgxRiveAssets, onAbort } from 'ngx-rive/common';
import type { DecodedAsset } from '../native/decoding';
import type { AssetKind } from './asset-formats';
import { AssetSlot, SlotNews } from './asset-slot';
import { type AcquireAsset, identify } from './asset-store';

/** How long a first frame waits for its assets. A later one is drawn when it arrives. */
export const ASSET_PATIENCE_MS = 5000;

/** Waits for `work`, but no longer than so many milliseconds. */
export async function waitAtMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await Promise.race([work, new Promise((done) => (timer = setTimeout(done, milliseconds)))]);
  } finally {
    clearTimeout(timer);
  }
}

/** A canvas's `assets` input. */
type OwnAssets = NgxRiveAssets | null | undefined;

/** One asset of a file. */
export interface AssetEntry {
  /** The asset's unique file name, then its name. */
  readonly keys: readonly string[];
  readonly slot: AssetSlot;
  /** Where the file says that it is hosted, if it may be fetched from there. */
  hostedUrl?: string;
  /** Set if neither the file, its host nor an `assetLoader` has it. */
  lacking?: NgxRiveAssetInfo;
  /** What the slot was last given. */
  source?: unknown;
}

/** The images, fonts and audio of one parsed file, and what has been put in their place. */
export class FileAssets {
  readonly infos: NgxRiveAssetInfo[] = [];
  readonly news = new SlotNews();
  private readonly entries = new Set<AssetEntry>();

  constructor(
    private readonly acquire: AcquireAsset,
    private readonly acquireHosted: AcquireAsset,
    private readonly fixed: NgxRiveAssets = {},
    private own?: OwnAssets,
  ) {}

  /** Looks after an asset until `life` aborts, when the runtime has freed it. */
  add(asset: FileAsset, kind: AssetKind, life: AbortSignal): AssetEntry {
    const assign = (decoded: DecodedAsset | null): void => {
      if (kind === 'image') {
        (asset as ImageAsset).setRenderImage(decoded!);
      } else if (kind === 'font') {
        (asset as FontAsset).setFont(decoded!);
      } else {
        (asset as AudioAsset).setAudioSource(decoded!);
      }
    };
    const entry = {
      keys: [asset.uniqueFilename, asset.name],
      slot: new AssetSlot(kind, assign, this.news.tell),
    };
    this.entries.add(entry);
    onAbort(life, () => {
      this.entries.delete(entry);
      entry.slot.release();
    });
    return entry;
  }

  /** Whether the file has an asset of this name. */
  has(name: string): boolean {
    return [...this.entries].some(({ keys }) => keys.includes(name));
  }

  /** The assets that nobody supplies. A key with no value yet counts as a promise to. */
  missing(): NgxRiveAssetInfo[] {
    const named = { ...this.fixed, ...this.own };
    return [...this.entries].flatMap(({ keys, lacking }) =>
      lacking && !keys.some((key) => Object.hasOwn(named, key)) ? [lacking] : [],
    );
  }

  /** What the app supplies for an asset, if anything. */
  suppliedFor({ keys }: AssetEntry): unknown {
    return [this.own ?? {}, this.fixed]
      .flatMap((sources) => keys.map((key) => Object.hasOwn(sources, key) && sources[key]))
      .find(Boolean);
  }

  /** Loads the sources that have changed. It waits for those that the app supplies. */
  apply(own = this.own): Promise<unknown> {
    this.own = own;
    const loads = [...this.entries].map((entry) => {
      const supplied = identify(this.suppliedFor(entry));
      const source = supplied ?? entry.hostedUrl;
      if (source === entry.source) {
        return null;
      }
      entry.source = source;
      if (supplied) {
        return entry.slot.set(supplied, this.acquire);
      }
      if (source) {
        void entry.slot.set(source, this.acquireHosted);
      } else {
        entry.slot.keep(null);
      }
      return null;
    });
    return Promise.all(loads);
  }

  /** Loads those that failed once more. */
  retry(): Promise<unknown> | null {
    const failed = [...this.entries].filter(({ slot }) => slot.error);
    failed.forEach((entry) => (entry.source = undefined));
    return failed.length ? this.apply() : null;
  }
}
