import { computed, effect, type Signal, untracked } from '@angular/core';
import type { Bounds } from '@rive-app/canvas';
import {
  injectCanDraw,
  injectEffects,
  type NgxRiveInjectorOptions,
  sizingOf,
  unwrap,
  withInjector,
} from 'ngx-rive/app';
import type { NgxRiveElement, NgxRiveResizeOptions, NgxRiveSurface } from 'ngx-rive/common';
import { CanvasSizer } from './canvas-sizer';

/** What `resizeCanvas` works on. */
export interface NgxRiveResizeProps {
  /** The backing store is left alone until this is true. */
  riveLoaded: Signal<boolean>;
  canvas: Signal<NgxRiveElement<HTMLCanvasElement>>;
  /** An element whose box the canvas fills. With none, the canvas's own CSS decides. */
  container: Signal<NgxRiveElement>;
  /** Gives the ratio for a height that nothing else decides. */
  artboardBounds?: Signal<Bounds | null | undefined>;
  options?: NgxRiveResizeOptions | Signal<NgxRiveResizeOptions>;
  /** Called once the backing store is sized, and so cleared: the moment to draw again. */
  onCanvasHasResized?: (surface: NgxRiveSurface) => void;
}

/** The directive's sizing, for a canvas whose `Rive` the app makes itself. */
export function resizeCanvas(
  props: NgxRiveResizeProps,
  injectorOptions?: NgxRiveInjectorOptions,
): void {
  withInjector(resizeCanvas, injectorOptions, () => {
    const canDraw = injectCanDraw();
    const given = props.options ?? {};
    const options = typeof given === 'function' ? given : computed(() => given);
    const canvas = computed(() => (canDraw ? unwrap(props.canvas()) : null));
    const sizer = new CanvasSizer(injectEffects(), canvas, props.container, options);

    effect(() => {
      const { shouldResizeCanvasToContainer = true, fitCanvasToArtboardHeight = false } = options();
      const sizing = sizingOf(shouldResizeCanvasToContainer, fitCanvasToArtboardHeight);
      if (sizing) {
        canvas()?.setAttribute('data-rive-size', sizing);
      } else {
        canvas()?.removeAttribute('data-rive-size');
      }
      const bounds = props.artboardBounds?.();
      if (bounds) {
        sizer.setArtboard({ width: bounds.maxX - bounds.minX, height: bounds.maxY - bounds.minY });
      }
    });

    effect(() => {
      const surface = props.riveLoaded() && sizer.apply();
      if (surface) {
        untracked(() => props.onCanvasHasResized?.(surface));
      }
    });
  });
}
