import type {
  NgxRiveLoopTimes,
  NgxRiveManifest,
  NgxRiveSize,
  ɵManifestTag as Tag,
} from 'ngx-rive/core';
import { reserveSpace } from './reserve-space';

/** A file that the app serves. */
export interface NgxRiveManifestEntry {
  /** From the site's root, with no leading slash and nothing escaped. */
  readonly path: string;
  /** Changes with its contents. */
  readonly hash: string;
}

/** An artboard's size in the editor, and its poster if it has one. */
export interface NgxRiveManifestArtboard extends NgxRiveSize {
  readonly name: string;
  readonly poster?: NgxRiveManifestEntry & { readonly loop?: NgxRiveLoopTimes };
}

/** What `ngx-rive sync` writes. Apps commit it, so every later release must take this form. */
export interface NgxRiveManifestData {
  readonly version: 1;
  readonly files: readonly (NgxRiveManifestEntry & {
    readonly artboards: readonly NgxRiveManifestArtboard[];
  })[];
}

/** Makes the `manifest` option of `provideRive`. The module that `ngx-rive sync` generates calls this. */
export function defineRiveManifest({ files }: NgxRiveManifestData): NgxRiveManifest {
  const posters = files.flatMap(({ artboards }) => artboards.flatMap(({ poster }) => poster ?? []));
  const hashes = new Map([...files, ...posters].map(({ path, hash }) => [path, hash]));

  function url(given: string, document: Document): string {
    const hash = hashes.get(pathOf(given, document));
    // It stays as the app wrote it, relative or not, for the app's interceptors.
    const addHash = (head: string): string => `${head}${head.includes('?') ? '&' : '?'}v=${hash}`;
    return hash ? given.replace(/^[^#]*/, addHash) : given;
  }

  function artboardOf(tag: Tag): NgxRiveManifestArtboard | undefined {
    const [src, name] = [tag.src(), tag.artboard()];
    const path = src && !tag.buffer() && !tag.riveFile() && pathOf(src, tag.canvas.ownerDocument);
    const file = files.find((each) => each.path === path);
    return file?.artboards.find((each) => !name || each.name === name);
  }

  return {
    url,
    loop: (given, document) => posters.find(({ path }) => path === pathOf(given, document))?.loop,
    reserve: (tag, isServer) => reserveSpace(tag.canvas, artboardOf(tag), isServer),
    poster(tag, given) {
      const document = tag.canvas.ownerDocument;
      if (given !== 'auto') {
        return url(given, document);
      }
      const path = artboardOf(tag)?.poster?.path.split('/').map(encodeURIComponent).join('/');
      return path && url(baseOf(document) === null ? `/${path}` : path, document);
    },
  };
}

/** The server's document has no `baseURI`. */
function baseOf(document: Document): string | null {
  return document.head.querySelector('base[href]')?.getAttribute('href') ?? null;
}

/** A URL's path from the site's root, which is the page's base. Empty for a URL that leads elsewhere. */
function pathOf(given: string, document: Document): string {
  try {
    const page = /^https?:/.test(document.URL) ? document.URL : 'http://localhost';
    const root = new URL('.', new URL(baseOf(document) ?? '/', page));
    const { href, pathname } = new URL(given, root);
    const path = href.startsWith(root.href) ? pathname.slice(root.pathname.length) : '';
    return decodeURIComponent(path).normalize();
  } catch {
    return '';
  }
}
