import type { NgxRiveConfig } from '../engine/config';
import { NgxRiveError, toRiveError } from '../engine/errors';
import { getOrCreate } from '../engine/maps';
import type { Bytes } from './bytes';

/** The largest file or asset that is accepted, unless the app says otherwise. */
export const DEFAULT_MAX_BYTES = 256 * 1024 * 1024;

/** How files are fetched, and how large they may be. */
export interface Access extends Pick<NgxRiveConfig, 'fetch' | 'maxFileBytes'> {
  /** Sends no cookies, even to the page's own origin. */
  readonly isAnonymous?: boolean;
}

/** A file's bytes. */
export interface Download {
  readonly bytes: Bytes;
  /** Whether they may stay in memory after their last user. */
  readonly mayBeKept: boolean;
}

const fetchIds = new WeakMap<object, number>();
let lastFetchId = 0;

/** A URL as messages show it: a `data:` URL can be megabytes long. */
export function describeUrl(url: string): string {
  return /^data:.{60}/.test(url) ? `${url.slice(0, 60)}…` : url;
}

/** Makes a URL absolute. One that cannot be parsed is left for `fetch` to refuse. */
export function resolveUrl(url: string | URL, document: Document): string {
  try {
    return new URL(url, document.baseURI).href;
  } catch {
    return String(url);
  }
}

/** The same key for downloads that may be shared: another `fetch` may get another answer. */
export function downloadKey(url: string, { fetch, maxFileBytes, isAnonymous }: Access): string {
  const fetchId = fetch ? getOrCreate(fetchIds, fetch, () => ++lastFetchId) : 0;
  return `${fetchId} ${maxFileBytes} ${isAnonymous} ${url}`;
}

/** Throws when `size` is past the configured limit. */
export function checkSize(size: number, label: string, access: Access): void {
  const limit = access.maxFileBytes ?? DEFAULT_MAX_BYTES;
  if (size > limit) {
    throw new NgxRiveError('too-large', `${label} is larger than maxFileBytes (${limit} bytes).`);
  }
}

/** Fetches a URL, and stops as soon as the response passes the configured limit. */
export async function download(
  url: string,
  access: Access,
  init: RequestInit = {},
): Promise<Download> {
  const label = describeUrl(url);
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  try {
    const response = await (access.fetch ?? fetch)(
      url,
      access.isAnonymous ? { ...init, credentials: 'omit' } : init,
    );
    reader = response.body?.getReader();
    if (!response.ok) {
      const status = `${response.status} ${response.statusText}`.trim();
      throw new NgxRiveError('http', `${label} answered HTTP ${status}.`, response);
    }
    checkSize(Number(response.headers.get('content-length')), label, access);

    return {
      bytes: reader ? await readAll(reader, label, access) : new Uint8Array(),
      // The app may revoke a blob URL, and a data URL is its own copy.
      mayBeKept:
        /^https?:/.test(url) && !/no-store/i.test(response.headers.get('cache-control') ?? ''),
    };
  } catch (cause) {
    reader?.cancel().catch(() => undefined);
    // A browser tells a page nothing more about a request that it could not make.
    const unanswered = access.fetch
      ? 'the fetch given to provideRive threw'
      : 'offline, unreachable, or refused by CORS or CSP';
    const why = reader ? 'the connection dropped' : unanswered;
    throw toRiveError(cause, 'network', `Could not fetch ${label} (${why})`);
  }
}

async function readAll(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  label: string,
  access: Access,
): Promise<Bytes> {
  const chunks: { data: Uint8Array; offset: number }[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push({ data: part.value, offset: size });
    size += part.value.length;
    checkSize(size, label, access);
  }
  const bytes = new Uint8Array(size);
  chunks.forEach(({ data, offset }) => bytes.set(data, offset));
  return bytes;
}
