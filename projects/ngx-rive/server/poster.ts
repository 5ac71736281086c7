import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { isBytes, type PosterUrls, type Settings } from 'ngx-rive/common';
import { codeOf } from './render-error';
import { type NgxRivePicture, toPictureRequest } from './render-options';
import { defaultRenderer } from './renderer';
import { findOnSite, type Site } from './site';
import type { FileRequest, Format, PictureRequest } from './thread/messages';

/** A poster that weighs too much for the HTML in any format. */
export class PosterTooHeavy extends Error {}

/** What to draw for a tag: its first frame at the artboard's size, which the poster's styles then place. */
export function toPosterRequest(settings: Settings, site: Site): PictureRequest {
  const { instance, shown, clock } = settings;
  const { source, config } = settings.file!;
  const request = toPictureRequest({
    ...(typeof source === 'string'
      ? { src: findOnSite(site, source) }
      : { buffer: source as ArrayBuffer }),
    artboard: instance.artboard,
    stateMachine: instance.stateMachines,
    animation: instance.animations,
    viewModel: shown.viewModel,
    instance: typeof shown.instance === 'string' ? shown.instance : undefined,
    values: toPlain(settings.values),
    globals: toPlain(settings.globals),
    inputs: toPlain(settings.inputs),
    textRuns: toPlain(settings.textRuns),
    time: Math.max(clock.time ?? 0, 0),
    maxFileBytes: config.maxFileBytes,
  });
  const given = Object.entries(settings.assets ?? {}).filter(([, asset]) => asset);
  const sources: FileRequest['assets']['sources'] = toPlain({
    ...config.assets,
    ...Object.fromEntries(given),
  });
  const fallbackFonts: FileRequest['fallbackFonts'] = toPlain(config.fallbackFonts);
  const label = typeof source === 'string' ? source : request.file.label;
  return {
    ...request,
    file: { ...request.file, label, site, assets: { sources, areNamed: false }, fallbackFonts },
    scene: { ...request.scene, autoBind: instance.autoBind },
  };
}

/** Draws a poster as a data URL: an SVG, or a WebP if only that is light enough. */
export async function drawPoster(
  request: PictureRequest,
  maxBytes: number,
  signal: AbortSignal,
): Promise<{ urls: PosterUrls; warnings: readonly string[] }> {
  let [lightest, advice] = [Infinity, 'Raise maxPosterBytes, or give it a poster that is a file.'];
  for (const format of ['svg', 'webp'] satisfies Format[]) {
    const frame = { ...request.frame, formats: [format] };
    let picture: NgxRivePicture;
    try {
      picture = await defaultRenderer().draw({ ...request, frame }, signal);
    } catch (error) {
      if (format === 'svg' || codeOf(error) !== 'missing-package') {
        throw error;
      }
      advice += ' With @napi-rs/canvas installed, it would be tried as WebP.';
      break;
    }
    const { bytes, type, width, height, warnings } = picture;
    const url =
      format === 'svg'
        ? svgUrl(bytes.toString())
        : `data:${type};base64,${bytes.toString('base64')}`;
    lightest = Math.min(lightest, (await promisify(gzip)(url)).length);
    if (lightest <= maxBytes) {
      const empty = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`;
      return { urls: [url, svgUrl(empty)], warnings };
    }
  }
  throw new PosterTooHeavy(`It would add ${lightest} bytes to the HTML, gzipped. ${advice}`);
}

/** As text, an SVG compresses far better than as base64. Ours hold no apostrophes. */
function svgUrl(svg: string): string {
  const text = svg.trim().replaceAll('"', "'");
  return `data:image/svg+xml,${text.replace(/[%#<>&\n]/g, encodeURIComponent)}`;
}

/** A copy that can be sent to a thread, of what the engine would read. What only a browser can use is left out. */
function toPlain<Plain>(value: unknown): Plain {
  const copy = (each: unknown): unknown => {
    if (typeof each === 'function' || typeof each === 'symbol' || each instanceof Blob) {
      return undefined;
    }
    if (each instanceof URL) {
      return each.href;
    }
    if (Object(each) !== each || isBytes(each)) {
      return each;
    }
    return Array.isArray(each)
      ? each.map(copy)
      : Object.fromEntries(Object.entries(each!).map(([key, item]) => [key, copy(item)]));
  };
  return copy(value) as Plain;
}
