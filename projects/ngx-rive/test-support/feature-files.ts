import { readFileSync } from 'node:fs';
import {
  artboard,
  audioAsset,
  type Children,
  encode,
  fill,
  fontAsset,
  imageAsset,
  prop,
  riv,
  stroke,
  viewModel,
} from '../../playground/scenes/writer';
import type { Feature } from '../format/features';
import { png, tone } from './fixtures';

const RED = '#ff0000';
const [INSIDE, CENTERED, OUTSIDE] = [0, 1, 2];
const ADDITIVE = 12;
const FILL_THE_HEIGHT = { layoutHeightScaleType: 1, heightUnitsValue: 3 };

const font = readFileSync(
  require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
);
const picture = () => imageAsset('green', png(0, 255, 0, 40));

/** As in the editor, the artboard has a layout style whether or not it lays anything out. */
function stage(parts: Children, props = {}) {
  const style = riv.LayoutComponentStyle();
  return artboard({ name: 'Main', width: 100, height: 100, styleId: style, ...props }, [
    style,
    parts,
    fill('#0000ff'),
    riv.StateMachine({ name: 'Machine' }),
  ]);
}

const square = (paint: Children, props = {}) =>
  riv.Shape({ x: 50, y: 50, ...props }, riv.Rectangle({ width: 50, height: 50 }), paint);

const outlined = (position: number) => square(stroke(RED, 20).set({ position }));

function text() {
  const style = riv.TextStylePaint({ fontSize: 40, fontAssetId: fontAsset('Inter', font) });
  return riv.Text({}, style.add(fill(RED)), riv.TextValueRun({ text: 'Hi', styleId: style }));
}

function column() {
  const style = riv.LayoutComponentStyle(FILL_THE_HEIGHT);
  return riv.LayoutComponent({ width: 30, styleId: style }, style, fill(RED));
}

function listFile() {
  const row = viewModel('Row', { size: prop.number() });
  const table = viewModel('Table', { rows: prop.list(row, ['Default', 'Default']) });
  return encode(
    stage(riv.ArtboardComponentList({ listSource: table.path('rows') }), {
      viewModelId: table.object,
    }),
    stage(square(fill(RED), { x: 0 }), { name: 'Row', width: 40, viewModelId: row.object }),
  );
}

/** Its edges are upright, since the builds smooth a slanted one differently. */
function mesh() {
  const corners = [
    { x: -40, y: -40, u: 0, v: 0 },
    { x: 40, y: -40, u: 1, v: 0 },
    { x: 40, y: 10, u: 1, v: 1 },
    { x: -40, y: 10, u: 0, v: 1 },
  ];
  return riv.Mesh(
    { triangleIndexBytes: Uint8Array.of(0, 1, 2, 0, 2, 3) },
    corners.map((corner) => riv.ContourMeshVertex(corner)),
  );
}

const image = (...parts: Children[]) => riv.Image({ x: 50, y: 50, assetId: picture() }, parts);

const wheel = () =>
  riv.AngularGradient(
    { endX: 20 },
    riv.GradientStop({ position: 0, colorValue: RED }),
    riv.GradientStop({ position: 1, colorValue: '#00ff00' }),
  );

const showing = (...parts: Children[]) => encode(stage(parts));
const holding = (asset: Children) => encode(stage([]), asset);

/** Small files, each with the one feature that it was written to use, if any. */
export const featureFiles = {
  shapes: { bytes: showing(square(fill(RED)), outlined(CENTERED)) },
  image: { bytes: showing(image()) },
  text: { feature: 'text', bytes: showing(text()) },
  layout: { feature: 'layout', bytes: showing(column()) },
  list: { feature: 'layout', bytes: listFile() },
  audio: { feature: 'audio', bytes: holding(audioAsset('beep', tone(0.01))) },
  script: { feature: 'scripts', bytes: holding(riv.ScriptAsset({ name: 'code' })) },
  shader: { feature: 'shaders', bytes: holding(riv.ShaderAsset({ name: 'glow' })) },
  feather: {
    feature: 'feathering',
    bytes: showing(square(stroke(RED, 10, riv.Feather({ strength: 20 })))),
  },
  imageFill: {
    feature: 'image-fills',
    bytes: showing(square(fill('#ffffff').add(riv.PaintImage({ imageAssetId: picture() })))),
  },
  innerStroke: { feature: 'stroke-positions', bytes: showing(outlined(INSIDE)) },
  outerStroke: { feature: 'stroke-positions', bytes: showing(outlined(OUTSIDE)) },
  angular: { feature: 'angular-gradients', bytes: showing(square(fill(wheel()))) },
  additive: {
    feature: 'additive-blending',
    bytes: showing(square(fill(RED), { blendModeValue: ADDITIVE })),
  },
  mesh: { feature: 'image-meshes', bytes: showing(image(mesh())) },
  slices: { feature: 'image-meshes', bytes: showing(image(riv.NSlicer())) },
} satisfies Record<string, { feature?: Feature; bytes: Uint8Array }>;
