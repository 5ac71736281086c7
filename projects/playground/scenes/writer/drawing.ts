import { type Children, flatten, type Props, type Riv, riv, RivObject } from './riv-object';
import type { Source } from './source';

/** `#rrggbb`, `#rrggbbaa`, a bound colour, or a colour or gradient object. */
export type Paint = string | Source | RivObject;

/** An artboard whose first state machine is its default one. Earlier parts are drawn on top. */
export function artboard(props: Props<'Artboard'>, ...parts: Children[]): Riv<'Artboard'> {
  const defaultStateMachineId = flatten(parts).find(({ type }) => type === 'StateMachine');
  return riv.Artboard({ defaultStateMachineId, ...props }, parts);
}

/** Fills the shape, layout, artboard or text style that it is added to. */
export function fill(paint: Paint): Riv<'Fill'> {
  return riv.Fill({}, paintObject(paint));
}

/** Outlines a shape, with round ends and corners. */
export function stroke(paint: Paint, thickness: number, ...effects: Children[]): Riv<'Stroke'> {
  return riv.Stroke({ thickness, cap: 1, join: 1 }, paintObject(paint), effects);
}

/** An image, embedded if its bytes are given and otherwise left for the app to supply. */
export function imageAsset(name: string, bytes?: Uint8Array): Riv<'ImageAsset'> {
  return riv.ImageAsset(assetProps(name), contents(bytes));
}

/** A TTF font, embedded if its bytes are given and otherwise left for the app to supply. */
export function fontAsset(name: string, bytes?: Uint8Array): Riv<'FontAsset'> {
  return riv.FontAsset(assetProps(name), contents(bytes));
}

/** A sound, embedded if its bytes are given and otherwise left for the app to supply. */
export function audioAsset(name: string, bytes?: Uint8Array): Riv<'AudioAsset'> {
  return riv.AudioAsset(assetProps(name), contents(bytes));
}

function paintObject(paint: Paint): RivObject {
  return paint instanceof RivObject ? paint : riv.SolidColor({ colorValue: paint });
}

function contents(bytes?: Uint8Array): Children {
  return bytes ? riv.FileAssetContents({ bytes }) : [];
}

// An asset's id only has to be unique in its file. Taken from the name, it is the same on each run.
function assetProps(name: string): { name: string; assetId: number } {
  const assetId = [...name].reduce(
    (hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 999_983,
    7,
  );
  return { name, assetId };
}
