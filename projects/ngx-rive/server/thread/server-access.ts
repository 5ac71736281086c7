import { readFileSync, statSync } from 'node:fs';
import { type Access, checkSize, NgxRiveError, toRiveError } from 'ngx-rive/common';
import { findOnSite } from '../site';
import type { FileRequest } from './messages';

/** A string may come from a visitor, so it reaches only what the visitor could download: a site's own files. */
export function serverAccess({ site, maxFileBytes }: FileRequest): Access {
  const fetch = async (url: string): Promise<Response> => {
    if (!site) {
      const message = 'A string is never a path or a URL here. Give an image or a font as bytes.';
      throw new NgxRiveError('invalid-asset', message);
    }
    try {
      const path = findOnSite(site, url);
      checkSize(statSync(path).size, path, { maxFileBytes });
      return new Response(readFileSync(path));
    } catch (cause) {
      throw toRiveError(cause, 'invalid-asset', 'A file that it uses is left out');
    }
  };
  return { fetch, maxFileBytes };
}
