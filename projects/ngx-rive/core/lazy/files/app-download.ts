import type { Transport } from '../../engine/config';
import { NgxRiveError, toRiveError } from '../../engine/errors';
import { getOrCreate } from '../../engine/maps';
import {
  Access,
  checkSize,
  download,
  Download,
  httpError,
  mayBeKept,
  resolveUrl,
  UNANSWERED,
} from '../../files/download';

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
  document: Document,
  access: Access,
  init: RequestInit,
): Promise<Download> {
  const url = resolveUrl(given, document);
  // An interceptor has no business with bytes that the page already has.
  return access.transport && !/^(data|blob):/.test(url)
    ? downloadThrough(access.transport, String(given), url, access, init)
    : download(url, access, init);
}

async function downloadThrough(
  transport: Transport,
  given: string,
  url: string,
  access: Access,
  init: RequestInit,
): Promise<Download> {
  const response = await transport
    .get(given, init, (size) => checkSize(size, url, access))
    .catch((cause: unknown) => {
      throw toRiveError(cause, 'network', `Could not fetch ${url} (an interceptor threw)`);
    });
  if (!response) {
    throw new NgxRiveError('network', `Could not fetch ${url} (${UNANSWERED}).`);
  }
  if (response.status < 200 || response.status > 299) {
    throw httpError(url, response);
  }
  const bytes = new Uint8Array(response.body ?? new ArrayBuffer(0));
  checkSize(bytes.length, url, access);
  return { bytes, mayBeKept: mayBeKept(url, response) };
}
