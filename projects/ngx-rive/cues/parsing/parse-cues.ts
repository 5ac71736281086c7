import { byTime, type NgxRiveCue } from '../cue';
import { NgxRiveCueError, quote } from './cue-error';
import { decode } from './decode';
import { parseJson } from './parse-json';
import { parseTsv } from './parse-tsv';

/** The options of `parseCues`. */
export interface ParseCuesOptions {
  /** The largest input to read, in bytes or, for text, characters. 16 MiB by default. */
  maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 16 * 1024 * 1024;

/**
 * Reads Rhubarb's TSV or JSON, or a JSON list of `{ offset, visemeId }` in milliseconds, into cues
 * in seconds and in time order.
 *
 * @throws `NgxRiveCueError`, which names the line of a bad row.
 */
export function parseCues(
  input: string | ArrayBuffer | ArrayBufferView,
  { maxBytes = DEFAULT_MAX_BYTES }: ParseCuesOptions = {},
): NgxRiveCue[] {
  const size = typeof input === 'string' ? input.length : input?.byteLength;
  if (typeof size !== 'number') {
    throw new NgxRiveCueError(`expected a file's text or bytes, but got ${quote(input)}.`);
  }
  if (size > maxBytes) {
    throw new NgxRiveCueError(`the input's size, ${size}, is over maxBytes, ${maxBytes}.`);
  }

  const text = decode(input);
  const first = text.trimStart()[0];
  if (first === '<') {
    throw new NgxRiveCueError(
      "the input is an HTML page or XML. Check its URL, or use Rhubarb's tsv or json format.",
    );
  }
  return (first === '{' || first === '[' ? parseJson(text) : parseTsv(text)).sort(byTime);
}
