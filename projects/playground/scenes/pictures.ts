import { PNG } from 'pngjs';

type Rgb = number[];

interface Landscape {
  sky: [top: string, horizon: string];
  sun: { color: string; x: number; y: number };
  hills: [far: string, near: string];
  /** Shifts the ridges, so that each picture has its own skyline. */
  phase: number;
}

/** The pictures that the playground swaps in and out. */
export const landscapes = {
  sunrise: {
    sky: ['#ff8fa3', '#ffe3a3'],
    sun: { color: '#fffaf2', x: 0.68, y: 0.4 },
    hills: ['#f58a9b', '#4a2a78'],
    phase: 1,
  },
  lagoon: {
    sky: ['#3aaeff', '#d6fbff'],
    sun: { color: '#fff3b0', x: 0.26, y: 0.26 },
    hills: ['#7fdcd0', '#0c6470'],
    phase: 4.2,
  },
  midnight: {
    sky: ['#141138', '#7b5fe0'],
    sun: { color: '#f1edff', x: 0.76, y: 0.24 },
    hills: ['#54439f', '#120f30'],
    phase: 8.6,
  },
} satisfies Record<string, Landscape>;

const ridgeCount = 4;

/** Paints a sky, a sun and rows of hills as a PNG. */
export function paint(
  { sky, sun, hills, phase }: Landscape,
  width = 720,
  height = 480,
): Uint8Array {
  const [top, horizon, light, far, near] = [...sky, sun.color, ...hills].map(rgb);
  const ridges = Array.from({ length: ridgeCount }, (_, row) => ({
    color: mix(far, near, row / (ridgeCount - 1)),
    edge: Array.from({ length: width }, (_, x) => ridgeAt(x / width, row, phase) * height),
  }));

  const png = new PNG({ width, height });
  png.data = Buffer.alloc(width * height * 3);
  for (let y = 0; y < height; y++) {
    const air = mix(top, horizon, y / (height * 0.62));
    for (let x = 0; x < width; x++) {
      const fromSun = Math.hypot(x - sun.x * width, y - sun.y * height);
      // A difference in pixels as the amount to mix gives each edge one smooth pixel.
      let color = mix(air, light, 0.18 * clamp(height * 0.17 - fromSun));
      color = mix(color, light, height * 0.11 - fromSun);
      for (const ridge of ridges) color = mix(color, ridge.color, y - ridge.edge[x]);
      for (let i = 0; i < 3; i++) png.data[(y * width + x) * 3 + i] = color[i];
    }
  }
  return PNG.sync.write(png, {
    inputColorType: 2,
    inputHasAlpha: false,
    colorType: 2,
    filterType: 1,
    deflateStrategy: 0,
  });
}

function ridgeAt(x: number, row: number, phase: number): number {
  const wave = (frequency: number): number =>
    Math.sin(x * frequency + phase * (row + 1) + frequency);
  return 0.52 + row * 0.115 + 0.055 * wave(7 - row) + 0.02 * wave(17 - row * 3);
}

function rgb(hex: string): Rgb {
  return [...Buffer.from(hex.slice(1), 'hex')];
}

function clamp(amount: number): number {
  return Math.min(1, Math.max(0, amount));
}

function mix(from: Rgb, to: Rgb, amount: number): Rgb {
  if (amount <= 0) return from;
  if (amount >= 1) return to;
  return from.map((channel, i) => channel + (to[i] - channel) * amount);
}
