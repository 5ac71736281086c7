const PARSED_COLORS_KEPT = 256;

// Parsing through a canvas takes microseconds, and a colour is often written on every frame.
const parsed = new Map<string, number | null>();

// A name that begins with a dash is the page's own, or a browser's.
const ELEMENT_FUNCTIONS = /(var|env|attr|if|light-dark|sibling-\w+)\(|(^|[\s(,])-+[a-z]/i;
// Every system colour has one of these in its name, and no named colour does.
const ELEMENT_KEYWORDS =
  /current|text|canvas|accent|button|field|highlight|mark|item|active|space|background|menu|scroll|threed|window/i;

/** Packs channels of 0–255 into unsigned ARGB. */
export function packColor(red: number, green: number, blue: number, alpha: number): number {
  const byte = (channel: number): number => Math.round(Math.min(Math.max(channel, 0), 255));
  return ((byte(alpha) << 24) | (byte(red) << 16) | (byte(green) << 8) | byte(blue)) >>> 0;
}

/** Whether colour text means something only at an element, as `var(--accent)` and `CanvasText` do. */
export function dependsOnTheme(text: string): boolean {
  return ELEMENT_FUNCTIONS.test(text) || ELEMENT_KEYWORDS.test(text);
}

/** CSS colour text as unsigned ARGB, or null. Anything but hex needs a browser. */
export function parseColor(text: string): number | null {
  let color = parseHex(text.trim()) ?? parsed.get(text);
  if (color === undefined) {
    color = typeof Path2D === 'undefined' ? null : parseInBrowser(text);
    if (parsed.size === PARSED_COLORS_KEPT) {
      parsed.clear();
    }
    parsed.set(text, color);
  }
  return color;
}

/** Unsigned ARGB as `#rrggbb`, or `#rrggbbaa` when it is not opaque. */
export function formatColor(color: number): string {
  const hex = (color >>> 0).toString(16).padStart(8, '0');
  return `#${hex.slice(2)}${hex.startsWith('ff') ? '' : hex.slice(0, 2)}`;
}

/** Hex colour text as unsigned ARGB, or null. */
export function parseHex(text: string): number | null {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) {
    return null;
  }
  const digits = text.length < 6 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  return parseInt((digits.slice(6) || 'ff') + digits.slice(0, 6), 16);
}

function parseInBrowser(text: string): number | null {
  const context = document.createElement('canvas').getContext('2d')!;
  // A canvas ignores what is no colour, and so keeps whichever it had before.
  const [first, second] = ['#000', '#fff'].map((before) => {
    context.fillStyle = before;
    context.fillStyle = text;
    return context.fillStyle;
  });
  if (first !== second) {
    return null;
  }
  const channels = /^rgba?\((.*)\)$/.exec(first)?.[1].split(',').map(Number);
  if (channels) {
    return packColor(channels[0], channels[1], channels[2], (channels[3] ?? 1) * 255);
  }
  if (first.startsWith('#')) {
    return parseHex(first);
  }
  // `oklch()` and its kin read back as they were given, so the browser is made to paint one.
  // It is painted opaque, since a clear pixel keeps fewer shades.
  const [slashed = '', alpha = 1] = / \/ ([\d.e-]+)(?=\)$)/.exec(first) ?? [];
  context.fillStyle = first.replace(slashed, '');
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, painted] = context.getImageData(0, 0, 1, 1).data;
  return packColor(red, green, blue, painted * Number(alpha));
}
