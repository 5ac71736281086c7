import {
  type Box,
  boxAround,
  boxOfSize,
  cornersOf,
  IDENTITY,
  invert,
  type Matrix,
  overlap,
  type Point,
  pointsOn,
  polygon,
  type Segment,
  stretchOf,
  transformPath,
  transformPoint,
} from './geometry';
import type { EncodedImage } from './image-header';

/** One frame as a list of what to draw. It holds numbers and images, and no text from a file. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
  /** What the runtime drew that has no mark here, each as a sentence would name it. */
  readonly omitted: readonly string[];
}

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number];

/** Its numbers are the arguments that a canvas takes for this kind. */
export interface Gradient {
  readonly kind: 'linear' | 'radial' | 'conic';
  readonly numbers: readonly number[];
  readonly stops: readonly { readonly offset: number; readonly color: Color }[];
}

export type Paint = Color | Gradient;

/** An outline in the picture's own coordinates, outside which nothing is drawn. */
export interface Clip {
  readonly path: readonly Segment[];
  readonly rule: CanvasFillRule;
  readonly box: Box;
  /** The runtime's path, which tells the same clip in another frame. */
  readonly source?: object;
}

interface MarkBase {
  /** The runtime's paint, which tells the same mark in another frame. */
  readonly source?: object;
  readonly matrix: Matrix;
  readonly opacity: number;
  readonly blend: GlobalCompositeOperation;
  /** The outermost first. Marks that are clipped together share these objects. */
  readonly clips: readonly Clip[];
}

export interface Fill extends MarkBase {
  readonly kind: 'fill';
  readonly path: readonly Segment[];
  readonly paint: Paint;
  readonly rule: CanvasFillRule;
}

export interface Stroke extends MarkBase {
  readonly kind: 'stroke';
  readonly path: readonly Segment[];
  readonly paint: Paint;
  readonly width: number;
  readonly cap: CanvasLineCap;
  readonly join: CanvasLineJoin;
  readonly miterLimit: number;
}

export interface PlacedImage extends MarkBase {
  readonly kind: 'image';
  readonly image: EncodedImage;
}

/** What lies beyond an image's edge: its last pixel, the image again, or its reflection. */
export type Wrap = 'clamp' | 'repeat' | 'mirror';

/** An image, and how it is read between and beyond its pixels. */
export interface Texture {
  readonly image: EncodedImage;
  readonly wraps: readonly [across: Wrap, down: Wrap];
  readonly isSmooth: boolean;
}

/** A convex part of a mesh, in the picture's coordinates. */
export interface Patch {
  readonly corners: readonly Point[];
  /** From the picture's coordinates to the image's pixels. */
  readonly toImage: Matrix;
}

/** An image that is bent or tiled. A pixel belongs wholly to the patch that has its centre, so there are no seams. */
export interface Mesh extends MarkBase {
  readonly kind: 'mesh';
  readonly texture: Texture;
  readonly patches: readonly Patch[];
}

/** Marks that are drawn by themselves first, and then blurred or masked as one. */
export interface Group extends MarkBase {
  readonly kind: 'group';
  /** They have their own matrices. The group's only gives `blur` its scale in each direction. */
  readonly marks: readonly Mark[];
  /** Nothing outside this is needed. */
  readonly box: Box;
  /** The standard deviation. */
  readonly blur?: number;
  /** Only what this covers is kept. */
  readonly mask?: Mark;
  /** What this covers is taken away. */
  readonly cutOut?: Fill;
}

export type Mark = Fill | Stroke | PlacedImage | Mesh | Group;

/** The placement of a mark that is drawn just as it is. */
export const PLAIN: MarkBase = { matrix: IDENTITY, opacity: 1, blend: 'source-over', clips: [] };

export const BLACK: Color = [0, 0, 0, 1];
export const WHITE: Color = [255, 255, 255, 1];

export function isGradient(paint: Paint): paint is Gradient {
  return 'stops' in paint;
}

/** Whether a mark may change a pixel of a picture of this size. */
export function canBeSeen(mark: Mark, size: Pick<Picture, 'width' | 'height'>): boolean {
  const [a, b, c, d] = mark.matrix;
  return (
    mark.opacity > 0 &&
    a * d !== b * c &&
    (!('paint' in mark) || hasInk(mark.paint)) &&
    !!overlap([boxOfSize(size), boxOf(mark), ...mark.clips.map(({ box }) => box)])
  );
}

/** Whether a picture has nothing but plain backgrounds: rectangles that reach from edge to edge. */
export function isBlank({ marks, width, height }: Picture): boolean {
  return marks.every((mark) => {
    if (mark.kind !== 'fill' || isGradient(mark.paint)) {
      return false;
    }
    const { left, top, right, bottom } = boxOf(mark);
    const isAt = (value: number, ...ends: number[]): boolean =>
      ends.some((end) => Math.abs(value - end) < 0.01);
    const isRectangle = pointsOf(mark).every(
      ([x, y]) => isAt(x, left, right) && isAt(y, top, bottom),
    );
    return isRectangle && (right - left >= width - 1 || bottom - top >= height - 1);
  });
}

/** The picture on a background. Its marks blend with that, as they would not on a page. */
export function onBackground(picture: Picture, paint: Color): Picture {
  return { ...picture, marks: [cover(boxOfSize(picture), paint), ...picture.marks] };
}

/** Fills a box of the picture with a paint that has this matrix. */
export function cover(box: Box, paint: Paint, matrix = IDENTITY): Fill {
  const path = polygon(cornersOf(box, invert(matrix)));
  return { ...PLAIN, kind: 'fill', path, paint, rule: 'nonzero', matrix };
}

/** The clip of a path that has this matrix. */
export function clipTo(own: readonly Segment[], rule: CanvasFillRule, matrix: Matrix): Clip {
  const path = transformPath(own, matrix);
  return { path, rule, box: boxAround(pointsOn(path)) };
}

/** The colour at a place along a gradient whose stops are in order. */
export function colorAt(stops: Gradient['stops'], offset: number): Color {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next <= 0) {
    return stops.at(next)!.color;
  }
  const [from, to] = [stops[next - 1], stops[next]];
  const share = (offset - from.offset) / (to.offset - from.offset);
  const mix = (channel: number): number =>
    from.color[channel] + (to.color[channel] - from.color[channel]) * share;
  return [mix(0), mix(1), mix(2), mix(3)];
}

export function hasInk(paint: Paint): boolean {
  if (!isGradient(paint)) {
    return paint[3] > 0;
  }
  // A canvas draws nothing with a gradient that has no extent, where SVG would use its last colour.
  const { kind, numbers, stops } = paint;
  const [start, end] = [numbers.slice(0, numbers.length / 2), numbers.slice(numbers.length / 2)];
  const hasExtent = kind === 'conic' || start.some((value, index) => value !== end[index]);
  return hasExtent && stops.some(({ color }) => color[3] > 0);
}

/** A box in the picture's coordinates that holds all of a mark. */
export function boxOf(mark: Mark): Box {
  const reach = mark.kind === 'stroke' ? mark.width * Math.max(mark.miterLimit / 2, 1) : 0;
  return boxAround(pointsOf(mark), reach * stretchOf(mark.matrix));
}

function pointsOf(mark: Mark): Point[] {
  switch (mark.kind) {
    case 'image':
      return cornersOf(boxOfSize(mark.image), mark.matrix);
    case 'mesh':
      return mark.patches.flatMap(({ corners }) => corners);
    case 'group':
      return cornersOf(mark.box);
    default:
      return pointsOn(mark.path).map((point) => transformPoint(point, mark.matrix));
  }
}
