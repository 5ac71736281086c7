import type { Bytes } from 'ngx-rive/common';
import { type EmbeddedAsset, readAssets, readLetters, replaceAssets } from 'ngx-rive/format';
import type { FileLimits } from '../shared-arguments';
import { showStatus } from '../terminal';
import { cutFont } from './fonts';
import { type ImageQuality, recompress } from './images';
import { ALL_GLYPHS, readGlyphs } from './letters';
import { Rehearsal } from './rehearsal';
import { weigh } from '../weights';

/** How far a file is slimmed. */
export interface SlimOptions {
  /** Scripts' names and `U+` ranges, or `all`. */
  readonly glyphs: string;
  readonly imageQuality: ImageQuality;
}

/** A smaller file, and how it came about. */
export interface Slimmed {
  readonly bytes: Bytes;
  /** For each embedded asset, its new bytes, or why it is as it was. */
  readonly outcomes: ReadonlyMap<EmbeddedAsset, Buffer | string>;
  /** The letters that the fonts keep besides those that were asked for. */
  readonly extraLetters: string;
}

/** Cuts a file's fonts and recompresses its images. Throws if the result would not play the same. */
export async function slim(
  file: Bytes,
  path: string,
  options: SlimOptions & FileLimits,
): Promise<Slimmed> {
  const original = await Rehearsal.of(file, path, options);
  const assets = assetsOf(file, path);
  const asked = options.glyphs === ALL_GLYPHS ? null : readGlyphs(options.glyphs, 'glyphs');
  const own = readLetters(file, assets);

  const outcomes = new Map<EmbeddedAsset, Buffer | string>();
  for (const asset of assets) {
    showStatus(`${path}: asset ${outcomes.size + 1} of ${assets.length}`);
    outcomes.set(asset, await shrink(asset, asked && asked + own, options.imageQuality));
  }
  const withNew = (some: readonly EmbeddedAsset[]): Bytes =>
    replaceAssets(file, new Map(some.map((asset) => [asset, outcomes.get(asset) as Buffer])));
  const changed = (): EmbeddedAsset[] =>
    assets.filter((asset) => typeof outcomes.get(asset) !== 'string');

  let difference = await original.differenceFrom(withNew(changed()));
  if (difference) {
    // A cut font has no box to draw for a letter that it lacks. That is no reason to give up the rest.
    for (const font of changed().filter(({ kind }) => kind === 'font')) {
      const fault = await original.differenceFrom(withNew([font]));
      if (fault) {
        outcomes.set(font, `with it cut, ${fault}`);
      }
    }
    difference = await original.differenceFrom(withNew(changed()));
  }
  if (difference) {
    throw new Error(`${path} was not slimmed, because ${difference}. Use it as it is.`);
  }
  const askedFor = new Set(asked);
  const extraLetters = [...own].filter((letter) => !askedFor.has(letter)).join('');
  return { bytes: withNew(changed()), outcomes, extraLetters };
}

function assetsOf(file: Bytes, path: string): EmbeddedAsset[] {
  try {
    return readAssets(file);
  } catch (cause) {
    throw new Error(
      `${path} cannot be slimmed, since part of it is damaged or newer than this version of ngx-rive. Use it as it is.`,
      { cause },
    );
  }
}

async function shrink(
  { kind, bytes, isSigned }: EmbeddedAsset,
  letters: string | null,
  quality: ImageQuality,
): Promise<Buffer | string> {
  if (isSigned) {
    return 'it is signed';
  }
  if (kind === 'audio') {
    return 'sound is never changed';
  }
  const before = Buffer.from(bytes);
  const after =
    kind === 'image'
      ? await recompress(before, quality)
      : letters === null
        ? 'all its letters were asked for'
        : await cutFont(before, letters);
  return typeof after === 'string' || weigh(after) < weigh(before) ? after : 'it gets no smaller';
}
