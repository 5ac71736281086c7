import { getOrCreate, STILL } from 'ngx-rive/common';
import { boxAround, IDENTITY, type Matrix, type Segment, stretchOf } from '../picture/geometry';
import {
  type Color,
  type Fill,
  type Gradient,
  type Group,
  isGradient,
  type Mark,
  type Stroke,
} from '../picture/picture';
import {
  blends,
  penAttributes,
  rootAttributes,
  runsOf,
  withBlend,
  writeMarks,
} from '../picture/svg';
import { type Attributes, Definitions, element } from '../picture/svg-elements';
import { writeBox, writeNumber, writePath } from '../picture/svg-numbers';
import { writeHex } from '../picture/svg-paint';
import { areEqual, type Cast, isShape, type Part, pointsIn, type Pose, stampFrom } from './cast';
import type { Track } from './keyframes';
import { reachOf, toTroupes, type Troupe } from './motion';
import { type Animated, SmilWriter, type Format, type Timing } from './smil';

/** CSS cannot stop SMIL, so a second picture that stands still takes the place of the one that moves. */
const STYLE =
  `${STILL}:target{display:inline}${STILL}:target+g{display:none}` +
  `@media(prefers-reduced-motion:reduce){${STILL}{display:inline}${STILL}+g{display:none}}`;

/** A colour may be off by this many levels where a point may be off by the tolerance. */
const LEVELS = 2.5;

/** A path that is longer than this is written once, for the still picture and the moving one. */
const SHORT_PATH = 60;

/** The SVG of a loop, and what its images and the like stand for, by their `href`. */
export interface Written {
  readonly svg: string;
  readonly stamps: ReadonlyMap<string, Mark>;
}

/** Writes the parts of one cast, as exactly as it is asked to. */
export class LoopWriter {
  private readonly troupes = new Map<Part, Troupe[]>();
  private definitions!: Definitions;
  private stamps!: Map<string, Mark>;
  private smil!: SmilWriter;
  private tolerance!: number;

  /** @param slack How far a point may be off, in pixels, for two motions to count as one. */
  constructor(
    private readonly cast: Cast,
    private readonly timing: Timing,
    private readonly slack: number,
  ) {}

  /** @param still The shot that it shows while it stands still. */
  write(tolerance: number, still: number): Written {
    const { timing, cast } = this;
    Object.assign(this, { definitions: new Definitions(), stamps: new Map(), tolerance });
    const [moving, standing] = [undefined, still].map((shot) => {
      this.smil = new SmilWriter(timing, tolerance, shot);
      return this.blended(cast.parts);
    });
    const times = [timing.intro, timing.period, timing.times[still]].map(
      (each) => +each.toFixed(6),
    );
    const content = [
      element('style', {}, STYLE),
      this.definitions.write(),
      element('g', { id: STILL.slice(1), display: 'none' }, standing),
      element('g', {}, moving),
    ];
    const root = { ...rootAttributes(cast.size), 'data-loop': times.join(' ') };
    return { svg: element('svg', root, content.join('')), stamps: this.stamps };
  }

  private blended(parts: readonly Part[]): string {
    return runsOf(parts, (a, b) => !blends(a.model) && !blends(b.model))
      .filter((run) => run.some(this.shows))
      .map((run) => withBlend(run[0].model, this.clipped(run, 0)))
      .join('');
  }

  /** Writes parts whose clips agree up to `depth`, with one group for each run that shares the next. */
  private clipped(parts: readonly Part[], depth: number): string {
    return runsOf(parts, (a, b) => a.clips[depth] === b.clips[depth])
      .filter((run) => run.some(this.shows))
      .map((run) => {
        const clip = run[0].clips.at(depth);
        return clip
          ? element('g', { 'clip-path': this.clip(clip) }, this.clipped(run, depth + 1))
          : this.troupesOf(run)
              .map((troupe) => this.troupe(troupe))
              .join('');
      })
      .join('');
  }

