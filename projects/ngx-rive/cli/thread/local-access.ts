import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Access, describeUrl, NgxRiveError } from 'ngx-rive/common';
import { readAtMost } from '../file-system';

/** Answers the library's requests for images and fonts from disk, and refuses all others. */
export function localAccess(maxFileBytes: number): Access {
  const fetch = async (url: string): Promise<Response> => {
    try {
      return new Response(read(url, maxFileBytes));
    } catch (cause) {
      throw new NgxRiveError('invalid-asset', (cause as Error).message, cause);
    }
  };
  return { fetch, maxFileBytes };
}

function read(url: string, limit: number): Uint8Array<ArrayBuffer> {
  // A file URL with a host would reach a network share.
  if (/^file:\/\/\/(?![/\\])/.test(url)) {
    // A path in `--values` has been read as a URL, in which "#", "?" and "%" mean something else.
    const path = fileURLToPath(url.replace(/%(?![\da-f]{2})/gi, '%25'));
    const literal = fileURLToPath(url.replace(/[#?]|%(?![\da-f]{2})/gi, encodeURIComponent));
    return readAtMost(existsSync(path) && !existsSync(literal) ? path : literal, limit);
  }
  const base64 = /^data:[^,]*;base64,(.*)$/s.exec(url)?.[1];
  if (base64 === undefined) {
    throw new Error(`${describeUrl(url)} is not fetched: no network is used. Give a file's path.`);
  }
  return new Uint8Array(Buffer.from(base64, 'base64'));
}
