import type { AudioAsset, FileAsset, FontAsset, ImageAsset } from '@rive-app/canvas';
import type { NgxRiveAssets } from '../engine/config';
import type { NgxRiveError } from '../engine/errors';
import { AssetSlot } from './asset-slot';
import type { AssetStore, DecodedAsset } from './asset-store';
import { describeAsset, NgxRiveAssetInfo } from './file-contents';

/** A canvas's `assets` input. */
type OwnAssets = NgxRiveAssets | null | undefined;

interface Place {
  /** The asset's unique file name, then its name. */
  readonly keys: readonly string[];
  readonly slot: AssetSlot;
  source?: unknown;
}

/** The images, fonts and audio of one parsed file, and what the app has put in their place. */
export class FileAssets {
  readonly infos: NgxRiveAssetInfo[] = [];
  private readonly places: Place[] = [];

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
    const place: Place = {
      keys: [asset.uniqueFilename, asset.name],
      slot: new AssetSlot(this.store, info.kind, assign),
    };
    this.infos.push(info);
    this.places.push(place);
    // An embedded asset is decoded all the same, to stand in if its replacement fails.
    return info.location !== 'embedded' && !!this.sourceFor(place, own);
  }

  /** Whether the file has an asset of this name. */
  has(name: string): boolean {
    return this.places.some(({ keys }) => keys.includes(name));
  }

  /** Loads the sources that changed since the last call, and resolves to their errors. */
  async apply(own: OwnAssets): Promise<NgxRiveError[]> {
    const outcomes = await Promise.all(
      this.places.map((place) => {
        const source = this.sourceFor(place, own);
        return source && source !== place.source ? place.slot.set((place.source = source)) : null;
      }),
    );
    return outcomes.filter((error) => error !== null);
  }

  /** Stops loading, before the file is freed. */
  release(): void {
    this.places.splice(0).forEach(({ slot }) => slot.release());
  }

  private sourceFor({ keys }: Place, own: OwnAssets): unknown {
    return [own ?? {}, this.appWide]
      .flatMap((sources) => keys.map((key) => Object.hasOwn(sources, key) && sources[key]))
      .find(Boolean);
  }
}
