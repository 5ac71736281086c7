import { resolveLayout, resolveLazy } from './resolve-settings';
import type { NgxRiveBase } from './rive-base';

/** What the template needs to show a poster. */
export interface Poster {
  readonly url: string;
  /** The fit and the alignment, which `poster-styles.ts` has the rules for. */
  readonly placement: string;
  /** Whether the fit is to one side, which takes a second image. */
  readonly fitsOneSide: boolean;
  readonly loading: 'lazy' | null;
  readonly fetchPriority: 'high' | null;
}

/** Reads a poster's settings from the canvas's inputs and the defaults. */
export function resolvePoster(url: string, inputs: NgxRiveBase & { canvas: Element }): Poster {
  const { fit, alignment } = resolveLayout(inputs);
  return {
    url,
    placement: `${fit ?? 'contain'} ${alignment ?? 'center'}`,
    fitsOneSide: fit === 'fitWidth' || fit === 'fitHeight',
    // Behind a picture it is not displayed, and a lazy image is not fetched until it is.
    loading: resolveLazy(inputs) || inputs.canvas.hasAttribute('data-rive-drawn') ? 'lazy' : null,
    fetchPriority: inputs.priority() ? 'high' : null,
  };
}

/** Hides a poster that has failed to load, which browsers mark with an icon or a frame. */
export function hideBrokenPoster({ target }: Event): void {
  const image = target as HTMLElement;
  if (image.closest('.ngx-rive-poster')) {
    image.style.visibility = 'hidden';
  }
}
