import { computed, ElementRef, inject, type Signal } from '@angular/core';
import { Log } from 'ngx-rive/app';
import { PosterServer, type PosterUrls, STILL } from 'ngx-rive/common';
import { resolveLayout, resolveLazy, resolveSettings } from './resolve-settings';
import type { NgxRiveBase } from './rive-base';

// The Angular CLI defines this, which lets a browser build drop the server's branch.
declare const ngServerMode: boolean | undefined;

type PosterInputs = NgxRiveBase & {
  canvas: HTMLCanvasElement;
  poster: Signal<string | null | undefined>;
  directive: Signal<{ ɵshouldPlay(): boolean }>;
};

/** What the template needs to show a poster. */
export interface Poster {
  /** The same for as long as it is the same picture, moving or not. */
  readonly key: string;
  readonly url: string;
  /** For the first image. Where that only holds the box open, it need not repeat a data URL. */
  readonly boxUrl: string;
  /** The fit and the alignment, which `poster-styles.ts` has the rules for. */
  readonly placement: string;
  /** Whether the fit is to one side, which takes a second image. */
  readonly fitsOneSide: boolean;
  readonly loading: 'lazy' | null;
  readonly fetchPriority: 'high' | null;
}

/** A tag's poster, as a list of one or none. Needs the tag's injection context. */
export function injectPosters(inputs: PosterInputs): Signal<Poster[]> {
  const drawnByServer = injectDrawnByServer(inputs);
  return computed(() => {
    const given = inputs.poster();
    const listed = given && inputs.defaults.config.manifest?.poster(inputs, given);
    const [url = listed, emptyUrl] = given === 'auto' ? drawnByServer() : [listed ?? given];
    return url ? [resolvePoster(url, emptyUrl ?? url, inputs)] : [];
  });
}

/** On the server, what it draws. In the browser, what it has sent, for as long as the tag shows the same. */
function injectDrawnByServer(inputs: PosterInputs): () => PosterUrls {
  const server =
    (typeof ngServerMode === 'undefined' || ngServerMode) &&
    inject(PosterServer, { optional: true });
  if (server) {
    const { manifest } = inputs.defaults.config;
    // The server would draw a still picture where the app has asked for a loop.
    const isLoop = (url = ''): boolean => !!manifest?.loop(url, inputs.canvas.ownerDocument);
    const isToDraw = (): boolean =>
      inputs.poster() === 'auto' && !isLoop(manifest?.poster(inputs, 'auto'));
    return server.follow(
      () => (isToDraw() ? resolveSettings(inputs, null, 'src') : null),
      inject(Log),
    );
  }
  // Read from the HTML that is being hydrated, which spares a second copy in the transfer state.
  const sent = Array.from(inject<ElementRef<Element>>(ElementRef).nativeElement.children)
    .filter((child) => child.classList.contains('ngx-rive-poster'))
    .map((child) => (child.firstElementChild ?? child).getAttribute('src')!.replace(STILL, ''))
    .reverse();
  if (!sent.length) {
    return () => sent;
  }
  const subject = computed(() => [inputs.src(), inputs.artboard(), inputs.resetKey()]);
  let first: unknown;
  return () => (subject() === (first ??= subject()) ? sent : []);
}

function resolvePoster(url: string, emptyUrl: string, inputs: PosterInputs): Poster {
  const { fit, alignment } = resolveLayout(inputs);
  const fitsOneSide = fit === 'fitWidth' || fit === 'fitHeight';
  // A data URL is the server's still picture, and a fragment of the app's own must stay.
  const mayMove = /^[^#]*\.svg(\?[^#]*)?$/.test(url);
  // A loop also asks for itself, but a preference that is only emulated does not reach into an image.
  const isStill = (): boolean =>
    !inputs.directive().ɵshouldPlay() ||
    globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
  const shown = mayMove && isStill() ? url + STILL : url;
  return {
    key: url,
    url: shown,
    boxUrl: fitsOneSide && emptyUrl !== url ? emptyUrl : shown,
    placement: `${fit ?? 'contain'} ${alignment ?? 'center'}`,
    fitsOneSide,
    // Behind a picture it is not displayed, and a lazy image is not fetched until it is.
    loading: resolveLazy(inputs) || inputs.canvas.hasAttribute('data-rive-drawn') ? 'lazy' : null,
    fetchPriority: inputs.priority() ? 'high' : null,
  };
}

/** Hides a poster that has failed to load, which browsers mark with an icon, and notes when one began to move. */
export function onPosterSettled({ type, target, timeStamp }: Event): void {
  const image = target as HTMLElement;
  if (image.closest('.ngx-rive-poster')) {
    image.style.visibility = type === 'error' ? 'hidden' : '';
    image.dataset['loadedAt'] = `${timeStamp}`;
  }
}
