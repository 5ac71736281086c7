import type { SceneOptions } from '../render/options';
import type { FileLimits } from '../shared-arguments';
import type { PosterOptions } from './config';
import { type Fingerprints, hashOf } from './fingerprints';

/** Names the posters of one run. */
export class PosterNames {
  private readonly taken = new Set<string>();

  /** A poster's path, but for its extension: `hero.poster`, or for an artboard `icons.Bell.poster`. */
  stemOf(path: string, { artboard }: PosterOptions): string {
    const words = artboard?.normalize().match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ['artboard'];
    const name = path.replace(/\.riv$/i, artboard ? `.${words.join('-')}` : '');
    let stem = name;
    // Some disks do not tell "Bell" from "bell".
    for (let count = 2; this.taken.has(stem.toLowerCase()); count++) {
      stem = `${name}-${count}`;
    }
    this.taken.add(stem.toLowerCase());
    return `${stem}.poster`;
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

/** A poster's options, as the flags of `ngx-rive posters` would give them. */
export function toSceneOptions(poster: PosterOptions, limits: FileLimits): SceneOptions {
  const { stateMachine, animation, values, inputs, textRuns, assets } = poster;
  const listOf = (names: string | readonly string[] = []): string[] => [...new Set([names].flat())];
  return {
    ...poster,
    ...limits,
    stateMachines: listOf(stateMachine),
    animations: listOf(animation),
    values: JSON.stringify(values),
    inputs: JSON.stringify(inputs),
    textRuns: JSON.stringify(textRuns),
    assets: typeof assets === 'string' ? assets : JSON.stringify(assets),
    check: false,
  };
}

/** A message about a poster, with the keys of a config where it names flags, as `"time": 1` for `--time 1`. */
export function inConfigWords(message: string): string {
  return message
    .replace(/--time (rest|[\d.]*\d)/g, (_, time) => `"time": ${time === 'rest' ? '"rest"' : time}`)
    .replace(/--assets\b/g, '"assets"')
    .replace(/--fallback-font\b/g, '"fallbackFonts"');
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') {
    return [value];
  }
  return Object.values(value ?? {}).flatMap(stringsIn);
}
