import { builtin, readIfFile } from './node-builtins';

/** A file for a URL: its bytes, or a function that gives them, may take its time, and may throw. */
export type NgxRiveTestFile = Uint8Array | (() => Uint8Array | Promise<Uint8Array>);

/** Answers the library's requests from disk, and never from the network. */
export class DiskServer {
  readonly requests: string[] = [];

  constructor(
    private readonly roots: readonly string[],
    private readonly files: Readonly<Record<string, NgxRiveTestFile>>,
  ) {}

  async fetch(url: string): Promise<Response> {
    this.requests.push(url);
    // A manifest adds each file's hash.
    const wanted = [url, url.replace(/[?&]v=\w+(?=#|$)/, '')];
    const match = Object.keys(this.files).find((key) =>
      wanted.includes(new URL(key, document.baseURI).href),
    );
    const file = match === undefined ? this.fromDisk(new URL(url)) : this.files[match];
    const bytes = typeof file === 'function' ? await file() : file;
    return bytes ? respond(200, 'OK', bytes) : respond(404, `(not in ${this.roots.join(' or ')})`);
  }

  private fromDisk({ origin, pathname, protocol, href }: URL): Uint8Array | null {
    if (protocol === 'data:') {
      return Uint8Array.from(atob(href.slice(href.indexOf(',') + 1)), (char) => char.charCodeAt(0));
    }
    if (origin !== new URL(document.baseURI).origin) {
      throw new Error('tests have no network. Give this URL in provideRiveTesting({ files }).');
    }
    const paths = this.roots.map((root) =>
      builtin('path').resolve(root, `.${decodeURIComponent(pathname)}`),
    );
    return paths.reduce<Uint8Array | null>((found, path) => found ?? readIfFile(path), null);
  }
}

// jsdom has no `Response`, so this is as much of one as the library reads.
function respond(status: number, statusText: string, bytes?: Uint8Array): Response {
  const chunks = bytes ? [bytes] : [];
  const reader = {
    read: async () => (chunks.length ? { done: false, value: chunks.pop() } : { done: true }),
    cancel: async () => undefined,
  };
  return {
    ok: status === 200,
    status,
    statusText,
    headers: { get: () => null },
    body: { getReader: () => reader },
  } as unknown as Response;
}
