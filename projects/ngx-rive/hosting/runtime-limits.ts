import { NgxRiveError } from 'ngx-rive/common';

// Where the runtime falls short, which the page's side of a canvas has to know too.

/** The error for a feature that the installed runtime predates. */
export function runtimeTooOld(feature: string, version: string): NgxRiveError {
  return new NgxRiveError(
    'runtime-too-old',
    `${feature} need version ${version} or later of the Rive runtime.`,
  );
}

/** The shortest decimal that is the same 32-bit float, so that 0.1 reads back as 0.1. */
export function shortestDecimal(float: number): number {
  for (let digits = 1; digits < 10 && !Number.isInteger(float); digits++) {
    const decimal = Number(float.toPrecision(digits));
    if (Math.fround(decimal) === float) {
      return decimal;
    }
  }
  return float;
}
