import {
  boxAround,
  cornersOf,
  evenScaleOf,
  IDENTITY,
  invert,
  pointsOn,
  stretchOf,
  transformPath,
} from './geometry';
import {
  type Clip,
  cover,
  type Fill,
  type Group,
  type Mark,
  type Picture,
  type Stroke,
  WHITE,
} from './picture';
import { type Attributes, Definitions, element } from './svg-elements';
import { defineImage, writeMesh } from './svg-images';
import { writeBox, writeMatrix, writeNumber, writePath } from './svg-numbers';
import { paintAttributes } from './svg-paint';

/** Points are rounded to no coarser than this share of the longer side, so a poster can be enlarged. */
const FINEST_SHARE = 1 / 10_000;

/** A picture as an SVG document, on one line so that no change of line ends can alter it. */
export function toSvg(picture: Picture): string {
  const definitions = new Definitions();
  const body = writeMarks(picture, definitions);
  return element('svg', rootAttributes(picture), definitions.write() + body);
}

/** A picture's marks, for a document that has more in it. */
export function writeMarks(picture: Picture, definitions: Definitions): string {
  return new SvgWriter(picture, definitions).blended(picture.marks);
}

/** The attributes of the root of a picture of this size. */
export function rootAttributes({ width, height }: Pick<Picture, 'width' | 'height'>): Attributes {
  return {
    xmlns: 'http://www.w3.org/2000/svg',
    width: String(width),
    height: String(height),
    viewBox: `0 0 ${width} ${height}`,
    // Without this, `object-fit: fill` could not stretch it as it does a bitmap.
    preserveAspectRatio: 'none',
  };
}

class SvgWriter {
  private readonly decimals: number;

  constructor(
    picture: Picture,
    private readonly definitions: Definitions,
  ) {
    const step = Math.max(picture.width, picture.height) * FINEST_SHARE;
    this.decimals = Math.max(Math.ceil(-Math.log10(step)), 1);
  }

  blended(marks: readonly Mark[]): string {
    const runs = runsOf(marks, (a, b) => !blends(a) && !blends(b)).map((run) =>
      withBlend(run[0], this.clipped(run, 0)),
    );
    return runs.join('');
  }

  /** Writes marks whose clips agree up to `depth`, with one group for each run that shares the next. */
  private clipped(marks: readonly Mark[], depth: number): string {
    const runs = runsOf(marks, (a, b) => a.clips[depth] === b.clips[depth]).map((run) => {
      const clip = run[0].clips.at(depth);
      return clip
        ? element('g', { 'clip-path': `url(${this.clip(clip)})` }, this.clipped(run, depth + 1))
        : run.map((mark) => this.mark(mark)).join('');
    });
    return runs.join('');
  }

  private clip({ path, rule }: Clip): string {
    const outline = { d: writePath(path, this.decimals), 'clip-rule': rule === 'evenodd' && rule };
    return this.definitions.add('clipPath', {}, element('path', outline));
  }

  private mark(mark: Mark): string {
    const { definitions, decimals } = this;
    const opacity = mark.opacity < 1 && writeNumber(mark.opacity, 3);
    switch (mark.kind) {
      case 'image': {
        const href = defineImage(mark.image, definitions);
        return element('use', { href, transform: writeMatrix(mark.matrix), opacity });
      }
      case 'mesh':
        return element('g', { opacity }, writeMesh(mark, definitions, decimals));
      case 'group':
        return element('g', { opacity, mask: this.mask(mark) }, this.blurred(mark));
      default:
        return this.shape(mark);
    }
  }

  private mask({ mask, cutOut, box }: Group): string | undefined {
    const marks = mask ? [mask] : cutOut && [cover(box, WHITE), cutOut];
    const attributes = {
      maskUnits: 'userSpaceOnUse',
      ...writeBox(box),
      style: mask && 'mask-type:alpha',
    };
    return marks && `url(${this.definitions.add('mask', attributes, this.blended(marks))})`;
  }

  private blurred({ marks, blur, matrix, box }: Group): string {
    const content = this.blended(marks);
    if (!blur) {
      return content;
    }
    // A blur that is stretched unevenly needs its transform, which its content must then undo.
    const scale = evenScaleOf(matrix);
    const back = scale ? IDENTITY : invert(matrix);
    const attributes = {
      filterUnits: 'userSpaceOnUse',
      ...writeBox(boxAround(cornersOf(box, back))),
      'color-interpolation-filters': 'sRGB',
    };
    const stdDeviation = writeNumber(blur * (scale ?? 1), this.decimals + 1);
    const filter = `url(${this.definitions.add('filter', attributes, element('feGaussianBlur', { stdDeviation }))})`;
    return scale
      ? element('g', { filter }, content)
      : element(
          'g',
          { filter, transform: writeMatrix(matrix) },
          element('g', { transform: writeMatrix(back) }, content),
        );
  }

  private shape(mark: Fill | Stroke): string {
    const { kind, matrix } = mark;
    // A stroke that is stretched unevenly needs its transform. All else is shorter without.
    const scale = kind === 'stroke' ? evenScaleOf(matrix) : 1;
    const keepsMatrix = scale === null;
    const path = keepsMatrix ? mark.path : transformPath(mark.path, matrix);
    const finer = keepsMatrix ? Math.min(Math.ceil(Math.log10(stretchOf(matrix))), 9) : 0;
    const decimals = this.decimals + Math.max(finer, 0);
    const width = kind === 'stroke' ? mark.width * (scale ?? 1) : 0;
    const box = boxAround(pointsOn(path), kind === 'stroke' ? width * mark.miterLimit : 0);
    return element('path', {
      d: writePath(path, decimals),
      transform: keepsMatrix && writeMatrix(matrix),
      ...paintAttributes(kind, mark.paint, mark.opacity, {
        definitions: this.definitions,
        matrix: keepsMatrix ? IDENTITY : matrix,
        reach: Math.hypot(Math.max(-box.left, box.right), Math.max(-box.top, box.bottom)),
      }),
      ...(kind === 'fill'
        ? { 'fill-rule': mark.rule === 'evenodd' && mark.rule }
        : penAttributes(mark, writeNumber(width, decimals + 1))),
    });
  }
}

/** The attributes of a stroke, but for its paint. */
export function penAttributes({ cap, join, miterLimit }: Stroke, width?: string): Attributes {
  return {
    fill: 'none',
    'stroke-width': width,
    'stroke-linecap': cap !== 'butt' && cap,
    'stroke-linejoin': join !== 'miter' && join,
    'stroke-miterlimit': miterLimit !== 4 && writeNumber(miterLimit, 2),
  };
}

/** Gives a mark's blend mode to its markup, clips and all: inside a clipped group, it would blend with that alone. */
export function withBlend(mark: Mark, content: string): string {
  const mode = mark.blend === 'lighter' ? 'plus-lighter' : mark.blend;
  return blends(mark) ? element('g', { style: `mix-blend-mode:${mode}` }, content) : content;
}

export function blends({ blend }: Mark): boolean {
  return blend !== 'source-over';
}

/** Splits a list wherever two neighbours do not belong together. */
export function runsOf<T>(items: readonly T[], belongTogether: (a: T, b: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, index) =>
    index && belongTogether(items[index - 1], item) ? runs.at(-1)!.push(item) : runs.push([item]),
  );
  return runs;
}
