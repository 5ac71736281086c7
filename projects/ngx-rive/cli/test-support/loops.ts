import { readFileSync } from 'node:fs';
import {
  artboard,
  type Children,
  cubic,
  encode,
  fill,
  fontAsset,
  imageAsset,
  keys,
  layer,
  loop,
  once,
  prop,
  riv,
  type RivObject,
  state,
  stroke,
  to,
  viewModel,
} from '../../../playground/scenes/writer';
import { png } from '../../test-support/fixtures';
import { interPath } from './effects';

const TURN = Math.PI * 2;
const [MULTIPLY, CLOCKWISE, PING_PONG] = [24, 2, 2];

const ease = () => cubic(0.42, 0, 0.58, 1);
const box = (width: number, height = width) => riv.Rectangle({ width, height });
const disc = (size: number) => riv.Ellipse({ width: size, height: size });
const stop = (colorValue: string, position: number) => riv.GradientStop({ colorValue, position });
const block = (x: number, y: number, color = '#ff0000') =>
  riv.Shape({ x, y }, box(70), fill(color));

/** 200 by 200, with a layer for each list of states. */
function file(parts: Children, ...layers: Children[]): Uint8Array {
  const machine = riv.StateMachine(
    { name: 'Main' },
    layers.map((states, at) => layer(`L${at}`, states)),
  );
  return encode(
    artboard({ name: 'Loop', width: 200, height: 200 }, parts, fill('#f0f0e0'), machine),
  );
}

/** A block that does what the states say. */
function blockFile(play: (shape: RivObject) => Children): Uint8Array {
  const shape = block(50, 100);
  return file(shape, play(shape));
}

const swing = (shape: RivObject, frames: number) =>
  loop('swing', frames, keys(shape, { x: { 0: 50, [frames / 2]: 150, [frames]: 50 } }, ease()));

const hops = (shape: RivObject, frames: number) =>
  loop('hops', frames, keys(shape, { x: { 0: 40, 3: 160, 7: 100, 8: 40, 13: 130 } }, 'hold'));

