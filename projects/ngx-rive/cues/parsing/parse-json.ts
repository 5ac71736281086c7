import type { NgxRiveCue } from '../cue';
import { NgxRiveCueError, quote } from './cue-error';
import { readAmount, readShape, SHAPES } from './fields';
import { type JsonPath, lineOfSyntaxError, lineOfValue } from './json-lines';

type Row = Partial<Record<string, unknown>>;
/** Refuses the row being read: `key` does not hold what it should. */
type Refuse = (key: string, expected: string) => never;

/** In an object, a comma between digits can only be part of a number, so quoting it is safe. */
const BARE_DECIMAL_COMMA = /("(?:start|end|duration|offset)"\s*:\s*)(\d+,\d+)/g;
/** As milliseconds, 1,250 may be 1.25 or 1250. */
const MAYBE_THOUSANDS = /^\s*[1-9]\d{0,2},\d{3}\s*$/;

/** Reads Rhubarb's JSON, or a list of `{ offset, visemeId }`. */
export function parseJson(text: string): NgxRiveCue[] {
  const json = text.replace(BARE_DECIMAL_COMMA, '$1"$2"');
  const root = parseOrExplain(json);
  if (Array.isArray(root)) return readRows(json, [], root, readViseme);

  const { mouthCues } = root as Row;
  if (Array.isArray(mouthCues)) return readRows(json, ['mouthCues'], mouthCues, readMouthCue);
  throw new NgxRiveCueError(
    'the JSON is neither an object with a "mouthCues" list nor a list of { offset, visemeId }.',
  );
}

function parseOrExplain(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const detail = (error as Error).message.replace(/\s+/g, ' ');
    throw new NgxRiveCueError(
      `the JSON is broken or cut off (${detail}).`,
      lineOfSyntaxError(json),
    );
  }
}

function readRows(
  json: string,
  path: JsonPath,
  rows: unknown[],
  read: (row: Row, refuse: Refuse) => NgxRiveCue,
): NgxRiveCue[] {
  return rows.map((entry, index) => {
    const row: Row = Object(entry);
    return read(row, (key, expected) => {
      throw new NgxRiveCueError(
        `in cue ${index + 1}, "${key}" should be ${expected}, but is ${quote(row[key])}.`,
        lineOfValue(json, [...path, index]),
      );
    });
  });
}

function readMouthCue(row: Row, refuse: Refuse): NgxRiveCue {
  const time = readAmount(row['start']) ?? refuse('start', 'a time in seconds');
  if (row['end'] !== undefined && (readAmount(row['end']) ?? -1) < time) {
    refuse('end', 'a time no earlier than "start"');
  }
  return { time, value: readShape(row['value']) ?? refuse('value', SHAPES) };
}

function readViseme(row: Row, refuse: Refuse): NgxRiveCue {
  const { offset, visemeId } = row;
  if (typeof offset === 'string' && MAYBE_THOUSANDS.test(offset)) {
    refuse('offset', 'written without a comma that may mark either decimals or thousands');
  }
  const milliseconds = readAmount(offset) ?? refuse('offset', 'a time in milliseconds');
  const id = readAmount(visemeId);
  if (id === null || !Number.isInteger(id)) refuse('visemeId', 'a whole number');
  return { time: milliseconds / 1000, value: id };
}
