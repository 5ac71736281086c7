import { DEFAULT_MAX_BYTES } from 'ngx-rive/common';

/** The options that every command takes. */
export const SHARED_OPTIONS = {
  'max-file-bytes': { type: 'string' },
  timeout: { type: 'string' },
} as const;

/** Long enough to parse the largest file on a busy machine. */
export const DEFAULT_TIMEOUT = 20;

/** What a file may cost. */
export interface FileLimits {
  readonly maxFileBytes: number;
  /** The seconds that the runtime may take to load it, or to move it on by one step. */
  readonly timeout: number;
}

/** Reads the options that every command takes. */
export function readLimits(flags: { 'max-file-bytes'?: string; timeout?: string }): FileLimits {
  const text = flags['max-file-bytes'];
  if (text !== undefined && !/^[1-9]\d*$/.test(text)) {
    throw new Error(`--max-file-bytes takes a whole number of bytes, not "${text}".`);
  }
  return {
    maxFileBytes: text === undefined ? DEFAULT_MAX_BYTES : Number(text),
    timeout: readNumber('timeout', flags.timeout, 'seconds', 0.1, 3600) ?? DEFAULT_TIMEOUT,
  };
}

/** Reads a flag's number, if it is given. Throws if it is out of range. */
export function readNumber(
  flag: string,
  text: string | undefined,
  unit: string,
  least: number,
  most: number,
  form = /^(\d+\.?\d*|\.\d+)$/,
): number | undefined {
  if (text !== undefined && !(form.test(text) && +text >= least && +text <= most)) {
    throw new Error(`--${flag} takes ${unit} from ${least} to ${most}, not "${text}".`);
  }
  return text === undefined ? undefined : Number(text);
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
