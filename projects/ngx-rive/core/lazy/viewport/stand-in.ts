import { inject, NgZone } from '@angular/core';
import { injectLifetime, listenUntil, onAbort } from '../../engine/lifetime';
import { SizeObserver } from '../../viewport/helpers/container-size';
import { Cover } from './cover';
import { Poller } from './poller';

// A canvas element serves one thread for good: one that has been drawn on cannot go to a worker, and
// one that went there cannot come back or go to another. The app's element has to stay, for its
// layout, its events and its name. So a second canvas is laid over it.

const handedOver = new WeakSet<HTMLCanvasElement>();

/** Gives a canvas's pixels to a worker: the element's own, or else a stand-in's. Needs an injection context. */
export function handOver(element: HTMLCanvasElement): {
  canvas: HTMLCanvasElement;
  offscreen: OffscreenCanvas;
} {
  try {
    const offscreen = element.transferControlToOffscreen();
    handedOver.add(element);
    return { canvas: element, offscreen };
  } catch {
    // Only trying tells whether it has been drawn on.
    const canvas = createStandIn(element);
    return { canvas, offscreen: canvas.transferControlToOffscreen() };
  }
}

/** A canvas that the main thread can draw on: the element, or else a stand-in. Needs an injection context. */
export function drawableFor(element: HTMLCanvasElement): HTMLCanvasElement {
  if (handedOver.has(element)) {
    return createStandIn(element);
  }
  veil(element, false);
  return element;
}

/** Hides a canvas's picture, or shows it again. Its box, background and border stay as they are. */
export function veil(canvas: HTMLCanvasElement, isVeiled: boolean): void {
  if (isVeiled) {
    canvas.style.setProperty('object-position', '-100000px 0', 'important');
  } else {
    canvas.style.removeProperty('object-position');
  }
}

function createStandIn(element: HTMLCanvasElement): HTMLCanvasElement {
  const life = injectLifetime();
  const zone = inject(NgZone);
  const poller = inject(Poller);
  const standIn = element.ownerDocument.createElement('canvas');
  standIn.setAttribute('data-rive-stand-in', '');
  standIn.setAttribute('role', 'presentation');
  const cover = new Cover(element, standIn);
  veil(element, true);

  // No observer tells that an element has moved.
  const follow = (): void => cover.update();
  follow();
  poller.set(follow, true);
  onAbort(life, inject(SizeObserver).observe(element, follow));
  zone.runOutsideAngular(() =>
    listenUntil(element.ownerDocument, 'scroll', follow, life, { capture: true, passive: true }),
  );
  // An attribute shows a canvas that has a poster, and the stand-in must not lag behind that.
  const attributes = zone.runOutsideAngular(() => new MutationObserver(follow));
  attributes.observe(element, { attributes: true });
  onAbort(life, () => {
    attributes.disconnect();
    poller.set(follow, false);
    standIn.remove();
  });
  return standIn;
}
