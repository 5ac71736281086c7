// Reads from a file's bytes what the runtime does not tell.

export {
  type Build,
  BUILDS,
  type Feature,
  listFeatures,
  missingFrom,
  needingWebGl,
} from './features';
export { type EmbeddedAsset, readAssets, replaceAssets } from './embedded-assets';
export { readLetters } from './read-letters';
export { chooseDefault, type Motion, readMotion } from './read-motion';
export { readNeeds } from './read-needs';
export { readObjects } from './read-objects';
export { readPartNames } from './read-parts';
