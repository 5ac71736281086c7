import { listenUntil } from '../../engine/lifetime';

/** How a canvas gets its picture back. */
export interface Recovery {
  /** A 2D context comes back blank, but in working order. */
  repaint(): void;
  /** A WebGL context comes back without anything that the renderer had put in it. */
  restart(): void;
}

/** Recovers after the browser has taken a canvas's context away, as it may to free graphics memory. */
export function onContextRestored(
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
  { repaint, restart }: Recovery,
): void {
  const listeners: Record<string, EventListener> = {
    contextrestored: repaint,
    // Without this, the browser never gives the context back.
    webglcontextlost: (event) => event.preventDefault(),
    webglcontextrestored: restart,
  };
  for (const [type, listener] of Object.entries(listeners)) {
    listenUntil(canvas, type, listener, signal);
  }
}