  /** A clip can hold no group, so each outline moves by itself. */
  private clip(parts: readonly Part[]): string {
    const outlines = parts.filter(this.shows).map((part) => {
      const [{ members, moves }] = this.troupesOf([part]);
      const { rule } = part.model as Fill;
      return this.path(part, members[0].matrix, [
        fixed({ 'clip-rule': rule === 'evenodd' && rule }),
        this.smil.transform(moves),
        ...(parts.length > 1 ? [this.display(part)] : []),
      ]);
    });
    return this.define('clipPath', [], outlines.join(''));
  }

  private troupe({ members, moves }: Troupe): string {
    const content = members
      .filter(({ part }) => this.shows(part))
      .map(({ part, matrix }) => this.part(part, matrix))
      .join('');
    return content && moves.length ? write('g', [this.smil.transform(moves)], content) : content;
  }

  private part(part: Part, matrix: Matrix): string {
    const { model } = part;
    const placed = [this.placement(part, matrix), this.display(part)];
    if (isShape(model)) {
      return this.path(part, IDENTITY, [...placed, ...this.paint(part, model)]);
    }
    placed.push(this.opacity('opacity', part, ({ opacity }) => opacity));
    if (model.kind === 'group') {
      return write('g', [...placed, this.effects(part, model)], this.blended(part.marks));
    }
    const stamp = stampFrom(model);
    const picture = { ...this.cast.size, marks: [stamp], omitted: [] };
    const href = this.definitions.add('g', {}, writeMarks(picture, this.definitions));
    this.stamps.set(href, stamp);
    return write('use', [fixed({ href }), ...placed]);
  }

  /** @param matrix Is applied to its points. */
  private path(part: Part, matrix: Matrix, rest: readonly Animated[]): string {
    const format: Format = (numbers, decimals) => {
      const points = pointsIn(numbers, matrix);
      let at = 0;
      const path = (part.model as Fill).path.map(({ verb, points: { length } }): Segment => ({
        verb,
        points: points.slice(at, (at += length)),
      }));
      return writePath(path, decimals);
    };
    const track = trackOf(part, ({ points }) => points, scaleOf(part));
    const outline = this.smil.attribute('d', track, undefined, format);
    const isShared =
      track.values.every((points) => points === track.values[0]) &&
      String(outline.attributes['d']).length > SHORT_PATH;
    return isShared
      ? write('use', [fixed({ href: this.definitions.add('path', outline.attributes) }), ...rest])
      : write('path', [outline, ...rest]);
  }

  private paint(part: Part, model: Fill | Stroke): Animated[] {
    const { kind, paint } = model;
    const pen =
      kind === 'fill'
        ? [fixed({ 'fill-rule': model.rule === 'evenodd' && model.rule })]
        : [
            fixed(penAttributes(model)),
            this.smil.attribute(
              'stroke-width',
              trackOf(part, ({ width }) => [width], scaleOf(part) * 2),
            ),
          ];
    if (isGradient(paint)) {
      const opacity = this.opacity(`${kind}-opacity`, part, (pose) => pose.opacity);
      return [fixed({ [kind]: this.gradient(part, paint) }), opacity, ...pen];
    }
    return [
      this.color(kind, part, (pose) => pose.paint as Color),
      this.opacity(`${kind}-opacity`, part, (pose) => pose.opacity * (pose.paint as Color)[3]),
      ...pen,
    ];
  }

  private gradient(part: Part, { kind, stops }: Gradient): string {
    const own = ({ paint }: Pose): Gradient => paint as Gradient;
    const names = kind === 'linear' ? { x1: 0, y1: 1, x2: 2, y2: 3 } : { cx: 3, cy: 4, r: 5 };
    const place = Object.entries(names).map(([name, at]) =>
      this.smil.attribute(
        name,
        trackOf(part, (pose) => [own(pose).numbers[at]], scaleOf(part)),
      ),
    );
    const content = stops.map((_, at) => {
      const stopIn = (pose: Pose): Gradient['stops'][number] =>
        [...own(pose).stops].sort((a, b) => a.offset - b.offset)[at];
      return write('stop', [
        this.smil.attribute(
          'offset',
          trackOf(part, (pose) => [stopIn(pose).offset], this.tolerance * 500),
        ),
        this.color('stop-color', part, (pose) => stopIn(pose).color),
        this.opacity('stop-opacity', part, (pose) => stopIn(pose).color[3]),
      ]);
    });
    return this.define(
      `${kind}Gradient`,
      [fixed({ gradientUnits: 'userSpaceOnUse' }), ...place],
      content.join(''),
    );
  }

