import { fstatSync, writeFileSync } from 'node:fs';
import { escapeInvisible } from './quote';

/** Prints a command's output: text, or a file's bytes. Rejects if it cannot be written. */
export async function print(output: string | Uint8Array): Promise<void> {
  const { stdout } = process;
  const data = typeof output === 'string' ? escapeLines(output) : output;
  showStatus('');
  try {
    if (fstatSync(stdout.fd).isFile()) {
      // The stream would take a write that filled the disk halfway for a whole one.
      writeFileSync(stdout.fd, data);
    } else if (data.length) {
      await new Promise<void>((resolve, reject) =>
        stdout.write(data, (error) => (error ? reject(error) : resolve())),
      );
    }
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    // A reader such as `head` may leave before the output ends.
    if (code !== 'EPIPE') {
      throw new Error(`The output cannot be written: ${message}`, { cause });
    }
  }
}

/** Tells the user what has gone wrong. */
export function printError(text: string): void {
  showStatus('');
  process.stderr.write(escapeLines(text));
}

/** Tells the user of something that does not stop the command. */
export function warn(message: string): void {
  printError(`Warning: ${escapeInvisible(message)}\n`);
}

/** Shows on a terminal what long work is at, in a line that whatever follows writes over. */
export function showStatus(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY) {
    stderr.write(`\x1b[K${escapeInvisible(text).slice(0, stderr.columns - 1)}\r`);
  }
}

/** Keeps a failed write from ending the process. `print` reports its own, and stderr's have nowhere to go. */
export function ignoreStreamErrors(): void {
  [process.stdout, process.stderr].forEach((stream) => stream.on('error', () => undefined));
}

// Any line may hold a path, or a name or value from a file.
function escapeLines(text: string): string {
  return text.split('\n').map(escapeInvisible).join('\n');
}
