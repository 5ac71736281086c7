import type { Case } from '../harness/case';
import { coldStart } from './cold-start';
import { firstMotion } from './first-motion';
import { grid } from './grid';
import { list } from './list';
import { looping } from './looping';
import { nearby, nearbyLong } from './nearby';
import { refs } from './refs';
import { size } from './size';
import { sprites } from './sprites';
import { workerGrid } from './worker';
import { zone } from './zone';

/** Every case, by the name that `--case` takes. */
export const cases: Record<string, Case> = {
  size,
  grid,
  zone,
  'cold-start': coldStart,
  'first-motion': firstMotion,
  looping,
  sprites,
  'worker-grid': workerGrid,
  list,
  nearby,
  'nearby-long': nearbyLong,
  refs,
};
