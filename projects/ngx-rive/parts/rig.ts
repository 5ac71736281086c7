import { type Log, styledBox } from 'ngx-rive/app';
import { getOrCreate, onAbort } from 'ngx-rive/common';
import { boxesOf, ownTransform } from 'ngx-rive/dom';
import { type Audience, audienceOf, type PartsFollower } from 'ngx-rive/hosting';
import { ArtboardParts, type Hold, type Point, type Ray } from './artboard-parts';

/** Where a node or a bone is drawn. CSS transforms do not count. */
export interface NgxRivePart {
  /** In CSS pixels, from the canvas's left edge. */
  readonly x: number;
  /** In CSS pixels, from the canvas's top edge. */
  readonly y: number;
  /** In radians, clockwise, with the rotations of its parents. */
  readonly rotation: number;
}

/** Hears where a part is, and where that puts it among the canvas's siblings. */
type Listener = (place: { readonly part: NgxRivePart; readonly inParent: Point } | null) => void;

interface Reader {
  readonly name: string;
  readonly listener: Listener;
  /** As of the last picture. */
  ray?: Ray | null;
}

/** Follows the parts of whatever one canvas shows, for all who read or hold them. */
export class Rig implements PartsFollower {
  private readonly readers = new Set<Reader>();
  private holds: readonly Hold[] = [];
  /** By the WASM's artboard, so that nothing here keeps an instance that has ended. */
  private readonly parts = new WeakMap<object, ArtboardParts>();
  private readonly missed = new WeakMap<object, Set<string>>();
  private sizes?: ResizeObserver;

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly audience: Audience,
    private readonly log: Log,
  ) {}

  /** The same rig for the same canvas, which from then on stays on the main thread. */
  static of(canvas: HTMLCanvasElement, log: Log): Rig {
    const audience = audienceOf(canvas);
    audience.follower.update((known) => known ?? new Rig(canvas, audience, log));
    return audience.follower() as Rig;
  }

  /** Tells of a part's place with each new picture or size, before the browser paints, until `life` aborts. */
  follow(name: string, listener: Listener, life: AbortSignal): void {
    const reader = { name, listener };
    this.readers.add(reader);
    this.sizes ??= this.watchSizes();
    onAbort(life, () => {
      this.readers.delete(reader);
      if (!this.readers.size) {
        this.sizes?.disconnect();
        this.sizes = undefined;
      }
    });
    if (!this.audience.artboard?.isMoving()) {
      this.read([reader]);
    }
  }

  /** Keeps these values from the next frame on, in place of the last ones. */
  hold(holds: readonly Hold[]): void {
    this.holds = holds;
    this.audience.artboard?.requestFrame();
  }

  beforeAdvance(): void {
    this.useParts((parts) => parts.yieldToAnimations());
  }

  onAdvance(): void {
    this.useParts((parts) => parts.hold(this.holds));
  }

  onDraw(): void {
    if (this.readers.size) {
      this.read([...this.readers]);
    }
  }

  onWipe(): void {
    this.readers.forEach((reader) => (reader.ray = null));
    this.tell([...this.readers]);
  }

  private useParts(work: (parts: ArtboardParts) => void): void {
    const live = this.audience.artboard;
    live?.use((artboard) => {
      const missed = getOrCreate(this.missed, live, () => new Set());
      work(
        getOrCreate(
          this.parts,
          artboard,
          () => new ArtboardParts(artboard, live, missed, this.log),
        ),
      );
    });
  }

  private read(readers: readonly Reader[]): void {
    this.useParts((parts) => {
      const rays = parts.locate(readers.map(({ name }) => name));
      readers.forEach((reader, index) => (reader.ray = rays[index]));
    });
    this.tell(readers);
  }

  private tell(readers: readonly Reader[]): void {
    const place = readers.some(({ ray }) => ray) ? measure(this.canvas) : null;
    const places = readers.map(({ ray }) => (ray && place?.(ray)) ?? null);
    // The canvases of one frame all measure before any anchor moves, and so share one layout.
    queueMicrotask(() =>
      readers.forEach(
        (reader, index) => this.readers.has(reader) && reader.listener(places[index]),
      ),
    );
  }

  // CSS stretches the picture to a new size a frame before it is drawn again.
  private watchSizes(): ResizeObserver | undefined {
    const { canvas } = this;
    const Observer = canvas.ownerDocument.defaultView?.ResizeObserver;
    const sizes = Observer && new Observer(() => this.tell([...this.readers]));
    sizes?.observe(styledBox(canvas), { box: 'border-box' });
    sizes?.observe(canvas);
    return sizes;
  }
}

/** What takes a ray in the picture to its place on the page. Null for a canvas with no box. */
function measure(canvas: HTMLCanvasElement): ((ray: Ray) => Parameters<Listener>[0]) | null {
  if (!canvas.clientWidth) {
    return null;
  }
  const { left, top, width, height, outerWidth, outerHeight } = boxesOf(canvas);
  // The canvas's siblings share the transforms of its ancestors, but not its own.
  const style = getComputedStyle(canvas);
  const transform = ownTransform(style);
  const matrix = transform ? new DOMMatrix(transform) : null;
  const [pivotX, pivotY] = pixelsOf(style.transformOrigin, outerWidth, outerHeight);
  const [shiftX, shiftY] = pixelsOf(style.translate, outerWidth, outerHeight);
  const corner = [canvas.offsetLeft + pivotX + shiftX, canvas.offsetTop + pivotY + shiftY];

  return ([origin, ahead]) => {
    const [x, y] = [left + origin[0] * width, top + origin[1] * height];
    const rotation = Math.atan2((ahead[1] - origin[1]) * height, (ahead[0] - origin[0]) * width);
    const fromPivot = { x: x - pivotX, y: y - pivotY };
    const moved = matrix?.transformPoint(fromPivot) ?? fromPivot;
    return { part: { x, y, rotation }, inParent: [corner[0] + moved.x, corner[1] + moved.y] };
  };
}

/** A computed pair of lengths or percentages. What is left out is zero. */
function pixelsOf(pair: string | undefined, ...sides: Point): number[] {
  const values = pair?.split(' ') ?? [];
  return sides.map(
    (side, at) => (parseFloat(values[at]) || 0) * (values[at]?.endsWith('%') ? side / 100 : 1),
  );
}
