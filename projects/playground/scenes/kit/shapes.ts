import {
  artboard,
  type Children,
  fill,
  flatten,
  type Paint,
  type Props,
  type Riv,
  riv,
  type RivObject,
  type Source,
} from '../writer';
import { palette } from './style';

type Place = Props<'Shape'>;
type Size = Pick<Props<'Rectangle'>, 'width' | 'height' | 'originX' | 'originY'>;
type Point = readonly [x: number, y: number];

/** Rive draws earlier objects on top. Scenes are easier to read the way they are painted. */
function backToFront(parts: Children): RivObject[] {
  return flatten(parts).reverse();
}

/** An artboard with one state machine. The drawing is listed from back to front. */
export function scene(
  props: Props<'Artboard'>,
  drawing: Children,
  behaviour: Children = [],
): Riv<'Artboard'> {
  return artboard(props, backToFront(drawing), riv.StateMachine({ name: 'Main' }, behaviour));
}

/** Moves its parts together. They are listed from back to front. */
export function group(place: Place, ...parts: Children[]): Riv<'Node'> {
  return riv.Node(place, backToFront(parts));
}

/** An ellipse around its position. */
export function oval(
  { width, height = width, ...place }: Place & Size,
  ...paints: Children[]
): Riv<'Shape'> {
  return riv.Shape(place, riv.Ellipse({ width, height }), paints);
}

/** A rectangle, around its position unless it is given an origin. */
export function box(
  { width, height, originX, originY, radius, ...place }: Place & Size & { radius?: number },
  ...paints: Children[]
): Riv<'Shape'> {
  const outline = riv.Rectangle({ width, height, originX, originY, cornerRadiusTL: radius });
  return riv.Shape(place, outline, paints);
}

/** The dark card on which most scenes stand. */
export function backdrop(width: number, height: number): Riv<'Shape'> {
  const shade = gradient([0, 0], [0, height], palette.dusk, palette.night);
  return box({ width, height, originX: 0, originY: 0 }, fill(shade));
}

/** A shape from SVG path data, of which it reads the absolute commands M, L, C and Z. */
export function path(place: Place, data: string, ...paints: Children[]): Riv<'Shape'> {
  const outlines = data.split(/(?=M)/).map((outline) => {
    const isClosed = outline.includes('Z');
    return riv.PointsPath({ isClosed }, cornersOf(outline).map(vertexOf));
  });
  return riv.Shape(place, outlines, paints);
}

/** Evenly spaced colours along a line. */
export function gradient(from: Point, to: Point, ...colors: string[]): RivObject {
  return riv.LinearGradient(
    { startX: from[0], startY: from[1], endX: to[0], endY: to[1] },
    stopsOf(colors),
  );
}

/** Evenly spaced colours from a centre outwards. */
export function radial([x, y]: Point, radius: number, ...colors: string[]): RivObject {
  return riv.RadialGradient({ startX: x, startY: y, endX: x + radius, endY: y }, stopsOf(colors));
}

/** How a line of text looks and where it stands. */
export interface LabelOptions extends Props<'Text'> {
  font: RivObject;
  size: number;
  color?: Paint;
  align?: 'left' | 'center' | 'right';
  /** Longer text ends in an ellipsis. For left-aligned text. */
  maxWidth?: number;
}

/** A line of text, centred vertically on its position. */
export function label(
  options: LabelOptions,
  ...texts: (string | Source | Riv<'TextValueRun'>)[]
): Riv<'Text'> {
  const { font, size, color = palette.white, align = 'left', maxWidth, ...place } = options;
  const styleId = riv.TextStylePaint({ fontAssetId: font, fontSize: size }, fill(color));
  const runs = texts.map((text) =>
    typeof text === 'object' && 'type' in text
      ? text.set({ styleId })
      : riv.TextValueRun({ styleId, text }),
  );
  const originX = { left: 0, center: 0.5, right: 1 }[align];
  const cutOff = maxWidth
    ? { sizingValue: 2, overflowValue: 3, width: maxWidth, height: size * 1.3 }
    : {};
  return riv.Text({ originX, originY: 0.5, ...cutOff, ...place }, styleId, runs);
}

function stopsOf(colors: string[]): RivObject[] {
  return colors.map((colorValue, i) =>
    riv.GradientStop({ colorValue, position: i / (colors.length - 1) }),
  );
}

interface Corner {
  at: Point;
  handleIn: Point;
  handleOut: Point;
}

function cornersOf(outline: string): Corner[] {
  const corners: Corner[] = [];
  for (const [, command, text] of outline.matchAll(/([MLC])([^MLCZ]+)/g)) {
    const numbers = text
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    const at = numbers.slice(-2) as [number, number];
    const corner: Corner = { at, handleIn: at, handleOut: at };
    if (command === 'C') {
      corners[corners.length - 1].handleOut = [numbers[0], numbers[1]];
      corner.handleIn = [numbers[2], numbers[3]];
    }
    corners.push(corner);
  }
  return corners;
}

function vertexOf({ at: [x, y], handleIn, handleOut }: Corner): RivObject {
  const polar = ([toX, toY]: Point): Point => [
    Math.atan2(toY - y, toX - x),
    Math.hypot(toX - x, toY - y),
  ];
  const [inRotation, inDistance] = polar(handleIn);
  const [outRotation, outDistance] = polar(handleOut);
  return riv.CubicDetachedVertex({ x, y, inRotation, inDistance, outRotation, outDistance });
}
