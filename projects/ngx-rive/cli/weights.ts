import { gzipSync } from 'node:zlib';

/** What bytes cost a visitor: their count when gzipped. */
export function weigh(bytes: Uint8Array): number {
  return gzipSync(bytes).length;
}

/** A count of bytes for a person to read. */
export function kilobytes(count: number): string {
  return `${(count / 1024).toFixed(1)} KB`;
}
