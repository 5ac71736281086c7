import { onAbort } from '../../engine/lifetime';
import { getOrCreate } from '../../engine/maps';

/** A place on the page, as an event gives it. */
export interface ClientPoint {
  readonly clientX: number;
  readonly clientY: number;
}

/** How the pointer is to be read at this moment. */
export interface PointerSpace {
  /** The box that the artboard is fitted into. */
  readonly frame: Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;
  /** Takes a point of the page into the space that `frame` is in. */
  map(point: ClientPoint): ClientPoint;
}

const POINTER_EVENT = /^(mouse|touch|wheel$|contextmenu$)/;

/**
 * The runtime maps the pointer by the canvas's bounding box, which is not where the picture is under
 * a transform, a zoom, a border or padding. So its listeners get each event with our coordinates.
 */
export class PointerBridge {
  private readonly wrappers = new WeakMap<object, EventListener>();

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly space: () => PointerSpace,
    freed: AbortSignal,
  ) {
    const remove = canvas.removeEventListener.bind(canvas);
    canvas.removeEventListener = (type: string, listener: EventListener, options?: boolean) =>
      remove(type, this.wrappers.get(listener) ?? listener, options);
    onAbort(freed, () => Reflect.deleteProperty(canvas, 'removeEventListener'));
  }

  /** Stands before the pointer listeners that `setUp` adds to the canvas. */
  intercept(setUp: () => void): void {
    const { canvas } = this;
    const add = canvas.addEventListener.bind(canvas);
    canvas.addEventListener = (type: string, listener: EventListener, options?: boolean) =>
      add(type, POINTER_EVENT.test(type) ? this.wrap(listener) : listener, options);
    try {
      setUp();
    } finally {
      Reflect.deleteProperty(canvas, 'addEventListener');
    }
  }

  private wrap(listener: EventListener): EventListener {
    return getOrCreate(this.wrappers, listener, () => (event) => listener(this.translate(event)));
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
