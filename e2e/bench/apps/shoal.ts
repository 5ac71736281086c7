/** How many sprites move, how many different pictures they show, and how large each is. */
export const shoal = { count: 1000, sources: 8, size: 48 };

/** Where the centre of one is at a moment, in the benchmark's window of 900 by 700 pixels. */
export function placeOf(index: number, milliseconds: number): { x: number; y: number } {
  const angle = index + milliseconds / 2000;
  return {
    x: 80 + ((index * 37) % 740) + 50 * Math.cos(angle),
    y: 80 + ((index * 91) % 540) + 50 * Math.sin(angle),
  };
}
