// Reads what a file needs from its bytes alone, with no runtime.

export {
  type Build,
  BUILDS,
  type Feature,
  listFeatures,
  missingFrom,
  needingWebGl,
} from './features';
export { readNeeds } from './read-needs';
export { readObjects } from './read-objects';
