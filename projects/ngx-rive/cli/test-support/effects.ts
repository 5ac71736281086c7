import { createHash } from 'node:crypto';
import { PNG } from 'pngjs';
import {
  artboard,
  audioAsset,
  encode,
  fill,
  imageAsset,
  layer,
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

/** A PNG of 120 by 120 that does not compress, as a photo does not. */
export function grainyPng(): Uint8Array {
  const image = new PNG({ width: 120, height: 120 });
  const grain = createHash('shake256', { outputLength: image.data.length }).digest();
  image.data.set(grain.map((byte, at) => (at % 4 === 3 ? 255 : byte)));
  return new Uint8Array(PNG.sync.write(image));
}
