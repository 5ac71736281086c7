import { readdirSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { invalidValue } from 'ngx-rive/common';
import { decodeBytes } from '../../cues/parsing/public-api';
import type { SceneRequest } from '../../server/public-api';
import { explainFileError, isFolder, readAtMost } from '../file-system';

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
  const json = isJson(text) ? text : decodeBytes(readAtMost(text, maxBytes));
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
export function readAssets(text: string | undefined, maxBytes: number): SceneRequest['assets'] {
  if (text !== undefined && !isJson(text) && isFolder(text)) {
    const entries = explainFileError(text, () => readdirSync(text).sort()).flatMap((name) =>
      [parse(name).name, name].map((key) => [key, pathToFileURL(join(text, name)).href]),
    );
    return { urls: Object.fromEntries(entries), areNamed: false };
  }
  const base = text === undefined || isJson(text) ? '.' : dirname(text);
  const entries = Object.entries(readObject('assets', text, maxBytes) ?? {}).map(([name, path]) => {
    if (typeof path !== 'string') {
      throw invalidValue(`The asset "${name}"`, path, "a file's path");
    }
    // One letter before the colon is a drive on Windows.
    return [name, /^[a-z]{2,}:/i.test(path) ? path : pathToFileURL(resolve(base, path)).href];
  });
  return { urls: Object.fromEntries(entries), areNamed: true };
}

function isJson(text: string): boolean {
  return /^\s*'?[{[]/.test(text);
}
