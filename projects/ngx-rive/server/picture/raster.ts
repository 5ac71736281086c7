import type * as Skia from '@napi-rs/canvas';
import { writeColor } from './css-color';
import {
  type Box,
  boxAround,
  boxOfSize,
  cornersOf,
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  overlap,
  roundOut,
  type Segment,
  stretchOf,
} from './geometry';
import type { EncodedImage } from './image-header';
import {
  boxOf,
  type Clip,
  type Fill,
  type Group,
  isGradient,
  type Mark,
  type Mesh,
  type Paint,
  type Picture,
  PLAIN,
  type Stroke,
} from './picture';
import { paintMesh } from './raster-mesh';

/** High enough that edges and flat colours look as they do on a canvas. */
const WEBP_QUALITY = 90;

const PATH_METHODS = { M: 'moveTo', L: 'lineTo', C: 'bezierCurveTo', Z: 'closePath' } as const;

/** A wider blur, in pixels, is drawn smaller and enlarged, which looks the same. */
const WIDEST_BLUR = 8;

/** The longest side of a layer that is stretched before it is blurred. */
const LONGEST_LAYER = 8192;

/** A canvas that is being drawn on. */
interface Layer {
  readonly context: Skia.SKRSContext2D;
  /** From the picture's coordinates to its pixels. */
  readonly view: Matrix;
  /** How many layers wait for it. */
  readonly depth: number;
}

/** Turns pictures into PNG or WebP, with `@napi-rs/canvas`. */
export class Rasterizer {
  private readonly images = new WeakMap<EncodedImage, Skia.Image>();
  /** One for each depth, for all frames: their memory is outside the heap, where the garbage collector is slow to look. */
  private readonly canvases: Skia.Canvas[] = [];

  constructor(private readonly skia: typeof Skia) {}

  async encode(picture: Picture, format: 'png' | 'webp'): Promise<Buffer> {
    await this.decodeImages(picture.marks);
    const layer = this.layer(0, boxOfSize(picture));
    this.drawAll(layer, picture.marks);
    const { canvas } = layer.context;
    return format === 'png' ? canvas.encode('png') : canvas.encode('webp', WEBP_QUALITY);
  }

  private async decodeImages(marks: readonly Mark[]): Promise<void> {
    for (const image of imagesOf(marks)) {
      if (!this.images.has(image)) {
        const { width, height } = image;
        const decoded = await this.skia.loadImage(bytesToDecode(image)).catch((cause: unknown) => {
          throw new Error(`An image of ${width} by ${height} pixels is damaged`, { cause });
        });
        this.images.set(image, decoded);
      }
    }
  }

  /** An empty layer that holds a box of the picture, as `matrix` shows it. */
  private layer(depth: number, box: Box, matrix = IDENTITY): Layer {
    const { left, top, right, bottom } = roundOut(boxAround(cornersOf(box, matrix)));
    const [width, height] = [right - left, bottom - top];
    const canvas = (this.canvases[depth] ??= this.skia.createCanvas(width, height));
    // Setting its size wipes it, and drops its record of what was drawn.
    Object.assign(canvas, { width, height });
    const view = multiply([1, 0, 0, 1, -left, -top], matrix);
    return { context: canvas.getContext('2d'), view, depth };
  }

  private drawAll(layer: Layer, marks: readonly Mark[]): void {
    let clips: readonly Clip[] = [];
    for (const mark of marks) {
      changeClips(layer, clips, mark.clips);
      clips = mark.clips;
      this.draw(layer, mark);
    }
    changeClips(layer, clips, []);
  }

  private draw(layer: Layer, mark: Mark): void {
    const { context, view } = layer;
    context.setTransform(...multiply(view, mark.matrix));
    context.globalAlpha = mark.opacity;
    context.globalCompositeOperation = mark.blend;
    switch (mark.kind) {
      case 'image':
        return drawImage(context, this.images.get(mark.image)!, mark.image);
      case 'mesh':
        return this.drawMesh(layer, mark);
      case 'group':
        return this.drawGroup(layer, mark);
      default:
        return drawShape(context, mark);
    }
  }

  private drawMesh(below: Layer, mesh: Mesh): void {
    const { image } = mesh.texture;
    const box = overlap([boxOf(mesh), boxHeldBy(below)]);
    if (!box) {
      return;
    }
    const pixels = paintMesh(mesh, roundOut(box), (width, height) => {
      const shrunk = this.layer(below.depth + 1, boxOfSize({ width, height })).context;
      shrunk.setTransform(width / image.width, 0, 0, height / image.height, 0, 0);
      drawImage(shrunk, this.images.get(image)!, image);
      return shrunk.getImageData(0, 0, width, height).data;
    });
    const layer = this.layer(below.depth + 1, box);
    const { width, height } = layer.context.canvas;
    layer.context.putImageData(new this.skia.ImageData(pixels, width, height), 0, 0);
    place(layer, below);
  }

  private drawGroup(below: Layer, group: Group): void {
    const { marks, blur, mask, cutOut } = group;
    // A feather can reach far past the picture, and only a blur brings any of that back in.
    const box = blur ? group.box : overlap([group.box, boxHeldBy(below)]);
    if (!box) {
      return;
    }
    const scale = blur ? scaleToBlurAt(group, blur) : 1;
    // A canvas blurs evenly, so a blur's own stretch is undone first.
    const matrix = blur ? multiply([scale, 0, 0, scale, 0, 0], invert(group.matrix)) : IDENTITY;
    const layer = this.layer(below.depth + 1, box, matrix);
    this.drawAll(layer, cutOut ? [...marks, { ...cutOut, blend: 'destination-out' }] : marks);
    if (mask) {
      this.draw(layer, { ...PLAIN, kind: 'group', box, marks: [mask], blend: 'destination-in' });
    }
    if (blur) {
      const blurred = this.layer(layer.depth + 1, box, matrix);
      blurred.context.filter = `blur(${(blur * scale).toFixed(3)}px)`;
      place(layer, blurred);
      place(blurred, below);
    } else {
      place(layer, below);
    }
  }
}

/** The part of the picture that a layer has pixels for. */
function boxHeldBy({ context, view }: Layer): Box {
  return boxAround(cornersOf(boxOfSize(context.canvas), invert(view)));
}

function imagesOf(marks: readonly Mark[]): EncodedImage[] {
  return marks.flatMap((mark) => {
    if (mark.kind === 'group') {
      return imagesOf(mark.mask ? [...mark.marks, mark.mask] : mark.marks);
    }
    return mark.kind === 'mesh' ? mark.texture.image : mark.kind === 'image' ? mark.image : [];
  });
}

/** How many of a layer's pixels a unit of the group's own coordinates gets. */
function scaleToBlurAt({ matrix, box }: Group, blur: number): number {
  const { left, top, right, bottom } = boxAround(cornersOf(box, invert(matrix)));
  const side = Math.max(right - left, bottom - top);
  return Math.min(stretchOf(matrix), WIDEST_BLUR / blur, LONGEST_LAYER / side);
}

function place(layer: Layer, { context, view }: Layer): void {
  context.setTransform(...multiply(view, invert(layer.view)));
  context.drawImage(layer.context.canvas, 0, 0);
}

function drawShape(context: Skia.SKRSContext2D, mark: Fill | Stroke): void {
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
  { context, view }: Layer,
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
    context.setTransform(...view);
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
