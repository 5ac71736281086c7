import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import {
  effect,
  ElementRef,
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  NgZone,
  PendingTasks,
  REQUEST,
  signal,
  type Signal,
} from '@angular/core';
import {
  invalidValue,
  type Logger,
  type NgxRiveLogCode,
  PosterServer,
  type PosterUrls,
  type Settings,
} from 'ngx-rive/common';
import { drawPoster, PosterTooHeavy, toPosterRequest } from './poster';
import { checkOptions, wholeNumber } from './render-options';
import type { Site } from './site';

/** Where the server finds an app's files, and what a poster may cost. */
export interface NgxRiveServerOptions {
  /**
   * The folder whose files are served at the app's base URL, as a path or a `file:` URL. Of several,
   * the first that has a file counts. Nothing outside them is read.
   */
  root: string | URL | readonly (string | URL)[];
  /** How long a page waits for a tag's poster. The default is 1,000, and 20,000 when prerendering. */
  waitMs?: number;
  /** The most that one poster may add to the HTML, gzipped. The default is 50 KB. */
  maxPosterBytes?: number;
}

/** For the server's providers. It draws `poster="auto"` into the HTML, with each request's inputs. */
export function provideRiveServer(options: NgxRiveServerOptions): EnvironmentProviders {
  const isFolder = (root: unknown): boolean => typeof root === 'string' || root instanceof URL;
  const folders = "a folder's path or URL, or a list of them";
  if (!options?.root) {
    throw invalidValue('root', options?.root, folders);
  }
  checkOptions(options, {
    root: [folders, (root) => [root].flat().every(isFolder)],
    waitMs: wholeNumber(0, 2 ** 31 - 1),
    maxPosterBytes: wholeNumber(0),
  });
  const roots = [options.root]
    .flat()
    .map((root) => (/^file:/.test(`${root}`) ? fileURLToPath(root) : resolve(`${root}`)));
  const useFactory = (): PosterServer => new PagePosters(roots, options);
  return makeEnvironmentProviders([{ provide: PosterServer, useFactory }]);
}

/** Holds back one page until its tags have their posters, or have waited long enough. */
class PagePosters implements PosterServer {
  private readonly zone = inject(NgZone);
  private readonly tasks = inject(PendingTasks);
  /** Angular prerenders in threads of its own, and no visitor waits for that. */
  private readonly isPrerendering = !isMainThread && !inject(REQUEST, { optional: true });

  constructor(
    private readonly roots: readonly string[],
    private readonly options: NgxRiveServerOptions,
  ) {}

  follow(settings: () => Settings | null, log: Logger): Signal<PosterUrls> {
    const { waitMs = this.isPrerendering ? 20_000 : 1000, maxPosterBytes = 50 * 1024 } =
      this.options;
    const { ownerDocument } = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const urls = signal<PosterUrls>([]);
    // It is for all of the tag's drawings, so that inputs which keep changing cannot hold the page.
    let timeLeft = waitMs;

    const draw = async (current: Settings, superseded: AbortSignal): Promise<void> => {
      const source = current.file?.source;
      const src = typeof source === 'string' ? source : undefined;
      const warn = (code: NgxRiveLogCode, message: string): void =>
        log.notice?.({ level: 'warning', code, message, src });
      const leaveOut = (code: NgxRiveLogCode, why: string): void =>
        warn(code, `The poster of ${src ?? 'a buffer'} is left out. ${why}`);
      const [start, late, done] = [performance.now(), new AbortController(), this.tasks.add()];
      const timer = setTimeout(() => late.abort(), Math.max(timeLeft, 0));
      try {
        const request = toPosterRequest(current, this.siteOf(ownerDocument));
        const signal = AbortSignal.any([superseded, late.signal]);
        const poster = await drawPoster(request, maxPosterBytes, signal);
        if (!superseded.aborted) {
          poster.warnings.forEach((warning) => warn('poster-incomplete', warning));
          urls.set(poster.urls);
        }
      } catch (error) {
        if (late.signal.aborted) {
          leaveOut('poster-slow', `It was not drawn within waitMs (${waitMs}).`);
        } else if (!superseded.aborted) {
          const code = error instanceof PosterTooHeavy ? 'poster-heavy' : 'poster-failed';
          leaveOut(code, (error as Error).message);
        }
      } finally {
        clearTimeout(timer);
        timeLeft -= performance.now() - start;
        done();
      }
    };

    effect((onCleanup) => {
      const current = settings();
      const superseded = new AbortController();
      onCleanup(() => superseded.abort());
      // A picture of earlier inputs would be worse than none.
      urls.set([]);
      if (current?.file) {
        // In the zone, the timers of a drawing that goes on would hold the page.
        this.zone.runOutsideAngular(() => void draw(current, superseded.signal));
      }
    });
    return urls;
  }

  private siteOf(document: Document): Site {
    // The host is made up, and so no request can choose it. Nothing is ever fetched from there.
    const href = document.querySelector('base')?.getAttribute('href') ?? '/';
    return { roots: this.roots, base: new URL('.', new URL(href, 'http://site.invalid')).href };
  }
}
