import type { Rive } from '@rive-app/canvas';

interface PrivateRive {
  ensureKeyboardInteractions?(): void;
}

/** The canvases that the runtime has made Tab stops, each with the `tabindex` that it had. */
const claimed = new WeakMap<HTMLCanvasElement, string | null>();

/** The runtime makes its canvas a Tab stop when a file takes the focus, and never takes that back. */
export class TabStop {
  /** @param isAllowed False for a canvas that is hidden from screen readers. */
  constructor(
    rive: Rive,
    private readonly canvas: HTMLCanvasElement,
    isAllowed: () => boolean,
  ) {
    // It is called after each frame too. Runtimes that lack it hear no keys.
    const internals = rive as unknown as PrivateRive;
    const ensure = internals.ensureKeyboardInteractions?.bind(rive);
    if (ensure && 'tabIndex' in canvas) {
      internals.ensureKeyboardInteractions = () => {
        const before = canvas.getAttribute('tabindex');
        ensure();
        if (canvas.getAttribute('tabindex') !== before && !claimed.has(canvas)) {
          claimed.set(canvas, before);
          // The focus may have come while it loaded. The runtime must see that, after a first frame.
          queueMicrotask(
            () => canvas.matches(':focus') && canvas.dispatchEvent(new FocusEvent('focus')),
          );
        }
        if (claimed.has(canvas) && !isAllowed()) {
          releaseTabStop(canvas);
        }
      };
    }
  }

  /** Leaves the canvas a Tab stop only if the runtime makes it one again during `setUp`. */
  decideBy(setUp: () => void): void {
    const { canvas } = this;
    if (claimed.has(canvas)) {
      // With no `tabindex` at all, it would lose the focus meanwhile.
      canvas.tabIndex = -1;
    }
    setUp();
    if (canvas.tabIndex < 0) {
      releaseTabStop(canvas);
    }
  }
}

/** Gives a canvas back the `tabindex` that it had. */
export function releaseTabStop(canvas: HTMLCanvasElement): void {
  const before = claimed.get(canvas);
  if (claimed.delete(canvas)) {
    canvas[before === null ? 'removeAttribute' : 'setAttribute']('tabindex', before!);
  }
}
