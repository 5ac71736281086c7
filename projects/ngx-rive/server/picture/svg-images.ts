import {
  boxAround,
  cornersOf,
  invert,
  type Matrix,
  type Point,
  polygon,
  stretchOf,
  transformPoint,
} from './geometry';
import type { EncodedImage } from './image-header';
import type { Mesh, Patch, Wrap } from './picture';
import { type Definitions, element } from './svg-elements';
import { writeBox, writeMatrix, writePath } from './svg-numbers';

/** Distances within an image that are shorter than this, in its pixels, do not show. */
const UNSEEN = 0.05;

/** A stretch of a pattern's tile along one side, and how the image lies in it. */
type Band = readonly [start: number, end: number, scale: number, shift: number];

/** Gives a reference to the image, at its own size. */
export function defineImage(image: EncodedImage, definitions: Definitions): string {
  return definitions.add('image', {
    width: String(image.width),
    height: String(image.height),
    href: `data:${image.type};base64,${image.bytes.toString('base64')}`,
  });
}

/** SVG has no meshes, so each patch shows the whole image through a mask. A clip would leave seams. */
export function writeMesh(mesh: Mesh, definitions: Definitions, decimals: number): string {
  return writePatches(mesh, defineTexture(mesh, definitions), definitions, decimals);
}

function writePatches(
  { texture, patches }: Pick<Mesh, 'texture' | 'patches'>,
  href: string,
  definitions: Definitions,
  decimals: number,
): string {
  const style = !texture.isSmooth && 'image-rendering:pixelated';
  const parts = flatRuns(patches).map((run) => {
    const outline = element('path', {
      d: writePath(
        run.flatMap(({ corners }) => polygon(corners)),
        decimals,
      ),
      fill: '#fff',
      'shape-rendering': 'crispEdges',
    });
    const box = writeBox(
      boxAround(
        run.flatMap(({ corners }) => corners),
        1,
      ),
    );
    const mask = definitions.add('mask', { maskUnits: 'userSpaceOnUse', ...box }, outline);
    const image = element('use', { href, transform: writeMatrix(fromImage(run[0])), style });
    return element('g', { mask: `url(${mask})` }, image);
  });
  return parts.join('');
}

/** Joins each patch to those before it if the image is not bent between them. */
function flatRuns(patches: readonly Patch[]): Patch[][] {
  const runs: Patch[][] = [];
  for (const patch of patches) {
    const run = runs.at(-1);
    const isFlat = (corner: Point): boolean => {
      const [[u, v], [x, y]] = [run![0], patch].map(({ toImage }) =>
        transformPoint(corner, toImage),
      );
      return Math.hypot(u - x, v - y) < UNSEEN;
    };
    if (run && patch.corners.every(isFlat)) {
      run.push(patch);
    } else {
      runs.push([patch]);
    }
  }
  return runs;
}

/** A patch may stretch a mere line of the image, which no transform does. It gets a thin strip instead. */
function fromImage({ toImage, corners }: Patch): Matrix {
  const [a, b, c, d, e, f] = toImage;
  const { left, top, right, bottom } = boxAround(corners);
  const width = UNSEEN / Math.max(right - left, bottom - top);
  const isLine = Math.abs(a * d - b * c) <= (width * Math.hypot(a, b, c, d)) / 10;
  return invert(isLine ? [a + width, b, c, d + width, e - left * width, f - top * width] : toImage);
}

/** Gives a reference to the image, carried on beyond its edges as far as it is used. */
function defineTexture({ texture, patches }: Mesh, definitions: Definitions): string {
  const { image, wraps } = texture;
  const href = defineImage(image, definitions);
  const used = boxAround(
    patches.flatMap(({ corners, toImage }) =>
      corners.map((corner) => transformPoint(corner, toImage)),
    ),
  );
  const beyond = Math.max(
    -used.left,
    -used.top,
    used.right - image.width,
    used.bottom - image.height,
  );
  // Less than a pixel of the picture is not missed.
  if (beyond < UNSEEN + stretchOf(patches[0].toImage)) {
    return href;
  }
  const across = bandsOf(wraps[0], image.width, used.left, used.right);
  const down = bandsOf(wraps[1], image.height, used.top, used.bottom);
  const cells = across.flatMap(([left, right, a, e]) =>
    down.map(([top, bottom, d, f]) => ({
      corners: cornersOf({ left, top, right, bottom }),
      toImage: invert([a, 0, 0, d, e, f]),
    })),
  );
  const box = writeBox(boxAround(cells.flatMap(({ corners }) => corners)));
  const tile = { patternUnits: 'userSpaceOnUse', ...box, viewBox: Object.values(box).join(' ') };
  const pattern = definitions.add(
    'pattern',
    tile,
    writePatches({ texture, patches: cells }, href, definitions, 2),
  );
  return definitions.add('rect', { ...writeBox(used), fill: `url(${pattern})` });
}

function bandsOf(wrap: Wrap, size: number, from: number, to: number): Band[] {
  const whole: Band = [0, size, 1, 0];
  if (wrap === 'repeat') {
    return [whole];
  }
  if (wrap === 'mirror') {
    // Two edges that met in the middle would leave a seam, so a thin band is stretched across it.
    const [start, end] = [size * 0.99, size * 1.01];
    return [
      [0, start, 1, 0],
      [start, end, 4, start * -3],
      [end, size * 2, -1, size * 2],
    ];
  }
  // The outer half of the first pixel, and of the last, is stretched over what lies beyond.
  const [before, after] = [
    Math.max(Math.ceil(-from), 0) + 1,
    Math.max(Math.ceil(to - size), 0) + 1,
  ];
  return [
    [-before, 0, before * 2, -before],
    whole,
    [size, size + after, after * 2, size + after - size * after * 2],
  ];
}
