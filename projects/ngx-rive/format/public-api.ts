// Reads what a file needs from its bytes alone, with no runtime.

export {
  type Build,
  BUILDS,
  type Feature,
  listFeatures,
  missingFrom,
  needingWebGl,
} from './features';
export { type Motion, readMotion } from './read-motion';
export { readNeeds } from './read-needs';
export { readObjects } from './read-objects';