/** Each kind has a function that gives its parts around (100, 100), and their keys for 120 frames. */
const KINDS: Record<string, () => [parts: Children, tracks: Children]> = {
  gradients() {
    const [first, second] = [stop('#ff0000', 0), stop('#00ff0080', 0.3)];
    const linear = riv.LinearGradient({ startX: -80, endX: 80 }, first, second, stop('#0000ff', 1));
    const radial = riv.RadialGradient({ endX: 30 }, stop('#ffffff', 0), stop('#000000', 1));
    const angular = riv.AngularGradient({ endX: 30 }, stop('#ffff00', 0), stop('#800080', 1));
    const wheel = riv.Shape({ x: 150, y: 150 }, disc(80), fill(angular));
    return [
      [
        riv.Shape({ x: 100, y: 50 }, box(180, 80), fill(linear)),
        riv.Shape({ x: 50, y: 150 }, box(80), fill(radial)),
        wheel,
      ],
      [
        keys(linear, { startX: { 0: -80, 60: 20, 120: -80 }, endY: { 0: 0, 120: 90 } }),
        keys(first, { colorValue: { 0: '#ff0000', 60: '#00000020', 120: '#ff0000' } }),
        keys(second, { position: { 0: 0.1, 120: 0.9 } }, ease()),
        keys(radial, { startY: { 0: -30, 120: 30 }, endX: { 0: 10, 120: 70 } }),
        keys(wheel, { rotation: { 0: 0, 120: TURN } }),
      ],
    ];
  },
  clips() {
    const [star, pane] = [riv.Star({ width: 150, height: 150, innerRadius: 0.5 }), box(120)];
    const [window, frame] = [
      riv.Shape({ x: 100, y: 100 }, star),
      riv.Shape({ x: 100, y: 100 }, pane),
    ];
    const clips = [window, frame].map((sourceId) => riv.ClippingShape({ sourceId }));
    return [
      [riv.Shape({ x: 100, y: 100 }, box(200), fill('#0040c0'), clips), window, frame],
      [
        keys(window, { rotation: { 0: 0, 120: TURN } }),
        // With round corners, the outline has other commands.
        keys(pane, { cornerRadiusTL: { 30: 0, 60: 60, 90: 0 }, width: { 0: 60, 120: 160 } }),
      ],
    ];
  },
  strokes() {
    const trim = riv.TrimPath({ modeValue: 1 });
    const dashes = riv.DashPath({}, riv.Dash({ length: 20 }), riv.Dash({ length: 20 }));
    const pen = stroke('#008040', 8, dashes);
    return [
      [
        riv.Shape({ x: 100, y: 100 }, disc(100), stroke('#c00060', 20, trim)),
        riv.Shape({ x: 100, y: 100 }, box(170), pen),
      ],
      [
        keys(
          trim,
          { end: { 0: 0, 80: 1 }, start: { 40: 0, 120: 1 }, offset: { 0: 0, 120: 0.5 } },
          ease(),
        ),
        keys(dashes, { offset: { 0: 0, 120: 40 } }),
        keys(pen, { thickness: { 0: 4, 60: 14, 120: 4 } }),
      ],
    ];
  },
  blends() {
    const veil = block(60, 80, '#00c0ff').set({ blendModeValue: MULTIPLY });
    const fading = block(100, 120, '#ff8000');
    return [
      [veil, fading],
      [
        keys(veil, { x: { 0: 60, 120: 140 } }),
        keys(fading, { opacity: { 0: 1, 50: 0, 70: 0, 120: 1 } }),
      ],
    ];
  },
  text() {
    const font = fontAsset('Inter', readFileSync(interPath));
    const styleId = riv.TextStylePaint({ fontAssetId: font, fontSize: 60 }, fill('#000000'));
    const run = riv.TextValueRun({ name: 'caption', styleId, text: 'Wait' });
    const range = riv.TextModifierRange({ modifyTo: 0.6, falloffFrom: 0.3, falloffTo: 0.3 });
    const wave = riv.TextModifierGroup({ modifierFlags: 4, y: -30 }, range);
    return [
      riv.Text({ x: 20, y: 70 }, styleId, run, wave),
      [
        keys(run, { text: { 0: 'Wait', 70: 'Done' } }, 'hold'),
        keys(range, { offset: { 0: -0.6, 120: 1 } }),
      ],
    ];
  },
  nested() {
    const arm = riv.Shape({ x: 50, y: 50 }, box(130, 30), fill('#6000c0'));
    const spin = loop('spin', 60, keys(arm, { rotation: { 0: 0, 60: TURN } }));
    const artboardId = artboard({ name: 'Inner', width: 100, height: 100, clip: true }, arm, spin);
    const copies = [1, 0.5].map((speed, at) =>
      riv.NestedArtboard(
        { artboardId, x: at * 100, y: at * 100 },
        riv.NestedSimpleAnimation({ animationId: 0, speed, isPlaying: true }),
      ),
    );
    return [copies, keys(copies[0], { x: { 0: 0, 60: 100, 120: 0 } }, ease())];
  },
  order() {
    const [front, back] = [block(80, 60), block(120, 80, '#0000ff')];
    const targets = [0, 1].map((placementValue) =>
      riv.DrawTarget({ drawableId: back, placementValue }),
    );
    const rules = riv.DrawRules({ drawTargetId: targets[0] }, targets);
    const [left, right] = [block(-50, 0, '#008000'), block(50, 0, '#000000')];
    const solo = riv.Solo({ x: 100, y: 160, activeComponentId: left }, left, right);
    return [
      [front.add(rules), back, solo],
      [
        keys(rules, { drawTargetId: { 0: targets[0], 45: targets[1] } }, 'hold'),
        keys(solo, { activeComponentId: { 0: left, 20: right, 90: left } }, 'hold'),
      ],
    ];
  },
  transforms() {
    const card = riv.Shape({ rotation: 0.6 }, box(60), fill('#ff0000'), stroke('#000000', 6));
    const flip = riv.Node({ x: 60, y: 60 }, card);
    const moon = block(40, 0, '#0000ff').set({ scaleX: 0.5, scaleY: 0.3 });
    const orbit = riv.Node({ x: 130, y: 130 }, moon);
    return [
      [flip, orbit],
      [
        keys(flip, { scaleX: { 0: 1, 60: -1, 120: 1 } }, ease()),
        keys(orbit, { rotation: { 0: 0, 120: TURN * 3 }, scaleY: { 0: 1, 60: 0, 120: 1 } }),
        keys(moon, { rotation: { 0: 0, 120: -TURN } }),
      ],
    ];
  },
  effects() {
    const image = riv.Image({ x: 50, y: 50, assetId: imageAsset('tile', png(255, 0, 0, 60)) });
    const feather = riv.Feather({ strength: 6 });
    const glow = riv.Shape(
      { x: 60, y: 140 },
      disc(70),
      fill('#0000ff').set({ fillRule: CLOCKWISE }).add(feather),
    );
    return [
      [image, glow],
      [
        keys(image, {
          x: { 0: 50, 120: 150 },
          rotation: { 0: 0, 120: 1 },
          opacity: { 0: 1, 120: 0.3 },
        }),
        keys(glow, { x: { 0: 60, 60: 140, 120: 60 } }, ease()),
        keys(feather, { strength: { 0: 6, 60: 20, 120: 6 } }),
      ],
    ];
  },
};

