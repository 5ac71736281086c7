import { NgxRiveError } from 'ngx-rive/common';
import { BUILDS, type Feature, listFeatures, missingFrom, readNeeds } from 'ngx-rive/format';
import { buildOf, hasWebGlPaints, type Runtime } from '../native/members';

/** What early versions of the canvas build lack. */
const WEBGL_PAINTS: readonly Feature[] = ['feathering', 'image-fills', 'stroke-positions'];

/** Warns if a file uses what the loaded build lacks, which the runtime leaves out in silence. */
export function warnOfNeeds(
  bytes: Uint8Array,
  label: string,
  runtime: Runtime,
  warn: (error: NgxRiveError) => void,
): void {
  const build = BUILDS.find((name) => name === buildOf(runtime));
  if (!build) {
    return;
  }
  const { features } = readNeeds(bytes);
  const lacking = (missing: readonly Feature[]): string =>
    `${label} uses ${listFeatures(missing)}, which ${runtime.guard.installed} leaves out.`;

  const missing = missingFrom(build, features);
  const paints = features.filter((feature) => WEBGL_PAINTS.includes(feature));
  if (missing.length > 0) {
    const smallest = BUILDS.find((each) => missingFrom(each, features).length === 0);
    const cure = `Switch builds with "ng add ngx-rive --runtime ${smallest}".`;
    warn(new NgxRiveError('renderer', `${lacking(missing)} ${cure}`));
  } else if (build === 'canvas' && paints.length > 0 && !hasWebGlPaints(runtime)) {
    const cure = 'Upgrade it with "npm install @rive-app/canvas@latest".';
    warn(new NgxRiveError('runtime-too-old', `${lacking(paints)} ${cure}`));
  }
}
