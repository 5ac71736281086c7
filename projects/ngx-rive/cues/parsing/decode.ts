import { NgxRiveCueError } from './cue-error';

/** The input as text, with no byte-order mark and `\n` for every line end. */
export function decode(input: string | ArrayBuffer | ArrayBufferView): string {
  const text = typeof input === 'string' ? input : decodeBytes(input);
  if (text.includes('\0')) {
    throw new NgxRiveCueError(
      typeof input === 'string'
        ? 'the text holds NUL characters, as UTF-16 does when read as UTF-8. Pass the bytes instead.'
        : 'the bytes are not UTF-8 or UTF-16 text.',
    );
  }
  // Files joined end to end have marks in the middle too.
  return text.replaceAll('\uFEFF', '').replace(/\r{1,2}\n|\r/g, '\n');
}

/** Bytes as text, whether they are UTF-8 or UTF-16. With `fatal`, any that are neither throw. */
export function decodeBytes(input: ArrayBuffer | ArrayBufferView, { fatal = false } = {}): string {
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  return new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes);
}

/** Without a mark, UTF-16 shows by the zero byte beside its first, ASCII, character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
