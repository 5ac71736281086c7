import { booleanAttribute, numberAttribute } from '@angular/core';

/** A boolean, or attribute text for one. */
export type NgxRiveBooleanInput = boolean | string | null | undefined;

/** A number, or attribute text for one. */
export type NgxRiveNumberInput = number | string | null | undefined;

/** Reads a boolean input. No value means `fallback`. */
export function booleanOr(fallback: boolean): (value: NgxRiveBooleanInput) => boolean {
  return (value) => booleanAttribute(value ?? fallback);
}

/** Reads a number input. Anything but a finite number of at least `least` means `fallback`. */
export function numberOr<Fallback extends number | undefined>(
  fallback: Fallback,
  least = Number.MIN_VALUE,
): (value: NgxRiveNumberInput) => number | Fallback {
  return (value) => {
    const number = numberAttribute(value);
    return number >= least && number < Infinity ? number : fallback;
  };
}
