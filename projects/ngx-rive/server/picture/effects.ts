import {
  type Box,
  boxAround,
  contoursOf,
  cornersOf,
  invert,
  type Matrix,
  matrixBetween,
  multiply,
  overlap,
  type Point,
  pointsOn,
  polygon,
  roundOut,
  type Segment,
  stretchOf,
  transformPoint,
} from './geometry';
import {
  BLACK,
  boxOf,
  type Clip,
  clipTo,
  type Color,
  cover,
  type Fill,
  type Group,
  hasInk,
  isGradient,
  type Mark,
  type Mesh,
  type Paint,
  type PlacedImage,
  PLAIN,
  type Stroke,
  type Texture,
  WHITE,
} from './picture';

/** A feather's strength spans two standard deviations, and it fades out within three. */
const [BLUR_PER_FEATHER, REACH_PER_BLUR] = [0.5, 3];

/** What the runtime's paints can do, and a 2D context cannot. */
export interface PaintEffects {
  readonly feather: number;
  /** On which side of its path a stroke lies, if not on both. */
  readonly side?: 'inside' | 'outside';
  /** With `clockwise`, only what the path goes round clockwise is inside it. */
  readonly rule: CanvasFillRule | 'clockwise';
  /** From the gradient's coordinates to the shape's. */
  readonly gradientMatrix: Matrix;
  /** An image that the paint is multiplied by. Its matrix takes a square with sides of 1 to the shape. */
  readonly image?: Texture & { readonly matrix: Matrix };
}

/** Triangles that an image is stretched over. */
export interface MeshShape extends Omit<Texture, 'image'> {
  /** An x and a y for each vertex. */
  readonly vertices: Float32Array;
  /** Where in the image each is, from 0 to 1. */
  readonly uvs: Float32Array;
  /** Three vertices for each triangle. */
  readonly indices: Uint16Array;
}

/** The mark of an image that is drawn as a mesh. */
export function bendImage({ image, ...placed }: PlacedImage, shape: MeshShape): Mesh {
  const { vertices, uvs, indices, ...sampling } = shape;
  const patches = Array.from({ length: indices.length / 3 }, (_, triangle) => {
    const three = Array.from(indices.subarray(triangle * 3, triangle * 3 + 3), (at) => at * 2);
    const corners = three.map((at) =>
      transformPoint([vertices[at], vertices[at + 1]], placed.matrix),
    );
    const inImage = three.map((at): Point => [uvs[at] * image.width, uvs[at + 1] * image.height]);
    return { corners, toImage: matrixBetween(corners, inImage) };
  });
  const texture = { image, ...sampling };
  return {
    ...placed,
    kind: 'mesh',
    texture,
    patches: patches.filter(({ toImage }) => isUsable(toImage)),
  };
}

/** The mark of a shape with effects, as far as it lies in `area`. Null if nothing of it shows. */
export function withEffects(shape: Fill | Stroke, effects: PaintEffects, area: Box): Mark | null {
  const { matrix, opacity, blend, clips, paint } = shape;
  const { feather, rule, gradientMatrix, image } = effects;
  // The runtime feathers no other fill.
  const isRefused = feather > 0 && shape.kind === 'fill' && rule !== 'clockwise';
  if (isRefused || !hasInk(paint) || !isUsable(invert(matrix))) {
    return null;
  }
  // A feather softens a shape's edge, and leaves its gradient sharp. So the shape becomes a mask.
  const outline = outlineOf(
    { ...shape, ...PLAIN, matrix, paint: isGradient(paint) ? WHITE : paint },
    effects,
    area,
  );
  const box = outline && overlap([boxOf(outline), area]);
  if (!box) {
    return null;
  }
  const masked = (mask: Mark, ...marks: Mark[]): Group => ({ ...group(box, ...marks), mask });
  const wash = (color: Paint): Fill =>
    cover(roundOut(box), color, multiply(matrix, gradientMatrix));
  let mark = isGradient(paint) ? masked(outline, wash(paint)) : outline;
  if (image) {
    const { matrix: placing, ...texture } = image;
    const { width, height } = texture.image;
    const toImage = multiply([width, 0, 0, height, 0, 0], invert(multiply(matrix, placing)));
    if (!isUsable(toImage)) {
      return null;
    }
    const patches = [{ corners: cornersOf(roundOut(box)), toImage }];
    const tiles: Mesh = { ...PLAIN, kind: 'mesh', texture, patches };
    const tint = opaque(paint);
    const isTinted = isGradient(tint) || tint.some((channel, at) => channel !== WHITE[at]);
    mark = masked(
      mark,
      isTinted ? masked(tiles, tiles, { ...wash(tint), blend: 'multiply' }) : tiles,
    );
  }
  return { ...mark, opacity, blend, clips: [...clips, ...mark.clips] };
}

