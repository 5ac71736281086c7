import { DEFAULT_MAX_BYTES } from 'ngx-rive/common';

/** The options that every command takes. */
export const SHARED_OPTIONS = { 'max-file-bytes': { type: 'string' } } as const;

/** Reads `--max-file-bytes`. */
export function readLimit(text: string | undefined): number {
  if (text !== undefined && !/^[1-9]\d*$/.test(text)) {
    throw new Error(`--max-file-bytes takes a whole number of bytes, not "${text}".`);
  }
  return text === undefined ? DEFAULT_MAX_BYTES : Number(text);
}

/** The path that a command for one file was given. */
export function onePath(positionals: string[]): string {
  if (positionals.length !== 1) {
    throw new Error('Name exactly one .riv file.');
  }
  return positionals[0];
}

/** The paths that a command for files and folders was given. */
export function somePaths(positionals: string[]): string[] {
  if (positionals.length === 0) {
    throw new Error('Name at least one .riv file or folder.');
  }
  return positionals;
}
