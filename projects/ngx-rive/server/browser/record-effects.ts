import type { NativeRuntime } from 'ngx-rive/common';
import type { PaintEffects } from '../picture/effects';
import { IDENTITY, type Matrix } from '../picture/geometry';
import { readMesh, WRAPS } from './read-mesh';
import type { RecordingContext } from './recording-canvas';
import { HeaderImage } from './still-browser';

/** A member of one of the runtime's enums. */
interface Choice {
  readonly value: number;
}

/** The arguments that the WASM last gave to each method of a path or a paint. */
interface Calls {
  fillRule?: [Choice];
  style?: [Choice];
  feather?: [number];
  strokePosition?: [Choice];
  modulatedImage?: [image: object | null, filter: Choice, across: Choice, down: Choice, ...Matrix];
  _setGradientTransform?: [...matrix: Matrix, ...inverse: Matrix, evenScale: number];
}

/** What the WASM draws with. Each of these only adds to a list, which is played when the frame ends. */
interface Renderer {
  _drawPath(path: object, paint: { _setGradientTransform?(...given: number[]): void }): void;
  _clipPath(path: object): void;
  _drawRiveImage(...given: unknown[]): void;
  _drawImageMesh(...given: unknown[]): void;
}

// The runtime's enums, by value.
const RULES = ['nonzero', 'evenodd', 'clockwise'] as const;
const SIDES = ['inside', undefined, 'outside'] as const;
const [STROKE, CENTERED, BILINEAR] = [0, 1, 0];

const NO_TRANSFORM = [...IDENTITY, ...IDENTITY, 1];

const calls = new WeakMap<object, Calls>();

/**
 * The runtime hands meshes, and paints with effects, to WebGL, which Node lacks. This keeps the
 * effects from it, so that it draws a plain image or shape, and tells them to the `RecordingContext`.
 */
export function recordEffects(native: NativeRuntime): void {
  const { makeRenderer, renderFactory } = native;
  listenTo(renderFactory.makeRenderPath(), ['fillRule'], []);
  listenTo(
    renderFactory.makeRenderPaint(),
    ['style', '_setGradientTransform'],
    ['feather', 'strokePosition', 'modulatedImage'],
  );

  // The runtime holds on to a paint for each shape that it still hands over, and then drops the shape.
  let handedOver = 0;
  const hold = Reflect.get(native, 'refWebGL2Paint') as ((paint: unknown) => void) | undefined;
  Reflect.set(native, 'refWebGL2Paint', (paint: unknown) => {
    handedOver++;
    hold?.(paint);
  });

  native.makeRenderer = (...given) => {
    const proxy = makeRenderer(...given);
    // What is set or called on the proxy reaches the context in its turn. The WASM has the object behind it.
    const context = proxy as unknown as RecordingContext;
    const renderer = proxy.valueOf() as Renderer;
    const drawPath = renderer._drawPath.bind(renderer);
    const clipPath = renderer._clipPath.bind(renderer);

    renderer._clipPath = (path) => {
      context.source = path;
      clipPath(path);
    };

    renderer._drawPath = (path, paint) => {
      context.source = paint;
      const before = handedOver;
      const effects = effectsOf(calls.get(path), calls.get(paint));
      if (effects) {
        const transform = calls.get(paint)?._setGradientTransform ?? NO_TRANSFORM;
        context.effects = effects;
        paint._setGradientTransform?.(...NO_TRANSFORM);
        drawPath(path, paint);
        paint._setGradientTransform?.(...transform);
        context.effects = null;
      } else {
        drawPath(path, paint);
      }
      if (handedOver > before) {
        context.omit('a shape with an effect');
      }
    };

    renderer._drawImageMesh = (...call) => {
      const mesh = readMesh(native, call);
      if (!mesh) {
        return context.omit('an image mesh');
      }
      context.mesh = mesh.shape;
      renderer._drawRiveImage(...mesh.imageCall);
      context.mesh = null;
    };
    return proxy;
  };
}

/** Notes the calls to all objects of this one's class. Those that are `withheld` go no further. */
function listenTo(sample: object, passed: (keyof Calls)[], withheld: (keyof Calls)[]): void {
  const prototype = Object.getPrototypeOf(sample) as Record<string, CallableFunction>;
  (sample as { delete(): void }).delete();
  // An older runtime lacks some, and so has no such effect in a browser either.
  for (const name of [...passed, ...withheld].filter((each) => Object.hasOwn(prototype, each))) {
    const original = passed.includes(name) ? prototype[name] : undefined;
    prototype[name] = function (this: object, ...given: unknown[]) {
      calls.set(this, { ...calls.get(this), [name]: given });
      return original && Reflect.apply(original, this, given);
    };
  }
}

/** Null for a paint that a 2D context can draw with. */
function effectsOf(path: Calls = {}, paint: Calls = {}): PaintEffects | null {
  const feather = Math.abs(paint.feather?.[0] ?? 0);
  const side = SIDES[paint.strokePosition?.[0].value ?? CENTERED];
  const image = paint.modulatedImage && imageOf(paint.modulatedImage);
  const transform = paint._setGradientTransform;
  // A context could stretch a stroke's gradient only together with its width.
  const isStretched = paint.style?.[0].value === STROKE && transform?.at(-1) === 0;
  if (!feather && !side && !image && !isStretched) {
    return null;
  }
  const gradientMatrix = (transform?.slice(0, 6) as Matrix | undefined) ?? IDENTITY;
  return { feather, side, image, gradientMatrix, rule: RULES[path.fillRule?.[0].value ?? 0] };
}

function imageOf([
  source,
  filter,
  across,
  down,
  ...matrix
]: Required<Calls>['modulatedImage']): PaintEffects['image'] {
  // The name under which the runtime keeps its `Image` changes with each build.
  const image = Object.values(source ?? {}).find((each) => each instanceof HeaderImage)?.encoded;
  const wraps = [WRAPS[across.value], WRAPS[down.value]] as const;
  return image ? { image, wraps, isSmooth: filter.value === BILINEAR, matrix } : undefined;
}
