/** A value that holds from `time` until the next cue. */
export interface NgxRiveCue<Value = string | number> {
  /** Seconds on the clock. */
  readonly time: number;
  readonly value: Value;
}

export const byTime = (a: NgxRiveCue<unknown>, b: NgxRiveCue<unknown>): number => a.time - b.time;
