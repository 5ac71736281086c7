import { type Access, NgxRiveError } from 'ngx-rive/common';
import type { FileRequest } from './messages';

/** A string may come from a visitor, so none is ever read or fetched. */
export function serverAccess({ maxFileBytes }: FileRequest): Access {
  const message = 'An image or a font is given as bytes here. A string is never a path or a URL.';
  return { maxFileBytes, fetch: () => Promise.reject(new NgxRiveError('invalid-asset', message)) };
}