  private effects(part: Part, { blur, mask }: Group): Animated {
    const box = writeBox(boxAround(reachOf(part)));
    const spread = ({ matrix: [a, b, c, d], width }: Pose): number[] => [
      Math.hypot(a, c) * width,
      Math.hypot(b, d) * width,
    ];
    const filter = { filterUnits: 'userSpaceOnUse', ...box, 'color-interpolation-filters': 'sRGB' };
    const masking = { maskUnits: 'userSpaceOnUse', ...box, style: mask && 'mask-type:alpha' };
    return fixed({
      filter:
        !!blur &&
        this.define(
          'filter',
          [fixed(filter)],
          write('feGaussianBlur', [this.smil.attribute('stdDeviation', trackOf(part, spread, 1))]),
        ),
      mask: part.mask.length > 0 && this.define('mask', [fixed(masking)], this.blended(part.mask)),
    });
  }

  private placement(part: Part, matrix: Matrix): Animated {
    const weight = (scaleOf(part) / stretchOf(matrix)) * 4;
    const radius = Math.max(...reachOf(part).map((corner) => Math.hypot(...corner)));
    const numbers = matrix.map((value, at) =>
      writeNumber(value, this.smil.decimalsFor(at < 4 ? weight * radius : weight)),
    );
    const text = numbers
      .join(' ')
      .replace(/^1 0 0 1 (.*)|.*/, (all, shift) =>
        shift ? `translate(${shift})` : `matrix(${all})`,
      );
    return fixed({ transform: !areEqual(numbers.map(Number), IDENTITY, 0) && text });
  }

  private color(name: string, part: Part, colorIn: (pose: Pose) => Color): Animated {
    const track = trackOf(part, (pose) => colorIn(pose).slice(0, 3), this.tolerance / LEVELS);
    return this.smil.attribute(name, track, undefined, (color) =>
      writeHex(color.map((level) => Math.round(Math.min(Math.max(level, 0), 255)))),
    );
  }

  private opacity(name: string, part: Part, opacityIn: (pose: Pose) => number): Animated {
    const track = trackOf(part, (pose) => [opacityIn(pose)], (this.tolerance * 255) / LEVELS);
    return this.smil.attribute(name, track, '1');
  }

  private display({ poses }: Part): Animated {
    return this.smil.display(poses.map(({ shot }) => shot));
  }

  private define(name: string, all: readonly Animated[], content: string): string {
    return `url(${this.definitions.add(name, ...merge(all, content))})`;
  }

  private troupesOf(run: readonly Part[]): Troupe[] {
    return getOrCreate(this.troupes, run[0], () => toTroupes(run, this.slack));
  }

  private readonly shows = ({ poses }: Part): boolean => {
    const { still } = this.smil;
    return still === undefined || poses.some(({ shot }) => shot === still);
  };
}

function trackOf(
  { poses }: Part,
  valueIn: (pose: Pose) => ArrayLike<number>,
  weight: number,
): Track {
  return { shots: poses.map(({ shot }) => shot), values: poses.map(valueIn), weight };
}

/** The most that a part is enlarged. */
function scaleOf({ poses }: Part): number {
  return poses.reduce(
    (most, { matrix: [a, b, c, d] }) => Math.max(most, Math.hypot(a, b), Math.hypot(c, d)),
    0,
  );
}

function fixed(attributes: Attributes): Animated {
  return { attributes, content: '' };
}

function write(name: string, all: readonly Animated[], content = ''): string {
  return element(name, ...merge(all, content));
}

function merge(all: readonly Animated[], content: string): [Attributes, string] {
  const attributes = Object.assign({}, ...all.map((each) => each.attributes)) as Attributes;
  return [attributes, all.map((each) => each.content).join('') + content];
}
