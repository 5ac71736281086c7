import { deserialize, serialize } from 'node:v8';
import { onAbortWithin } from 'ngx-rive/common';
import { findInstalled } from './installed';
import { digest, Lru } from './lru';
import { NgxRiveRenderError } from './render-error';
import {
  checkOptions,
  type NgxRivePicture,
  type NgxRiveRenderOptions,
  toPictureRequest,
  wholeNumber,
} from './render-options';
import { MEDIA_TYPES, type PictureRequest } from './thread/messages';
import { RiveThread } from './thread/rive-thread';

/** What a renderer may use. */
export interface NgxRiveRendererOptions {
  /** How many pictures are drawn at once. A thread starts when it is first needed. The default is 2. */
  threads?: number;
  /** How long one picture may take, once it has its thread. The default is 10,000. */
  timeoutMs?: number;
  /** How much of the latest pictures is kept, for requests that are the same. The default is 32 MB. */
  cacheBytes?: number;
  /** How many pictures may wait for a thread. The default is 100. */
  maxQueued?: number;
}

/** Draws pictures in threads of its own. While it is idle, it does not keep Node alive. */
export interface NgxRiveRenderer {
  /** Draws a picture, or rejects with an `NgxRiveRenderError`. */
  render(options: NgxRiveRenderOptions): Promise<NgxRivePicture>;
  /** Ends the threads. Pictures that are not done, and later ones, reject with the code `closed`. */
  close(): Promise<void>;
}

/** Roughly what a cached picture takes besides its bytes. */
const ENTRY_BYTES = 1024;

/** A picture that is waiting or being drawn, for all who have asked for it. */
interface Drawing {
  readonly key: string;
  readonly request: PictureRequest;
  readonly callers: Set<{ resolve(picture: NgxRivePicture): void; reject(error: unknown): void }>;
}

let sharedRenderer: Renderer | undefined;

/** Draws a picture of a Rive file, with a renderer that has the default options. */
export function renderRive(options: NgxRiveRenderOptions): Promise<NgxRivePicture> {
  return defaultRenderer().render(options);
}

/** Makes a renderer with limits of your own. Make one for the whole process, not one for each request. */
export function createRiveRenderer(options: NgxRiveRendererOptions = {}): NgxRiveRenderer {
  return new Renderer(options);
}

/** The renderer of `renderRive`. */
export function defaultRenderer(): Renderer {
  return (sharedRenderer ??= new Renderer({}));
}

/** Shares its threads and its pictures among the requests. */
export class Renderer implements NgxRiveRenderer {
  private readonly pictures: Lru<NgxRivePicture>;
  private readonly drawings = new Map<string, Drawing>();
  private readonly queue = new Set<Drawing>();
  private readonly busy = new Set<RiveThread>();
  private idle: RiveThread[] = [];
  private closed?: NgxRiveRenderError;

  constructor(
    private readonly options: NgxRiveRendererOptions,
    private script?: string,
  ) {
    const [threads, cacheBytes, maxQueued] = [1, 0, 0].map((least) => wholeNumber(least));
    checkOptions(options, { threads, timeoutMs: wholeNumber(1, 2 ** 31), cacheBytes, maxQueued });
    this.pictures = new Lru(options.cacheBytes ?? 32 * 1024 * 1024);
  }

  async render(options: NgxRiveRenderOptions): Promise<NgxRivePicture> {
    return this.draw(toPictureRequest(options), options.signal);
  }

  /** As `render`, for a request that needs no checking. */
  async draw(request: PictureRequest, signal?: AbortSignal): Promise<NgxRivePicture> {
    if (this.closed || signal?.aborted) {
      throw this.closed ?? abortError(signal!);
    }
    // The caller may change its objects while the request waits, so the key and the picture come from one copy.
    const copy = freeze(request);
    const key = digest(copy);
    const picture =
      this.pictures.get(key) ??
      (await this.waitFor(this.drawings.get(key) ?? this.add(key, deserialize(copy)), signal));
    // Others get the same picture, so each has a copy.
    return { ...picture, bytes: Buffer.from(picture.bytes), warnings: [...picture.warnings] };
  }

