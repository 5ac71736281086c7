import { existsSync } from 'node:fs';
import { type Frame, hasCanvas, INSTALL_CANVAS } from '../../server/thread/public-api';
import { readExisting } from '../file-system';
import { findRiveFiles, forEachFile } from '../rive-files';
import { print, warn as warnOnTerminal } from '../terminal';
import { weigh } from '../weights';
import type { SceneOptions } from './options';
import { blankWarning, writeOrCheck } from './output';
import { SceneThread } from './scene-thread';

/** An SVG that is heavier than this, gzipped, is worth comparing with WebP. */
const HEAVY_SVG_BYTES = 30 * 1024;

/** An artboard whose longer side is shorter than the first is tiny. Its WebP has at least the second. */
const [TINY_SIDE, SHARP_SIDE] = [200, 512];

type Warn = (message: string) => void;

interface Poster {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Runs `ngx-rive posters`. It prints each poster as it is done. */
export async function postersCommand(
  inputs: readonly string[],
  options: SceneOptions,
): Promise<string> {
  await forEachFile(findRiveFiles(inputs), async (path) => {
    const stem = `${path.replace(/\.riv$/i, '')}.poster`;
    const posters = await drawPosters(path, stem, options, warnOnTerminal);
    await print(posters.map((each) => writeOrCheck(each.path, each.bytes, options.check)).join(''));
  });
  return '';
}

/** Draws a file's poster as `stem.svg` or `stem.webp`, whichever is smaller, and then the other if that exists. */
export async function drawPosters(
  path: string,
  stem: string,
  options: SceneOptions,
  warn: Warn,
): Promise<Poster[]> {
  const hasWebp = hasCanvas();
  if (!hasWebp && existsSync(`${stem}.webp`)) {
    throw new Error(`${stem}.webp cannot be drawn again without a package. ${INSTALL_CANVAS}`);
  }
  const { time = 0 } = options;
  const scene = await SceneThread.open(path, options);
  const frame = await scene.draw({ time, formats: hasWebp ? ['svg', 'webp'] : ['svg'] });
  (await scene.warnings()).forEach((warning) => warn(warning));
  await warnOfMoment(scene, frame, path, options, warn);

  const svg = { path: `${stem}.svg`, bytes: frame.files[0] };
  // Servers compress SVG, and WebP is compressed already.
  const svgWeight = weigh(svg.bytes);
  if (!hasWebp) {
    if (svgWeight > HEAVY_SVG_BYTES) {
      warn(`${svg.path} is heavy, and would likely be smaller as WebP. ${INSTALL_CANVAS}`);
    }
    return [svg];
  }
  const webp = await sharpen(
    { path: `${stem}.webp`, bytes: frame.files[1] },
    frame,
    path,
    options,
    warn,
  );
  const [smaller, larger] = svgWeight <= webp.bytes.length ? [svg, webp] : [webp, svg];
  // A template may still name the other kind, so that is neither removed nor left to go stale.
  const posters = existsSync(larger.path) ? [smaller, larger] : [smaller];
  if (posters.length > 1) {
    warn(`${smaller.path} is the smaller now. Use it in place of ${larger.path}, and delete that.`);
  }
  return posters;
}

async function warnOfMoment(
  scene: SceneThread,
  { isBlank }: Frame,
  path: string,
  { time }: SceneOptions,
  warn: Warn,
): Promise<void> {
  // A fault later in the file takes nothing from the poster.
  const verdict =
    isBlank || time === 'rest' ? null : await scene.compareWithRest().catch(() => null);
  if (isBlank || verdict === 'blank') {
    warn(blankWarning(path, time ?? 0));
  } else if (verdict === 'far' && time === undefined) {
    warn(
      `${path} begins far from the picture that it comes to rest on. Try --time rest, or keep its first frame with --time 0.`,
    );
  }
}

/** A tiny artboard is usually shown larger, where a WebP of its own size would blur. */
async function sharpen(
  webp: Poster,
  { width, height }: Frame,
  path: string,
  options: SceneOptions,
  warn: Warn,
): Promise<Poster> {
  const side = Math.max(width, height);
  if (side >= TINY_SIDE) {
    return webp;
  }
  // The fits `none` and `scaleDown` need that size, so one that is current stays.
  if (readExisting(webp.path)?.equals(webp.bytes)) {
    warn(
      `${webp.path} has only ${width} by ${height} pixels, and blurs if it is shown larger. Delete it to have a sharp poster drawn.`,
    );
    return webp;
  }
  const scale = Math.ceil(SHARP_SIDE / side);
  const scene = await SceneThread.open(path, {
    ...options,
    width: width * scale,
    height: height * scale,
  });
  const { files } = await scene.draw({ time: options.time ?? 0, formats: ['webp'] });
  return { ...webp, bytes: files[0] };
}
