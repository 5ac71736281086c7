import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import subsetFont from 'subset-font';
import {
  artboard,
  audioAsset,
  type Children,
  encode,
  fill,
  fontAsset,
  imageAsset,
  keys,
  layer,
  loop,
  once,
  pose,
  riv,
  state,
  stroke,
  to,
} from '../../../playground/scenes/writer';
import { png } from '../../test-support/fixtures';

const BLEND = { additive: 12, multiply: 24 };

const box = (size: number) => riv.Rectangle({ width: size, height: size });
const disc = (size: number) => riv.Ellipse({ width: size, height: size });
const line = { startX: -30, startY: -10, endX: 30, endY: 20 };
const stops = () =>
  ['#ff0000', '#00ff0080', '#0000ff'].map((colorValue, index) =>
    riv.GradientStop({ colorValue, position: index / 2 }),
  );

/** 300 by 300: nine tiles, each with something that SVG and a canvas express in different ways. */
export function effectsFile(): Uint8Array {
  const window = riv.Shape({ x: 50, y: 150 }, disc(80));
  const skewed = { scaleX: 1.4, scaleY: 0.6, rotation: 0.5 };
  return encode(
    artboard(
      { name: 'Effects', width: 300, height: 300 },
      riv.Shape({ x: 50, y: 50 }, box(80), fill(riv.LinearGradient(line, stops()))),
      riv.Shape({ x: 150, y: 50, ...skewed }, box(60), fill(riv.RadialGradient(line, stops()))),
      riv.Shape({ x: 250, y: 50, ...skewed }, box(60), fill(riv.AngularGradient(line, stops()))),
      riv.Shape(
        { x: 70, y: 150, blendModeValue: BLEND.multiply },
        [box(80), fill('#ff8000')],
        riv.ClippingShape({ sourceId: window }),
      ),
      window,
      riv.Shape(
        { x: 150, y: 150, ...skewed },
        box(40),
        stroke(riv.LinearGradient(line, stops()), 24),
      ),
      riv.Shape({ x: 250, y: 150, scaleX: 2, scaleY: -2 }, box(30), stroke('#000000a0', 10)),
      riv.Shape({ x: 50, y: 250, blendModeValue: BLEND.additive }, disc(80), fill('#a04000')),
      riv.Image({
        x: 150,
        y: 250,
        ...skewed,
        opacity: 0.5,
        assetId: imageAsset('tile', png(255, 0, 0, 60)),
      }),
      riv.Shape({ x: 250, y: 250, opacity: 0.5 }, disc(80), fill('#000000')),
      fill('#4080c0'),
    ),
  );
}

/** 100 by 100 and blue. It begins a sound as it starts. */
export function noisyFile(sound: Uint8Array): Uint8Array {
  const beep = riv.AudioEvent({ name: 'beep', assetId: audioAsset('beep', sound) });
  const beeping = state(pose('beeping'), riv.StateMachineFireEvent({ eventId: beep }));
  const waiting = state(once('waiting', 2), to(beeping, { atEnd: true }));
  return encode(
    artboard(
      { name: 'Noisy', width: 100, height: 100 },
      [beep, fill('#0000ff')],
      riv.StateMachine({ name: 'Main' }, layer('Beep', [waiting, beeping])),
    ),
  );
}

/** 200 by 200, on a gradient, with a red disc of 100 in the middle. It plays what `play` makes of its parts. */
function discFile(play: (parts: { dot; veil }) => Children): Uint8Array {
  const dot = riv.Shape({ x: 100, y: 100 }, disc(100), fill('#ff0000'));
  const veil = riv.Shape({ x: 100, y: 100, opacity: 0 }, box(200), fill('#000000'));
  const sky = riv.LinearGradient(
    { endY: 200 },
    ['#ffffff', '#0000ff'].map((colorValue, position) =>
      riv.GradientStop({ colorValue, position }),
    ),
  );
  return encode(
    artboard(
      { name: 'Disc', width: 200, height: 200 },
      [veil, dot, fill(sky)],
      riv.StateMachine({ name: 'Main' }, layer('Play', play({ dot, veil }))),
    ),
  );
}

const intro = (tracks: Children) => state(once('intro', 60, tracks));

/** Files that begin otherwise than they go on. Those that rest do so after a second, on the disc in the middle. */
export const intros = {
  fadesIn: discFile(({ dot }) => intro(keys(dot, { opacity: { 0: 0, 60: 1 } }))),
  isUnveiled: discFile(({ veil }) => intro(keys(veil, { opacity: { 0: 1, 60: 0 } }))),
  slidesIn: discFile(({ dot }) => intro(keys(dot, { x: { 0: 55, 60: 100 } }))),
  settles: discFile(({ dot }) => intro(keys(dot, { x: { 0: 97, 60: 100 } }))),
  swings: discFile(({ dot }) =>
    state(loop('swing', 120, keys(dot, { x: { 0: 55, 60: 145, 120: 55 } }))),
  ),
  swells: discFile(({ dot }) => {
    const sizes = { 0: 0.1, 30: 1, 110: 1.2, 120: 0.1 };
    return state(loop('swell', 120, keys(dot, { scaleX: sizes, scaleY: sizes })));
  }),
};

/** A font with Latin, Greek and Cyrillic letters. */
export const interPath =
  require.resolve('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf');

/** 200 by 100, with the run `caption`. Its font is Inter, whole or with only some letters. */
export async function captionFile(letters?: string): Promise<Uint8Array> {
  const inter = readFileSync(interPath);
  const font = letters ? await subsetFont(inter, letters, { targetFormat: 'sfnt' }) : inter;
  const styleId = riv.TextStylePaint(
    { fontAssetId: fontAsset('Inter', font), fontSize: 48 },
    fill('#000000'),
  );
  const text = riv.Text({}, styleId, riv.TextValueRun({ name: 'caption', styleId, text: 'Hi' }));
  return encode(
    artboard({ name: 'Text', width: 200, height: 100 }, text, riv.StateMachine({ name: 'Main' })),
  );
}

/** A square artboard with a blue background. Its SVG is heavy with an image that is drawn at a twentieth of its size. */
export function stampFile(side: number): Uint8Array {
  const place = { x: side / 2, y: side / 2, scaleX: 0.05, scaleY: 0.05 };
  const stamp = riv.Image({ ...place, assetId: imageAsset('stamp', grainyPng()) });
  return encode(artboard({ name: 'Stamp', width: side, height: side }, stamp, fill('#0000ff')));
}

/** A PNG of 120 by 120 that does not compress, as a photo does not. */
export function grainyPng(): Uint8Array {
  const image = new PNG({ width: 120, height: 120 });
  const grain = createHash('shake256', { outputLength: image.data.length }).digest();
  image.data.set(grain.map((byte, at) => (at % 4 === 3 ? 255 : byte)));
  return new Uint8Array(PNG.sync.write(image));
}
