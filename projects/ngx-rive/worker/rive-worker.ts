import { type Logger, type NgxRiveConfig, NgxRiveError, toRiveError } from 'ngx-rive/common';
import { PlainHost, StartQueue } from 'ngx-rive/hosting';
import {
  type HostInWorker,
  type HostOnPage,
  type Patch,
  type Peer,
  toPlainError,
  unpack,
  type WorkerSetup,
} from 'ngx-rive/protocol';
import { describeDocument, imitateBrowser, keepContext, missingFeature } from './browser/browser';
import { HostedCanvas } from './canvas/hosted-canvas';
import { HostedFiles } from './hosted-files';
import { PostOffice } from './post-office';

/** A worker as a whole: it takes the page's messages, and holds its files and canvases. */
export class RiveWorker implements HostInWorker {
  private readonly office = new PostOffice(() => this.engine?.host.flush());
  private readonly page: Peer<HostOnPage> = this.office.page(this);
  private readonly files = new HostedFiles(this.office.channel);
  private readonly canvases = new Map<number, HostedCanvas>();
  /** Unset if the worker could not be set up. */
  private engine?: { host: PlainHost; queue: StartQueue };

  constructor(private readonly runtime: NgxRiveConfig['runtime']) {
    imitateBrowser({
      openUrl: (url, target) => this.page.tell('openUrl', url, target),
      isHurried: () => this.office.frames.isHurried,
    });
  }

  setUp(setup: WorkerSetup): void {
    const { hasOwnRuntime, hasLogger, hasWoff2, isDevMode, fallbackFonts, access, ...given } =
      setup;
    const missing = missingFeature();
    if (missing) {
      throw new NgxRiveError('renderer', `this browser has no ${missing} in a worker`);
    }
    if (hasOwnRuntime && !this.runtime) {
      const message = 'provideRive has a "runtime", and runRiveWorker() must be given the same';
      throw new NgxRiveError('runtime-load', message);
    }
    const host = new PlainHost(this.createLog(!!given.debug, hasLogger), document, isDevMode);
    this.engine = { host, queue: new StartQueue(document) };
    this.files.setUp(host, {
      ...given,
      ...this.files.accessFor(access),
      runtime: this.runtime,
      woff2: hasWoff2 ? this.files.woff2OnPage : undefined,
      fallbackFonts: unpack(fallbackFonts) as NgxRiveConfig['fallbackFonts'],
    });
  }

  describeDocument(state: { baseURI: string; hidden: boolean }): void {
    describeDocument(state);
  }

  open(id: number, canvas: OffscreenCanvas, settings: Patch): void {
    keepContext(canvas);
    const { office, files, engine } = this;
    this.canvases.set(id, new HostedCanvas({ id, canvas, settings, office, files, ...engine! }));
  }

  close(id: number): void {
    this.canvases.get(id)?.close();
    this.canvases.delete(id);
  }

  /** Whatever is logged here goes to the page's log. */
  private createLog(verbose: boolean, isCollected: boolean): Logger {
    const logAs =
      (level: 'warn' | 'error') =>
      (cause: unknown, src?: string): void =>
        this.page.tell(
          'log',
          level,
          toPlainError(toRiveError(cause, 'renderer', 'In the worker')),
          src,
        );
    return {
      verbose,
      isCollected,
      error: logAs('error'),
      warn: logAs('warn'),
      debug: (message, src) => verbose && this.page.tell('debug', message, src),
      notice: (entry) => this.page.tell('notice', entry),
    };
  }
}
