import {
  type Box,
  boxAround,
  IDENTITY,
  type Matrix,
  overlap,
  type Point,
  type Segment,
  stretchOf,
  transformPoint,
} from './geometry';
import type { EncodedImage } from './image-header';

/** One frame as a list of what to draw. It holds numbers and images, and no text from a file. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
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
}

interface MarkBase {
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

export type Mark = Fill | Stroke | PlacedImage;

export function isGradient(paint: Paint): paint is Gradient {
  return 'stops' in paint;
}

/** Whether a mark may change a pixel of a picture of this size. */
export function canBeSeen(mark: Mark, { width, height }: Omit<Picture, 'marks'>): boolean {
  const [a, b, c, d] = mark.matrix;
  const whole = { left: 0, top: 0, right: width, bottom: height };
  return (
    mark.opacity > 0 &&
    a * d !== b * c &&
    (mark.kind === 'image' || hasInk(mark.paint)) &&
    overlap([whole, boxOf(mark), ...mark.clips.map(({ box }) => box)])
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
  const corners = cornersOf(picture);
  const background: Fill = {
    kind: 'fill',
    path: corners.map((corner, index) => ({ verb: index ? 'L' : 'M', points: [corner] })),
    paint,
    rule: 'nonzero',
    matrix: IDENTITY,
    opacity: 1,
    blend: 'source-over',
    clips: [],
  };
  return { ...picture, marks: [background, ...picture.marks] };
}

function hasInk(paint: Paint): boolean {
  if (!isGradient(paint)) {
    return paint[3] > 0;
  }
  // A canvas draws nothing with a gradient that has no extent, where SVG would use its last colour.
  const { kind, numbers, stops } = paint;
  const [start, end] = [numbers.slice(0, numbers.length / 2), numbers.slice(numbers.length / 2)];
  const hasExtent = kind === 'conic' || start.some((value, index) => value !== end[index]);
  return hasExtent && stops.some(({ color }) => color[3] > 0);
}

function boxOf(mark: Mark): Box {
  const reach = mark.kind === 'stroke' ? mark.width * Math.max(mark.miterLimit / 2, 1) : 0;
  return boxAround(pointsOf(mark), reach * stretchOf(mark.matrix));
}

function pointsOf(mark: Mark): Point[] {
  const own =
    mark.kind === 'image' ? cornersOf(mark.image) : mark.path.flatMap(({ points }) => points);
  return own.map((point) => transformPoint(point, mark.matrix));
}

function cornersOf({ width, height }: { width: number; height: number }): Point[] {
  return [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
}
