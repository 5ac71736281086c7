import { DOCUMENT } from '@angular/common';
import { inject, Injectable, NgZone } from '@angular/core';
import { NGX_RIVE_CONFIG } from '../../engine/config';
import { CountedCache } from '../../engine/counted-cache';
import { invalidValue, toRiveError } from '../../engine/errors';
import { checkSize, copyBytes, describeUrl, download, resolveUrl } from '../../files/download';
import { RuntimeLoader } from '../../files/runtime-loader';
import { decode, DecodedAsset, isDecoded } from '../native/decoding';
import { AssetKind, checkAsset } from './asset-formats';

/** An asset that is in use, or on its way. */
export interface AssetInUse {
  /** Rejects with an `NgxRiveError`. */
  readonly ready: Promise<DecodedAsset>;
  /** Set once it is ready, for those that cannot wait a turn. */
  readonly value?: DecodedAsset;
}

/** Fetches and decodes each asset once, and frees it after its last user. */
@Injectable({ providedIn: 'root' })
export class AssetStore {
  private readonly config = inject(NGX_RIVE_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly runtime = inject(RuntimeLoader);
  private readonly zone = inject(NgZone);
  private readonly caches: Record<AssetKind, CountedCache<unknown, DecodedAsset>> = {
    image: new CountedCache(),
    font: new CountedCache(),
    audio: new CountedCache(),
  };

  /** Holds the asset until `signal` aborts. One that the app decoded stays the app's. */
  acquire(kind: AssetKind, source: unknown, signal: AbortSignal): AssetInUse {
    if (isDecoded(kind, source)) {
      return { value: source, ready: Promise.resolve(source) };
    }
    const isUrl = typeof source === 'string' || source instanceof URL;
    const key = isUrl ? resolveUrl(source, this.document) : source;
    return this.zone.runOutsideAngular(() =>
      this.caches[kind].acquire(key, signal, (life) => this.load(kind, key, life)),
    );
  }

  private async load(kind: AssetKind, source: unknown, life: AbortSignal): Promise<DecodedAsset> {
    const label = typeof source === 'string' ? describeUrl(source) : 'the data given';
    try {
      const bytes = await this.read(source, label, life);
      await checkAsset(kind, bytes, label);
      const runtime = await this.runtime.load();
      life.throwIfAborted();
      return await decode(runtime, kind, bytes, life);
    } catch (cause) {
      throw toRiveError(cause, 'invalid-asset', `Could not use the ${kind}`);
    }
  }

  private async read(source: unknown, label: string, signal: AbortSignal): Promise<Uint8Array> {
    if (typeof source === 'string') {
      return download(source, this.config, { signal });
    }
    // Not `instanceof`, which fails for an object of another window.
    const data: Blob | ArrayBuffer | object = Object(source);
    if ('arrayBuffer' in data) {
      checkSize(data.size, label, this.config);
      return new Uint8Array(await data.arrayBuffer());
    }
    if ('byteLength' in data) {
      checkSize(data.byteLength, label, this.config);
      return copyBytes(data);
    }
    throw invalidValue('An asset', source, 'a URL, a Blob, bytes or a decoded asset of its kind');
  }
}
