import {
  copyBytes,
  type Host,
  listenUntil,
  type NgxRiveConfig,
  NgxRiveError,
  type NgxRiveLogEntry,
  onAbort,
  resolveUrl,
} from 'ngx-rive/common';
import {
  Channel,
  fromPlainError,
  type HostInWorker,
  type HostOnPage,
  pack,
  type Parcel,
  type Patch,
  type Peer,
  type PlainError,
} from 'ngx-rive/protocol';
import { FileRelay } from './file-relay';
import { TICKS_TO_GIVE_UP, Watchdog } from './watchdog';

/** What a worker is started with. */
export interface LinkOptions {
  readonly create: () => Worker;
  /** The app's own settings. */
  readonly root: NgxRiveConfig;
  /** The settings that choose the runtime. */
  readonly runtime: NgxRiveConfig;
  readonly host: Host;
}

/** One worker, from its start until it is ended or dies. */
export class WorkerLink implements HostOnPage {
  /** Why it ended, as the end of a sentence. */
  failure?: string;
  /** Whether the worker has ever been ready to draw. */
  hasStarted = false;
  readonly channel: Channel;
  readonly files: FileRelay;
  private readonly ending = new AbortController();
  /** Aborts when it ends. */
  readonly life = this.ending.signal;
  private readonly peer: Peer<HostInWorker>;
  private readonly watchdog: Watchdog;
  private worker?: Worker;
  private isAnimating = false;
  private lastCanvasId = 0;

  constructor(private readonly options: LinkOptions) {
    const channel = new Channel({
      // Whatever the app does in one turn crosses in one message.
      schedule: () => options.host.enter(() => queueMicrotask(() => channel.flush())),
      post: (parcel, transfers) => this.post(parcel, transfers),
    });
    this.channel = channel;
    this.peer = channel.connect('host', this);
    this.files = new FileRelay(channel, this);
    this.watchdog = new Watchdog({
      isExpected: () => this.isAnimating || channel.awaitsReceipt || channel.awaitsReply,
      ping: () => channel.awaitsReceipt || channel.flush(),
      giveUp: () =>
        this.end(
          `the worker has not answered for ${TICKS_TO_GIVE_UP} seconds` +
            (this.hasStarted ? '' : ' (does its script call runRiveWorker()?)'),
        ),
    });
    this.start().catch((cause: Error) => this.end(`the worker could not start: ${cause?.message}`));
  }

  /** Has the worker draw on a canvas until `life` aborts. It gives the canvas's id. */
  open(canvas: OffscreenCanvas, settings: Patch, life: AbortSignal): number {
    const id = ++this.lastCanvasId;
    this.describeDocument();
    this.peer.tell('open', id, canvas, settings);
    onAbort(life, () => this.peer.tell('close', id));
    return id;
  }

  /** Ends the worker, and with it all of its memory. */
  end(failure: string): void {
    if (!this.life.aborted) {
      this.failure = failure;
      this.worker?.terminate();
      this.watchdog.stop();
      this.files.cancelAll();
      this.channel.close(new NgxRiveError('renderer', `Rive has stopped: ${failure}.`));
      this.ending.abort();
    }
  }

  setAnimating(isAnimating: boolean): void {
    this.isAnimating = isAnimating;
  }

  log(level: 'warn' | 'error', error: PlainError, src?: string): void {
    this.options.host.log[level](fromPlainError(error), src);
  }

  debug(message: string, src?: string): void {
    this.options.host.log.debug(message, src);
  }

  notice(entry: NgxRiveLogEntry): void {
    this.options.host.log.notice?.(entry);
  }

  // The runtime has made sure that the URL runs no script.
  openUrl(href: string, target = ''): void {
    Object.assign(document.createElement('a'), { href, target }).click();
  }

  private async start(): Promise<void> {
    const { create, root, runtime, host } = this.options;
    const { wasmUrl, wasmBinary, wasmFallbackUrl } = runtime;
    const fallbackFonts = pack(root.fallbackFonts, 'fallbackFonts');
    const worker = (this.worker = create());
    const listen = (type: string, listener: (event: never) => void): void =>
      listenUntil(worker, type, listener as EventListener, this.life);
    listen('message', ({ data }: MessageEvent<Parcel>) => this.receive(data));
    listen('messageerror', () => this.end('a message from the worker could not be read'));
    listen('error', (event: ErrorEvent) => {
      // It is reported through the canvases, and need not reach the page's own handler too.
      event.preventDefault();
      this.end(
        event.message
          ? `the worker threw "${event.message}"`
          : "the worker's script could not be loaded (is it served, and does the CSP allow it?)",
      );
    });
    listenUntil(document, 'visibilitychange', () => this.describeDocument(), this.life);

    this.describeDocument();
    await this.peer.ask('setUp', {
      wasmUrl: wasmUrl && resolveUrl(wasmUrl, document),
      wasmFallbackUrl: wasmFallbackUrl && resolveUrl(wasmFallbackUrl, document),
      wasmBinary: wasmBinary && copyBytes(wasmBinary),
      hasOwnRuntime: !!runtime.runtime,
      hasLogger: !!root.logger,
      hasWoff2: !!root.woff2,
      debug: root.debug,
      isDevMode: host.isDevMode,
      fallbackFonts,
      access: this.files.accessFor(root),
    });
    this.hasStarted = true;
  }

  private describeDocument(): void {
    this.peer.tell('describeDocument', { baseURI: document.baseURI, hidden: document.hidden });
  }

  private receive(parcel: Parcel): void {
    // The app may use the worker for messages of its own.
    if (parcel?.letters) {
      this.watchdog.hear();
      this.channel.receive(parcel);
    }
  }

  private post(parcel: Parcel, transfers: Transferable[]): void {
    try {
      this.worker?.postMessage(parcel, transfers);
      this.watchdog.expect();
    } catch (cause) {
      this.end(`a message could not be sent to the worker: ${(cause as Error).message}`);
    }
  }
}
