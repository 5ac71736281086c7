import { type ClientPoint, listenUntil, TOUCH_EVENTS } from 'ngx-rive/common';

const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];
const MOUSE_EVENTS = ['mousedown', 'mouseup', 'click'];

/** What a catcher asks, and where it sends what it has caught. */
export interface Catching {
  /** Whether a press here is the canvas's. */
  isOwn(point: ClientPoint): boolean;
  /** Touch events cannot be copied in every browser, so they go straight to the file. */
  hearTouch(event: Event): void;
}

/**
 * A finger does not hover, so a canvas that lets the pointer through cannot know of it in time. This
 * takes such a press away from what lies beneath, and gives it to the canvas.
 */
export function catchPresses(canvas: HTMLElement, catching: Catching, life: AbortSignal): void {
  /** The pointer whose press was caught. It stays set for the click that follows a tap. */
  let caught: number | null = null;

  const onEvent = (event: Event): void => {
    const { type, pointerId, detail } = event as PointerEvent;
    if (!event.isTrusted || event.composedPath().includes(canvas)) {
      return;
    }
    if (type === 'pointerdown') {
      caught = catching.isOwn(event as PointerEvent) ? pointerId : null;
    }
    const isByKeyboard = type === 'click' && !detail;
    if (caught === null || isByKeyboard || (type.startsWith('pointer') && pointerId !== caught)) {
      return;
    }
    event.stopImmediatePropagation();
    if (TOUCH_EVENTS.includes(type)) {
      catching.hearTouch(event);
    } else {
      const Copy = event.constructor as typeof MouseEvent;
      canvas.dispatchEvent(new Copy(type, event));
    }
    if (MOUSE_EVENTS.includes(type)) {
      event.preventDefault();
      caught = type === 'click' ? null : caught;
    }
  };

  for (const type of [...POINTER_EVENTS, ...TOUCH_EVENTS, ...MOUSE_EVENTS]) {
    listenUntil(canvas.ownerDocument.defaultView!, type, onEvent, life, {
      capture: true,
      passive: !MOUSE_EVENTS.includes(type),
    });
  }
}
