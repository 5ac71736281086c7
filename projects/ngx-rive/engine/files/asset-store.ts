import {
  type Access,
  type AppConfig,
  checkSize,
  CountedCache,
  currentBytes,
  describeUrl,
  downloadForApp,
  downloadKey,
  type Host,
  invalidValue,
  isBlob,
  isBytes,
  NgxRiveError,
  readBlob,
  resolveUrl,
  toRiveError,
} from 'ngx-rive/common';
import { decode, type DecodedAsset, isDecoded } from '../native/decoding';
import type { Runtime } from '../native/members';
import { type AssetKind, checkAsset } from './asset-formats';
import { unpackFont } from './web-fonts';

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
export class AssetStore {
  private readonly caches: Record<AssetKind, CountedCache<unknown, DecodedAsset>> = {
    image: new CountedCache(),
    font: new CountedCache(),
    audio: new CountedCache(),
  };

  constructor(
    private readonly document: Host['document'],
    private readonly config: Pick<AppConfig, 'woff2'>,
  ) {}

  /** Gives out assets that are fetched in this way. */
  through(runtime: Runtime, access: Access): AcquireAsset {
    return (kind, given, signal) => {
      if (isDecoded(kind, given)) {
        return { value: given, ready: Promise.resolve(given) };
      }
      const isUrl = typeof given === 'string' || given instanceof URL;
      const source = isUrl ? resolveUrl(given, this.document) : identify(given);
      const key = typeof source === 'string' ? downloadKey(source, access) : source;
      const label =
        typeof source === 'string'
          ? describeUrl(source)
          : (source as File | undefined)?.name || 'the data given';
      const readBytes = async (life: AbortSignal): Promise<Uint8Array> => {
        const bytes = isUrl
          ? (await downloadForApp(given, this.document, access, { signal: life })).bytes
          : await read(source, label, access);
        return kind === 'font'
          ? unpackFont(bytes, label, this.config, (size) => checkSize(size, label, access))
          : bytes;
      };
      return this.caches[kind].acquire(key, signal, (life) =>
        load(runtime, kind, label, readBytes(life), life).catch((error: NgxRiveError) => {
          // It tells the app which of a visitor's files was refused.
          throw isBlob(given) ? new NgxRiveError(error.code, error.message, given) : error;
        }),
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
  label: string,
  reading: Promise<Uint8Array>,
  life: AbortSignal,
): Promise<DecodedAsset> {
  try {
    const bytes = await reading;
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

async function read(source: unknown, label: string, access: Access): Promise<Uint8Array> {
  if (source instanceof Uint8Array) {
    checkSize(source.length, label, access);
    return source;
  }
  if (isBlob(source)) {
    checkSize(source.size, label, access);
    return readBlob(source);
  }
  throw invalidValue('An asset', source, 'a URL, a Blob, bytes or a decoded asset of its kind');
}
