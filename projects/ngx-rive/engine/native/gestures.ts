import { type ClientPoint, TOUCH_EVENTS } from 'ngx-rive/hosting';

/** A finger, and where it is. */
interface Finger extends ClientPoint {
  readonly identifier: number;
}

/** What the runtime is to hear of an event: for a touch, only some of its fingers. */
export interface Heard {
  readonly changedTouches?: readonly Finger[];
}

/** The mouse events with which a browser is about to repeat a tap. */
interface Echo {
  readonly until: number;
  /** The runtime's listener that expects them, and ignores them by itself. */
  readonly expectedBy?: EventListener;
}

/** Safari may wait for a second tap before it repeats the first. */
const ECHO_MS = 700;

const FAR_AWAY: ClientPoint = { clientX: -1e6, clientY: -1e6 };

// By canvas, since a tap may start another instance before its echo comes.
const echoes = new WeakMap<object, Echo>();

/** Follows each press and hover, so that the file hears what the visitor did and no more. */
export class Gestures {
  /** Whether a finger may scroll the page. Only then does a browser repeat a tap. */
  touchScrolls = false;
  private readonly fingers = new Map<number, Finger>();
  private mouse?: ClientPoint;
  private button?: number;
  /** The listener that heard the last event, if that was a finger's landing. */
  private landedOn?: EventListener;

  /** @param tell Gives the runtime an event of our own making. */
  constructor(
    private readonly canvas: object,
    private readonly tell: (event: Event) => void,
  ) {}

  /** Whether the file takes something to be pressed or hovered over. */
  get areUnderWay(): boolean {
    return this.fingers.size > 0 || !!this.mouse;
  }

  /** Takes note of an event on its way to a listener of the runtime's. Null if that must not hear it. */
  follow(event: Event, listener: EventListener): Heard | null {
    if (event.type === 'pointercancel') {
      // The browser has taken the gesture over, as to scroll. It goes on sending touch events.
      this.cancel((event as PointerEvent).pointerType === 'touch' ? 'fingers' : 'mouse');
      return null;
    }
    return TOUCH_EVENTS.includes(event.type)
      ? this.followTouch(event as TouchEvent, listener)
      : this.followMouse(event as MouseEvent, listener);
  }

  /** Ends every press with no click, and any hover. */
  end(): void {
    this.cancel('fingers');
    this.cancel('mouse');
  }

  private followTouch(event: TouchEvent, listener: EventListener): Heard | null {
    const { type, timeStamp } = event;
    const changedTouches = Array.from(event.changedTouches ?? [])
      .map(({ identifier, clientX, clientY }) => ({ identifier, clientX, clientY }))
      .filter(({ identifier }) => type === 'touchstart' || this.fingers.has(identifier));
    if (type === 'touchcancel' || !changedTouches.length) {
      this.lift(changedTouches);
      return null;
    }
    for (const finger of changedTouches) {
      this.fingers[type === 'touchend' ? 'delete' : 'set'](finger.identifier, finger);
    }
    if (type === 'touchend' && this.touchScrolls) {
      // The runtime expects no echo if the finger has moved, or its listeners were set up anew.
      echoes.set(this.canvas, { until: timeStamp + ECHO_MS, expectedBy: this.landedOn });
    }
    this.landedOn = type === 'touchstart' ? listener : undefined;
    return { changedTouches };
  }

  private followMouse(event: MouseEvent, listener: EventListener): Heard | null {
    const { type, timeStamp, clientX, clientY, button } = event;
    const echo = echoes.get(this.canvas);
    if (!type.startsWith('mouse')) {
      return {};
    }
    if (echo && timeStamp < echo.until) {
      if (type === 'mouseup') {
        echoes.delete(this.canvas);
      }
      return echo.expectedBy === listener ? {} : null;
    }
    this.mouse = type === 'mouseout' ? undefined : { clientX, clientY };
    this.button = type === 'mousedown' ? button : type === 'mousemove' ? this.button : undefined;
    return {};
  }

  // A release far away spoils the click. One in place then reaches whatever waits for the press to end.
  private cancel(what: 'fingers' | 'mouse'): void {
    const { mouse, button } = this;
    if (what === 'fingers') {
      this.lift([...this.fingers.values()]);
    } else if (mouse) {
      this.mouse = this.button = undefined;
      for (const place of button === undefined ? [] : [FAR_AWAY, mouse]) {
        this.tell(mouseEvent({ type: 'mouseup', button, ...place }));
      }
      this.tell(mouseEvent({ type: 'mouseout', ...FAR_AWAY }));
    }
  }

  private lift(fingers: readonly Finger[]): void {
    for (const finger of fingers) {
      this.fingers.delete(finger.identifier);
      for (const place of [{ ...finger, ...FAR_AWAY }, finger]) {
        this.tell({ type: 'touchend', changedTouches: [place] } as unknown as Event);
      }
    }
  }
}

/** The runtime tells a mouse from a finger by the event's class. */
export function mouseEvent<Fields extends { type: string }>(fields: Fields): Event {
  return Object.defineProperties(
    new MouseEvent(fields.type),
    Object.getOwnPropertyDescriptors(fields),
  );
}
