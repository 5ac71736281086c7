// Plays a loop's SVG from its text, as a browser would, so that it can be checked with no browser at hand.

import { readColor } from '../picture/css-color';
import {
  IDENTITY,
  type Matrix,
  multiply,
  type Point,
  type Segment,
  transformPoint,
} from '../picture/geometry';
import { clipTo, type Color, type Mark, type Paint, type Picture, PLAIN } from '../picture/picture';
import { pointsIn } from './cast';
import { ease, type Easing } from './keyframes';
import type { Written } from './loop-svg';

interface Node {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Node[];
}

/** What an element has from those around it. */
type Context = Pick<Mark, 'matrix' | 'opacity' | 'blend' | 'clips'>;

const RADIANS = Math.PI / 180;

const TRANSFORMS: Record<string, (...numbers: number[]) => Matrix> = {
  matrix: (a, b, c, d, e, f) => [a, b, c, d, e, f],
  translate: (x, y) => [1, 0, 0, 1, x, y],
  scale: (x, y) => [x, 0, 0, y, 0, 0],
  skewX: (angle) => [1, 0, Math.tan(angle * RADIANS), 1, 0, 0],
  rotate: (angle) => {
    const [cos, sin] = [Math.cos(angle * RADIANS), Math.sin(angle * RADIANS)];
    return [cos, sin, -sin, cos, 0, 0];
  },
};

/** It knows only what `LoopWriter` writes. */
export class Playback {
  private readonly root: Node;
  private readonly byId = new Map<string, Node>();
  private time = 0;

  constructor(private readonly written: Written) {
    const open: Node[] = [{ name: '', attributes: {}, children: [] }];
    for (const [, closes, name, rest] of written.svg.matchAll(/<(\/?)(\w+)([^>]*)>/g)) {
      if (closes) {
        open.pop();
        continue;
      }
      const pairs = [...rest.matchAll(/ ([\w-]+)="([^"]*)"/g)].map((pair) => pair.slice(1));
      const node: Node = { name, attributes: Object.fromEntries(pairs), children: [] };
      this.byId.set(`#${node.attributes['id']}`, node);
      open[open.length - 1].children.push(node);
      open.push(...(rest.endsWith('/') ? [] : [node]));
    }
    [this.root] = open[0].children;
  }

  /** What it shows so many seconds after its start. */
  pictureAt(seconds: number): Picture {
    this.time = seconds;
    const { attributes, children } = this.root;
    const [width, height] = [Number(attributes['width']), Number(attributes['height'])];
    return { width, height, marks: this.marksOf(children.slice(-1), PLAIN), omitted: [] };
  }

  private marksOf(nodes: readonly Node[], around: Context): Mark[] {
    return nodes.flatMap((node): Mark[] => {
      const { name, attributes, children } = node;
      if (name.startsWith('animate') || this.spanOf(node, 'display')[0] === 'none') {
        return [];
      }
      const clip = this.find(attributes['clip-path']);
      const mode = attributes['style']?.replace('mix-blend-mode:', '');
      const context: Context = {
        matrix: multiply(around.matrix, this.matrixOf(node)),
        opacity: around.opacity * this.numberOf(node, 'opacity', 1),
        blend: (mode as Mark['blend']) ?? around.blend,
        clips: clip ? [...around.clips, this.clipOf(clip)] : around.clips,
      };
      const stamp = this.written.stamps.get(attributes['href']!);
      if (stamp) {
        return [placeStamp(stamp, context)];
      }
      if (name !== 'g') {
        return [this.shapeOf(node, context)];
      }
      const [mask, filter] = [attributes['mask'], attributes['filter']].map((url) =>
        this.find(url),
      );
      if (!mask && !filter) {
        return this.marksOf(children, context);
      }
      const [left, top, width, height] = ['x', 'y', 'width', 'height'].map((side) =>
        this.numberOf((mask ?? filter)!, side),
      );
      const box = { left, top, right: left + width, bottom: top + height };
      const marks = this.marksOf(children, PLAIN);
      const [first, second] = this.marksOf(mask?.children ?? [], PLAIN);
      return [{ ...context, kind: 'group', box, marks, mask: second ? undefined : first }];
    });
  }

  private shapeOf(node: Node, context: Context): Mark {
    const { attributes } = node;
    const kind = attributes['stroke'] ? 'stroke' : 'fill';
    const path = this.pathOf(this.find(attributes['href']) ?? node);
    const opacity = context.opacity * this.numberOf(node, `${kind}-opacity`, 1);
    const shape = { ...context, opacity, path, paint: this.paintOf(node, kind) };
    const rule = (attributes['fill-rule'] ??
      attributes['clip-rule'] ??
      'nonzero') as CanvasFillRule;
    return kind === 'fill'
      ? { ...shape, kind, rule }
      : {
          ...shape,
          kind,
          width: this.numberOf(node, 'stroke-width'),
          cap: 'butt',
          join: 'miter',
          miterLimit: 4,
        };
  }