  async close(): Promise<void> {
    const closed = (this.closed ??= new NgxRiveRenderError('closed', 'The renderer was closed.'));
    this.drawings.forEach(({ callers }) => callers.forEach(({ reject }) => reject(closed)));
    this.queue.clear();
    this.pictures.clear();
    await Promise.all([...this.idle, ...this.busy].map((thread) => thread.end(closed)));
  }

  private add(key: string, request: PictureRequest): Drawing {
    const { threads = 2, maxQueued = 100 } = this.options;
    const mustWait = this.busy.size >= threads;
    if (mustWait && this.queue.size >= maxQueued) {
      const message = `${request.file.label} was not drawn: all threads are busy, and maxQueued (${maxQueued}) pictures are waiting.`;
      throw new NgxRiveRenderError('queue-full', message);
    }
    const drawing: Drawing = { key, request, callers: new Set() };
    if (mustWait) {
      this.queue.add(drawing);
    } else {
      void this.run(drawing, this.takeThread());
    }
    this.drawings.set(key, drawing);
    return drawing;
  }

  private async waitFor(drawing: Drawing, signal?: AbortSignal): Promise<NgxRivePicture> {
    const waiting = new AbortController();
    return new Promise<NgxRivePicture>((resolve, reject) => {
      const caller = { resolve, reject };
      drawing.callers.add(caller);
      if (signal) {
        onAbortWithin(waiting.signal, signal, () => {
          reject(abortError(signal));
          drawing.callers.delete(caller);
          // One that has begun goes on: to stop it would cost a thread.
          if (!drawing.callers.size && this.queue.delete(drawing)) {
            this.drawings.delete(drawing.key);
          }
        });
      }
    }).finally(() => waiting.abort());
  }

  private async run({ key, request, callers }: Drawing, thread: RiveThread): Promise<void> {
    this.busy.add(thread);
    try {
      const frame = await thread.run(request.file.label, 'render', request);
      const { files, width, height, warnings } = frame;
      // Memory of its own, since a small Buffer keeps a whole pool alive.
      const bytes = Buffer.from(files[0].slice().buffer);
      const type = MEDIA_TYPES[request.frame.formats[0]];
      const picture = { bytes, type, width, height, warnings };
      this.pictures.set(key, picture, bytes.length + ENTRY_BYTES);
      callers.forEach(({ resolve }) => resolve(picture));
    } catch (error) {
      callers.forEach(({ reject }) => reject(error));
    }
    this.drawings.delete(key);
    this.busy.delete(thread);
    this.idle.push(thread);
    const [next] = this.queue;
    if (next) {
      this.queue.delete(next);
      void this.run(next, this.takeThread());
    }
  }

  /** The one that was last used, which is the likeliest to have the file parsed. */
  private takeThread(): RiveThread {
    const limit = { seconds: (this.options.timeoutMs ?? 10_000) / 1000, option: 'timeoutMs' };
    this.idle = this.idle.filter((thread) => !thread.hasEnded);
    return this.idle.pop() ?? new RiveThread((this.script ??= findThreadScript()), limit);
  }
}

/** An app's bundler takes this code along and leaves that script behind, so it is found by the package's name. */
function findThreadScript(): string {
  const script = findInstalled('ngx-rive/server/thread');
  if (!script) {
    const message = `Drawing needs ngx-rive and @rive-app/canvas in a node_modules folder, in or above ${process.cwd()}. Install them where the server runs.`;
    throw new NgxRiveRenderError('missing-package', message);
  }
  return script;
}

function freeze(request: PictureRequest): Buffer {
  try {
    return serialize(request);
  } catch (cause) {
    const message = `${request.file.label} takes only plain data and bytes: ${(cause as Error).message}`;
    throw new NgxRiveRenderError('invalid-value', message, cause);
  }
}

function abortError({ reason }: AbortSignal): NgxRiveRenderError {
  return new NgxRiveRenderError('aborted', 'The picture was no longer wanted.', reason);
}
