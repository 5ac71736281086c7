import { type Feature, FEATURES } from './features';
import { KNOWN_TYPES } from './format-keys';
import { type FileObject, readObjects } from './read-objects';

/** What a file asks of the runtime, in all of its artboards. */
export interface FileNeeds {
  readonly features: readonly Feature[];
  /** False if a part of the file is damaged or from a newer editor, and so may need more. */
  readonly isComplete: boolean;
}

const TYPE = {
  mesh: 109,
  paintImage: 113,
  text: 134,
  audioAsset: 406,
  layoutComponent: 409,
  nestedArtboardLayout: 452,
  nSlicer: 493,
  scriptAsset: 529,
  feather: 533,
  artboardList: 559,
  textInput: 569,
  shaderAsset: 970,
  layoutParticipant: 1066,
  scriptModuleAsset: 1071,
  angularGradient: 1089,
} as const;

const PROPERTY = {
  parent: 5,
  blendMode: 23,
  keyedProperty: 53,
  strokePosition: 470,
  boundProperty: 586,
  paintBlendMode: 747,
} as const;

const ARTBOARD_ID = 0;
const CENTERED_STROKE = 1;
const ADDITIVE_BLEND = 12;

/** How to tell that an object uses each feature. */
const SIGNS: Record<Feature, (object: FileObject) => boolean> = {
  text: isOfType(TYPE.text, TYPE.textInput),
  // The editor gives every artboard a layout style, so that alone is no sign.
  layout: (object) => isLayoutBox(object) || isListInArtboard(object),
  audio: isOfType(TYPE.audioAsset),
  scripts: isOfType(TYPE.scriptAsset, TYPE.scriptModuleAsset),
  feathering: isOfType(TYPE.feather),
  'image-fills': isOfType(TYPE.paintImage),
  'stroke-positions': ({ integers }) =>
    (integers.get(PROPERTY.strokePosition) ?? CENTERED_STROKE) !== CENTERED_STROKE ||
    integers.get(PROPERTY.keyedProperty) === PROPERTY.strokePosition ||
    integers.get(PROPERTY.boundProperty) === PROPERTY.strokePosition,
  'angular-gradients': isOfType(TYPE.angularGradient),
  'additive-blending': ({ integers }) =>
    integers.get(PROPERTY.blendMode) === ADDITIVE_BLEND ||
    integers.get(PROPERTY.paintBlendMode) === ADDITIVE_BLEND,
  // A sliced image is drawn as a mesh.
  'image-meshes': isOfType(TYPE.mesh, TYPE.nSlicer),
  shaders: isOfType(TYPE.shaderAsset),
};

const isLayoutBox = isOfType(
  TYPE.layoutComponent,
  TYPE.nestedArtboardLayout,
  TYPE.layoutParticipant,
);

/** Reads what a file needs from its bytes, with no runtime. It never throws, whatever the bytes. */
export function readNeeds(bytes: Uint8Array): FileNeeds {
  const all = Object.keys(FEATURES) as Feature[];
  const found = new Set<Feature>();
  let isComplete = true;
  try {
    for (const object of readObjects(bytes)) {
      isComplete &&= KNOWN_TYPES.has(object.type);
      all.filter((feature) => SIGNS[feature](object)).forEach((feature) => found.add(feature));
    }
  } catch {
    // What came before the damage still counts.
    isComplete = false;
  }
  return { features: all.filter((feature) => found.has(feature)), isComplete };
}

function isOfType(...types: number[]): (object: FileObject) => boolean {
  return ({ type }) => types.includes(type);
}

/** An artboard lays out the rows of a list that is its own child. */
function isListInArtboard({ type, integers }: FileObject): boolean {
  return (
    type === TYPE.artboardList && (integers.get(PROPERTY.parent) ?? ARTBOARD_ID) === ARTBOARD_ID
  );
}
