import { readFileSync, statSync } from 'node:fs';
import { type Access, checkSize, NgxRiveError, toRiveError } from 'ngx-rive/common';
import { findOnSite } from '../site';
import type { FileRequest } from './messages';

/** A string may come from a visitor, so it reaches only what the visitor could download: a site's own files. */
export function serverAccess({ site, maxFileBytes }: FileRequest): Access {
  const fetch = async (url: string): Promise<Response> => {
    if (!site) {
      const message =
        'An image or a font is given as bytes here. A string is never a path or a URL.';
      throw new NgxRiveError('invalid-asset', message);
    }
    try {
      const path = findOnSite(site, url);
      checkSize(statSync(path).size, path, { maxFileBytes });
      return new Response(readFileSync(path));
    } catch (cause) {
      throw toRiveError(cause, 'invalid-asset', 'An image or a font is left out');
    }
  };
  return { fetch, maxFileBytes };
}
