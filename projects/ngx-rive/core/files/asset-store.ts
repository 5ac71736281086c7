import { DOCUMENT } from '@angular/common';
import { inject, Injectable, NgZone } from '@angular/core';
import { NGX_RIVE_CONFIG, NgxRiveAssetSource } from '../engine/config';
import { checkSize, copyBytes, describeUrl, download, resolveUrl } from '../engine/download';
import { invalidValue, toRiveError } from '../engine/errors';
import { onAbort } from '../engine/lifetime';
import { RiveEngine } from '../engine/rive-engine';
import type { DecodedAudio, DecodedFont, DecodedImage } from '../engine/runtime-types';
import { AssetKind, checkAsset } from './asset-formats';
import { latestImageLoaded } from './webgl-images';

/** A decoded asset. It has just the member of its kind, which is all that the runtime reads. */
export type DecodedAsset = DecodedImage & DecodedFont & DecodedAudio;

/** A claim on an asset. */
export interface AssetLease {
  /** Rejects with an `NgxRiveError`. */
  readonly ready: Promise<DecodedAsset>;
  /** Set once it is ready, for those that cannot wait a turn. */
  asset?: DecodedAsset;
}

interface Entry extends AssetLease {
  readonly life: AbortController;
  users: number;
}

const RUNTIME_NAMES = {
  image: { decode: 'decodeImage', handle: 'nativeImage' },
  font: { decode: 'decodeFont', handle: 'nativeFont' },
  audio: { decode: 'decodeAudio', handle: 'nativeAudio' },
} as const;

/** Fetches and decodes each asset once, and frees it after its last user. */
@Injectable({ providedIn: 'root' })
export class AssetStore {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly engine = inject(RiveEngine);
  private readonly zone = inject(NgZone);
  private readonly entries: Record<AssetKind, Map<unknown, Entry>> = {
    image: new Map(),
    font: new Map(),
    audio: new Map(),
  };

  /** Holds the asset until `signal` aborts. One that the app decoded stays the app's. */
  acquire(kind: AssetKind, source: unknown, signal: AbortSignal): AssetLease {
    if (RUNTIME_NAMES[kind].handle in Object(source)) {
      const asset = source as DecodedAsset;
      return { asset, ready: Promise.resolve(asset) };
    }
    const isUrl = typeof source === 'string' || source instanceof URL;
    const key = isUrl ? resolveUrl(source, this.document) : source;
    const entries = this.entries[kind];
    const entry = entries.get(key) ?? this.zone.runOutsideAngular(() => this.add(kind, key));
    entry.users++;
    onAbort(signal, () => {
      if (--entry.users === 0) {
        this.forget(kind, key, entry);
        entry.life.abort();
      }
    });
    return entry;
  }

  private add(kind: AssetKind, key: unknown): Entry {
    const life = new AbortController();
    const ready = this.decode(kind, key, life.signal).then(
      (asset) => (entry.asset = asset),
      (cause: unknown) => {
        this.forget(kind, key, entry);
        throw toRiveError(cause, 'invalid-asset', `Could not use the ${kind}`);
      },
    );
    const entry: Entry = { life, ready, users: 0 };
    this.entries[kind].set(key, entry);
    return entry;
  }

  private forget(kind: AssetKind, key: unknown, entry: Entry): void {
    if (this.entries[kind].get(key) === entry) {
      this.entries[kind].delete(key);
    }
  }

  private async decode(kind: AssetKind, key: unknown, signal: AbortSignal): Promise<DecodedAsset> {
    const label = typeof key === 'string' ? describeUrl(key) : 'the data given';
    const bytes = await this.read(key as Exclude<NgxRiveAssetSource, URL>, label, signal);
    await checkAsset(kind, bytes, label);
    const { native } = await this.engine.load();
    signal.throwIfAborted();

    // The runtime's own `decodeImage` and its kin leave freeing to the garbage collector.
    const { decode, handle } = RUNTIME_NAMES[kind];
    const [decoded] = await Promise.all([
      new Promise<{ unref(): void }>((done) => native[decode](bytes, done)),
      kind === 'image' && latestImageLoaded(native),
    ]);
    onAbort(signal, () => decoded.unref());
    return { [handle]: decoded } as unknown as DecodedAsset;
  }

  private async read(
    source: Exclude<NgxRiveAssetSource, URL>,
    label: string,
    signal: AbortSignal,
  ): Promise<Uint8Array> {
    if (typeof source === 'string') {
      return download(source, this.config, { signal });
    }
    const isBlob = 'arrayBuffer' in Object(source);
    if (!isBlob && !('byteLength' in Object(source))) {
      throw invalidValue('An asset', source, 'a URL, a Blob, bytes or a decoded asset of its kind');
    }
    checkSize((source as Blob).size ?? (source as ArrayBuffer).byteLength, label, this.config);
    return copyBytes(isBlob ? await (source as Blob).arrayBuffer() : (source as ArrayBuffer));
  }
}
