/** Why `parseCues` refused its input. */
export class NgxRiveCueError extends Error {
  override readonly name = 'NgxRiveCueError';

  constructor(
    reason: string,
    /** The line at fault, counted from 1, or null when the input as a whole is. */
    readonly line: number | null = null,
  ) {
    super(`Cannot read the cues${line === null ? '' : ` at line ${line}`}: ${reason}`);
  }
}

/** Shows a piece of the input in a message, cut short. */
export function quote(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object';
  const isLong = typeof value === 'string' && value.length > 40;
  return JSON.stringify(isLong ? `${value.slice(0, 40)}…` : value);
}
