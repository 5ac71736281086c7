import { PNG } from 'pngjs';
import {
  artboard,
  type Children,
  encode,
  fill,
  imageAsset,
  type Paint,
  riv,
  stroke,
} from '../../../playground/scenes/writer';

const [EVEN_ODD, CLOCKWISE] = [1, 2];
const [INSIDE, OUTSIDE] = [0, 2];
const [CLAMP, REPEAT, MIRROR] = [1, 2, 3];
const NEAREST = 2;
const MULTIPLY = 24;
const [RED, WHITE] = ['#e02000', '#ffffff'];

const skewed = { scaleX: 1.3, scaleY: 0.5, rotation: 0.5 };
const box = (size, props = {}) => riv.Rectangle({ width: size, height: size, ...props });
const disc = (size, props = {}) => riv.Ellipse({ width: size, height: size, ...props });
const star = () => riv.Star({ width: 70, height: 70, points: 5, innerRadius: 0.5 });
const twoDiscs = () => [disc(44, { x: -12 }), disc(44, { x: 12 })];
const shape = (...parts: Children[]) => riv.Shape({}, parts);

const arch = () =>
  riv.PointsPath(
    {},
    riv.CubicMirroredVertex({ x: -30, y: 20 }),
    riv.CubicMirroredVertex({ y: -20, distance: 20 }),
    riv.CubicMirroredVertex({ x: 30, y: 20 }),
  );

const rainbow = (kind = riv.LinearGradient) =>
  kind(
    { startX: -10, endX: 30, endY: 10 },
    ['#ff0000', '#00ff0080', '#0000ff'].map((colorValue, index) =>
      riv.GradientStop({ colorValue, position: index / 2 }),
    ),
  );

/** A PNG of 40 by 40 whose colours tell each part from the others. */
function swatch(name: string, alpha = 255) {
  const image = new PNG({ width: 40, height: 40 });
  for (let at = 0; at < 1600; at++) {
    const [x, y] = [at % 40, Math.floor(at / 40)];
    image.data.set([x * 6, y * 6, x < 20 === y < 10 ? 220 : 20, alpha], at * 4);
  }
  return imageAsset(name, new Uint8Array(PNG.sync.write(image)));
}

/** 400 by 300: up to twelve tiles, in rows of four. */
function sheet(...tiles: Children[]): Uint8Array {
  const placed = tiles.map((tile, at) =>
    riv.Node({ x: (at % 4) * 100 + 50, y: Math.floor(at / 4) * 100 + 50 }, tile),
  );
  return encode(artboard({ name: 'Sheet', width: 400, height: 300 }, placed, fill('#f0e8c0')));
}

const soft = (paint: Paint, strength: number, props = {}) =>
  fill(paint)
    .set({ fillRule: CLOCKWISE })
    .add(riv.Feather({ strength, ...props }));

function feathers() {
  const feather = () => riv.Feather({ strength: 8 });
  return sheet(
    shape(box(50), soft(RED, 12)),
    shape(star(), soft(rainbow(), 10, { offsetX: 6 })),
    riv.Shape(skewed, box(50), soft(RED, 16)),
    shape(box(70), fill(WHITE), soft('#000000', 14, { inner: true, offsetX: 8 })),
    shape(twoDiscs(), fill(WHITE), soft('#000000', 8, { inner: true })),
    shape(arch(), stroke(RED, 10, feather()).set({ cap: 0 })),
    shape(box(50), stroke(rainbow(), 12, feather()).set({ join: 0 })),
    riv.Shape({ opacity: 0.6, blendModeValue: MULTIPLY }, disc(60), soft('#0080ff', 10)),
    // The runtime feathers only a fill whose rule is clockwise.
    shape(disc(60), fill(RED).add(feather())),
    shape(disc(60), soft(rainbow(riv.AngularGradient), 10)),
    shape(disc(30), soft(RED, 30)),
    shape(box(60, { x: 40, y: 40 }), soft(RED, 20)),
  );
}

function strokes() {
  const at = (position, paint: Paint = RED, ...effects) =>
    stroke(paint, 10, effects).set({ position });
  return sheet(
    ...[INSIDE, OUTSIDE].flatMap((side) => [
      shape(box(50), at(side).set({ join: 0 })),
      shape(star(), at(side, rainbow())),
      shape(twoDiscs(), at(side, '#00000080')),
      shape(arch(), at(side)),
      riv.Shape(skewed, disc(50), at(side)),
      shape(box(50), at(side, RED, riv.Feather({ strength: 8 }))),
    ]),
  );
}

