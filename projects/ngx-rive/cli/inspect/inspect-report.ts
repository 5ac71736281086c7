import type { NgxRiveArtboardInfo, NgxRiveAssetInfo, NgxRiveContents } from 'ngx-rive/common';
import {
  chooseDefault,
  type EmbeddedAsset,
  readAssets,
  readMotion,
  readPartNames,
} from 'ngx-rive/format';
import { judgeBuilds, type Verdicts } from './judge-builds';
import { countGlyphs } from '../slim/fonts';
import { weigh } from '../weights';

/** A font that is cut to Latin has fewer, with all its alternates and ligatures. */
const MANY_GLYPHS = 1500;

/** Less than this is not worth a step in the build. */
const WORTH_SLIMMING_BYTES = 50 * 1024;

/** What something weighs. */
export interface Weight {
  readonly bytes: number;
  readonly gzippedBytes: number;
}

/** An artboard, with what only the file's bytes tell. */
export interface ArtboardReport extends NgxRiveArtboardInfo {
  /** The one that plays when a tag names none. Null where an animation does, or nothing. */
  readonly defaultStateMachine: string | null;
  readonly parts: readonly string[];
}

/** All that `ngx-rive inspect` says of a file. */
export interface Report extends NgxRiveContents, Verdicts, Weight {
  readonly artboards: readonly ArtboardReport[];
  /** An embedded one has a weight. */
  readonly assets: readonly (NgxRiveAssetInfo & Partial<Weight>)[];
  /** Whether a third of its weight is whole fonts, or images that are not WebP. */
  readonly isWorthSlimming: boolean;
}

/** Adds to what the runtime lists all that can be read from the bytes. */
export function reportOn(file: Uint8Array, contents: NgxRiveContents): Report {
  const motions = readMotion(file);
  const parts = readPartNames(file);
  const embedded = orNone(() => readAssets(file));
  const whole = weightOf(file);
  const spare = embedded.filter(canShrink).reduce((sum, { bytes }) => sum + weigh(bytes), 0);
  // Several assets may have one name, and then go by their order.
  const takeWeight = ({ name, kind, location }: NgxRiveAssetInfo): Weight | undefined => {
    const at = embedded.findIndex((each) => each.name === name && each.kind === kind);
    return location === 'embedded' && at >= 0
      ? weightOf(embedded.splice(at, 1)[0].bytes)
      : undefined;
  };
  return {
    ...contents,
    artboards: contents.artboards.map((artboard, index) => ({
      ...artboard,
      defaultStateMachine: chooseDefault(artboard, motions[index]).stateMachine ?? null,
      parts: parts[index] ?? [],
    })),
    assets: contents.assets.map((asset) => ({ ...asset, ...takeWeight(asset) })),
    ...judgeBuilds(file),
    ...whole,
    isWorthSlimming: spare > Math.max(WORTH_SLIMMING_BYTES, whole.gzippedBytes / 3),
  };
}

function weightOf(bytes: Uint8Array): Weight {
  return { bytes: bytes.length, gzippedBytes: weigh(bytes) };
}

function canShrink({ kind, bytes }: EmbeddedAsset): boolean {
  const buffer = Buffer.from(bytes);
  return kind === 'font'
    ? countGlyphs(buffer) > MANY_GLYPHS
    : kind === 'image' && buffer.toString('latin1', 8, 12) !== 'WEBP';
}

/** The runtime plays some files that are damaged, and the verdict on the builds says so. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}
