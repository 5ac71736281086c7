import type { NgxRiveConfig } from '../engine/config';
import { NgxRiveError, toRiveError } from '../engine/errors';

const DEFAULT_MAX_BYTES = 256 * 1024 * 1024;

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

/** Copies bytes into a buffer of their own, which the caller can no longer change. */
export function copyBytes(source: ArrayBuffer | ArrayBufferView): Uint8Array<ArrayBuffer> {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice()
    : new Uint8Array(source).slice();
}

/** Throws when `size` is past the configured limit. */
export function checkSize(size: number, label: string, config: NgxRiveConfig): void {
  const limit = config.maxFileBytes ?? DEFAULT_MAX_BYTES;
  if (size > limit) {
    throw new NgxRiveError('too-large', `${label} is larger than maxFileBytes (${limit} bytes).`);
  }
}

/** Fetches a URL, and stops as soon as the response passes the configured limit. */
export async function download(
  url: string,
  config: NgxRiveConfig,
  init: RequestInit = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const label = describeUrl(url);
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  try {
    const response = await (config.fetch ?? fetch)(url, init);
    reader = response.body?.getReader();
    if (!response.ok) {
      const status = `${response.status} ${response.statusText}`.trim();
      throw new NgxRiveError('http', `${label} answered HTTP ${status}.`, response);
    }
    checkSize(Number(response.headers.get('content-length')), label, config);

    return reader ? await readAll(reader, label, config) : new Uint8Array();
  } catch (cause) {
    reader?.cancel().catch(() => undefined);
    // A browser tells a page nothing more about a request that it could not make.
    const why = reader
      ? 'the connection dropped'
      : 'offline, unreachable, or refused by CORS or CSP';
    throw toRiveError(cause, 'network', `Could not fetch ${label} (${why})`);
  }
}

async function readAll(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  label: string,
  config: NgxRiveConfig,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: { data: Uint8Array; offset: number }[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push({ data: part.value, offset: size });
    size += part.value.length;
    checkSize(size, label, config);
  }
  const bytes = new Uint8Array(size);
  chunks.forEach(({ data, offset }) => bytes.set(data, offset));
  return bytes;
}
