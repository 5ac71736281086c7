import { listenUntil } from 'ngx-rive/common';
import { type ClientPoint, TOUCH_EVENTS } from 'ngx-rive/hosting';

const POINTER_EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];
const MOUSE_EVENTS = ['mousedown', 'mouseup', 'click'];

/** What a catcher asks, and where it sends what it has caught. */
export interface Catching {
  /** Whether a press here is the canvas's. */
  isOwn(point: ClientPoint): boolean;
  /** Gives an event straight to the file. Touch events cannot be copied in every browser. */
  hear(event: Event): void;
}

/**
 * A finger does not hover, so a canvas that lets the pointer through cannot know of it in time. This
 * takes such a press away from what lies beneath, and gives it to the canvas.
 */
export function catchPresses(canvas: HTMLElement, catching: Catching, life: AbortSignal): void {
  const pointers = new Set<number>();
  const fingers = new Set<number>();
  /** Whether the latest press was caught. Its `touchstart` follows it, and so do a tap's mouse events. */
  let isLatestCaught = false;

  const onPointer = (event: PointerEvent): void => {
    const { type, pointerId } = event;
    if (type === 'pointerdown') {
      isLatestCaught = catching.isOwn(event);
      pointers[isLatestCaught ? 'add' : 'delete'](pointerId);
    }
    if (pointers.has(pointerId)) {
      giveToCanvas(event);
    }
    if (type === 'pointercancel' && pointers.has(pointerId)) {
      catching.hear(event);
    }
    if (type === 'pointerup' || type === 'pointercancel') {
      pointers.delete(pointerId);
    }
  };

  const onTouch = (event: TouchEvent): void => {
    const changed = Array.from(event.changedTouches, ({ identifier }) => identifier);
    if (event.type === 'touchstart') {
      changed.forEach((each) => fingers[isLatestCaught ? 'add' : 'delete'](each));
    }
    // One event may tell of the page's fingers too.
    if (changed.every((each) => fingers.has(each))) {
      event.stopImmediatePropagation();
    }
    if (changed.some((each) => fingers.has(each))) {
      catching.hear(event);
    }
  };

  const onMouse = (event: MouseEvent): void => {
    const isByKeyboard = event.type === 'click' && !event.detail;
    if (isLatestCaught && !isByKeyboard) {
      giveToCanvas(event);
      event.preventDefault();
      isLatestCaught = event.type !== 'click';
    }
  };

  const giveToCanvas = (event: MouseEvent): void => {
    const Copy = event.constructor as typeof MouseEvent;
    event.stopImmediatePropagation();
    canvas.dispatchEvent(new Copy(event.type, event));
  };

  const onEvent = (event: Event): void => {
    const { type } = event;
    const handle = type.startsWith('pointer')
      ? onPointer
      : type.startsWith('touch')
        ? onTouch
        : onMouse;
    if (event.isTrusted && !event.composedPath().includes(canvas)) {
      handle(event as never);
    }
  };

  for (const type of [...POINTER_EVENTS, ...TOUCH_EVENTS, ...MOUSE_EVENTS]) {
    listenUntil(canvas.ownerDocument.defaultView!, type, onEvent, life, {
      capture: true,
      passive: !MOUSE_EVENTS.includes(type),
    });
  }
}
