/** Shows how far a sequence has come: on one line of a terminal, and by tenths in a log. */
export function showProgress(done: number, total: number): void {
  const { stderr } = process;
  const line = `Frame ${done} of ${total}`;
  const tenthOf = (count: number): number => Math.floor((count * 10) / total);
  if (stderr.isTTY) {
    // The cursor goes back to the line's start, so that whatever follows is written over it.
    stderr.write(done < total ? `${line}\r` : '\x1b[K');
  } else if (tenthOf(done) > tenthOf(done - 1)) {
    stderr.write(`${line}\n`);
  }
}
