import { booleanAttribute, numberAttribute } from '@angular/core';

/** A boolean, or attribute text for one. */
export type NgxRiveBooleanInput = boolean | string | null | undefined;

/** A number, or attribute text for one. */
export type NgxRiveNumberInput = number | string | null | undefined;

/** Reads a boolean input. It is undefined when no value was given. */
export function readBoolean(value: NgxRiveBooleanInput): boolean | undefined {
  return value === null || value === undefined ? undefined : booleanAttribute(value);
}

/** Reads a boolean input that is false when no value was given. */
export function readFlag(value: NgxRiveBooleanInput): boolean {
  return booleanAttribute(value);
}

/** Reads a number input. It is undefined for anything but a finite number of at least `least`. */
export function readNumber(
  value: NgxRiveNumberInput,
  least = Number.MIN_VALUE,
): number | undefined {
  const number = numberAttribute(value);
  return number >= least && number < Infinity ? number : undefined;
}

/** Reads a number input whose wrong values are reported, and so become `NaN`. */
export function readAnyNumber(value: NgxRiveNumberInput): number | undefined {
  return value === null || value === undefined ? undefined : numberAttribute(value);
}
