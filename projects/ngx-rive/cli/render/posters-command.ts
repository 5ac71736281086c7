import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { hasCanvas, INSTALL_CANVAS } from '../../server/thread/public-api';
import { findRiveFiles, forEachFile } from '../rive-files';
import { print, warn } from '../terminal';
import type { SceneOptions } from './options';
import { blankWarning, writeOrCheck } from './output';
import { SceneThread } from './scene-thread';

/** An SVG that is heavier than this, gzipped, is worth comparing with WebP. */
const HEAVY_SVG_BYTES = 30 * 1024;

/** Runs `ngx-rive posters`. It prints each poster as it is done. */
export async function postersCommand(
  inputs: readonly string[],
  options: SceneOptions,
): Promise<string> {
  await forEachFile(findRiveFiles(inputs), async (path) => {
    const posters = await drawPosters(path, `${path.replace(/\.riv$/i, '')}.poster`, options);
    await print(posters.map((each) => writeOrCheck(each.path, each.bytes, options.check)).join(''));
  });
  return '';
}

/** Draws a file's poster as `stem.svg` or `stem.webp`, whichever is smaller, and then the other if that exists. */
export async function drawPosters(
  path: string,
  stem: string,
  options: SceneOptions,
): Promise<{ path: string; bytes: Uint8Array }[]> {
  const hasWebp = hasCanvas();
  if (!hasWebp && existsSync(`${stem}.webp`)) {
    throw new Error(`${stem}.webp cannot be drawn again without a package. ${INSTALL_CANVAS}`);
  }
  const scene = await SceneThread.open(path, options);
  const formats = hasWebp ? (['svg', 'webp'] as const) : (['svg'] as const);
  const { files, isBlank } = await scene.draw({ time: options.time, formats });
  (await scene.warnings()).forEach(warn);
  if (isBlank) {
    warn(blankWarning(path, options.time));
  }

  const svg = { path: `${stem}.svg`, bytes: files[0] };
  // Servers compress SVG, and WebP is compressed already.
  const svgWeight = gzipSync(svg.bytes).length;
  if (!hasWebp) {
    if (svgWeight > HEAVY_SVG_BYTES) {
      warn(`${svg.path} is heavy, and would likely be smaller as WebP. ${INSTALL_CANVAS}`);
    }
    return [svg];
  }
  const webp = { path: `${stem}.webp`, bytes: files[1] };
  const [smaller, larger] = svgWeight <= webp.bytes.length ? [svg, webp] : [webp, svg];
  // A template may still name the other kind, so that is neither removed nor left to go stale.
  const posters = existsSync(larger.path) ? [smaller, larger] : [smaller];
  if (posters.length > 1) {
    warn(`${smaller.path} is the smaller now. Use it in place of ${larger.path}, and delete that.`);
  }
  return posters;
}
