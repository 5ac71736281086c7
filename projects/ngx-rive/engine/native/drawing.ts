import type { Rive } from '@rive-app/canvas';
import { getOrCreate, invalidValue, type NativeRuntime, type Reporter } from 'ngx-rive/common';
import type { RiveEvents } from './events';
import { isWebGl, type Runtime } from './members';

interface PrivateRive {
  _observed?: { onResize(): void } | null;
  alignRenderer?(): void;
  renderer: ReturnType<NativeRuntime['makeRenderer']>;
}

/** Stops the runtime's own resizing, which measures the transformed box and ignores our pixel ratio. */
export function stopOwnResizing(rive: Rive, { guard }: Runtime): void {
  const { _observed } = rive as unknown as PrivateRive;
  if (guard.has(rive, '_observed') && _observed && guard.has(_observed, 'onResize')) {
    _observed.onResize = () => undefined;
  }
}

/**
 * The runtime draws the fits `none` and `scaleDown` in device pixels but hit-tests them in CSS
 * pixels, so on a dense screen the picture shrinks and clicks miss. Call this once it has loaded.
 */
export function alignInCssPixels(rive: Rive, { module: { Fit }, native, guard }: Runtime): void {
  const internals = rive as unknown as PrivateRive;
  const align = internals.alignRenderer?.bind(rive);
  if (!align || !guard.has(rive, 'renderer')) {
    return;
  }
  internals.alignRenderer = () => {
    const { layout, devicePixelRatioUsed: ratio } = rive;
    if (layout.fit !== Fit.None && layout.fit !== Fit.ScaleDown) {
      align();
      return;
    }
    const { minX, minY, maxX, maxY } = layout;
    const frame = { minX: 0, minY: 0, maxX: (maxX - minX) / ratio, maxY: (maxY - minY) / ratio };
    const { renderer } = internals;
    renderer.align(native.Fit.fill, native.Alignment.topLeft, { minX, minY, maxX, maxY }, frame);
    renderer.align(layout.runtimeFit(native), layout.runtimeAlignment(native), frame, rive.bounds);
  };
}

/**
 * Calls `listener` each time that a `Rive` draws. It has no event for that, and does not draw a frame
 * that changes nothing. If the runtime cannot tell, every frame counts.
 */
export function whenDrawing(
  rive: Rive,
  { module }: Runtime,
  events: RiveEvents,
  listener: () => void,
): void {
  const internals = rive as unknown as { alignRenderer?(): void };
  const align = internals.alignRenderer?.bind(rive);
  if (align) {
    internals.alignRenderer = () => {
      align();
      listener();
    };
  } else {
    events.listen(module.EventType.Advance, listener);
  }
}

const firstChoices = new WeakMap<HTMLCanvasElement, boolean>();

/**
 * Whether a canvas draws through the shared WebGL context. A canvas element keeps its first kind of
 * context for good, so with a WebGL build the first choice stays.
 */
export function usesOffscreenRenderer(
  canvas: HTMLCanvasElement,
  wanted: boolean,
  runtime: Runtime,
  reporter: Reporter,
): boolean {
  const chosen = isWebGl(runtime) ? getOrCreate(firstChoices, canvas, () => wanted) : wanted;
  if (chosen !== wanted) {
    const expected = `${chosen} for as long as this <canvas> exists (make a new one with @if)`;
    reporter.report('warning', invalidValue('"useOffscreenRenderer"', wanted, expected));
  }
  return chosen;
}
