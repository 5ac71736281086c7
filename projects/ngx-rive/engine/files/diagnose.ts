import { NgxRiveError, type NgxRiveErrorCode } from 'ngx-rive/common';

const FORMAT_VERSION = 7;

/** What is often served in place of a file: its code, its first bytes, and how to say so. */
const IMPOSTORS: readonly [NgxRiveErrorCode, RegExp, string][] = [
  ['empty-file', /^$/, 'is empty.'],
  ['html-page', /^\s*<(!doctype html|!--|html|head|body)/i, 'is an HTML page. Is the path right?'],
  ['git-lfs-pointer', /^version https:\/\/git-lfs/, 'is a Git LFS pointer. Run "git lfs pull".'],
  ['json-file', /^\s*[{[]/, 'is JSON, perhaps a Lottie animation, which Rive cannot play.'],
  // eslint-disable-next-line no-control-regex
  ['compressed-file', /^\x1f\x8b/, 'is gzip data, sent without "Content-Encoding: gzip".'],
  // eslint-disable-next-line no-control-regex
  ['compressed-file', /^PK\x03\x04/, 'is a zip archive, such as a .lottie file.'],
];

/** The first bytes as text, one character a byte, without a UTF-8 byte-order mark. */
export function leadingText(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 256)).replace(/^\xef\xbb\xbf/, '');
}

/** Recognises an error page or the like, whatever was expected in its place. */
export function findImpostor(bytes: Uint8Array, label: string): NgxRiveError | null {
  const text = leadingText(bytes);
  const match = IMPOSTORS.find(([, pattern]) => pattern.test(text));
  return match ? new NgxRiveError(match[0], `${label} ${match[2]}`) : null;
}

/** Says why `bytes` cannot be a Rive file, or null if they start as one. `label` names them. */
export function diagnose(bytes: Uint8Array, label: string): NgxRiveError | null {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'RIVE') {
    return (
      findImpostor(bytes, label) ??
      new NgxRiveError('not-rive', `${label} is not a Rive file: it does not start with "RIVE".`)
    );
  }
  if (bytes.length < 8) {
    return damagedFile(bytes, label);
  }
  return bytes[4] === FORMAT_VERSION
    ? null
    : new NgxRiveError(
        'unsupported-version',
        `${label} has format version ${bytes[4]}, and the runtime reads version ${FORMAT_VERSION}. Export it again.`,
      );
}

/** The error for bytes that start as a Rive file and that the runtime refuses. */
export function damagedFile(bytes: Uint8Array, label: string, cause?: unknown): NgxRiveError {
  return new NgxRiveError(
    'damaged-file',
    `${label} starts as a Rive file but is cut off or damaged (${bytes.length} bytes).`,
    cause,
  );
}

/** The error for a name that `owner` lacks, with the names that it has. */
export function unknownName(
  code: NgxRiveErrorCode,
  what: string,
  name: string,
  owner: string,
  known: readonly string[],
): NgxRiveError {
  return new NgxRiveError(
    code,
    `There is no ${what} "${name}" in ${owner}. It has: ${listNames(known)}.`,
  );
}

/** Names as a message lists them. */
export function listNames(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ') || 'none';
}
