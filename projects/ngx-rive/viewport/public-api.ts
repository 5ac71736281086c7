// The helpers for size, motion, scroll and pointer. `ngx-rive/core` exports all of this, so what is only for `dom/`
// and `remote/` has a `ɵ`.

export { CanvasSizer as ɵCanvasSizer } from './canvas-sizer';
export {
  containerSize,
  measure as ɵmeasure,
  SizeObserver as ɵSizeObserver,
} from './container-size';
export { resizeCanvas, type NgxRiveResizeProps } from './resize-canvas';
export {
  devicePixelRatio,
  MotionPreference as ɵMotionPreference,
  prefersReducedMotion,
} from './screen-media';
export { type NgxRivePointerPosition, pointerPosition, scrollProgress } from './scroll-and-pointer';
export {
  NgxRiveIntersectionObserver,
  SharedObserver as ɵSharedObserver,
  type View as ɵView,
  viewOf as ɵviewOf,
} from './shared-observer';
