import { distinctNames } from 'ngx-rive/common';
import { describeLoop, drawLoop } from '../render/loop-command';
import type { LoopOptions } from '../render/options';
import { drawPosters } from '../render/posters-command';
import type { FileLimits } from '../shared-arguments';
import { warn } from '../terminal';
import type { PosterOptions } from './config';
import { type Fingerprints, hashOf } from './fingerprints';
import type { Output } from './outputs';

/** Names the posters of one run. */
export class PosterNames {
  private readonly taken = new Set<string>();

  /** A poster's path, but for its extension: `hero.poster`, or for an artboard `icons.Bell.poster`. A loop has `.loop`. */
  stemOf(path: string, { artboard, loop }: PosterOptions): string {
    const words = artboard?.normalize().match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ['artboard'];
    const name = path.replace(/\.riv$/i, artboard ? `.${words.join('-')}` : '');
    let stem = name;
    // Some disks do not tell "Bell" from "bell".
    for (let count = 2; this.taken.has(stem.toLowerCase()); count++) {
      stem = `${name}-${count}`;
    }
    this.taken.add(stem.toLowerCase());
    return `${stem}.${loop ? 'loop' : 'poster'}`;
  }
}

/** The hash of all that a poster depends on: its file, its options, and the images and fonts that those name. */
export function posterInputs(
  fileHash: string,
  poster: PosterOptions,
  fingerprints: Fingerprints,
): string {
  const { assets, values, fallbackFonts } = poster;
  const named = stringsIn([assets, values, fallbackFonts]).filter((text) => /\.\w+$/.test(text));
  const folder = typeof assets === 'string' ? fingerprints.ofFolder(assets) : [];
  const files = named.map((path) => fingerprints.ofFile(path));
  return hashOf(JSON.stringify([fileHash, poster, files, folder]));
}

/** Draws the files of one poster, as `ngx-rive posters` or `ngx-rive loop` would. */
export async function drawPoster(
  path: string,
  stem: string,
  poster: PosterOptions,
  limits: FileLimits,
): Promise<Output[]> {
  const options = toSceneOptions(poster, limits);
  const tell = (message: string): void => warn(inConfigWords(message));
  if (!poster.loop) {
    return drawPosters(path, stem, options, tell);
  }
  const loop = await drawLoop(path, options).catch((cause: Error) => {
    throw new Error(inConfigWords(cause.message), { cause });
  });
  loop.warnings.forEach(tell);
  return [{ path: `${stem}.svg`, bytes: loop.bytes, remark: `. ${describeLoop(loop)}` }];
}

/** A poster's options, as the flags of those commands would give them. */
function toSceneOptions(poster: PosterOptions, limits: FileLimits): LoopOptions {
  const { stateMachine, animation, values, inputs, textRuns, assets } = poster;
  return {
    ...poster,
    ...limits,
    stateMachines: distinctNames(stateMachine),
    animations: distinctNames(animation),
    values: JSON.stringify(values),
    inputs: JSON.stringify(inputs),
    textRuns: JSON.stringify(textRuns),
    assets: typeof assets === 'string' ? assets : JSON.stringify(assets),
    check: false,
  };
}

/** A message about a poster, with the keys of a config where it names flags, as `"time": 1` for `--time 1`. */
function inConfigWords(message: string): string {
  return message
    .replace(/--time (rest|[\d.]*\d)/g, (_, time) => `"time": ${time === 'rest' ? '"rest"' : time}`)
    .replace(/--(assets|animation|duration|inputs|values)\b/g, '"$1"')
    .replace(/--fallback-font\b/g, '"fallbackFonts"');
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') {
    return [value];
  }
  return Object.values(value ?? {}).flatMap(stringsIn);
}
