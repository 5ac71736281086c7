import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { invalidValue } from 'ngx-rive/common';
import type { FileRequest } from '../../server/thread/public-api';
import { explainFileError, isFolder, LOST_LETTER, readText } from '../file-system';
import { warn } from '../terminal';

type JsonObject = Readonly<Record<string, unknown>>;

/** Reads a flag's object, which is JSON or the path of a JSON file. */
export function readObject(
  flag: string,
  text: string | undefined,
  maxBytes: number,
): JsonObject | undefined {
  if (text === undefined) {
    return undefined;
  }
  const source = isJson(text) ? `--${flag}` : text;
  const json = isJson(text) ? text.trim() : readText(text, maxBytes);
  if (text.includes(LOST_LETTER)) {
    warn(`--${flag} has lost letters, as text does that is not UTF-8. Give it in a UTF-8 file.`);
  }
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (cause) {
    const advice = isJson(text) ? ' If the shell takes its quotes away, give it in a file.' : '';
    throw new Error(`${source} is not JSON: ${(cause as Error).message}.${advice}`, { cause });
  }
  if (Object(value) !== value || Array.isArray(value)) {
    throw invalidValue(`--${flag}`, value, 'an object');
  }
  return value as JsonObject;
}

/** Reads `--assets`: a folder of files that bear the assets' names, or an object of paths by name. */
export function readAssets(text: string | undefined, maxBytes: number): FileRequest['assets'] {
  if (text !== undefined && !isJson(text) && isFolder(text)) {
    const entries = explainFileError(text, () => readdirSync(text).sort()).flatMap((name) =>
      // macOS may decompose the accents in a file's name.
      [name.normalize(), name]
        .flatMap((form) => [parse(form).name, form])
        .map((key) => [key, pathToFileURL(join(text, name)).href]),
    );
    return { sources: Object.fromEntries(entries), areNamed: false };
  }
  const base = text === undefined || isJson(text) ? '.' : dirname(text);
  const entries = Object.entries(readObject('assets', text, maxBytes) ?? {}).map(([name, path]) => {
    if (typeof path !== 'string') {
      throw invalidValue(`The asset "${name}"`, path, "a file's path");
    }
    // One letter before the colon is a drive on Windows.
    return [name, /^[a-z]{2,}:/i.test(path) ? path : pathToFileURL(resolve(base, path)).href];
  });
  return { sources: Object.fromEntries(entries), areNamed: true };
}

/** A path may begin as JSON does, such as `[id].json`. */
function isJson(text: string): boolean {
  return /^\s*'?[{[]/.test(text) && !/\.json$/i.test(text) && !existsSync(text);
}
