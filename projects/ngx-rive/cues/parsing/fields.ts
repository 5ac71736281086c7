export const SHAPES = "one of Rhubarb's shapes, A to H or X";

const DECIMAL = /^\+?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/** A number of 0 or more, also from text with a decimal point or comma; else null. */
export function readAmount(field: unknown): number | null {
  const amount =
    typeof field === 'string' && DECIMAL.test(field.trim())
      ? Number(field.replace(',', '.'))
      : field;
  return typeof amount === 'number' && Number.isFinite(amount) && amount >= 0 ? amount : null;
}

/** One of Rhubarb's shape letters, in upper case; else null. */
export function readShape(field: unknown): string | null {
  const letter = typeof field === 'string' ? field.trim().toUpperCase() : '';
  return /^[A-HX]$/.test(letter) ? letter : null;
}