  private clipOf({ children }: Node): Mark['clips'][number] {
    const [outline] = this.marksOf(children, PLAIN);
    return outline?.kind === 'fill'
      ? clipTo(outline.path, outline.rule, outline.matrix)
      : clipTo([], 'nonzero', IDENTITY);
  }

  private pathOf(node: Node): Segment[] {
    const offsets = pointsIn(this.numbersOf(node, 'd'));
    let [pen, start, at]: [Point, Point, number] = [[0, 0], [0, 0], 0];
    return node.attributes['d']!.match(/[mlcz]/g)!.map((letter): Segment => {
      const count = { c: 3, z: 0 }[letter] ?? 1;
      const points = offsets
        .slice(at, (at += count))
        .map(([x, y]): Point => [pen[0] + x, pen[1] + y]);
      pen = points.at(-1) ?? start;
      start = letter === 'm' ? pen : start;
      return { verb: letter.toUpperCase() as Segment['verb'], points };
    });
  }

  private paintOf(node: Node, name: string): Paint {
    const colorOf = (owner: Node, attribute: string, alpha: number): Color => {
      const [red = 0, green = 0, blue = 0] = this.numbersOf(owner, attribute);
      return [red, green, blue, alpha];
    };
    const gradient = node.attributes[name]?.startsWith('url') && this.find(node.attributes[name]);
    if (!gradient) {
      return colorOf(node, name, 1);
    }
    const kind = gradient.name === 'linearGradient' ? 'linear' : 'radial';
    const names =
      kind === 'linear' ? ['x1', 'y1', 'x2', 'y2'] : ['cx', 'cy', 'fr', 'cx', 'cy', 'r'];
    const stops = gradient.children
      .filter((child) => child.name === 'stop')
      .map((stop) => ({
        offset: this.numberOf(stop, 'offset'),
        color: colorOf(stop, 'stop-color', this.numberOf(stop, 'stop-opacity', 1)),
      }));
    return { kind, numbers: names.map((each) => this.numberOf(gradient, each)), stops };
  }

  private matrixOf(node: Node): Matrix {
    let matrix = [...(node.attributes['transform'] ?? '').matchAll(/(\w+)\((.*?)\)/g)].reduce(
      (outer, [, type, numbers]) => multiply(outer, TRANSFORMS[type](...readNumbers(numbers))),
      IDENTITY,
    );
    for (const { attributes } of this.animationsOf(node, 'transform')) {
      const own = TRANSFORMS[attributes['type']!](...mix(this.spanIn(attributes)));
      matrix = attributes['additive'] ? multiply(matrix, own) : own;
    }
    return matrix;
  }

  private numberOf(node: Node, name: string, usual = 0): number {
    return this.numbersOf(node, name)[0] ?? usual;
  }

  private numbersOf(node: Node, name: string): number[] {
    return mix(this.spanOf(node, name));
  }

  private spanOf(node: Node, name: string): Span {
    const animation = this.animationsOf(node, name).at(-1);
    return animation ? this.spanIn(animation.attributes) : [node.attributes[name] ?? ''];
  }

  /** Those that are running now. */
  private animationsOf({ children }: Node, name: string): Node[] {
    return children.filter(({ attributes: { attributeName, begin = '0', dur, repeatCount } }) => {
      const passed = attributeName === name ? this.time - parseFloat(begin) : -1;
      return passed >= 0 && (!!repeatCount || passed < parseFloat(dur!));
    });
  }

  private spanIn({
    begin = '0',
    dur,
    values,
    keyTimes = '0;1',
    keySplines,
    calcMode,
  }: Node['attributes']): Span {
    const now = ((this.time - parseFloat(begin)) / parseFloat(dur!)) % 1;
    const times = keyTimes.split(';').map(Number);
    const at = times.filter((time) => time <= now).length - 1;
    const [from, to] = values!.split(';').slice(at);
    if (calcMode === 'discrete') {
      return [from];
    }
    const share = (now - times[at]) / (times[at + 1] - times[at]);
    const easing = keySplines && (readNumbers(keySplines.split(';')[at]) as unknown as Easing);
    return [from, to, easing ? ease(easing, share) : share];
  }

  private find(reference?: string): Node | undefined {
    return reference ? this.byId.get(reference.replace(/^url\(|\)$/g, '')) : undefined;
  }
}

/** Two values as they are written, and how far it is from the first to the second. */
type Span = readonly [from: string, to?: string, progress?: number];

function mix([from, to, progress = 0]: Span): number[] {
  const [start, end] = [readNumbers(from), to ? readNumbers(to) : null];
  return end ? start.map((value, at) => value + (end[at] - value) * progress) : start;
}

function readNumbers(text: string): number[] {
  return text.startsWith('#')
    ? [...readColor(text)!]
    : (text.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(Number);
}

function placeStamp(stamp: Mark, context: Context): Mark {
  if (stamp.kind !== 'mesh') {
    return { ...stamp, ...context };
  }
  const patches = stamp.patches.map((patch) => ({
    ...patch,
    corners: patch.corners.map((corner) => transformPoint(corner, context.matrix)),
  }));
  return { ...stamp, ...context, patches };
}
