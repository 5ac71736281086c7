/** What went wrong. `docs/troubleshooting.md` gives the cause and cure of each. */
export type NgxRiveErrorCode =
  | 'network'
  | 'http'
  | 'too-large'
  | 'empty-file'
  | 'html-page'
  | 'git-lfs-pointer'
  | 'json-file'
  | 'compressed-file'
  | 'not-rive'
  | 'unsupported-version'
  | 'damaged-file'
  | 'runtime-load'
  | 'runtime-too-old'
  | 'renderer'
  | 'unknown-artboard'
  | 'unknown-state-machine'
  | 'unknown-animation'
  | 'unknown-input'
  | 'unknown-view-model'
  | 'unknown-instance'
  | 'unknown-property'
  | 'unknown-enum-value'
  | 'unknown-asset'
  | 'invalid-value'
  | 'invalid-asset'
  | 'not-ready';

/** Every failure that the library reports. The message names the file and the cause. */
export class NgxRiveError extends Error {
  override readonly name = 'NgxRiveError';

  constructor(
    /** The kind of failure, for code to branch on. */
    readonly code: NgxRiveErrorCode,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

/** Passes our own errors on, and wraps any other after `summary`. */
export function toRiveError(cause: unknown, code: NgxRiveErrorCode, summary: string): NgxRiveError {
  return cause instanceof NgxRiveError
    ? cause
    : new NgxRiveError(code, `${summary}: ${(cause as Error | null)?.message ?? cause}`, cause);
}

/** The error for a value that `target` cannot take. */
export function invalidValue(target: string, value: unknown, expected: string): NgxRiveError {
  return new NgxRiveError('invalid-value', `${target} takes ${expected}, not ${describe(value)}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') {
    return `"${value}"`;
  }
  const isPrimitive = Object(value) !== value;
  return isPrimitive ? String(value) : Object.prototype.toString.call(value);
}

/** The warning for an option that a route's `provideRive` cannot change. */
export function appWideOnly(option: string): NgxRiveError {
  return new NgxRiveError(
    'invalid-value',
    `A route's provideRive cannot change "${option}", which is app-wide. Set it in the root providers.`,
  );
}

/** What an entry of the log is about: a failure, or one of the things that are none. */
export type NgxRiveLogCode =
  | NgxRiveErrorCode
  | 'missing-glyph'
  | 'unknown-part'
  | 'runtime-output'
  | 'progress'
  | 'poster-failed'
  | 'poster-slow'
  | 'poster-heavy'
  | 'poster-incomplete';

/** One message of the library's, of the runtime's or of a file's script. */
export interface NgxRiveLogEntry {
  readonly level: 'error' | 'warning' | 'debug';
  readonly code: NgxRiveLogCode;
  readonly message: string;
  /** The file's `src`, where it has one and the message is about one file. */
  readonly src?: string;
  /** With its stack and its cause, for each code that is an `NgxRiveErrorCode`. */
  readonly error?: NgxRiveError;
}
