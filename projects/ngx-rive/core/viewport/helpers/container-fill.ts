import { Injectable } from '@angular/core';
import { measure } from './container-size';
import { SharedObserver, View } from './shared-observer';

const SIDES = ['width', 'height'] as const;

/** Fills containers with canvases. It follows their border boxes, which scroll bars do not change. */
@Injectable({ providedIn: 'root' })
export class ContainerFill extends SharedObserver<ResizeObserverEntry> {
  /** Keeps a canvas to the box of a container, until the function that it returns is called. */
  start(canvas: HTMLCanvasElement, container: Element): () => void {
    const { width, height } = canvas.style;
    // Before the browser paints: a frame later, a shrinking box would have shown scroll bars.
    const stop = this.observe(container, () => fill(canvas, container));
    fill(canvas, container);
    return () => {
      stop();
      Object.assign(canvas.style, { width, height });
    };
  }

  protected create(
    notify: (entries: ResizeObserverEntry[]) => void,
    view: View,
  ): ResizeObserver | null {
    if (!view.ResizeObserver) {
      return null;
    }
    const observer = new view.ResizeObserver(notify);
    const observe = observer.observe.bind(observer);
    observer.observe = (element) => observe(element, { box: 'border-box' });
    return observer;
  }
}

/**
 * Gives a canvas the box of its container. A side of the container that in turn depends on the
 * canvas is left to the artboard's ratio, or the two would push each other on for ever.
 */
function fill(canvas: HTMLCanvasElement, container: Element): void {
  if (!container.clientWidth && !container.clientHeight) {
    return;
  }
  const { style } = canvas;
  style.width = style.height = '0';
  const empty = measure(container);
  SIDES.forEach((side) => (style[side] = `${empty[side]}px`));
  const filled = measure(container);
  const isFixed = (side: 'width' | 'height'): boolean =>
    empty[side] > 0 && filled[side] <= empty[side] + 0.5;

  // Where a percentage comes to the same, the browser keeps it right by itself.
  style.width = '100%';
  style.height = isFixed('height') ? '100%' : 'auto';
  const inPercent = { width: canvas.offsetWidth, height: canvas.offsetHeight };
  const isParent = canvas.parentElement === container;
  for (const side of SIDES.filter(isFixed)) {
    if (!isParent || Math.abs(inPercent[side] - empty[side]) > 1) {
      style[side] = `${empty[side]}px`;
    }
  }
}
