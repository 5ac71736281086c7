import { setPixels } from 'ngx-rive/hosting';

// Chromium does not smooth the edge of a clip on an `OffscreenCanvas`, but it does smooth a fill. So a
// clip is left out while it lasts. As it ends, its path is filled as a mask: what has been drawn is
// kept inside the path, and what was there before is put back outside it.

type Context = OffscreenCanvasRenderingContext2D;

/** A clip that has begun, and is applied when the state that it belongs to is restored. */
interface SoftClip {
  /** How many states were saved when it began. */
  readonly depth: number;
  readonly path: Path2D;
  readonly rule: CanvasFillRule | undefined;
  readonly transform: DOMMatrix;
  /** What the canvas held when it began. */
  readonly backdrop: Context;
}

/** What is noted on a context, and on a path. Each drawing call looks at it, so it is not in a map. */
type Clipped = Context & { depth?: number; softClips?: SoftClip[] };
type Traced = Path2D & { isSlanted?: boolean; lastX?: number; lastY?: number };

/** The scratch canvases that no clip is using. There are as many as clips are nested. */
const spare: Context[] = [];

const rough = new WeakSet<OffscreenCanvas>();

/** Whether a clip was left jagged on this canvas since the last call. */
export function takeRoughMark(canvas: OffscreenCanvas): boolean {
  return rough.delete(canvas);
}

/**
 * Gives clips a smooth edge in this worker, if the browser does not.
 * @param isHurried While it says so, motion matters more than edges, and clips are left as they are.
 */
export function smoothClips(isHurried: () => boolean): void {
  if (!hasJaggedClips()) {
    return;
  }
  traceSlants();
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { save, restore, clip } = prototype;

  prototype.save = function (this: Clipped) {
    this.depth = (this.depth ?? 0) + 1;
    save.call(this);
  };
  prototype.clip = function (this: Clipped, path: Traced, rule?: CanvasFillRule) {
    const { canvas, depth } = this;
    const transform = this.getTransform();
    // A mask costs four passes over the canvas, and an upright edge, such as an artboard's, needs none.
    const isUpright = !path?.isSlanted && !transform.b && !transform.c;
    if (isUpright || !depth || !canvas.width || !canvas.height) {
      clip.call(this, path, rule);
    } else if (isHurried()) {
      rough.add(canvas);
      clip.call(this, path, rule);
    } else {
      const soft = { depth, path: new Path2D(path), rule, transform, backdrop: copyOf(canvas) };
      (this.softClips ??= []).push(soft);
    }
  } as Context['clip'];
  prototype.restore = function (this: Clipped) {
    restore.call(this);
    const depth = (this.depth = Math.max((this.depth ?? 0) - 1, 0));
    while (this.softClips?.length && this.softClips.at(-1)!.depth > depth) {
      applyAsMask(this, this.softClips.pop()!);
    }
  };
}

function hasJaggedClips(): boolean {
  const context = new OffscreenCanvas(4, 4).getContext('2d')!;
  context.clip(new Path2D('M0 0L4 3L0 4z'));
  context.fillRect(0, 0, 4, 4);
  return context.getImageData(0, 0, 4, 4).data.every((channel) => channel % 255 === 0);
}

/** Has each path note whether it has a slanted or curved edge. A `Path2D` has no way to tell. */
function traceSlants(): void {
  const { prototype } = Path2D;
  const { moveTo, lineTo, bezierCurveTo, addPath } = prototype;
  prototype.moveTo = function (this: Traced, x, y) {
    this.lastX = x;
    this.lastY = y;
    moveTo.call(this, x, y);
  };
  prototype.lineTo = function (this: Traced, x, y) {
    this.isSlanted ||= x !== this.lastX && y !== this.lastY;
    this.lastX = x;
    this.lastY = y;
    lineTo.call(this, x, y);
  };
  prototype.bezierCurveTo = function (this: Traced, x1, y1, x2, y2, x, y) {
    this.isSlanted = true;
    bezierCurveTo.call(this, x1, y1, x2, y2, x, y);
  };
  prototype.addPath = function (this: Traced, other: Traced, transform) {
    this.isSlanted ||= other.isSlanted || !!(transform?.b || transform?.c);
    addPath.call(this, other, transform);
  };
}

function copyOf(canvas: OffscreenCanvas): Context {
  const kept = spare.pop();
  // After a GPU reset, it may come back later than the canvas does.
  const copy = kept && !kept.isContextLost?.() ? kept : new OffscreenCanvas(1, 1).getContext('2d')!;
  setPixels(copy.canvas, canvas);
  copy.resetTransform();
  copy.globalCompositeOperation = 'copy';
  copy.drawImage(canvas, 0, 0);
  return copy;
}

function applyAsMask(context: Context, { path, rule, transform, backdrop }: SoftClip): void {
  backdrop.setTransform(transform);
  backdrop.globalCompositeOperation = 'destination-out';
  backdrop.fill(path, rule);

  context.save();
  context.setTransform(transform);
  context.globalAlpha = 1;
  context.fillStyle = '#000';
  context.globalCompositeOperation = 'destination-in';
  context.fill(path, rule);
  context.resetTransform();
  context.globalCompositeOperation = 'lighter';
  context.drawImage(backdrop.canvas, 0, 0);
  context.restore();
  spare.push(backdrop);
}
