import { onAbort } from 'ngx-rive/common';
import { type ClientPoint, type PointerSource, staysWithin } from 'ngx-rive/hosting';
import { Gestures, type Heard } from './gestures';

/** How the pointer is to be read at this moment. */
export interface PointerSpace {
  /** The box that the artboard is fitted into. */
  readonly frame: Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;
  /** Takes a point of the page into the space that `frame` is in. */
  map(point: ClientPoint): ClientPoint;
}

/** One of the runtime's listeners, and ours that stands in for it. */
interface Added {
  readonly type: string;
  readonly listener: EventListener;
  readonly source: PointerSource;
  readonly wrapper: EventListener;
}

const POINTER_EVENT = /^(mouse|touch|wheel$|contextmenu$)/;

/**
 * The runtime maps the pointer by the canvas's bounding box, which is not where the picture is under
 * a transform, a zoom, a border or padding. So its listeners get each event with our coordinates, and
 * only those that `Gestures` lets through. They can also be moved to another element.
 */
export class PointerBridge {
  readonly gestures: Gestures;
  private added: Added[] = [];

  /** @param deliver Runs the work of giving the runtime an event. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    /** Where the next listeners go. */
    public source: PointerSource,
    private readonly space: () => PointerSpace,
    private readonly deliver: (work: () => void) => void,
    freed: AbortSignal,
  ) {
    this.gestures = new Gestures(canvas, (event) => {
      const { listener } = this.added.find(({ type }) => type === event.type) ?? {};
      deliver(() => listener?.(this.translate(event)));
    });
    const remove = canvas.removeEventListener.bind(canvas);
    canvas.removeEventListener = (type: string, listener: EventListener, options?: boolean) => {
      // The runtime removes all of its listeners at once, and ours for `pointercancel` goes with them.
      const own = this.added.filter((each) => each.listener === listener);
      this.added = this.added.filter((each) => !own.includes(each));
      own.forEach((each) => each.source.removeEventListener(each.type, each.wrapper));
      remove(type, listener, options);
    };
    onAbort(freed, () => Reflect.deleteProperty(canvas, 'removeEventListener'));
  }

  /** Whether the runtime listens: it does only for a file that has listeners. */
  get isHeard(): boolean {
    return this.added.length > 0;
  }

  /** Stands before the pointer listeners that `setUp` adds to the canvas. */
  intercept(setUp: () => void): void {
    const { canvas, source } = this;
    const add = canvas.addEventListener.bind(canvas);
    const addToSource = source.addEventListener.bind(source);
    const standBefore = (type: string, listener: EventListener, options?: boolean): void => {
      const wrapper: EventListener = (event) => {
        const heard = !staysWithin(source, event) && this.gestures.follow(event, listener);
        if (heard) {
          this.deliver(() => listener(this.translate(event, heard.changedTouches)));
        }
      };
      this.added.push({ type, listener, source, wrapper });
      addToSource(type, wrapper, options);
    };
    canvas.addEventListener = (type: string, listener: EventListener, options?: boolean) => {
      (POINTER_EVENT.test(type) ? standBefore : add)(type, listener, options);
      if (type === 'touchend') {
        standBefore('pointercancel', listener);
      }
    };
    try {
      setUp();
    } finally {
      Reflect.deleteProperty(canvas, 'addEventListener');
    }
  }

  /** Gives the runtime an event that was meant for another element. */
  forward(event: Event): void {
    this.added.filter(({ type }) => type === event.type).forEach(({ wrapper }) => wrapper(event));
  }

  private translate(event: Event, fingers = (event as Heard).changedTouches): Event {
    const { frame, map } = this.space();
    const place = fingers
      ? { changedTouches: fingers.map((each) => ({ identifier: each.identifier, ...map(each) })) }
      : map(event as MouseEvent);
    const replaced = { ...place, currentTarget: { getBoundingClientRect: () => frame } };
    return new Proxy(event, {
      get: (_, name) => {
        const value = Reflect.get(name in replaced ? replaced : event, name);
        return typeof value === 'function' ? value.bind(event) : value;
      },
    });
  }
}