/** Every kind of drawing, as tiles. They loop for 2 s, after an intro of half a second. */
export function allKindsFile(): Uint8Array {
  const kinds = Object.values(KINDS).map((make) => make());
  const tiles = kinds.map(([parts], at) =>
    riv.Node({ x: (at % 3) * 66, y: Math.floor(at / 3) * 66, scaleX: 0.33, scaleY: 0.33 }, parts),
  );
  const all = riv.Node({}, tiles);
  const looping = state(
    loop(
      'all',
      120,
      kinds.map(([, tracks]) => tracks),
    ),
  );
  const intro = once('intro', 30, keys(all, { y: { 0: 100, 30: 0 } }));
  return file(all, [state(intro, to(looping, { atEnd: true })), looping]);
}

const slide = (shape: RivObject, frames: number, from: number, to: number) =>
  once('slide', frames, keys(shape, { x: { 0: from, [frames]: to } }));

/** A file for each kind of timing, with the x of its front shape at some moments. All times are in seconds. */
export const timedFiles = {
  'jumps on frames and between them': {
    file: () => blockFile((shape) => state(hops(shape, 19).set({ fps: 25 }))),
    intro: 0,
    period: 0.76,
    places: [
      [0.119, 40],
      [0.121, 160],
      [0.759, 130],
      [0.761, 40],
      [7.879, 160],
      [7.881, 100],
    ],
  },
  'ping-pong at an odd speed': {
    file: () =>
      blockFile((shape) =>
        state(slide(shape, 30, 50, 150).set({ loopValue: PING_PONG, speed: 1.13 })),
      ),
    intro: 0,
    period: 1 / 1.13,
    places: [
      [0.1 / 1.13, 70],
      [20.6 / 1.13, 130],
    ],
  },
  'a one-shot to its end': {
    file: () => blockFile((shape) => state(slide(shape, 45, 0, 150))),
    intro: 0.75,
    period: 0,
    places: [
      [0.255, 51],
      [99, 150],
    ],
  },
  'an intro that blends into its loop': {
    file: () =>
      blockFile((shape) => {
        const looping = state(swing(shape, 60));
        return [
          state(slide(shape, 30, 0, 150), to(looping, { atEnd: true, milliseconds: 250 })),
          looping,
        ];
      }),
    intro: 0.75,
    period: 1,
    places: [
      [0.25, 75],
      [1.5, 50],
      [9, 150],
    ],
  },
  'a quick layer under a rare one': {
    file: () => {
      const [eye, body] = [block(100, 50, '#000000'), block(50, 150)];
      const glance = loop('glance', 330, keys(eye, { x: { 0: 100, 320: 120, 324: 100 } }, 'hold'));
      return file([eye, body], state(swing(body, 60)), state(glance));
    },
    intro: 0,
    period: 11,
    places: [
      [5.332, 100],
      [5.334, 120],
      [10.85, 120],
      [11.35, 100],
    ],
  },
};

/** A block that swings each second, in the colour `tint` of its view model. */
export function boundFile(): Uint8Array {
  const model = viewModel('Theme', { tint: prop.color('#ff0000') });
  const shape = riv.Shape({ y: 100 }, box(70), fill(model.path('tint')));
  const machine = riv.StateMachine({ name: 'Main' }, layer('Swing', state(swing(shape, 60))));
  return encode(
    artboard({ name: 'Bound', width: 200, height: 200, viewModelId: model.object }, shape, machine),
  );
}

/** Its two layers are back in step only after minutes. */
export function restlessFile(): Uint8Array {
  const shapes = [block(50, 50), block(50, 150)];
  return file(shapes, state(swing(shapes[0], 202)), state(swing(shapes[1], 206)));
}

/** It moves a corner of an image's mesh. */
export function bendingFile(): Uint8Array {
  const corners = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([u, v]) => riv.ContourMeshVertex({ x: u * 60, y: v * 60, u, v }));
  const mesh = riv.Mesh({ triangleIndexBytes: Uint8Array.of(0, 1, 2) }, corners);
  const image = riv.Image({ x: 50, y: 50, assetId: imageAsset('tile', png(255, 0, 0, 60)) }, mesh);
  return file(image, state(loop('bend', 60, keys(corners[1], { x: { 0: 60, 60: 140 } }))));
}
