/** The options that every command takes. */
export const SHARED_OPTIONS = { 'max-file-bytes': { type: 'string' } } as const;

/** Reads `--max-file-bytes`. */
export function parseLimit(text: string | undefined): number | undefined {
  if (text !== undefined && !/^[1-9]\d*$/.test(text)) {
    throw new Error(`--max-file-bytes takes a whole number of bytes, not "${text}".`);
  }
  return text === undefined ? undefined : Number(text);
}
