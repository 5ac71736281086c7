import { getOrCreate } from '../caches';
import type { AppConfig } from '../config';
import { NgxRiveError, toRiveError } from '../errors';
import type { Bytes } from './bytes';

/** The largest file or asset that is accepted, unless the app says otherwise. */
export const DEFAULT_MAX_BYTES = 256 * 1024 * 1024;

/** How files are fetched, and how large they may be. */
export interface Access extends Pick<
  AppConfig,
  'fetch' | 'transport' | 'maxFileBytes' | 'manifest'
> {
  /** Sends no cookies, even to the page's own origin. */
  readonly isAnonymous?: boolean;
}

/** A file's bytes. */
export interface Download {
  readonly bytes: Bytes;
  /** Whether they may stay in memory after their last user. */
  readonly mayBeKept: boolean;
}

/** A browser tells a page no more than this about a request that it could not make. */
export const UNANSWERED = 'offline, unreachable, or refused by CORS or CSP';

/** A URL as messages show it: a `data:` URL can be megabytes long. */
export function describeUrl(url: string): string {
  return /^data:.{60}/.test(url) ? `${url.slice(0, 60)}…` : url;
}

/** Makes a URL absolute. One that cannot be parsed is left for `fetch` to refuse. */
export function resolveUrl(url: string | URL, document: Pick<Document, 'baseURI'>): string {
  try {
    return new URL(url, document.baseURI).href;
  } catch {
    return String(url);
  }
}

/** Throws when `size` is past the configured limit. */
export function checkSize(size: number, label: string, access: Access): void {
  const limit = access.maxFileBytes ?? DEFAULT_MAX_BYTES;
  if (size > limit) {
    throw new NgxRiveError('too-large', `${label} is larger than maxFileBytes (${limit} bytes).`);
  }
}

/** Fetches a URL, and stops as soon as the response passes the configured limit. */
export async function download(url: string, access: Access, init: RequestInit): Promise<Download> {
  const label = describeUrl(url);
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  try {
    const response = await (access.fetch ?? fetch)(
      url,
      access.isAnonymous ? { ...init, credentials: 'omit' } : init,
    );
    reader = response.body?.getReader();
    if (!response.ok) {
      throw httpError(label, response);
    }
    checkSize(Number(response.headers.get('content-length')), label, access);
    const bytes = reader ? await readAll(reader, label, access) : new Uint8Array();
    return { bytes, mayBeKept: mayBeKept(url, response) };
  } catch (cause) {
    reader?.cancel().catch(() => undefined);
    const unanswered = access.fetch ? 'the fetch given to provideRive threw' : UNANSWERED;
    const why = reader ? 'the connection dropped' : unanswered;
    throw toRiveError(cause, 'network', `Could not fetch ${label} (${why})`);
  }
}

/** The error for a response whose status is not a success. */
export function httpError(
  label: string,
  response: Pick<Response, 'status' | 'statusText'>,
): NgxRiveError {
  const status = `${response.status} ${response.statusText}`.trim();
  return new NgxRiveError('http', `${label} answered HTTP ${status}.`, response);
}

/** Whether a response may outlast its users. A blob URL can be revoked, and a data URL is its own copy. */
export function mayBeKept(url: string, { headers }: { headers: Pick<Headers, 'get'> }): boolean {
  return /^https?:/.test(url) && !/no-store/i.test(headers.get('cache-control') ?? '');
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

const fetchIds = new WeakMap<object, number>();
let lastFetchId = 0;

/** The same key for downloads that may be shared: another `fetch` may get another answer. */
export function downloadKey(url: string, access: Access): string {
  const { maxFileBytes, isAnonymous } = access;
  const means = access.transport ?? access.fetch;
  const fetchId = means ? getOrCreate(fetchIds, means, () => ++lastFetchId) : 0;
  return `${fetchId} ${maxFileBytes} ${isAnonymous} ${url}`;
}

/** How a hosted asset is fetched. The file names its host, so none of the app's credentials may go along. */
export function anonymous({ maxFileBytes }: Access): Access {
  return { maxFileBytes, isAnonymous: true };
}

/** Fetches a file or an asset by the means that the app has chosen. */
export function downloadForApp(
  given: string | URL,
  document: Pick<Document, 'baseURI'>,
  access: Access,
  init: RequestInit,
): Promise<Download> {
  // Only a page has a manifest.
  const hashed = access.manifest?.url(String(given), document as Document) ?? String(given);
  const url = resolveUrl(hashed, document);
  // An interceptor has no business with bytes that the page already has.
  return access.transport && !/^(data|blob):/.test(url)
    ? access.transport.download(hashed, url, access, init)
    : download(url, access, init);
}
