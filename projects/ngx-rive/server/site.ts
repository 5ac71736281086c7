import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describeUrl } from 'ngx-rive/common';
import { NgxRiveRenderError } from './render-error';

/** An app's static files, as they lie on disk. */
export interface Site {
  /** The folders that are served, as whole paths. The first that has a file counts. */
  readonly roots: readonly string[];
  /** The whole URL under which they are served, with a slash at its end. */
  readonly base: string;
}

/** The path of the file that a site serves for a URL. Throws if there is none inside its roots. */
export function findOnSite({ roots, base }: Site, url: string): string {
  const { origin, pathname } = new URL(URL.canParse(url, base) ? url : 'about:blank', base);
  const address = origin + pathname;
  for (const root of address.startsWith(base) ? roots : []) {
    try {
      // Only now is it known where escapes such as %2F, and symbolic links, lead.
      const path = realpathSync(join(root, decodeURIComponent(address.slice(base.length))));
      if (path.startsWith(join(realpathSync(root), sep))) {
        return path;
      }
    } catch {
      continue;
    }
  }
  const label = describeUrl(url.startsWith(base) ? url.slice(base.length) : url);
  throw new NgxRiveRenderError('unreadable-file', `${label} is no file in ${roots.join(' or ')}.`);
}
