import { parseHex } from 'ngx-rive/common';
import { COLOR_NAMES } from './color-names';
import type { Color } from './picture';

/** What `readColor` takes, for messages. */
export const COLOR_FORMS = "a colour's name, hex, rgb() or hsl()";

const PART = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?(%|deg)?$/;

/** The form in which the runtime gives the colour of each shape that it draws. */
const PLAIN = /^rgba\((\d+), ?(\d+), ?(\d+), ?(1|0|0\.\d+)\)$/;

/** Reads the CSS colours that take no browser to work out. Null for any other text. */
export function readColor(given: string): Color | null {
  const plain = PLAIN.exec(given);
  if (plain && Math.max(+plain[1], +plain[2], +plain[3]) <= 255) {
    return [+plain[1], +plain[2], +plain[3], +plain[4]];
  }
  const text = given.trim().toLowerCase();
  const argb = parseHex(COLOR_NAMES.has(text) ? `#${COLOR_NAMES.get(text)}` : text);
  if (argb !== null) {
    return [(argb >>> 16) & 255, (argb >>> 8) & 255, argb & 255, (argb >>> 24) / 255];
  }
  const [, form, inside] = /^(rgb|hsl)a?\((.*)\)$/.exec(text) ?? [];
  const parts = inside?.trim().split(/\s*[,/]\s*|\s+/) ?? [];
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => PART.test(part))) {
    return null;
  }
  const shares =
    form === 'rgb'
      ? parts.slice(0, 3).map((part) => shareOf(part, 255))
      : fromHsl(parseFloat(parts[0]), shareOf(parts[1], 100), shareOf(parts[2], 100));
  const [red, green, blue] = shares.map((share) => Math.round(share * 255));
  return [red, green, blue, shareOf(parts[3] ?? '1', 1)];
}

/** A colour as a canvas writes it. */
export function writeColor(color: Color): string {
  return `rgba(${color.join(', ')})`;
}

function shareOf(part: string, whole: number): number {
  return Math.min(Math.max(parseFloat(part) / (part.endsWith('%') ? 100 : whole), 0), 1);
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const chroma = (1 - Math.abs(2 * lightness - 1)) * saturation;
  // A channel is full within 60 degrees of its own hue, and fades over the next 60.
  return [0, 120, 240].map((ownHue) => {
    const distance = 180 - Math.abs(180 - (Math.abs(hue - ownHue) % 360));
    return lightness + chroma * (Math.min(Math.max(2 - distance / 60, 0), 1) - 0.5);
  });
}
