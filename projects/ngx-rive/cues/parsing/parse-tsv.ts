import type { NgxRiveCue } from '../cue';
import { NgxRiveCueError, quote } from './cue-error';
import { readAmount, readShape, SHAPES } from './fields';

/** Tabs and spaces, and what a spreadsheet saves instead: a comma counts unless a digit follows. */
const SEPARATOR = /[\s;"]|,(?!\d)/;
const COMMENT = /^#(\s|$)/;
/** A header that names another unit. `MohoSwitch1` opens Rhubarb's DAT, which counts frames. */
const OTHER_UNIT = /(?:^|[^a-z])(?:ms|msec|milliseconds?|frames?)(?![a-z])|^MohoSwitch/i;
/** Room for a title, a note and the column names; more than that is some other kind of text. */
const MAX_HEADER_ROWS = 3;

/** Reads Rhubarb's TSV: on each row seconds, then a shape letter. */
export function parseTsv(text: string): NgxRiveCue[] {
  const cues: NgxRiveCue[] = [];
  const headers: { row: string; line: number }[] = [];
  let hasExtraColumns = false;

  for (const [index, untrimmed] of text.split('\n').entries()) {
    const row = untrimmed.trim();
    const line = index + 1;
    const fields = row.split(SEPARATOR).filter(Boolean);
    if (fields.length === 0 || COMMENT.test(row)) continue;

    if (cues.length === 0 && isHeader(fields)) {
      if (headers.push({ row, line }) > MAX_HEADER_ROWS) break;
      hasExtraColumns = row.split(/[\t;,]/).filter(Boolean).length > 2;
    } else if (fields.length === 2 || (fields.length > 2 && hasExtraColumns)) {
      cues.push(readRow(fields, line));
    } else {
      throw notARow(row, line);
    }
  }

  const columnNames = headers.at(-1);
  if (cues.length === 0) {
    throw columnNames
      ? notARow(headers[0].row, headers[0].line)
      : new NgxRiveCueError('the input is empty.');
  }
  if (columnNames && OTHER_UNIT.test(columnNames.row)) {
    throw new NgxRiveCueError(
      `the header ${quote(columnNames.row)} says that the times are not in seconds.`,
      columnNames.line,
    );
  }
  return cues;
}

/** A first row with either half of a cue is a damaged cue, which must not be skipped in silence. */
function isHeader(fields: string[]): boolean {
  const startsWithTime = /^[+-]?[.,]?\d/.test(fields[0]);
  const startsWithShape = fields.length <= 2 && readShape(fields[0]) !== null;
  return !startsWithTime && !startsWithShape && readShape(fields.at(-1)) === null;
}

function readRow([first, second]: string[], line: number): NgxRiveCue {
  const [seconds, shape] = readShape(first) === null ? [first, second] : [second, first];
  const time = readAmount(seconds);
  if (time === null) {
    throw new NgxRiveCueError(`${quote(seconds)} is not a time in seconds, such as 1.25.`, line);
  }
  const value = readShape(shape);
  if (value === null) throw new NgxRiveCueError(`${quote(shape)} is not ${SHAPES}.`, line);
  return { time, value };
}

function notARow(row: string, line: number): NgxRiveCueError {
  return new NgxRiveCueError(
    `expected seconds, a tab and a shape letter, but found ${quote(row)}.`,
    line,
  );
}
