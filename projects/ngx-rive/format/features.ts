/** The builds of Rive's runtime, the smallest first. Each is the package `@rive-app/<build>`. */
export const BUILDS = ['canvas-lite', 'canvas', 'webgl2'] as const;

/** A build of Rive's runtime. */
export type Build = (typeof BUILDS)[number];

interface FeatureFacts {
  /** How a message names it. */
  readonly label: string;
  /** The smallest build that has it. So does each larger one. */
  readonly smallestBuild: Build;
  /** Whether even the canvas builds draw it through WebGL, and leave it out where there is none. */
  readonly needsWebGl?: boolean;
}

const FACTS = {
  text: { label: 'text', smallestBuild: 'canvas' },
  layout: { label: 'layouts', smallestBuild: 'canvas' },
  audio: { label: 'audio', smallestBuild: 'canvas' },
  scripts: { label: 'scripts', smallestBuild: 'canvas' },
  feathering: { label: 'feathering', smallestBuild: 'canvas', needsWebGl: true },
  'image-fills': { label: 'image fills', smallestBuild: 'canvas', needsWebGl: true },
  'stroke-positions': {
    label: 'inner or outer strokes',
    smallestBuild: 'canvas',
    needsWebGl: true,
  },
  'angular-gradients': { label: 'angular gradients', smallestBuild: 'canvas' },
  'additive-blending': { label: 'additive blending', smallestBuild: 'canvas' },
  'image-meshes': { label: 'image meshes', smallestBuild: 'canvas-lite', needsWebGl: true },
  shaders: { label: 'shaders', smallestBuild: 'webgl2', needsWebGl: true },
} as const satisfies Record<string, FeatureFacts>;

/** Something in a file that not every build, or not every device, can play. */
export type Feature = keyof typeof FACTS;

/** What is known of each feature, as of canvas-lite 2.45, canvas 2.52 and webgl2 2.54. */
export const FEATURES: Readonly<Record<Feature, FeatureFacts>> = FACTS;

/** Those of the features that a build lacks. */
export function missingFrom(build: Build, features: readonly Feature[]): Feature[] {
  return features.filter(
    (feature) => BUILDS.indexOf(build) < BUILDS.indexOf(FEATURES[feature].smallestBuild),
  );
}

/** Those of the features that are not drawn without WebGL, as in Node. */
export function needingWebGl(features: readonly Feature[]): Feature[] {
  return features.filter((feature) => FEATURES[feature].needsWebGl);
}

/** Features as a sentence lists them, as in "text, layouts and audio". */
export function listFeatures(features: readonly Feature[]): string {
  return new Intl.ListFormat('en-GB').format(features.map((feature) => FEATURES[feature].label));
}
