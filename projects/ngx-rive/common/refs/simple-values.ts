import { dependsOnTheme, parseColor } from './color';

/** What a number, string, boolean, colour or enum property holds. */
export type SimpleValue = number | string | boolean;

/** How one simple kind takes a value. */
interface SimpleKind {
  /** For the message when it does not. */
  readonly expected: string;
  /** The value as the runtime takes it, or null if it is not of this kind. */
  convert(value: unknown): SimpleValue | null;
}

const text: SimpleKind = {
  expected: 'a string',
  convert: (value) => (typeof value === 'string' ? value : null),
};

// The runtime gives colours as signed integers, and people write them unsigned.
function toUnsignedColor(value: unknown): number | null {
  const fits =
    typeof value === 'number' && Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 32;
  return fits ? value >>> 0 : null;
}

// Text that depends on the theme stays text, for the loaded property to resolve at its canvas.
function readColorText(text: string): SimpleValue | null {
  return dependsOnTheme(text) ? text : parseColor(text);
}

/** The kinds whose value can be both read and written. */
export const SIMPLE_KINDS = {
  number: {
    expected: 'a finite 32-bit number',
    convert: (value) =>
      typeof value === 'number' && Number.isFinite(Math.fround(value)) ? value : null,
  },
  string: text,
  enum: text,
  boolean: {
    expected: 'a boolean',
    convert: (value) => (typeof value === 'boolean' ? value : null),
  },
  color: {
    expected: 'an ARGB number or CSS colour text',
    convert: (value) => (typeof value === 'string' ? readColorText(value) : toUnsignedColor(value)),
  },
} satisfies Record<string, SimpleKind>;

/** A kind whose value can be both read and written. */
export type SimpleKindName = keyof typeof SIMPLE_KINDS;
