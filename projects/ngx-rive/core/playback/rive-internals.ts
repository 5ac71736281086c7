import type { Bounds, Layout, Rive } from '@rive-app/canvas';

/**
 * The private members of `Rive` that frames and placement depend on. The public ones cannot keep
 * a canvas still through a resize or a write, cap its frame rate, or redraw it while paused. The
 * specs run each of these on the real runtime, and the install checks on the oldest one.
 */
export interface RiveInternals {
  /** What the runtime asks to have called for each frame. */
  _boundDraw(time: number): void;
  /** Requests a frame, unless one is on its way. */
  scheduleRendering(): void;
  /** Called on every write and pointer event, by runtimes that can come to rest. */
  wake?(): void;
  alignRenderer(): void;
  /** Takes note of the canvas's size, and tells whether it has changed since the last call. */
  _canvasSizeChanged?(): boolean;
  frameRequestId: number | null;
  /** At zero, the next frame advances by no time. */
  lastRenderTime: number;
  _needsRedraw: boolean;
  _explicitlyStoppedRendering?: boolean;
  _observed: { onResize(): void } | null;
  animator: { stateMachines: { playing: boolean }[]; advanceIfPaused(): void };
  renderer: {
    align(
      fit: ReturnType<Layout['runtimeFit']>,
      alignment: ReturnType<Layout['runtimeAlignment']>,
      frame: Bounds,
      content: Bounds,
    ): void;
  };
}

/** The same object, with its private members in view. */
export function internalsOf(rive: Rive): RiveInternals {
  return rive as unknown as RiveInternals;
}