/** The shape, feathered and kept to its side of the path. */
function outlineOf(plain: Fill | Stroke, effects: PaintEffects, area: Box): Mark | null {
  const { matrix, path } = plain;
  const { feather, rule } = effects;
  const side = plain.kind === 'stroke' && effects.side;
  const inside: Fill = {
    ...PLAIN,
    kind: 'fill',
    matrix,
    path,
    paint: BLACK,
    ...(rule === 'clockwise' ? { rule: 'nonzero', clips: clockwiseClips(plain) } : { rule }),
  };
  const shape: Fill | Stroke =
    plain.kind === 'fill'
      ? { ...plain, clips: inside.clips }
      : {
          ...plain,
          ...(side && { width: plain.width * 2, path: contoursOf(path).flatMap(closed) }),
          ...(feather > 0 && { join: 'round', cap: 'round' }),
        };
  const blur = feather * BLUR_PER_FEATHER;
  const reach = blur * REACH_PER_BLUR * stretchOf(matrix);
  // What lies just outside the picture is blurred into it.
  const box = overlap([boxOf(shape), area].map((each) => boxAround(cornersOf(each), reach)));
  if (!box) {
    return null;
  }
  const soft = blur > 0 ? { ...group(box, shape), matrix, blur } : shape;
  if (side === 'inside') {
    return { ...soft, clips: [clipTo(path, inside.rule, matrix), ...inside.clips] };
  }
  return side ? { ...group(box, soft), cutOut: inside } : soft;
}

/**
 * A canvas also fills what a path goes round backwards, as where the letters under an inner feather
 * overlap. One more turn round everything cancels just that, and so gives a clip that leaves it out.
 */
function clockwiseClips({ path, matrix }: Fill | Stroke): Clip[] {
  const areBackwards = contoursOf(path).map(isBackwards);
  if (!areBackwards.includes(true)) {
    return [];
  }
  const around = polygon(cornersOf(boxAround(pointsOn(path), 1)));
  return [clipTo(areBackwards.includes(false) ? [...path, ...around] : [], 'nonzero', matrix)];
}

function isBackwards(contour: readonly Segment[]): boolean {
  const corners = pointsOn(contour);
  const area = corners.reduce(
    (sum, [x, y], at) => sum + corners.at(at - 1)![0] * y - corners.at(at - 1)![1] * x,
    0,
  );
  return area < 0;
}

function closed(contour: Segment[]): Segment[] {
  return contour.at(-1)!.verb === 'Z' ? contour : [...contour, { verb: 'Z', points: [] }];
}

function opaque(paint: Paint): Paint {
  const solid = ([red, green, blue]: Color): Color => [red, green, blue, 1];
  return isGradient(paint)
    ? { ...paint, stops: paint.stops.map((stop) => ({ ...stop, color: solid(stop.color) })) }
    : solid(paint);
}

function group(box: Box, ...marks: Mark[]): Group {
  return { ...PLAIN, kind: 'group', box, marks };
}

function isUsable(matrix: Matrix): boolean {
  return matrix.every(Number.isFinite);
}
