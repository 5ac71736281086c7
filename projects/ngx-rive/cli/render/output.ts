import type { Moment } from '../../server/thread/public-api';
import { readExisting, replaceFile } from '../file-system';
import { kilobytes } from '../weights';

/** The warning for a picture with nothing in it. */
export function blankWarning(path: string, moment: Moment): string {
  return moment === 'rest'
    ? `${path} is blank at rest. Try an earlier moment, such as --time 1.`
    : `${path} is blank at ${moment} s. Try --time rest, or a later moment such as --time ${moment + 1}.`;
}

/** Brings a file up to date, and gives a line to print. With `check` it throws instead of writing. */
export function writeOrCheck(path: string, bytes: Uint8Array, check: boolean): string {
  const existing = readExisting(path);
  if (existing?.equals(bytes)) {
    return `${path} is up to date.\n`;
  }
  if (check) {
    const problem = existing ? 'is stale' : 'does not exist';
    throw new Error(`${path} ${problem}. Run this command without --check to write it.`);
  }
  replaceFile(path, bytes);
  return `Wrote ${path} (${kilobytes(bytes.length)}).\n`;
}
