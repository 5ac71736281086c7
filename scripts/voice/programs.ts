import { execFileSync } from 'node:child_process';

/** Runs one of the programs that make and label the speech, and gives what it printed. */
export function runProgram(program: string, args: string[]): Buffer {
  try {
    return execFileSync(program, args, { maxBuffer: 2 ** 30, stdio: 'pipe' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new Error(`${program} is not installed. See docs/contributing/voice.md.`);
  }
}
