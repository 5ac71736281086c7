import { IDENTITY, type Matrix, stretchOf } from './geometry';
import { colorAt, type Gradient, isGradient, type Paint } from './picture';
import { type Attributes, type Definitions, element } from './svg-elements';
import { writeMatrix, writeNumber } from './svg-numbers';

const WEDGES = 360;

/** Where a paint is used. */
interface PaintContext {
  readonly definitions: Definitions;
  /** From the paint's coordinates to those of the element that has it. */
  readonly matrix: Matrix;
  /** The element's points, in its own coordinates, all lie within this distance of the origin. */
  readonly reach: number;
}

/** The attributes that give an element's fill or stroke this paint. */
export function paintAttributes(
  use: 'fill' | 'stroke' | 'stop',
  paint: Paint,
  opacity: number,
  context: PaintContext,
): Attributes {
  const alpha = writeNumber(opacity * (isGradient(paint) ? 1 : paint[3]), 3);
  const value = isGradient(paint) ? `url(${define(paint, context)})` : writeHex(paint);
  return {
    [use === 'stop' ? 'stop-color' : use]: value,
    [`${use}-opacity`]: alpha !== '1' && alpha,
  };
}

/** A colour's red, green and blue. */
export function writeHex(color: readonly number[]): string {
  return `#${Buffer.from(color.slice(0, 3)).toString('hex')}`;
}

function define(gradient: Gradient, context: PaintContext): string {
  const { kind, numbers } = gradient;
  const stops = [...gradient.stops].sort((a, b) => a.offset - b.offset);
  if (kind === 'conic') {
    return defineWedges({ ...gradient, stops }, context);
  }
  const names = kind === 'linear' ? ['x1', 'y1', 'x2', 'y2'] : ['fx', 'fy', 'fr', 'cx', 'cy', 'r'];
  const attributes = {
    ...Object.fromEntries(names.map((name, index) => [name, writeNumber(numbers[index], 4)])),
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: context.matrix !== IDENTITY && writeMatrix(context.matrix),
  };
  const content = stops.map(({ offset, color }) =>
    element('stop', {
      offset: writeNumber(offset, 4),
      ...paintAttributes('stop', color, 1, context),
    }),
  );
  return context.definitions.add(`${kind}Gradient`, attributes, content.join(''));
}

/** SVG has no gradient that goes round a point, so this is a fan of thin wedges. */
function defineWedges({ numbers: [angle, x, y], stops }: Gradient, context: PaintContext): string {
  const { definitions, matrix, reach } = context;
  const [a, b, c, d, e, f] = matrix;
  // The fan must cover the element, however much the matrix shrinks it.
  const toCentre = Math.hypot(x, y);
  const radius =
    ((reach + Math.hypot(e, f)) * stretchOf(matrix)) / Math.abs(a * d - b * c) + toCentre;
  const rim = (turns: number): number[] => {
    const direction = angle + turns * 2 * Math.PI;
    return [x + radius * Math.cos(direction), y + radius * Math.sin(direction)];
  };
  const wedges = Array.from({ length: WEDGES }, (_, index) =>
    element('polygon', {
      points: [x, y, ...rim(index / WEDGES), ...rim((index + 1) / WEDGES)]
        .map((value) => writeNumber(value, 4))
        .join(' '),
      ...paintAttributes('fill', colorAt(stops, (index + 0.5) / WEDGES), 1, context),
    }),
  );
  const fan = element(
    'g',
    // Smooth edges would show as seams between the wedges.
    { transform: writeMatrix([a, b, c, d, e + reach, f + reach]), 'shape-rendering': 'crispEdges' },
    wedges.join(''),
  );
  const [corner, side] = [writeNumber(-reach, 4), writeNumber(reach * 2, 4)];
  const tile = { x: corner, y: corner, width: side, height: side, patternUnits: 'userSpaceOnUse' };
  return definitions.add('pattern', tile, fan);
}
