import { NgxRiveError } from '../../../engine/errors';
import type { Log } from '../../../engine/log';
import { buildOf, hasWebGlPaints } from '../../native/build';
import type { Runtime } from '../../native/members';
import { type Build, BUILDS, type Feature, listFeatures, missingFrom } from './features';
import { readNeeds } from './read-needs';

/** What early versions of the canvas build lack. */
const WEBGL_PAINTS: readonly Feature[] = ['feathering', 'image-fills', 'stroke-positions'];

/** Warns if a file uses what the loaded build lacks, which the runtime leaves out in silence. */
export function warnOfNeeds(bytes: Uint8Array, label: string, runtime: Runtime, log: Log): void {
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
    const cure = `Switch builds with "ng add ngx-rive --runtime ${smallestFor(features)}".`;
    log.warn(new NgxRiveError('renderer', `${lacking(missing)} ${cure}`));
  } else if (build === 'canvas' && paints.length > 0 && !hasWebGlPaints(runtime)) {
    const cure = 'Upgrade it with "npm install @rive-app/canvas@latest".';
    log.warn(new NgxRiveError('runtime-too-old', `${lacking(paints)} ${cure}`));
  }
}

function smallestFor(features: readonly Feature[]): Build | undefined {
  return BUILDS.find((build) => missingFrom(build, features).length === 0);
}
