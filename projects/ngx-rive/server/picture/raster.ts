import type * as Skia from '@napi-rs/canvas';
import { writeColor } from './css-color';
import { IDENTITY, type Segment } from './geometry';
import type { EncodedImage } from './image-header';
import { type Clip, isGradient, type Mark, type Paint, type Picture } from './picture';

/** High enough that edges and flat colours look as they do on a canvas. */
const WEBP_QUALITY = 90;

const PATH_METHODS = { M: 'moveTo', L: 'lineTo', C: 'bezierCurveTo', Z: 'closePath' } as const;

/** Turns pictures into PNG or WebP, with `@napi-rs/canvas`. */
export class Rasterizer {
  private readonly images = new WeakMap<EncodedImage, Skia.Image>();
  /** One for all frames: its memory is outside the heap, where the garbage collector is slow to look. */
  private canvas?: Skia.Canvas;

  constructor(private readonly skia: typeof Skia) {}

  async encode({ width, height, marks }: Picture, format: 'png' | 'webp'): Promise<Buffer> {
    await this.decodeImages(marks);
    const canvas = (this.canvas ??= this.skia.createCanvas(width, height));
    // Setting its size wipes it, and drops its record of what was drawn.
    Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d');
    let clips: readonly Clip[] = [];
    for (const mark of marks) {
      changeClips(context, clips, mark.clips);
      clips = mark.clips;
      this.draw(context, mark);
    }
    changeClips(context, clips, []);
    return format === 'png' ? canvas.encode('png') : canvas.encode('webp', WEBP_QUALITY);
  }

  private async decodeImages(marks: readonly Mark[]): Promise<void> {
    for (const mark of marks) {
      if (mark.kind === 'image' && !this.images.has(mark.image)) {
        const { width, height } = mark.image;
        const decoded = await this.skia
          .loadImage(bytesToDecode(mark.image))
          .catch((cause: unknown) => {
            throw new Error(`An image of ${width} by ${height} pixels is damaged`, { cause });
          });
        this.images.set(mark.image, decoded);
      }
    }
  }

  private draw(context: Skia.SKRSContext2D, mark: Mark): void {
    context.setTransform(...mark.matrix);
    context.globalAlpha = mark.opacity;
    context.globalCompositeOperation = mark.blend;
    if (mark.kind === 'image') {
      drawImage(context, this.images.get(mark.image)!, mark.image);
      return;
    }
    trace(context, mark.path);
    if (mark.kind === 'fill') {
      context.fillStyle = styleOf(context, mark.paint);
      context.fill(mark.rule);
    } else {
      const { width: lineWidth, cap: lineCap, join: lineJoin, miterLimit } = mark;
      Object.assign(context, { lineWidth, lineCap, lineJoin, miterLimit });
      context.strokeStyle = styleOf(context, mark.paint);
      context.stroke();
    }
  }
}

/** Skia obeys a WebP's Exif data, which browsers ignore. So the flag that announces it is cleared. */
function bytesToDecode({ bytes, type }: EncodedImage): Buffer {
  const [flagsAt, exifFlag] = [20, 0x08];
  const hasFlags = type === 'image/webp' && bytes.toString('latin1', 12, 16) === 'VP8X';
  return hasFlags
    ? Buffer.from(bytes).fill(bytes[flagsAt] & ~exifFlag, flagsAt, flagsAt + 1)
    : bytes;
}

function drawImage(context: Skia.SKRSContext2D, decoded: Skia.Image, image: EncodedImage): void {
  const { type, turn, width, height } = image;
  // Skia has turned a JPEG already.
  if (turn && type === 'image/png') {
    const [a, b, c, d, e, f] = turn;
    context.transform(a, b, c, d, e * width, f * height);
    context.drawImage(decoded, 0, 0);
  } else {
    context.drawImage(decoded, 0, 0, width, height);
  }
}

/** Each clip has a saved state of its own, so those that both lists start with can stay. */
function changeClips(
  context: Skia.SKRSContext2D,
  before: readonly Clip[],
  after: readonly Clip[],
): void {
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) {
    shared++;
  }
  before.slice(shared).forEach(() => context.restore());
  for (const { path, rule } of after.slice(shared)) {
    context.save();
    context.setTransform(...IDENTITY);
    trace(context, path);
    context.clip(rule);
  }
}

function trace(context: Skia.SKRSContext2D, path: readonly Segment[]): void {
  context.beginPath();
  for (const { verb, points } of path) {
    Reflect.apply(context[PATH_METHODS[verb]], context, points.flat());
  }
}

function styleOf(context: Skia.SKRSContext2D, paint: Paint): string | CanvasGradient {
  if (!isGradient(paint)) {
    return writeColor(paint);
  }
  const create = {
    linear: context.createLinearGradient,
    radial: context.createRadialGradient,
    conic: context.createConicGradient,
  }[paint.kind];
  const gradient: CanvasGradient = Reflect.apply(create, context, paint.numbers);
  paint.stops.forEach(({ offset, color }) => gradient.addColorStop(offset, writeColor(color)));
  return gradient;
}