function imageFills() {
  const [opaque, glass] = [swatch('opaque'), swatch('glass', 128)];
  const small = { imageScaleX: 0.4, imageScaleY: 0.3 };
  const image = (props = {}) => riv.PaintImage({ imageAssetId: opaque, ...props });
  const wrapped = (x, y, props = {}) =>
    fill(WHITE).add(image({ ...small, imageSamplerWrapX: x, imageSamplerWrapY: y, ...props }));
  return sheet(
    shape(disc(80), fill(WHITE).add(image())),
    shape(box(80), wrapped(CLAMP, CLAMP)),
    shape(box(80), wrapped(REPEAT, REPEAT)),
    shape(box(80), wrapped(MIRROR, CLAMP, { imageRotation: 0.4, imageAssetId: glass })),
    riv.Shape(skewed, box(60), wrapped(REPEAT, MIRROR)),
    shape(star(), fill('#ff8000c0').add(image())),
    shape(box(80), fill(rainbow()).add(image())),
    shape(disc(60), stroke(WHITE, 20, image())),
    shape(box(60), soft(WHITE, 10).add(image())),
    shape(twoDiscs(), fill(WHITE).set({ fillRule: EVEN_ODD }).add(image())),
    shape(
      box(80),
      fill(WHITE).add(image({ imageScaleX: 8, imageScaleY: 8, imageSamplerFilter: NEAREST })),
    ),
    riv.Shape({ opacity: 0.6, blendModeValue: MULTIPLY }, box(80), fill(WHITE).add(image())),
  );
}

/** Four triangles round a point, which is pulled from the middle of a square of 80 to `x` and `y`. */
function tent(x: number, y: number) {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([u, v]) => ({ x: u * 80 - 40, y: v * 80 - 40, u, v }));
  return riv.Mesh(
    { triangleIndexBytes: Uint8Array.of(0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4) },
    [...corners, { x, y, u: 0.5, v: 0.5 }].map((vertex) => riv.ContourMeshVertex(vertex)),
  );
}

function meshes() {
  const [opaque, glass] = [swatch('opaque'), swatch('glass', 128)];
  const window = shape(disc(70));
  const axes = [riv.AxisX, riv.AxisY].map((axis) => [axis({ offset: 8 }), axis({ offset: 24 })]);
  return sheet(
    riv.Image({ assetId: opaque }, tent(0, 0)),
    riv.Image({ assetId: opaque }, tent(17, -23)),
    riv.Image({ assetId: glass }, tent(17, -23)),
    // It folds over itself.
    riv.Image({ assetId: opaque, opacity: 0.5, scaleX: 0.7 }, tent(65, 10)),
    riv.Image({ assetId: opaque, ...skewed }, tent(-10, 20)),
    riv.Image({ assetId: opaque, blendModeValue: MULTIPLY }, tent(17, -23)),
    [riv.Image({ assetId: opaque }, tent(9, 9), riv.ClippingShape({ sourceId: window })), window],
    riv.Image({ assetId: glass, scaleX: 2.2, scaleY: 1.7 }, riv.NSlicer({}, axes)),
    riv.Image({ assetId: opaque, scaleX: -0.2, scaleY: 0.2 }, tent(17, -23)),
  );
}

function rarities() {
  const stretched = () => rainbow(riv.AngularGradient).set({ transformScaleX: 3 });
  const line = [riv.AxisX, riv.AxisY].map((axis) => [axis({ offset: 14 }), axis({ offset: 14 })]);
  const backwards = { scaleX: -1 };
  const picture = swatch('opaque');
  return sheet(
    shape(disc(60), stroke(stretched(), 20)),
    shape(disc(60), soft(stretched(), 8)),
    shape(disc(60, backwards), stroke(RED, 10).set({ position: INSIDE })),
    shape(disc(60, backwards), stroke(RED, 10).set({ position: OUTSIDE })),
    shape(disc(60, backwards), soft(RED, 10)),
    riv.Shape(backwards, box(70), soft('#000000', 10, { inner: true })),
    shape(disc(50), stroke('#000000', 2, riv.Feather({ strength: 16 }))),
    shape(disc(60), soft(RED, 0.2)),
    riv.Image({ assetId: picture, scaleX: 2, scaleY: 2 }, riv.NSlicer({}, line)),
    riv.Shape({ scaleY: 0 }, box(50), soft(RED, 10)),
    shape(box(10), fill(WHITE).add(riv.PaintImage({ imageAssetId: picture, imageScaleX: 0 }))),
    shape(box(300), soft('#0000ff', 400)),
  );
}

/** 100 by 100: a mesh of one colour, half transparent, so that any gap or overlap in it shows. */
export function glassMesh(): Uint8Array {
  const image = new PNG({ width: 40, height: 40 });
  image.data.forEach((_, at) => (image.data[at] = [0, 0, 255, 128][at % 4]));
  const assetId = imageAsset('glass', new Uint8Array(PNG.sync.write(image)));
  const placed = { x: 50.3, y: 49.6, rotation: 0.1, scaleX: 1.5, scaleY: 1.5 };
  return encode(
    artboard(
      { name: 'Glass', width: 100, height: 100 },
      riv.Image({ assetId, ...placed }, tent(17, -23)),
    ),
  );
}

/** An outer stroke whose feather reaches further than any canvas could hold. */
export function vastGlow() {
  const glow = stroke(RED, 6000, riv.Feather({ strength: 30_000 })).set({ position: OUTSIDE });
  return encode(
    artboard({ name: 'Glow', width: 100, height: 100 }, riv.Shape({ x: 50, y: 50 }, box(50), glow)),
  );
}

/** Files of what a browser draws through WebGL, with a tile for each case. */
export const effectSheets = { feathers, strokes, imageFills, meshes, rarities };
