/** Sound is analysed in steps of this length. */
export const STEP_SECONDS = 0.01;

/** Each step looks at this much of the latest sound. */
export const WINDOW_SECONDS = 0.025;

/** The network names the shape of this many steps ago, as what follows a sound helps to tell it. */
export const HINDSIGHT_STEPS = 2;

/** The samples in a window. */
export const windowLengthAt = (sampleRate: number): number =>
  Math.round(sampleRate * WINDOW_SECONDS);
