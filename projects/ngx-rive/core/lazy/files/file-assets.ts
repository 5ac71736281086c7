import type { AudioAsset, FileAsset, FontAsset, ImageAsset } from '@rive-app/canvas';
import type { NgxRiveAssets } from '../../engine/config';
import type { NgxRiveError } from '../../engine/errors';
import type { NgxRiveAssetInfo } from '../../files/file-contents';
import type { DecodedAsset } from '../native/decoding';
import { AssetSlot } from './asset-slot';
import type { AssetStore } from './asset-store';
import { describeAsset } from './describe-file';

/** A canvas's `assets` input. */
type OwnAssets = NgxRiveAssets | null | undefined;

interface Entry {
  /** The asset's unique file name, then its name. */
  readonly keys: readonly string[];
  readonly slot: AssetSlot;
  source?: unknown;
}

/** The images, fonts and audio of one parsed file, and what the app has put in their place. */
export class FileAssets {
  readonly infos: NgxRiveAssetInfo[] = [];
  private readonly entries: Entry[] = [];

  constructor(
    private readonly store: AssetStore,
    private readonly appWide: NgxRiveAssets = {},
  ) {}

  /** Notes an asset as the file is parsed. True if the app supplies it. */
  register(asset: FileAsset, bytes: Uint8Array, own: OwnAssets): boolean {
    const info = describeAsset(asset, bytes);
    const assign = (decoded: DecodedAsset | null): void => {
      if (info.kind === 'image') {
        (asset as ImageAsset).setRenderImage(decoded!);
      } else if (info.kind === 'font') {
        (asset as FontAsset).setFont(decoded!);
      } else {
        (asset as AudioAsset).setAudioSource(decoded!);
      }
    };
    const entry: Entry = {
      keys: [asset.uniqueFilename, asset.name],
      slot: new AssetSlot(this.store, info.kind, assign),
    };
    this.infos.push(info);
    this.entries.push(entry);
    // An embedded asset is decoded all the same, to stand in if its replacement fails.
    return info.location !== 'embedded' && !!this.sourceFor(entry, own);
  }

  /** Whether the file has an asset of this name. */
  has(name: string): boolean {
    return this.entries.some(({ keys }) => keys.includes(name));
  }

  /** Loads the sources that changed since the last call, and resolves to their errors. */
  async apply(own: OwnAssets): Promise<NgxRiveError[]> {
    const outcomes = await Promise.all(
      this.entries.map((entry) => {
        const source = this.sourceFor(entry, own);
        if (!source || source === entry.source) {
          return null;
        }
        entry.source = source;
        return entry.slot.set(source);
      }),
    );
    return outcomes.filter((error) => error !== null);
  }

  /** Stops loading, before the file is freed. */
  release(): void {
    this.entries.splice(0).forEach(({ slot }) => slot.release());
  }

  private sourceFor({ keys }: Entry, own: OwnAssets): unknown {
    return [own ?? {}, this.appWide]
      .flatMap((sources) => keys.map((key) => Object.hasOwn(sources, key) && sources[key]))
      .find(Boolean);
  }
}
