import { type ClientPoint, onAbort, type PointerSource, staysWithin } from 'ngx-rive/common';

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
 * a transform, a zoom, a border or padding. So its listeners get each event with our coordinates.
 * They can also be moved to another element.
 */
export class PointerBridge {
  private added: Added[] = [];

  constructor(
    private readonly canvas: HTMLCanvasElement,
    /** Where the next listeners go. */
    public source: PointerSource,
    private readonly space: () => PointerSpace,
    freed: AbortSignal,
  ) {
    const remove = canvas.removeEventListener.bind(canvas);
    canvas.removeEventListener = (type: string, listener: EventListener, options?: boolean) => {
      const own = this.added.filter((each) => each.type === type && each.listener === listener);
      this.added = this.added.filter((each) => !own.includes(each));
      own.forEach(({ source, wrapper }) => source.removeEventListener(type, wrapper));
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
    canvas.addEventListener = (type: string, listener: EventListener, options?: boolean) => {
      if (!POINTER_EVENT.test(type)) {
        add(type, listener, options);
        return;
      }
      const wrapper: EventListener = (event) =>
        staysWithin(source, event) ? undefined : listener(this.translate(event));
      this.added.push({ type, listener, source, wrapper });
      addToSource(type, wrapper, options);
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

  private translate(event: Event): Event {
    const { frame, map } = this.space();
    const { changedTouches } = event as Partial<TouchEvent>;
    const place = changedTouches
      ? {
          changedTouches: Array.from(changedTouches, (touch) => ({
            identifier: touch.identifier,
            ...map(touch),
          })),
        }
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
