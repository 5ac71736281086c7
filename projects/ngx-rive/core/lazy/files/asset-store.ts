import { DOCUMENT } from '@angular/common';
import { inject, Injectable, NgZone } from '@angular/core';
import { CountedCache } from '../../engine/counted-cache';
import { invalidValue, NgxRiveError, toRiveError } from '../../engine/errors';
import { currentBytes, isBytes } from '../../files/bytes';
import {
  Access,
  checkSize,
  describeUrl,
  download,
  downloadKey,
  resolveUrl,
} from '../../files/download';
import { decode, DecodedAsset, isDecoded } from '../native/decoding';
import type { Runtime } from '../native/members';
import { AssetKind, checkAsset } from './asset-formats';

/** An asset that is in use, or on its way. */
export interface AssetInUse {
  /** Rejects with an `NgxRiveError`. */
  readonly ready: Promise<DecodedAsset>;
  /** Set once it is ready, for those that cannot wait a turn. */
  readonly value?: DecodedAsset;
}

/** Holds an asset until `signal` aborts. One that the app decoded stays the app's. */
export type AcquireAsset = (kind: AssetKind, source: unknown, signal: AbortSignal) => AssetInUse;

/** A source in a form that is the same for as long as it stands for the same asset. */
export function identify(source: unknown): unknown {
  return isBytes(source) ? currentBytes(source) : source;
}

/** Fetches and decodes each asset once, and frees it after its last user. */
@Injectable({ providedIn: 'root' })
export class AssetStore {
  private readonly document = inject(DOCUMENT);
  private readonly zone = inject(NgZone);
  private readonly caches: Record<AssetKind, CountedCache<unknown, DecodedAsset>> = {
    image: new CountedCache(),
    font: new CountedCache(),
    audio: new CountedCache(),
  };

  /** Gives out assets that are fetched in this way. */
  through(runtime: Runtime, access: Access): AcquireAsset {
    return (kind, given, signal) => {
      if (isDecoded(kind, given)) {
        return { value: given, ready: Promise.resolve(given) };
      }
      const isUrl = typeof given === 'string' || given instanceof URL;
      const source = isUrl ? resolveUrl(given, this.document) : identify(given);
      const key = typeof source === 'string' ? downloadKey(source, access) : source;
      return this.zone.runOutsideAngular(() =>
        this.caches[kind].acquire(key, signal, (life) => load(runtime, kind, source, access, life)),
      );
    };
  }

  /** Has later requests start anew, and not join one that may have stalled. */
  forgetUnfinished(): void {
    Object.values(this.caches).forEach((cache) => cache.forgetUnfinished());
  }
}

async function load(
  runtime: Runtime,
  kind: AssetKind,
  source: unknown,
  access: Access,
  life: AbortSignal,
): Promise<DecodedAsset> {
  const label = typeof source === 'string' ? describeUrl(source) : 'the data given';
  try {
    const bytes = await read(source, label, access, life);
    await checkAsset(kind, bytes, label);
    life.throwIfAborted();
    const asset = await decode(runtime, kind, bytes, life);
    if (!asset) {
      throw new NgxRiveError('invalid-asset', `Could not use the ${kind}: ${label} is damaged.`);
    }
    return asset;
  } catch (cause) {
    throw toRiveError(cause, 'invalid-asset', `Could not use the ${kind}`);
  }
}

async function read(
  source: unknown,
  label: string,
  access: Access,
  signal: AbortSignal,
): Promise<Uint8Array> {
  if (typeof source === 'string') {
    return (await download(source, access, { signal })).bytes;
  }
  if (source instanceof Uint8Array) {
    checkSize(source.length, label, access);
    return source;
  }
  // Not `instanceof`, which fails for a Blob of another window.
  const blob: Blob | object = Object(source);
  if ('arrayBuffer' in blob) {
    checkSize(blob.size, label, access);
    return new Uint8Array(await blob.arrayBuffer());
  }
  throw invalidValue('An asset', source, 'a URL, a Blob, bytes or a decoded asset of its kind');
}
